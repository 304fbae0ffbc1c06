package dev.worldsketch.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.LiveGenerator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Removes and replaces every pass, through the public API alone. */
class PassesComeAndGoTest {
    static final List<String> ESSENTIAL = List.of("biomes", "expand", "ground", "feather", "spawn", "materials");

    /** Every pass has something to do in it. */
    private static final Recipe RECIPE = Recipe.of(Sketches.VALLEY)
            .withSize(new Size(448, 224))
            .withMarks(List.of(
                    new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.1, 0.3), new Mark.Point(0.3, 0.2))),
                    Mark.pin(Mark.STRUCTURE + "ruin", 0.7, 0.25),
                    Mark.pin(Mark.LANDMARK + "giant-geode", 0.48, 0.25)));

    private static final Generation USUAL = Generator.standard().run(RECIPE, Progress.NONE);

    static Stream<String> ids() {
        return Generator.standard().passes().stream().map(Pass::id);
    }

    static Stream<String> removableIds() {
        return ids().filter(id -> !ESSENTIAL.contains(id));
    }

    private static void assertIsAnotherWholeWorld(Generator generator) {
        World world = generator.generate(RECIPE);
        assertThat(world.hash()).isNotEqualTo(USUAL.world().hash());
        WorldObject spawn = world.spawn();
        assertThat(world.isSolid(spawn.x(), spawn.y())).isFalse();
        assertThat(world.isSolid(spawn.x(), spawn.y() - 1) || world.isSolid(spawn.x() + 1, spawn.y() - 1))
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("removableIds")
    void aPassCanBeRemoved(String id) {
        assertIsAnotherWholeWorld(Generator.standard().withoutPass(id));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.35, 0.5, 0.65, 0.8, 1})
    void severalPassesCanBeRemovedTogether(double share) {
        Random random = new Random((long) (100 * share));
        Generator generator = Generator.standard();
        for (String id : removableIds().toList()) {
            if (random.nextDouble() < share) generator = generator.withoutPass(id);
        }
        assertIsAnotherWholeWorld(generator);
        LiveGenerator live = generator.live();
        live.run(RECIPE.with("feather.width", 3), Progress.NONE);
        assertThat(live.run(RECIPE, Progress.NONE).world().hash())
                .isEqualTo(generator.generate(RECIPE).hash());
        assertThat(live.run(RECIPE, Progress.NONE).passMillis()).isEmpty();
    }

    @Test
    void theCavesOutliveEveryTunnelPass() {
        Generator generator = Generator.standard();
        for (String id : ids().filter(id -> id.endsWith("Tunnels")).toList()) {
            generator = generator.withoutPass(id);
            Map<Layer<?>, Mask> masks = generator.run(RECIPE, Progress.NONE).overlays();
            Mask caves = masks.get(Layers.CAVES);
            assertThat(caves).isEqualTo(USUAL.overlays().get(Layers.CAVES));
            assertThat(caves.copy().andNot(masks.get(Layers.SOLID)).count()).isGreaterThan(caves.count() / 2);
        }
    }

    @Test
    void anEssentialPassIsRefusedAtOnceWithTheReason() {
        for (String id : ESSENTIAL) {
            assertThatThrownBy(() -> Generator.standard().withoutPass(id))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("'" + id + "' cannot be removed, because it ", "withPassReplaced");
        }
        assertThatThrownBy(() -> Generator.standard()
                        .withPassAfter("feather", new LavaSeams())
                        .withoutPass("feather"))
                .hasMessageContaining("which tiles are solid");
    }

    @Test
    void anEssentialPassCanGoOnceItsStandInIsThere() {
        Pass own = Replacements.of("feather");
        Pass renamed = Pass.builder("walls", "Walling")
                .reads(own.reads().toArray(Layer<?>[]::new))
                .writes(Layers.SOLID)
                .build(own::run);
        assertIsAnotherWholeWorld(
                Generator.standard().withPassAfter("feather", renamed).withoutPass("feather"));
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aPassCanBeReplaced(String id) {
        Generator replaced = Generator.standard().withPassReplaced(id, Replacements.of(id));
        assertIsAnotherWholeWorld(replaced);
        if (!ESSENTIAL.contains(id))
            assertThat(replaced.generate(RECIPE).hash())
                    .as("the replacement's work reaches the world")
                    .isNotEqualTo(Generator.standard()
                            .withoutPass(id)
                            .generate(RECIPE)
                            .hash());
    }

    @Test
    void everyPassCanBeReplacedAtOnce() {
        Generator generator = Generator.standard();
        for (String id : ids().toList()) generator = generator.withPassReplaced(id, Replacements.of(id));
        assertIsAnotherWholeWorld(generator);
    }

    @Test
    void aHostsStructureGetsAPassageToItsEntrance() {
        World world = Generator.standard()
                .withPassReplaced("structures", Replacements.of("structures"))
                .generate(RECIPE);
        assertThat(new Playability(world).reaches(120, 50)).isTrue();
    }

    @Test
    void theBodyCanBeSetWithoutThePassages() {
        Generator generator = Generator.standard().withoutPass("passages");
        World world = generator.generate(RECIPE.with("passages.bodyHeight", 8).with("passages.bodyWidth", 5));
        assertThat(new Playability(world)
                        .reaches(world.spawn().x(), world.spawn().y()))
                .isTrue();
    }

    @Test
    void aPackOrPolicyMayNameTheSettingsOfARemovedPass() {
        Generator generator = Generator.standard();
        for (String id : removableIds().toList()) generator = generator.withoutPass(id);
        Policy policy = Policy.load(Checkout.frozen("policy-1-survival.json"));
        assertThat(generator.withPolicy(policy).settings())
                .noneMatch(setting -> setting.group().equals("caves"));
        assertThat(generator.withPack(Pack.shipped("alien")).pack().name()).isEqualTo("alien");
    }

    @Test
    void aRecipeThatSetsWhatWasRemovedIsToldSo() {
        assertThatThrownBy(() -> Generator.standard().withoutPass("caves").generate(RECIPE.with("caves.amount", 1)))
                .hasMessageContainingAll("caves.amount", "'caves', which was removed");
    }

    @Test
    void diggingBeforeTheCavesExistIsRefused() {
        Pass early =
                Pass.builder("early", "Digging").edits(Layers.TUNNELLED_CAVES).build(context -> {});
        assertThatThrownBy(() ->
                        Generator.standard().withPassAfter("ground", early).generate(RECIPE))
                .hasMessageContainingAll("'early'", "before 'caves'");
    }

    @Test
    void thisPackageUsesNothingInternal() throws IOException {
        try (Stream<Path> files = Files.list(Checkout.file("worldgen/src/test/java/dev/worldsketch/host"))) {
            for (Path file : files.toList())
                assertThat(Files.readString(file)).doesNotContainPattern("\\.internals?[.(]");
        }
    }
}
