package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Background;
import dev.worldsketch.gdx.internal.studio.state.BackgroundJob;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.world.Recipe;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A continuation of the drawing that is being chosen. The session's recipe changes only when it is accepted. */
public final class ContinuationDraft implements AutoCloseable {
    /** A side of the canvas, in the order of {@link Margins}. */
    public enum Side {
        LEFT,
        RIGHT,
        UP,
        DOWN
    }

    /** A side can gain this many times the drawing's length at once. */
    private static final int MOST_GROWTH = 2;

    private final Session session;
    private final Recipe original;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background.threads("continuation"));
    private final Map<Side, Integer> cells = new EnumMap<>(Side.class);
    private long seed;
    private @Nullable BackgroundJob<Recipe> job;
    private Recipe shown;
    private Margins shownMargins = new Margins(0, 0, 0, 0);
    private CharSequence problem = "";

    /** Starts with half as much again on the right. */
    public ContinuationDraft(Session session) {
        this.session = session;
        original = session.recipe();
        shown = original;
        seed = original.seed();
        set(Side.RIGHT, (original.sketch().width() + 1) / 2);
    }

    public int cells(Side side) {
        return cells.getOrDefault(side, 0);
    }

    /** The most cells that a side can gain if the opposite one gains none. */
    public int most(Side side) {
        return Math.min(room(side), MOST_GROWTH * length(side));
    }

    private static boolean isAcross(Side side) {
        return side == Side.LEFT || side == Side.RIGHT;
    }

    private int length(Side side) {
        return isAcross(side) ? original.sketch().width() : original.sketch().height();
    }

    private int room(Side side) {
        CanvasSize limit = session.policy().maxCanvas();
        return Math.max(0, (isAcross(side) ? limit.width() : limit.height()) - length(side));
    }

    /** The opposite side gives way if the canvas would be too large. */
    public void set(Side side, int wanted) {
        cells.put(side, Math.max(0, Math.min(most(side), wanted)));
        Side opposite = switch (side) {
            case LEFT -> Side.RIGHT;
            case RIGHT -> Side.LEFT;
            case UP -> Side.DOWN;
            case DOWN -> Side.UP;
        };
        cells.put(opposite, Math.min(cells(opposite), room(side) - cells(side)));
        start();
    }

    public void tryAnother() {
        seed++;
        start();
    }

    private Margins margins() {
        return new Margins(cells(Side.LEFT), cells(Side.RIGHT), cells(Side.UP), cells(Side.DOWN));
    }

    private void start() {
        if (job != null) job.cancel();
        Generator generator = session.generator();
        Margins margins = margins();
        long chosen = seed;
        job = new BackgroundJob<>(thread, () -> generator.continued(original, margins, chosen));
    }

    /** Takes in the latest continuation if it is ready, and returns whether one is still being made. */
    public boolean poll() {
        if (job != null && job.isDone()) finish();
        return job != null;
    }

    private void finish() {
        if (job == null) return;
        job.await(
                recipe -> show(recipe, margins(), ""),
                failure -> show(original, new Margins(0, 0, 0, 0), Messages.explain(failure)));
        job = null;
    }

    private void show(Recipe recipe, Margins margins, CharSequence why) {
        shown = recipe;
        shownMargins = margins;
        problem = why;
    }

    /** The latest continuation that is ready, or else the drawing alone. */
    public Recipe shown() {
        return shown;
    }

    /** Where the drawing lies in {@link #shown}. */
    public Margins shownMargins() {
        return shownMargins;
    }

    /** Why the drawing cannot be continued as asked; empty if it can. */
    public CharSequence problem() {
        return problem;
    }

    /** Makes the continuation one step of undo. False if it was refused. */
    public boolean accept() {
        finish();
        if (problem.length() == 0) session.change(shown);
        return problem.length() == 0;
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
