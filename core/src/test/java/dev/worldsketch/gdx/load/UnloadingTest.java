package dev.worldsketch.gdx.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Logger;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The timeout only ends a test whose load would otherwise run for ever. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnloadingTest {
    private final String sketch =
            Checkout.file("assets/sketches/classic.png").toString().replace('\\', '/');
    private final AssetManager assets = new AssetManager(FileHandle::new, false);
    private final Logger hostsLogger = assets.getLogger();
    private final CountDownLatch started = new CountDownLatch(1);
    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile WeakReference<Recipe> recipe;

    private void load(Generator generator) {
        if (assets.getLoader(World.class) == null) assets.setLoader(World.class, new WorldLoader(FileHandle::new));
        WorldLoader.Parameters parameters = new WorldLoader.Parameters();
        parameters.generator = generator;
        parameters.change = own -> {
            Recipe small = own.withSize(new Size(64, 64));
            recipe = new WeakReference<>(small);
            return small;
        };
        assets.load(sketch, World.class, parameters);
    }

    private void startEndlessLoad() throws InterruptedException {
        load(Generator.standard().withPassAfter("biomes", new Pass("endless", "", List.of(), List.of(), List.of()) {
            @Override
            public void run(PassContext context) {
                started.countDown();
                try {
                    while (true) {
                        context.checkCancelled();
                        LockSupport.parkNanos(1_000_000);
                    }
                } finally {
                    stopped.countDown();
                }
            }
        }));
        assets.update();
        started.await();
    }

    @Test
    void unloadingStopsTheLoadAndTheSameFileLoadsAgain() throws InterruptedException {
        startEndlessLoad();
        assets.unload(sketch);
        load(Generator.standard());
        assets.finishLoading();
        assertThat(stopped.getCount()).isZero();
        assertThat(assets.get(sketch, World.class).width()).isEqualTo(64);
        assertThat(assets.getLogger()).isSameAs(hostsLogger);
        assets.dispose();
    }

    @Test
    void disposingStopsTheLoad() throws InterruptedException {
        startEndlessLoad();
        assets.getLogger().setLevel(Logger.ERROR);
        assets.dispose();
        assertThat(stopped.getCount()).isZero();
        assertThat(assets.getLogger()).isSameAs(hostsLogger);
        assertThat(hostsLogger.getLevel()).isEqualTo(Logger.ERROR);
    }

    @Test
    void aWorldUnloadedDuringItsLastPassIsFreed() throws InterruptedException {
        List<Pass> passes = Generator.standard().passes();
        load(Generator.standard()
                .withPassAfter(
                        passes.get(passes.size() - 1).id(), new Pass("last", "", List.of(), List.of(), List.of()) {
                            @Override
                            public void run(PassContext context) {
                                assets.unload(sketch);
                                stopped.countDown();
                            }
                        }));
        assets.update();
        stopped.await();
        assets.finishLoading();
        assertThat(assets.isLoaded(sketch)).isFalse();
        // A world holds its recipe, so the recipe can go only when the world has.
        for (int tries = 0; tries < 100 && recipe.get() != null; tries++) {
            Thread.sleep(50);
            System.gc();
        }
        assertThat(recipe.get()).isNull();
        assets.dispose();
    }
}
