package dev.worldsketch.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Keys that came with version 2 of a format must go on meaning the same. Never edit these files. */
class FrozenVersion2Test {
    @Test
    void aPackKeepsEachKindOfTranslatedNameAndItsFallbacks() {
        PackData pack = Pack.load(Checkout.frozen("pack-2-translations")).internals(PackData.class);
        assertThat(pack.names(Locale.forLanguageTag("de-AT")))
                .containsEntry("biome.rocky", "Gebirge")
                .containsEntry("tile.sand", "D\u00fcnensand")
                .containsEntry("structure.mine", "Zeche")
                .containsEntry("landmark.chasm", "Klamm")
                .containsEntry("role.boss", "Thronsaal")
                .containsEntry("object.chest", "Kiste")
                .containsEntry("item.coin", "Groschen");
        assertThat(pack.names(Locale.GERMAN)).containsEntry("item.coin", "Taler");
        assertThat(pack.names(Locale.JAPANESE)).containsEntry("item.coin", "Doubloon");
    }

    /** Each step of the landmark lays a tile of its own. */
    @Test
    void aPackKeepsEveryKindOfShapeInALandmark() {
        World world = Generator.standard()
                .withPack(Pack.load(Checkout.frozen("pack-2-shapes")))
                .generate(Recipe.of(Sketch.of(1, 4, (x, y) -> y < 3 ? "rocky" : "sky"))
                        .withSize(new Size(192, 128))
                        .withMarks(List.of(Mark.pin("landmark:sampler", 0.5, 0.3))));
        Set<String> blocks = new HashSet<>();
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++)
                blocks.add(world.tileAt(TileLayer.BLOCKS, x, y).name());
        }
        assertThat(blocks).contains("slab", "arc", "bead", "limb", "bud", "comb", "blot", "thread");
        assertThat(world.objectsOfType(WorldObject.CHEST))
                .filteredOn(
                        chest -> chest.properties().getString("landmark", "").equals("sampler"))
                .extracting(chest -> chest.properties().getString("needs", ""))
                .containsExactly("digging");
    }

    @Test
    void aPolicyKeepsItsLandmarksAndWithholdsContinuing() {
        Policy policy = Policy.load(Checkout.frozen("policy-2-landmarks.json"));
        assertThat(policy.allowsLandmark("chasm")).isTrue();
        assertThat(policy.allowsLandmark("hive")).isFalse();
        assertThat(policy.offers(Feature.CONTINUE)).isFalse();
        assertThat(policy.offers(Feature.BRUSH)).isTrue();
    }

    @Test
    void aShareCodeKeepsALandmarksPinAndTheCharacter() throws IOException {
        Recipe recipe = ShareCode.parse(Files.readString(Checkout.frozen("share-code-2-landmark.txt")))
                .recipe();
        assertThat(recipe.marks()).containsExactly(Mark.pin("landmark:chasm", 0.25, 0.5));
        assertThat(Abilities.of(recipe)).isEqualTo(new Abilities(1, 2, 7, 6, 12, false, true, false));
    }
}
