package dev.worldsketch.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a policy caps stays capped in the world itself, whichever other slider moves. */
class LimitsHoldTest {
    private static final Sketch LAND = Sketches.of("""
            ........
            gggggggg
            rrrrrrrr
            rrrrrrrr
            rrrrrrrr
            """);

    /** Another slider may reshuffle a small world by this much. The gaps that are tested for give 1.9 times or more. */
    private static final double CHANCE = 1.35;

    /** {@code caves} is a share of the ground, {@code flooded} of the caves, and {@code ore} of the rock. */
    private record Effects(double caves, double flooded, double ore) {
        static Effects of(Generation run) {
            World world = run.world();
            Mask built = run.overlays().get(Layers.STRUCTURES);
            Set<Integer> ores = Pack.standard().internals(PackData.class).content().styles().stream()
                    .flatMap(style -> style.ores().stream())
                    .map(ore -> (int) ore.tile())
                    .collect(Collectors.toSet());
            double ground = 0;
            double hollow = 0;
            double wet = 0;
            double ore = 0;
            for (int tile = 0; tile < world.width() * world.height(); tile++) {
                int x = tile % world.width();
                int y = tile / world.width();
                if (world.tileId(TileLayer.WALLS, x, y) == 0 || built.get(x, y)) continue;
                ground++;
                if (!world.isSolid(x, y)) hollow++;
                if (world.tileId(TileLayer.LIQUIDS, x, y) != 0) wet++;
                if (ores.contains(world.tileId(TileLayer.BLOCKS, x, y))) ore++;
            }
            return new Effects(hollow / ground, wet / hollow, ore / (ground - hollow));
        }

        Effects plus(Effects other) {
            return new Effects(caves + other.caves, flooded + other.flooded, ore + other.ore);
        }

        boolean exceeds(Effects cap) {
            return caves > CHANCE * cap.caves || flooded > CHANCE * cap.flooded || ore > CHANCE * cap.ore;
        }
    }

    private static PolicyBuilder caps() {
        return Policy.builder()
                .range("caves.amount", 0, 0.3)
                .range("liquids.amount", 0, 0.4)
                .range("ores.amount", 0, 0.3);
    }

    private static Generator under(PolicyBuilder policy) {
        return Generator.standard().withPolicy(policy.build());
    }

    private static Recipe recipe() {
        return Recipe.of(LAND).withSize(new Size(512, 256));
    }

    private static Effects effects(Generator generator, Recipe recipe) {
        return Effects.of(generator.run(recipe, Progress.NONE));
    }

    private static Effects overSixSeeds(Generator generator, Recipe recipe) {
        return IntStream.rangeClosed(1, 6)
                .mapToObj(seed -> effects(generator, recipe.withSeed(seed)))
                .reduce(Effects::plus)
                .orElseThrow();
    }

    @Test
    void noSingleSliderUndoesACap() {
        Generator generator = under(caps().holdCoupledSettings());
        Effects atTheCap = effects(generator, recipe());
        Effects usual = overSixSeeds(generator, recipe());
        List<String> gaps = new ArrayList<>();
        for (Setting setting : generator.settings()) {
            // An offset only rolls the dice again, as another seed does.
            if (setting.key().matches("(?i).*offset.?")) continue;
            for (double end : new double[] {setting.min(), setting.max()}) {
                if (end == setting.defaultValue()) continue;
                Recipe moved = recipe().with(setting.key(), end);
                // A small world has few pools, so an excess in one is confirmed on several.
                if (effects(generator, moved).exceeds(atTheCap)
                        && overSixSeeds(generator, moved).exceeds(usual))
                    gaps.add(setting.key() + "=" + end + " gives " + overSixSeeds(generator, moved));
            }
        }
        assertThat(gaps).as("against " + usual).isEmpty();
    }

    @Test
    void aVersion1PolicyStillLeavesTunnelsAndVeinsToThePlayer() {
        Generator generator = under(caps());
        Effects atTheCap = effects(generator, recipe());
        Recipe tunnels = recipe().with("horizontalTunnels.count", 100)
                .with("horizontalTunnels.thickness", 20)
                .with("horizontalTunnels.vertices", 32);
        assertThat(effects(generator, tunnels).caves).isGreaterThan(1.9 * atTheCap.caves);
        assertThat(effects(generator, recipe().with("ores.size", 40)).ore).isGreaterThan(1.9 * atTheCap.ore);
        assertThat(under(caps().holdCoupledSettings()).violations(tunnels))
                .extracting(Violation::rule)
                .containsOnly("settings.caves.amount");
    }

    @Test
    void underVersion1AThresholdIsAcceptedButActsOnlyUpToTheCap() {
        Generator generator = under(caps());
        Generation run = generator.run(recipe().with("caves.threshold", 0).with("liquids.threshold", 0), Progress.NONE);
        assertThat(Effects.of(run)).isEqualTo(effects(generator, recipe()));
        assertThat(run.notes()).anyMatch(note -> note.startsWith("caves.threshold acted as 0.79, not 0"));

        // A version 1 cap on caves also rules out landmarks, so the open generator is compared without them.
        Recipe belowTheCap =
                recipe().with("landmarks.amount", 0).with("caves.amount", 0.1).with("caves.threshold", 0.5);
        assertThat(effects(generator, belowTheCap))
                .isEqualTo(effects(
                        Generator.standard(),
                        belowTheCap.with("liquids.amount", 0.4).with("ores.amount", 0.3)));
    }

    @Test
    void aFloorHoldsOtherSlidersTheOppositeWay() {
        Generator generator = under(Policy.builder().holdCoupledSettings().range("liquids.amount", 0.4, 1));
        assertThat(generator.setting("liquids.depth"))
                .extracting(Setting::min, Setting::max)
                .containsExactly(36.0, 256.0);
        Recipe dry = recipe().with("liquids.amount", 0).with("liquids.depth", 1).with("liquids.threshold", 1);
        assertThat(effects(Generator.standard(), dry).flooded).isZero();
        assertThat(effects(generator, generator.adapt(dry)))
                .isEqualTo(effects(Generator.standard(), recipe().with("liquids.amount", 0.4)));
    }

    @Test
    void aCapOnTheHighestSurfaceAlsoLowersTheLowest() {
        Generator generator = under(Policy.builder().holdCoupledSettings().range("ground.maxHeight", 0.3, 0.5));
        Recipe high = Recipe.of(Sketches.of("gg\nrr\n"))
                .withSize(new Size(256, 256))
                .with("ground.minHeight", 0.95)
                .with("landmarks.amount", 0)
                .with("structures.amount", 0);
        ToDoubleFunction<World> top = world -> IntStream.range(0, world.width())
                        .map(x -> IntStream.range(0, world.height())
                                .filter(y -> world.isSolid(x, y))
                                .max()
                                .orElseThrow())
                        .average()
                        .orElseThrow()
                / 256.0;
        assertThat(top.applyAsDouble(generator.generate(generator.adapt(high)))).isLessThan(0.6);
        assertThat(top.applyAsDouble(Generator.standard().generate(high.with("ground.maxHeight", 0.5))))
                .isGreaterThan(0.6);
    }

    @Test
    void everyCouplingNamesSettingsThatExist() {
        Generator generator = Generator.standard();
        assertThat(generator.passes().stream()
                        .flatMap(pass -> pass.couplings().stream())
                        .flatMap(pair -> Stream.of(pair.limited(), pair.other())))
                .contains("structures.size", "crystals.radius", "biomes.pattern")
                .isSubsetOf(generator.settings().stream().map(Setting::key).toList());
    }

    @Test
    void aHostsPassCanDeclareACoupling() {
        Setting amount = Setting.decimal("mist.amount", "", "", 0, 1, 0.5);
        Setting height = Setting.integer("mist.height", "", "", 1, 99, 10);
        Pass mist = Pass.builder("mist", "Misting")
                .settings(amount, height)
                .couples(amount, Coupling.Kind.RAISES, height)
                .build(context -> {});
        Generator generator = Generator.standard()
                .withPassAfter("decor", mist)
                .withPolicy(Policy.builder()
                        .holdCoupledSettings()
                        .range("mist.amount", 0, 0.2)
                        .build());
        assertThat(generator.violations(recipe().with("mist.height", 11)))
                .containsExactly(new Violation(
                        "settings.mist.amount",
                        "mist.height must be from 1 to 10, not 11, since it could undo the limit on mist.amount"));
    }
}
