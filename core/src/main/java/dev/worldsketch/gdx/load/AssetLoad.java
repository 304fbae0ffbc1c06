package dev.worldsketch.gdx.load;

import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.utils.Logger;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.World;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One world being loaded for an asset manager. It stops as soon as the manager no longer wants it. */
final class AssetLoad implements Progress {
    private final AssetManager manager;
    private final String name;
    private final Progress host;
    /** A manager does not list an asset that it loads as another's dependency. */
    private final boolean listed;

    private volatile boolean unloaded;
    private volatile @Nullable World world;

    AssetLoad(AssetManager manager, String name, Progress host) {
        this.manager = manager;
        this.name = name;
        this.host = host;
        listed = manager.contains(name);
    }

    /** True if the world was made and is still wanted. */
    @SuppressWarnings("ReferenceEquality")
    boolean run(Function<Progress, World> work) {
        Logger hostsLogger = manager.getLogger();
        Logger watch = new DisposalWatch(hostsLogger);
        synchronized (manager) {
            manager.setLogger(watch);
        }
        try {
            world = work.apply(this);
            return isWanted();
        } catch (CancellationException stopped) {
            if (unloaded) return false;
            throw stopped;
        } finally {
            synchronized (manager) {
                if (manager.getLogger() == watch) manager.setLogger(hostsLogger);
            }
        }
    }

    World world() {
        return Objects.requireNonNull(world);
    }

    void cancel() {
        unloaded = true;
    }

    /** Also asks the manager, since an unload can come just before the loader has heard of the load. */
    private boolean isWanted() {
        if (listed && !manager.contains(name)) cancel();
        return !unloaded;
    }

    @Override
    public void passStarted(String label, float done) {
        passStarted(Message.of(label), done);
    }

    @Override
    public void passStarted(Message label, float done) {
        if (isWanted()) host.passStarted(label, done);
    }

    @Override
    public boolean cancelled() {
        return unloaded || host.cancelled();
    }

    /**
     * {@link AssetManager#dispose} waits for the running load, and tells no loader. Its only sign is a line that it logs
     * beforehand, so this stands in for the manager's logger during a load, and passes everything on.
     */
    private final class DisposalWatch extends Logger {
        private final Logger target;

        DisposalWatch(Logger target) {
            super("AssetManager");
            this.target = target;
        }

        @Override
        public void debug(String message) {
            target.debug(message);
            if ("Disposing.".equals(message) && manager.contains(name)) manager.unload(name);
        }

        @Override
        public void debug(String message, Exception cause) {
            target.debug(message, cause);
        }

        @Override
        public void info(String message) {
            target.info(message);
        }

        @Override
        public void info(String message, Exception cause) {
            target.info(message, cause);
        }

        @Override
        public void error(String message) {
            target.error(message);
        }

        @Override
        public void error(String message, Throwable cause) {
            target.error(message, cause);
        }

        @Override
        public void setLevel(int level) {
            target.setLevel(level);
        }

        @Override
        public int getLevel() {
            return target.getLevel();
        }
    }
}
