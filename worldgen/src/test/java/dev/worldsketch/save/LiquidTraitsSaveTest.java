package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LiquidTraitsSaveTest {
    @Test
    void everyTraitSurvivesASave() {
        LiquidTraits traits =
                new LiquidTraits(12.5, 4, 1.4, 0.1, 0.9, false, true, "oily", "stone", Map.of("lava", "ice"));
        Tile tar = new Tile("tar", Tile.Kind.WATER, 1, 0, false, "", "tar", CustomProperties.EMPTY, traits);
        Legend legend =
                new Legend(List.of(Tile.EMPTY, tar), Pack.standard().legend().biomes());
        byte[] saved = JsonText.of(LegendJson.write(legend)).getBytes(StandardCharsets.UTF_8);
        assertThat(LegendJson.read(Json.parse(saved)).tiles()).isEqualTo(legend.tiles());
    }
}
