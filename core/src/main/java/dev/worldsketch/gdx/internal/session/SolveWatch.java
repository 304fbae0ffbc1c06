package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.world.Recipe;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves a recipe's biome map again, slowly enough to be watched, and can go on from seed to seed. */
public final class SolveWatch {
    public static final int FASTEST = 10;

    /** How long a finished map stays before the next seed, in seconds. */
    private static final float LINGER = 1.1f;

    private final Session session;
    private @Nullable BiomeSolve solve;
    private @Nullable Recipe solving;
    private boolean paused;
    private boolean looping;
    private int speed = 7;
    private float owed;
    private float lingered;
    private long revision;

    public SolveWatch(Session session) {
        this.session = session;
    }

    /** The solve under way, if any. */
    public Optional<BiomeSolve> solve() {
        return Optional.ofNullable(solve);
    }

    /** Goes up whenever a cell is decided. */
    public long revision() {
        return revision;
    }

    public boolean isRunning() {
        return solve != null && !paused;
    }

    public void playOrPause() {
        paused = isRunning();
        if (solve == null) begin();
    }

    public void step() {
        paused = true;
        if (solve == null) begin();
        else decide(1);
    }

    public int speed() {
        return speed;
    }

    public void setSpeed(int level) {
        speed = level;
    }

    public boolean isLooping() {
        return looping;
    }

    public void setLooping(boolean on) {
        looping = on && session.policy().seed().isEmpty();
        lingered = LINGER;
    }

    public void stop() {
        solve = null;
        looping = false;
        revision++;
    }

    public void advance(float seconds) {
        if (solve != null && !session.recipe().equals(solving)) begin();
        if (isRunning()) {
            // From two cells a second to some twenty thousand.
            owed += seconds * (float) Math.pow(2.8, speed - 0.3);
            decide((int) owed);
            owed %= 1;
        }
        lingered = isRunning() || session.preview.isWorking() ? 0 : lingered + seconds;
        if (looping && lingered >= LINGER) {
            lingered = 0;
            session.browse(session.recipe().withSeed(session.recipe().seed() + 1));
        }
    }

    private void begin() {
        solving = session.recipe();
        solve = session.startSolve().orElse(null);
        revision++;
    }

    private void decide(int cells) {
        for (int left = cells; left > 0 && solve != null; left--) {
            if (!solve.step()) solve = null;
            revision++;
        }
    }
}
