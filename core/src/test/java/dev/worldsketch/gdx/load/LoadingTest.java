package dev.worldsketch.gdx.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadingTest {
    private static final UnaryOperator<Recipe> SMALL =
            recipe -> recipe.withSize(new Size(256, 128)).withSeed(7);

    private final FileHandle sketch =
            new FileHandle(Checkout.file("assets/sketches/classic.png").toFile());
    private final World expected = Scenes.generated("classic", "256x128", 7);

    @Test
    void aPolicyHoldsForASavedWorldAndGivesAPictureItsSize(@TempDir Path folder) throws IOException {
        Generator strict = Generator.standard()
                .withPolicy(Policy.builder().size(Size.MIN, new Size(200, 100)).build());
        Path file = folder.resolve("large.worldsketch");
        WorldFile.save(expected, file);
        assertThatThrownBy(() ->
                        Worlds.load(new FileHandle(file.toFile()), UnaryOperator.identity(), strict, Progress.NONE))
                .hasMessageContaining("size.max");
        assertThat(Worlds.load(sketch, UnaryOperator.identity(), strict, Progress.NONE)
                        .width())
                .isEqualTo(200);
    }

    @Test
    void everyWayOfLoadingASketchGivesTheSameWorld() {
        assertThat(Worlds.load(sketch, SMALL).hash()).isEqualTo(expected.hash());
        WorldTask task = WorldTask.start(Generator.standard(), sketch, SMALL);
        assertThat(task.world().hash()).isEqualTo(expected.hash());
        assertThat(task.progress()).isEqualTo(1);
        WorldLoader.Parameters parameters = new WorldLoader.Parameters();
        parameters.change = SMALL;
        assertThat(throughAssets(sketch.path(), parameters).hash()).isEqualTo(expected.hash());

        List<String> labels = new CopyOnWriteArrayList<>();
        parameters.progress = (label, done) -> labels.add(label);
        parameters.generator = Generator.standard().withoutPass("routes");
        assertThat(throughAssets(sketch.path(), parameters).hash()).isNotEqualTo(expected.hash());
        assertThat(labels).contains("Hollowing caves").doesNotContain("Hanging ropes");
    }

    @Test
    void aSavedWorldKeepsItsChanges(@TempDir Path folder) throws IOException {
        expected.setTile(TileLayer.BLOCKS, 9, 120, "gold");
        Path file = folder.resolve("mine.worldsketch");
        WorldFile.save(expected, file);
        assertThat(throughAssets(file.toString(), null).hash()).isEqualTo(expected.hash());
    }

    private static World throughAssets(String path, WorldLoader.Parameters parameters) {
        AssetManager assets = new AssetManager(FileHandle::new, false);
        assets.setLoader(World.class, new WorldLoader(assets.getFileHandleResolver()));
        assets.load(path, World.class, parameters);
        World world = assets.finishLoadingAsset(path);
        assets.dispose();
        return world;
    }

    @Test
    void aFileHandleIsHeldToTheLimitsOfAPath(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("long.json"), "{" + " ".repeat(16 << 20));
        assertThatThrownBy(() -> Worlds.load(new FileHandle(file.toFile())))
                .hasMessageContainingAll("long.json", "16 MiB");
    }

    @Test
    void aMissingFileIsNamed() {
        WorldTask task = WorldTask.start(Generator.standard(), new FileHandle("nowhere.png"), SMALL);
        assertThatThrownBy(task::world)
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("nowhere.png", "missing");
    }

    @Test
    void aTaskReportsAHostsPassAndCancellingStopsIt() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        CountDownLatch stopped = new CountDownLatch(1);
        Pass endless = new Pass("endless", "Waiting", List.of(), List.of(), List.of()) {
            @Override
            public void run(PassContext context) {
                started.countDown();
                try {
                    while (true) context.checkCancelled();
                } finally {
                    stopped.countDown();
                }
            }
        };
        WorldTask task = WorldTask.start(Generator.standard().withPassAfter("caves", endless), expected.recipe());
        assertThat(started.await(60, TimeUnit.SECONDS)).isTrue();
        assertThat(task.label()).isEqualTo("Waiting");
        assertThat(task.progress()).isStrictlyBetween(0f, 1f);
        assertThat(task.isDone()).isFalse();
        task.cancel();
        assertThat(stopped.await(60, TimeUnit.SECONDS)).isTrue();
        assertThatThrownBy(task::world).isInstanceOf(CancellationException.class);
    }
}
