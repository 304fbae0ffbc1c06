package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructuresTest {
    private static final Body BODY = new Body(2, 3);
    private static final int YARD_WIDTH = 12;
    private static final int LEAST_SHAFT = 12;

    /** A world, and the structures that were laid out for it. */
    private record Built(World world, List<Layout> layouts, List<Doorstep> doorsteps, List<String> notes) {
        static Built of(Recipe recipe) {
            List<Layout> layouts = new ArrayList<>();
            List<Doorstep> doorsteps = new ArrayList<>();
            Generation generation = Generator.standard()
                    .withPassAfter(
                            "structures",
                            new Pass("watch", "", List.of(), List.of(StructurePass.LAYOUTS, Doorstep.ALL), List.of()) {
                                @Override
                                public void run(PassContext context) {
                                    layouts.addAll(context.read(StructurePass.LAYOUTS));
                                    doorsteps.addAll(context.read(Doorstep.ALL));
                                }
                            })
                    .run(recipe, Progress.NONE);
            return new Built(generation.world(), layouts, doorsteps, generation.notes());
        }

        List<WorldObject> objects(String type) {
            return world.objects().stream()
                    .filter(object -> object.type().equals(type))
                    .toList();
        }

        List<String> names() {
            return layouts.stream()
                    .map(layout -> layout.site.blueprint().name())
                    .toList();
        }

        /** The head and then the foot of each mine's shaft, which opens under a platform beside a doorstep. */
        List<WorldObject> shaftEnds() {
            List<WorldObject> ends = new ArrayList<>();
            for (Doorstep step : doorsteps) {
                IntStream.range(step.x(), step.x() + YARD_WIDTH)
                        .filter(x ->
                                world.tileAt(TileLayer.BLOCKS, x, step.y() - 1).kind() == Tile.Kind.PLATFORM)
                        .findFirst()
                        .ifPresent(x -> {
                            int foot = step.y();
                            while (!world.isSolid(x, foot - 1)) foot--;
                            if (step.y() - foot < LEAST_SHAFT || !isUnderOpenSky(step)) return;
                            ends.add(new WorldObject("shaft-head", x, step.y()));
                            ends.add(new WorldObject("shaft-foot", x, foot));
                        });
            }
            return ends;
        }

        private boolean isUnderOpenSky(Doorstep step) {
            return IntStream.range(step.y(), world.height()).noneMatch(y -> world.isSolid(step.x(), y));
        }

        /** By a plain flood from the spawn. */
        Predicate<WorldObject> reachable(boolean doorsOpen) {
            BitSet seen = new BitSet();
            Deque<int[]> open = new ArrayDeque<>(
                    List.of(new int[] {world.spawn().x(), world.spawn().y()}));
            while (!open.isEmpty()) {
                int[] at = open.pop();
                if (!fits(at[0], at[1], doorsOpen) || seen.get(at[1] * world.width() + at[0])) continue;
                seen.set(at[1] * world.width() + at[0]);
                for (int side = 0; side < 4; side++)
                    open.push(new int[] {at[0] + (side - 1) % 2, at[1] + (side - 2) % 2});
            }
            return object -> seen.get(object.y() * world.width() + object.x())
                    || seen.get(object.y() * world.width() + object.x() - 1);
        }

        private boolean fits(int left, int bottom, boolean doorsOpen) {
            for (int tile = 0; tile < BODY.width() * BODY.height(); tile++) {
                int x = left + tile % BODY.width();
                int y = bottom + tile / BODY.width();
                if (!world.contains(x, y)
                        || world.isSolid(x, y)
                        || world.liquidAt(x, y).kind() == Tile.Kind.LAVA) return false;
                if (!doorsOpen && world.tileAt(TileLayer.DECOR, x, y).name().equals("door")) return false;
            }
            return true;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "classic, 2048x1024, 1, 1",
        "classic, 1024x512, 4, 1",
        "classic, 1500x700, 4, 0.6",
        "classic, 2048x1024, 2, 2",
        "islands, 2048x1024, 3, 1"
    })
    void everyStructureStandsAsLaidOutDryApartAndWithinReach(String sketch, String size, double amount, double scale) {
        for (int seed = 1; seed <= 2; seed++) {
            Built built = Built.of(Scenes.recipe(sketch, size, seed)
                    .with("structures.amount", amount)
                    .with("structures.size", scale)
                    .with("liquids.amount", seed * 0.45));
            World world = built.world;
            assertThat(built.layouts).isNotEmpty();
            Mask taken = new Mask(world.width(), world.height());
            List<String> faults = new ArrayList<>();
            for (Layout layout : built.layouts) {
                layout.where(glyph -> true).forEach((column, row) -> {
                    int x = layout.left() + column;
                    int y = layout.bottom() + row;
                    if (taken.get(x, y)
                            || world.isSolid(x, y) != layout.at(column, row).solid()
                            || world.liquidAt(x, y).liquid()) faults.add(x + ", " + y);
                    taken.set(x, y, true);
                });
            }
            assertThat(faults).isEmpty();
            assertThat(built.notes).noneMatch(note -> note.contains("left empty") || note.contains("walled in"));
            Predicate<WorldObject> withoutKeys = built.reachable(false);
            assertThat(built.objects("chest")).isNotEmpty().allMatch(built.reachable(true));
            int dungeons = Collections.frequency(built.names(), "dungeon");
            assertThat(built.objects("door")).hasSize(2 * dungeons);
            assertThat(built.objects("key"))
                    .as("the short cut's key lies behind the boss, and the boss's does not")
                    .hasSize(2 * dungeons)
                    .allMatch(key -> withoutKeys.test(key) != key.properties().getBoolean("shortcut", false));
            assertThat(built.objects("chest").stream().filter(withoutKeys.negate()))
                    .as("two in each vault")
                    .hasSize(2 * dungeons);
        }
    }

    @Test
    void anOrdinaryWorldHasEveryKindInItsBiomesMaterials() {
        Built built = Built.of(Scenes.recipe("classic", "2048x1024", 2));
        assertThat(built.names()).containsAll(Pack.standard().structures());
        Set<String> bricks = new HashSet<>();
        for (Layout layout : built.layouts) {
            layout.where(Glyph::solid).forEach((x, y) -> {
                String tile = built.world
                        .tileAt(TileLayer.BLOCKS, layout.left() + x, layout.bottom() + y)
                        .name();
                if (tile.endsWith("-brick") && !tile.equals("gilt-brick"))
                    bricks.add(built.world
                                    .legend()
                                    .biomes()
                                    .get(layout.site.biome())
                                    .name() + " " + tile);
            });
        }
        assertThat(bricks)
                .hasSizeGreaterThan(1)
                .isSubsetOf(
                        "grassland stone-brick",
                        "grassland moss-brick",
                        "rocky slate-brick",
                        "rocky moss-brick",
                        "frozen slate-brick",
                        "desert sand-brick",
                        "swamp moss-brick",
                        "jungle moss-brick",
                        "radioactive moss-brick",
                        "sharp-rock ember-brick",
                        "lava ember-brick",
                        "lush rose-brick");
    }

    @ParameterizedTest
    @CsvSource({"dungeon, 0.3, 0.3", "labyrinth, 0.6, 0.27", "mine, 0.8, 0.3", "village, 0.45, 0.8", "Ruin, 0.62, 0.8"})
    void aPinBuildsItsStructureNearby(String name, double x, double y) {
        Built built = Built.of(Scenes.recipe("classic", "2048x1024", 1)
                .with("structures.amount", 0)
                .withMarks(List.of(Mark.pin(Mark.STRUCTURE + name, x, y))));
        assertThat(built.names()).containsExactly(name.toLowerCase(Locale.ROOT));
        Site site = built.layouts.get(0).site;
        assertThat(site.x() + site.width() / 2.0).isCloseTo(x * 2048, within(66.0));
    }

    @ParameterizedTest
    @CsvSource({"classic, 5", "fjord, 1"})
    void aRuggedSkylineStillGetsItsRuinsAndVillages(String sketch, long seed) {
        Built built = Built.of(Scenes.recipe(sketch, "2048x1024", seed));
        assertThat(built.names()).contains("ruin", "village");
        assertThat(built.notes).noneMatch(note -> note.contains("found no room"));
    }

    @Test
    void whatCannotFitIsSkippedWithANote() {
        Built built = Built.of(Scenes.recipe("classic", "64x64", 1)
                .with("structures.size", 2)
                .withMarks(List.of(
                        Mark.pin(Mark.STRUCTURE + "dungeon", 0.5, 0.3), Mark.pin(Mark.STRUCTURE + "mien", 0.5, 0.3))));
        assertThat(built.layouts).isEmpty();
        assertThat(String.join("\n", built.notes))
                .contains("'dungeon' at 0.5, 0.3 was not built: the world is too small", "did you mean 'mine'");
    }

    @Test
    void aPolicyAllowsOnlySomeStructures() {
        Generator generator = Generator.standard()
                .withPolicy(Policy.builder().allowStructures("Mine").build());
        Recipe recipe = Scenes.recipe("classic", "1024x512", 1).with("structures.amount", 4);
        assertThat(generator.generate(recipe).objects())
                .noneMatch(object -> object.type().equals("door"));
        Recipe pinned = recipe.withMarks(List.of(Mark.pin(Mark.STRUCTURE + "dungeon", 0.5, 0.3)));
        assertThat(generator.violations(pinned)).singleElement().asString().contains("structures.allowed");
        assertThat(generator.adapt(pinned).marks()).isEmpty();
        assertThatThrownBy(() -> Generator.standard()
                        .withPolicy(Policy.builder().allowStructures("mien").build()))
                .hasMessageContaining("did you mean 'mine'");
    }

    /** One character takes every key and then opens every chest, so each door must work too. It goes down each shaft. */
    @ParameterizedTest
    @CsvSource({"2048x1024, 1, 1, true", "1024x512, 4, 2, false"})
    void theBotTakesEveryKeyAndOpensEveryChest(String size, double amount, long seed, boolean hasShaft) {
        Built built = Built.of(Scenes.recipe("classic", size, seed).with("structures.amount", amount));
        List<WorldObject> targets = new ArrayList<>(built.objects("key"));
        assertThat(targets).isNotEmpty();
        targets.sort(Comparator.comparing(key -> key.properties().getBoolean("shortcut", false)));
        targets.addAll(built.objects("door"));
        // One dungeon at a time, which saves crossing the world. A lock's name ends in its dungeon's place.
        targets.sort(Comparator.comparing(
                each -> each.properties().getString("lock", "").replaceFirst(".*@", "")));
        List<WorldObject> shaftEnds = built.shaftEnds();
        if (hasShaft) assertThat(shaftEnds).isNotEmpty();
        targets.addAll(Stream.concat(
                        shaftEnds.stream(), built.objects("chest").stream().filter(Playability::isReward))
                .sorted(Comparator.comparingInt(WorldObject::x))
                .toList());
        List<String> failures = new ArrayList<>();
        try (RouteBot bot = new RouteBot(built.world, PlayerMoves.walkability(built.world))) {
            for (WorldObject target : targets) {
                if (!bot.goTo(target.x(), target.y())) failures.add(target + ": " + bot.trouble());
            }
        }
        assertThat(failures).isEmpty();
        assertThat(built.world.objects())
                .noneMatch(Playability::isReward)
                .extracting(WorldObject::type)
                .doesNotContain("door");
    }
}
