package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkingsTest {
    private static final Size SIZE = new Size(384, 256);

    @TempDir
    Path folder;

    /** A world with one pinned structure, and the ores that its biome has at its depth. */
    private record Dug(World world, Layout layout, Set<String> ores) {
        static Dug of(Pack pack, Recipe recipe) {
            List<Layout> layouts = new ArrayList<>();
            List<BiomeTraits> traits = new ArrayList<>();
            Pass watch = Pass.builder("watch", "").reads(StructurePass.LAYOUTS).build(context -> {
                layouts.addAll(context.read(StructurePass.LAYOUTS));
                traits.addAll(context.biomeTraits());
            });
            World world = Generator.standard()
                    .withPack(pack)
                    .withPassAfter("structures", watch)
                    .generate(recipe);
            Site site = layouts.get(0).site;
            Set<String> ores = traits.get(site.biome()).ores().stream()
                    .filter(ore -> ore.below() <= 1 - (double) site.centreY() / world.height())
                    .map(ore -> world.legend().tiles().get(ore.tile()).name())
                    .collect(Collectors.toSet());
            return new Dug(world, layouts.get(0), ores);
        }

        /** The share of ore among the blocks within some tiles of the structure's open space, or among all the others. */
        double oreShare(int distance, boolean near) {
            Mask close = new Mask(world.width(), world.height());
            layout.where(glyph -> !glyph.solid())
                    .forEach((x, y) -> close.set(layout.left() + x, layout.bottom() + y, true));
            Mask tiles = near
                    ? Masks.grown(close, distance)
                    : Masks.grown(close, distance).invert();
            int[] blocksAndOres = new int[2];
            tiles.forEach((x, y) -> {
                if (world.isSolid(x, y)) blocksAndOres[0]++;
                if (ores.contains(world.tileAt(TileLayer.BLOCKS, x, y).name())) blocksAndOres[1]++;
            });
            return (double) blocksAndOres[1] / blocksAndOres[0];
        }
    }

    private static Recipe pinned(String name, String biome, double y, long seed) {
        return Recipe.of(Sketch.of(12, 8, (column, row) -> row > 5 ? "sky" : biome))
                .withSize(SIZE)
                .withSeed(seed)
                .with("structures.amount", 0)
                .with("landmarks.amount", 0)
                .withMarks(List.of(Mark.pin(Mark.STRUCTURE + name, 0.5, y)));
    }

    private static void assertFollowsOre(Dug dug) {
        assertThat(dug.oreShare(2, true)).isGreaterThan(0.2).isGreaterThan(8 * dug.oreShare(24, false));
    }

    /** From the sky over it to its gate and back, in hardly more steps than the way is long. */
    private static void assertEnteredFromTheSurface(Dug dug) {
        World world = dug.world;
        Layout.Fitting mouth = dug.layout.wayIn.stream()
                .filter(tile -> !tile.glyph().solid()
                        && (world.isSolid(tile.x(), tile.y() - 1)
                                || world.tileAt(TileLayer.BLOCKS, tile.x(), tile.y() - 1)
                                        .name()
                                        .equals("platform")))
                .filter(tile -> world.biomeAt(tile.x(), tile.y() + 1).name().equals("sky"))
                .min(Comparator.comparingInt(Layout.Fitting::y))
                .orElseThrow();
        Layout.Fitting gate = dug.layout.wayIn.get(1);
        int straight = Math.abs(mouth.x() - gate.x()) + Math.abs(mouth.y() - gate.y());
        Movement movement = Movement.of(world);
        assertThat(movement.path(mouth.x(), mouth.y(), gate.x(), gate.y()).orElseThrow())
                .hasSizeLessThan(3 * straight);
        assertThat(movement.path(gate.x(), gate.y(), mouth.x(), mouth.y()).orElseThrow())
                .hasSizeLessThan(3 * straight);
        assertThat(dug.layout.wayIn)
                .noneMatch(tile ->
                        world.tileAt(TileLayer.DECOR, tile.x(), tile.y()).name().equals("rope"));
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"grassland, 0.3, 1", "desert, 0.5, 2", "swamp, 0.4, 4"})
    void aMineFollowsAnOreOfItsBiomeAndIsEnteredFromTheSurface(String biome, double y, long seed) {
        Dug dug = Dug.of(Pack.standard(), pinned("mine", biome, y, seed));
        assertFollowsOre(dug);
        assertEnteredFromTheSurface(dug);
    }

    @Test
    void aWeakJumperThatCannotClimbOrFallGetsIn() {
        Abilities frail = new Abilities(1, 2, 2, 3, 3, false, false, false);
        assertEnteredFromTheSurface(Dug.of(Pack.standard(), frail.applyTo(pinned("mine", "grassland", 0.3, 5))));
    }

    @Test
    void anyBuriedStructureMayHaveThem() {
        Dug dug = Dug.of(Pack.load(Checkout.frozen("pack-2-workings")), pinned("labyrinth", "desert", 0.3, 1));
        assertThat(dug.oreShare(6, true)).isGreaterThan(4 * dug.oreShare(32, false));
        assertEnteredFromTheSurface(dug);
    }

    @Test
    void aWorldWithoutOreHasNoLode() {
        Dug dug = Dug.of(Pack.standard(), pinned("mine", "desert", 0.3, 1).with("ores.amount", 0));
        assertThat(dug.oreShare(4, true)).isZero();
    }

    @Test
    void beyondReachOfTheSurfaceAnAditLeadsToACave() {
        Dug dug = Dug.of(Pack.standard(), pinned("mine", "grassland", 0.15, 1).withSize(new Size(384, 512)));
        assertThat(dug.layout.wayIn)
                .isNotEmpty()
                .noneMatch(tile -> dug.world.biomeAt(tile.x(), tile.y()).name().equals("sky"));
        assertThat(new Playability(dug.world).faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"height\": 21, \"width\": 49",
                "\"place\": \"surface\"",
                "\"legend\": { \"#\": { \"block\": \"stone-brick\" }, \"i\": {} }",
                "\"objects\": [{ \"object\": \"chest\", \"on\": [\"-\"] }]"
            })
    void aVersion1PackThatChangesTheMineStillBuildsIt(String change) throws IOException {
        Dug dug = Dug.of(withMine(1, change), pinned("mine", "grassland", 0.4, 1));
        assertThat(new Playability(dug.world).faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"lode\": true | as an object",
                "\"lode\": { \"thickness\": 0 } | thickness",
                "\"wayIn\": { \"raech\": 40 } | reach",
                "\"wayIn\": { \"headframe\": [\"Z\"] } | not in the legend"
            })
    void aMistakeIsNamed(String change, String cause) {
        assertThatThrownBy(() -> withMine(2, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void comparingLayoutsGivesAVillageMoreKindsOfRoom() throws IOException {
        Pack plain = with(2, "village", "\"variety\": 1");
        long gained = 0;
        for (long seed = 1; seed <= 3; seed++) {
            Recipe recipe = pinned("village", "desert", 0.7, seed).withSize(new Size(192, 192));
            gained += kindsOfRoom(Dug.of(Pack.standard(), recipe)) - kindsOfRoom(Dug.of(plain, recipe));
        }
        assertThat(gained).isPositive();
    }

    private static long kindsOfRoom(Dug dug) {
        return dug.world.regionsOfType(Region.ROOM).stream()
                .map(Region::name)
                .distinct()
                .count();
    }

    private Pack withMine(int version, String keys) throws IOException {
        return with(version, "mine", keys);
    }

    private Pack with(int version, String structure, String keys) throws IOException {
        Files.writeString(
                folder.resolve("pack.json"), "{ \"version\": 1, \"name\": \"mod\", \"extends\": \"default\" }");
        Files.writeString(
                folder.resolve("structures.json"),
                "{ \"version\": " + version + ", \"structures\": { \"" + structure + "\": { " + keys + " } } }");
        return Pack.load(folder);
    }
}
