package dev.worldsketch.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.internal.pack.Geology.Relief;
import dev.worldsketch.internal.pack.Geology.Stage;
import dev.worldsketch.internal.pack.Openings;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.TestPacks;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The keys for liquids, landforms and hollows in version 2 of a pack keep their meaning. */
class FrozenLandTest {
    private static final Pack PACK = Pack.load(Checkout.frozen("pack-2-land"));

    private static BiomeStyle style(String biome) {
        return PACK.internals(PackData.class)
                .content()
                .styles()
                .get(PACK.legend().biomeId(biome));
    }

    private static short tile(String name) {
        return (short) PACK.legend().tileId(name);
    }

    @Test
    void aLiquidKeepsItsTraits() {
        assertThat(TestPacks.tile(PACK, "tar").liquidTraits())
                .isEqualTo(
                        new LiquidTraits(5, 4, 1.4, 0.1, 0.9, false, true, "oily", "coal", Map.of("water", "stone")));
    }

    @Test
    void aBiomeKeepsItsLandforms() {
        assertThat(style("badlands").geology())
                .isEqualTo(new Geology(
                        List.of(new Relief(Relief.Shape.MESAS, 40, 120), new Relief(Relief.Shape.DUNES, 6, 24)),
                        List.of(
                                new Stage(Stage.Shape.SINKHOLE, 20, 40),
                                new Stage(Stage.Shape.ZIGZAG, 90, 36),
                                new Stage(Stage.Shape.CHAMBER, 16, 40)),
                        tile("sandstone"),
                        tile("basalt")));
        assertThat(style("badlands").openings().conduits()).isTrue();
    }

    @Test
    void aHollowStaysOne() {
        assertThat(style("tar-hall").openings()).isEqualTo(new Openings(true, 2, tile("stone-wall"), false));
        assertThat(PACK.legend().biomes().get(PACK.legend().biomeId("tar-hall")).onlyIfDrawn())
                .isTrue();
    }
}
