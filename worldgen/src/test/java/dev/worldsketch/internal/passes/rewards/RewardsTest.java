package dev.worldsketch.internal.passes.rewards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Condition.Spot;
import dev.worldsketch.internal.pack.Condition.Surroundings;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Saves;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RewardsTest {
    private static final Pack PACK = Pack.standard();
    private static final Recipe SMALL =
            Recipe.of(Sketches.of("....\nrrrr\nrrrr\nrrrr")).withSize(new Size(192, 128));

    private static World world;

    @BeforeAll
    static void generate() {
        world = Generator.standard().generate(Recipe.of(Sketches.VALLEY));
    }

    private static List<WorldObject> ofTypes(World in, String... types) {
        return Stream.of(types).flatMap(type -> in.objectsOfType(type).stream()).toList();
    }

    private static Pass adding(WorldObject... objects) {
        return Pass.builder("host", "Adding")
                .edits(Layers.OBJECTS)
                .build(context -> context.edit(Layers.OBJECTS).addAll(List.of(objects)));
    }

    private static WorldObject chest(String name, int x, String property, String value) {
        return new WorldObject(WorldObject.CHEST, x, 5, name, CustomProperties.EMPTY.with(property, value));
    }

    private static String lootOf(World in, String name) {
        return in.objects().stream()
                .filter(object -> object.name().equals(name))
                .findFirst()
                .orElseThrow()
                .properties()
                .getString(Loot.PROPERTY, "none");
    }

    @Test
    void everyChestAndTreasureIsFilledFromManyKindsAndSaved() throws IOException {
        List<WorldObject> chests = ofTypes(world, WorldObject.CHEST, WorldObject.TREASURE);
        assertThat(chests)
                .allSatisfy(chest -> assertThat(chest.properties().getString(Loot.PROPERTY, ""))
                        .matches("[a-z-]+:[1-9]\\d*(,[a-z-]+:[1-9]\\d*)*"));
        assertThat(chests.stream()
                        .flatMap(chest -> Loot.of(chest).stacks().stream())
                        .map(Loot.Stack::item)
                        .distinct())
                .hasSizeGreaterThan(30);
        assertThat(WorldFile.read(Saves.bytes(Saved.of(world)))
                        .world()
                        .orElseThrow()
                        .objects())
                .isEqualTo(world.objects());
    }

    @Test
    void eachStructureAndMajorLandmarkHoldsOneRelic() {
        PackData data = PACK.internals(PackData.class);
        List<Region> major = world.regions().stream()
                .filter(region -> region.type().equals(Region.STRUCTURE)
                        || (region.type().equals(Region.LANDMARK)
                                && (data.rewards().hasRelicFor(region.name())
                                        || data.plans().landmarks().stream()
                                                .anyMatch(kind -> kind.name().equals(region.name())
                                                        && kind.habitat().major()))))
                .toList();
        assertThat(world.objects().stream()
                        .filter(object -> Loot.of(object).relic(PACK).isPresent())
                        .map(chest -> Loot.placeOf(chest, world.regions()).orElseThrow()))
                .hasSizeGreaterThan(10)
                .containsExactlyInAnyOrderElementsOf(major);
    }

    private static double meanValue(Pack pack, int depth, int danger) {
        Rewards rewards = pack.internals(PackData.class).rewards();
        return IntStream.range(0, 300)
                .mapToLong(seed -> {
                    TableRoll roll =
                            new TableRoll(rewards.tables(), new Spot("", depth, danger, Surroundings.WILD, "", ""));
                    roll.roll(rewards.containers().get(WorldObject.CHEST), new Rng(seed));
                    return roll.loot().value(pack);
                })
                .average()
                .orElseThrow();
    }

    @Test
    void valueRisesWithDepthAndWithDangerInEveryPackOfOurs() {
        for (Pack pack : List.of(PACK, Pack.shipped("alien"), Pack.load(Checkout.file("assets/examples/storybook")))) {
            for (int step = 0; step < 3; step++) {
                assertThat(meanValue(pack, 50 + 20 * step, 0)).isGreaterThan(1.1 * meanValue(pack, 30 + 20 * step, 0));
                assertThat(meanValue(pack, 60, 30 + 30 * step)).isGreaterThan(meanValue(pack, 60, 30 * step));
            }
        }
    }

    @Test
    void drawsFollowWeightsConditionsAndGrowth(@TempDir Path folder) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder).mod("mod", "`version`: 2", "loot.json", """
                {`tables`: {`deep`: {`entries`: {`diamond`: {`depth`: [90, 100]}}},
                 `t`: {`rolls`: 100, `entries`: {`torch`: {`weight`: 3}, `rope`: {}, `bread`: {`weight`: 0},
                   `ruby`: {`biomes`: [`lava`]}, `emerald`: {`rooms`: [`boss`]}, `pearl`: {`in`: [`wild`]}, `spice`: {`places`: [`ruin`]},
                   `scarab`: {`danger`: [0, 29]}, `orchid`: {`fallback`: true}, `x`: {`table`: `deep`, `weight`: 50},
                   `coin`: {`always`: true, `count`: 10, `growth`: 2}}}}}"""));
        TableRoll roll = new TableRoll(
                pack.internals(PackData.class).rewards().tables(),
                new Spot("rocky", 50, 30, Surroundings.STRUCTURE, "mine", "fight"));
        for (int seed = 0; seed < 10; seed++) roll.roll("t", new Rng(seed));
        List<Loot.Stack> stacks = roll.loot().stacks();
        assertThat(stacks).map(Loot.Stack::item).containsExactlyInAnyOrder("coin", "torch", "rope");
        assertThat(stacks.get(0)).isEqualTo(new Loot.Stack("coin", 260));
        assertThat(stacks.stream()
                        .filter(stack -> stack.item().equals("torch"))
                        .mapToInt(Loot.Stack::count)
                        .sum())
                .isBetween(700, 800);
        assertThat(stacks.stream().mapToInt(Loot.Stack::count).sum()).isEqualTo(1260);
    }

    @Test
    void aHostsChestsAreFilledWhereverItsPassStandsAndWhateverElseIsInTheWorld() {
        WorldObject plain = chest("plain", 10, "colour", "red");
        Generation late = Generator.standard()
                .withPassAfter(
                        "loot",
                        adding(
                                chest("own", 12, Loot.PROPERTY, "a sword"),
                                chest("named", 14, Loot.TABLE, "Gems"),
                                chest("misnamed", 16, Loot.TABLE, "jems"),
                                plain))
                .run(SMALL, Progress.NONE);
        World early =
                Generator.standard().withPassAfter("spawn", adding(plain)).generate(SMALL.with("objects.amount", 0));
        assertThat(lootOf(late.world(), "plain")).contains("coin:").isEqualTo(lootOf(early, "plain"));
        assertThat(lootOf(late.world(), "own")).isEqualTo("a sword");
        assertThat(lootOf(late.world(), "named")).matches("(emerald|sapphire|ruby|diamond):\\d");
        assertThat(lootOf(late.world(), "misnamed")).contains("coin:");
        assertThat(late.notes()).anyMatch(note -> note.contains("'jems'"));
    }

    @Test
    void aHostsPassMayWriteAListThatCannotBeChanged() {
        Pass freezing = Pass.builder("freeze", "Freezing")
                .edits(Layers.OBJECTS)
                .build(context -> context.write(Layers.OBJECTS, List.of(chest("plain", 10, "colour", "red"))));
        assertThat(lootOf(Generator.standard().withPassAfter("routes", freezing).generate(SMALL), "plain"))
                .contains("coin:");
    }

    @Test
    void aVersion1PackThatExtendsNothingHasFilledChestsAndNoMarkers() {
        Pack pack = Pack.load(Checkout.frozen("pack-1-whole"));
        World old = Generator.standard()
                .withPack(pack)
                .withPassAfter("routes", adding(chest("plain", 10, "colour", "red")))
                .generate(Recipe.of(Sketch.of(1, 1, (x, y) -> null)).withSize(new Size(128, 96)));
        assertThat(Loot.parse(lootOf(old, "plain")).value(pack)).isPositive();
        assertThat(ofTypes(old, "enemy", "npc")).isEmpty();
    }

    @Test
    void theTextFormIsReadAsPeopleTypeIt() {
        Loot loot = Loot.parse(" coin : 12,crown,, mod:axe:2\nrope:0,");
        assertThat(loot.text()).isEqualTo("coin:12,crown:1,mod:axe:2");
        assertThat(Loot.parse(loot.text())).isEqualTo(loot);
        assertThat(loot.value(PACK)).isEqualTo(12);
        assertThat(Loot.of(new WorldObject(WorldObject.CHEST, 0, 0))).isEqualTo(Loot.EMPTY);
    }

    @Test
    void markersHaveTheirFootingAndKeepAwayFromTheSpawn() {
        List<WorldObject> markers = ofTypes(world, "enemy", "npc");
        assertThat(markers)
                .map(marker -> marker.properties().getString("on", ""))
                .contains("floor", "air", "liquid", "ceiling");
        for (WorldObject marker : markers) {
            int x = marker.x();
            int y = marker.y();
            String on = marker.properties().getString("on", "");
            assertThat(world.isSolid(x, y)).as("%s is in rock", marker).isFalse();
            assertThat(world.liquidAt(x, y).liquid()).as("%s is wet", marker).isEqualTo(on.equals("liquid"));
            assertThat(world.liquidAt(x, y).kind() == Tile.Kind.LAVA
                            && !marker.name().equals("lava-eel"))
                    .isFalse();
            if (on.equals("floor"))
                assertThat(world.isSolid(x, y - 1)).as("%s stands", marker).isTrue();
            if (on.equals("ceiling"))
                assertThat(world.isSolid(x, y + 1)).as("%s hangs", marker).isTrue();
            assertThat(Math.hypot(x - world.spawn().x(), y - world.spawn().y())).isGreaterThan(32);
            assertThat(world.objectsAt(x, y)).containsExactly(marker);
        }
        assertThat(markers)
                .filteredOn(marker -> marker.name().equals("golem"))
                .isNotEmpty()
                .allMatch(golem -> golem.y() <= 0.35 * world.height());
        assertThat(markers)
                .filteredOn(marker -> marker.name().equals("scorpion"))
                .isNotEmpty()
                .allMatch(scorpion -> world.biomeAt(scorpion.x(), scorpion.y())
                                .name()
                                .equals("desert")
                        || world.biomeAt(scorpion.x(), scorpion.y() - 1).name().equals("desert"));
    }

    @Test
    void aRoomGetsTheMarkersOfItsRole() {
        TileRect box = new TileRect(4, 4, 16, 8);
        Pass room = Pass.builder("room", "Building")
                .edits(Layers.SOLID, Layers.LIQUIDS, Layers.REGIONS)
                .build(context -> {
                    for (int y = box.y() - 1; y < box.top(); y++) {
                        context.edit(Layers.SOLID).setRun(box.x(), box.right(), y, y < box.y());
                        for (int x = box.x(); x < box.right(); x++)
                            context.edit(Layers.LIQUIDS)[y * context.width() + x] = 0;
                    }
                    context.edit(Layers.REGIONS)
                            .add(new Region(Region.ROOM, "lair", box, CustomProperties.EMPTY.with("role", "Boss")));
                });
        World built = Generator.standard().withPassAfter("routes", room).generate(SMALL);
        assertThat(built.objectsIn(box))
                .filteredOn(object -> object.name().equals("warden"))
                .singleElement()
                .satisfies(boss -> {
                    assertThat(boss.y()).isEqualTo(box.y());
                    assertThat(boss.properties().getInt("health", 0)).isEqualTo(400);
                    assertThat(boss.properties().getInt("danger", 0)).isGreaterThanOrEqualTo(35);
                });
    }

    /** The share of the blocks in a ring round each treasure that are its clue. */
    private static double flecked(int from, int to) {
        int flecks = 0;
        int blocks = 0;
        for (WorldObject treasure : world.objectsOfType(WorldObject.TREASURE)) {
            for (int dy = -to; dy <= to; dy++) {
                for (int dx = -to; dx <= to; dx++) {
                    Tile block = world.tileAt(TileLayer.BLOCKS, treasure.x() + dx, treasure.y() + dy);
                    if (!block.solid() || Math.hypot(dx, dy) < from || Math.hypot(dx, dy) >= to) continue;
                    blocks++;
                    if (block.name().equals("pyrite")) flecks++;
                }
            }
        }
        return (double) flecks / blocks;
    }

    @Test
    void cluesThickenTowardsTreasureAndLeaveItsBed() {
        assertThat(flecked(0, 2)).isZero();
        assertThat(flecked(2, 6)).isGreaterThan(0.15).isGreaterThan(1.5 * flecked(6, 11));
        assertThat(flecked(6, 11)).isGreaterThan(3 * flecked(17, 24));
    }
}
