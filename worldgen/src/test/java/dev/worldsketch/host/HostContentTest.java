package dev.worldsketch.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the built-in passes make of the lava, hazards and decor that a host's pass adds. */
class HostContentTest {
    private static final Recipe RECIPE = Recipe.of(Sketches.of("........\n........\ngggggggg\nrrrrrrrr\nrrkkkkrr"))
            .withSize(new Size(448, 224))
            .with("liquids.amount", 0)
            .with("objects.amount", 4);

    private static final Generation USUAL = Generator.standard().run(RECIPE, Progress.NONE);

    /** A lake in a basin of rock, over the usual spawn and down through the caves below it. */
    private static Mask lake() {
        WorldObject spawn = USUAL.world().spawn();
        Mask lake = new Mask(448, 224);
        for (int y = 30; y <= spawn.y(); y++) lake.setRun(spawn.x() - 30, spawn.x() + 30, y, true);
        return lake;
    }

    private static void digBasin(PassContext context) {
        context.edit(Layers.SOLID).or(lake().spread(2, 2, 2, 0)).andNot(lake());
    }

    private static Pass pouring(String liquid) {
        return Pass.builder("lake", "Pouring")
                .edits(Layers.SOLID, Layers.LIQUIDS)
                .build(context -> {
                    digBasin(context);
                    Replacements.paint(context.edit(Layers.LIQUIDS), lake(), Replacements.tile(context, liquid));
                });
    }

    private static Mask tiles(World world, TileLayer layer, Predicate<Tile> test) {
        Mask found = new Mask(world.width(), world.height());
        found.copy().invert().forEach((x, y) -> found.set(x, y, test.test(world.tileAt(layer, x, y))));
        return found;
    }

    private static Mask lava(World world) {
        return tiles(world, TileLayer.LIQUIDS, tile -> tile.kind() == Tile.Kind.LAVA);
    }

    /** As with a built-in pool, a structure that finds no drier site turns its part to rock. */
    private static void assertTheLakeStays(Mask found, Generation made) {
        Mask built =
                made.overlays().get(Layers.STRUCTURES).copy().or(made.overlays().get(Layers.ENTRANCES));
        Mask untouched = lake().andNot(built.spread(2));
        assertThat(untouched.count()).isGreaterThan(lake().count() / 2);
        assertThat(untouched.andNot(found).count()).isZero();
    }

    private static void assertNothingIsIn(Mask danger, World world) {
        assertThat(world.objects()).noneMatch(object -> danger.get(object.x(), object.y()));
        assertThat(tiles(world, TileLayer.DECOR, tile -> tile.kind() == Tile.Kind.DECOR)
                        .and(danger)
                        .count())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"feather", "liquids"})
    void lavaTilesAloneAreAvoidedByEveryLaterPass(String after) {
        Generation made =
                Generator.standard().withPassAfter(after, pouring("lava")).run(RECIPE, Progress.NONE);
        World world = made.world();
        assertTheLakeStays(lava(world), made);
        assertThat(made.overlays().get(Layers.HAZARDS)).isEqualTo(lava(world));
        assertNothingIsIn(lava(world), world);
        assertThat(lava(world)
                        .spread(8, 8, 0, 4)
                        .get(world.spawn().x(), world.spawn().y()))
                .isFalse();
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @Test
    void aStructurePinnedInAHostsLavaIsDrainedAndSealed() {
        Mark pin = Mark.pin(Mark.STRUCTURE + "ruin", USUAL.world().spawn().x() / 448.0, 0.25);
        Generation made = Generator.standard()
                .withPassAfter("liquids", pouring("lava"))
                .run(RECIPE.withMarks(List.of(pin)), Progress.NONE);
        Mask structures = made.overlays().get(Layers.STRUCTURES);
        assertThat(structures.copy().and(lake()).count()).isPositive();
        assertThat(lava(made.world()).and(structures).count()).isZero();
    }

    @Test
    void lavaThatReplacesBlocksLateGetsNoPlantObjectOrRope() {
        Mask deep = lake().andNot(lake().invert().spread(0, 0, 20, 0));
        Pass late = Pass.builder("late", "Melting")
                .edits(Layers.BLOCKS, Layers.LIQUIDS)
                .build(context -> {
                    Replacements.paint(context.edit(Layers.BLOCKS), deep, (short) 0);
                    Replacements.paint(context.edit(Layers.LIQUIDS), deep, Replacements.tile(context, "lava"));
                });
        Generator generator = Generator.standard().withoutPass("structures").withPassAfter("materials", late);
        World unrouted = generator.withoutPass("routes").generate(RECIPE);
        assertThat(lava(unrouted)).isEqualTo(deep);
        assertNothingIsIn(deep, unrouted);
        assertThat(tiles(unrouted, TileLayer.BLOCKS, Tile::solid).and(deep).count())
                .isZero();

        // A route may cross it, on plates of its crust.
        World world = generator.generate(RECIPE);
        Mask plates = tiles(world, TileLayer.BLOCKS, Tile::solid).and(deep);
        assertThat(plates.count()).isLessThan(deep.count() / 10);
        assertThat(lava(world)).isEqualTo(deep.copy().andNot(plates));
        assertNothingIsIn(lava(world), world);
    }

    @Test
    void aHazardThatIsNoLiquidIsAvoidedToo() {
        Pass spikes = Pass.builder("spikes", "Planting spikes")
                .edits(Layers.SOLID, Layers.HAZARDS)
                .build(context -> {
                    digBasin(context);
                    context.edit(Layers.HAZARDS).or(lake());
                });
        Generation made = Generator.standard().withPassAfter("feather", spikes).run(RECIPE, Progress.NONE);
        Mask hazards = made.overlays().get(Layers.HAZARDS);
        assertTheLakeStays(hazards, made);
        assertNothingIsIn(hazards, made.world());
    }

    @Test
    void lavaThatAHostTurnsToWaterIsNoHazard() {
        Pass cool = Pass.builder("cool", "Cooling")
                .edits(Layers.LIQUIDS)
                .build(context ->
                        Replacements.paint(context.edit(Layers.LIQUIDS), lake(), Replacements.tile(context, "water")));
        Generator cooled =
                Generator.standard().withPassAfter("liquids", pouring("lava")).withPassAfter("lake", cool);
        assertThat(cooled.live().run(RECIPE, Progress.NONE).world().hash())
                .isEqualTo(Generator.standard()
                        .withPassAfter("liquids", pouring("water"))
                        .generate(RECIPE)
                        .hash());
    }

    @Test
    void poolsAddedAfterAHostsLavaNeverTouchIt() {
        World world = Generator.standard()
                .withPassAfter("feather", new LavaSeams())
                .generate(RECIPE.with("liquids.amount", 1));
        assertThat(lava(world).count()).isPositive();
        assertThat(new Playability(world).faults()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"biomes", "feather", "passages", "materials", "treasure"})
    void decorWrittenEarlyIsKept(String after) {
        // Everywhere that the built-in passes put decor, but for the ropes and objects that a player needs.
        Generator plain = Generator.standard().withoutPass("routes").withoutPass("objects");
        Recipe recipe = plain.adapt(RECIPE);
        World bare = plain.generate(recipe);
        Mask wanted = tiles(bare, TileLayer.DECOR, tile -> tile.kind() == Tile.Kind.DECOR);
        // A room that was drawn by hand replaces all four layers.
        wanted.copy().forEach((x, y) -> {
            if (bare.regionsAt(x, y).stream().anyMatch(region -> region.type().equals(Region.ROOM)))
                wanted.set(x, y, false);
        });
        Pass early = Pass.builder("early", "Decorating")
                .edits(Layers.DECOR)
                .build(context ->
                        Replacements.paint(context.edit(Layers.DECOR), wanted, Replacements.tile(context, "key")));
        World world = plain.withPassAfter(after, early).generate(recipe);
        assertThat(wanted.count()).isGreaterThan(100);
        assertThat(tiles(world, TileLayer.DECOR, tile -> tile.name().equals("key")))
                .isEqualTo(wanted);
    }

    @Test
    void builtInStructuresKeepOutOfWhatAHostReserved() {
        Mask reserved = USUAL.overlays().get(Layers.STRUCTURES);
        Pass reserve = Pass.builder("reserve", "Reserving")
                .edits(Layers.STRUCTURES)
                .build(context -> context.edit(Layers.STRUCTURES).or(reserved));
        Generation made = Generator.standard().withPassAfter("spawn", reserve).run(RECIPE, Progress.NONE);
        assertThat(reserved.count()).isPositive();
        assertThat(reserved.copy()
                        .andNot(made.overlays().get(Layers.STRUCTURES))
                        .count())
                .isZero();
        assertThat(made.world().objects())
                .noneMatch(object -> object.type().startsWith(Mark.STRUCTURE) && reserved.get(object.x(), object.y()));
    }

    @Test
    void noiseIsTheSameByTileAndByRow() {
        NoiseField noise = NoiseField.of(7, 20, 10, 3).withOffset(-40, 3);
        float[] row = noise.rows(-5, 60).row(17);
        for (int x = -5; x < 60; x++) assertThat(noise.at(x, 17)).isEqualTo(row[x + 5]);
        assertThatThrownBy(() -> NoiseField.of(7, 0, 10, 3)).hasMessageContaining("positive scales");
    }
}
