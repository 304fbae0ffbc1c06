package dev.worldsketch.internal.passes.passages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.shared.Sealed;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PassagePassTest {
    private static final int WIDTH = 200;
    private static final int HEIGHT = 150;

    /** Runs a test in place of the pass, on solid rock with a hall for the spawn. */
    private static void inRock(Consumer<PassContext> test) {
        PassagePass real = new PassagePass();
        Pass rigged = Pass.builder("passages", "Testing")
                .settings(real.settings().toArray(new Setting[0]))
                .reads(real.reads().toArray(new Layer<?>[0]))
                .writes(real.writes().toArray(new Layer<?>[0]))
                .edits(Layers.GROUND, Layers.SEA, Layers.OBJECTS, Layers.ENTRANCES, Sealed.TILES)
                .build(context -> {
                    context.write(Layers.GROUND, new Mask(WIDTH, HEIGHT).invert());
                    context.write(Layers.SOLID, new Mask(WIDTH, HEIGHT).invert());
                    context.write(Layers.SEA, new Mask(WIDTH, HEIGHT));
                    context.write(Layers.OBJECTS, new ArrayList<>(List.of(new WorldObject(WorldObject.SPAWN, 20, 20))));
                    Masks.box(context.edit(Layers.SOLID), 10, 20, 180, 30, false);
                    test.accept(context);
                });
        Generator.standard()
                .withoutPass("liquids")
                .withoutPass("structures")
                .withoutPass("landmarks")
                .withPassReplaced("passages", rigged)
                .generate(Recipe.of(Sketches.VALLEY).withSize(new Size(WIDTH, HEIGHT)));
    }

    @Test
    void spacesThatAreUpdatedBandByBandAreThoseOfTheWholeWorld() {
        inRock(context -> {
            Terrain terrain = new Terrain(context);
            Spaces spaces = Spaces.of(terrain);
            Random random = new Random(1);
            for (int round = 0; round < 60; round++) {
                for (int hole = 0; hole < 4; hole++)
                    Masks.disc(
                            terrain.solid,
                            random.nextInt(WIDTH),
                            40 + random.nextInt(HEIGHT - 40),
                            1 + random.nextInt(8),
                            hole == 0);
                spaces = spaces.updated();
                Mask positions = terrain.body.positionsClearOf(terrain.solid);
                Runs runs = new Runs(positions);
                int[] regions = runs.regions();
                Map<Integer, Integer> regionOfSpace = new HashMap<>();
                for (int run = 0; run < regions.length; run++) {
                    regionOfSpace.putIfAbsent(spaces.at(runs.start(run), runs.y(run)), regions[run]);
                    assertThat(regionOfSpace.get(spaces.at(runs.end(run) - 1, runs.y(run))))
                            .isEqualTo(regions[run]);
                }
                assertThat(regionOfSpace.values()).doesNotHaveDuplicates();
                assertThat(spaces.positionsOf(space -> true)).isEqualTo(positions);
                assertThat(spaces.joinedShare())
                        .isEqualTo((double) runs.areas(regions)[regions[runs.at(20, 20)]] / positions.count());
            }
            new PassagePass().run(context);
        });
    }

    @Test
    void aSealGivesWayOnlyWhereAnEntranceLiesBehindIt() {
        inRock(context -> {
            for (int x : new int[] {40, 140}) {
                Masks.box(context.edit(Sealed.TILES), x - 6, 64, 22, 20, true);
                Masks.box(context.edit(Layers.SOLID), x, 70, 10, 8, false);
            }
            context.edit(Layers.ENTRANCES).set(44, 70, true);
            new PassagePass().run(context);
            Spaces spaces = Spaces.of(new Terrain(context));
            assertThat(spaces.at(44, 70)).isEqualTo(spaces.home);
            assertThat(spaces.at(144, 70)).isNotNegative().isNotEqualTo(spaces.home);
        });
    }
}
