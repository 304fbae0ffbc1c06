package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Timeline;

/** Plays a board's timeline slowly enough to be watched. */
public final class Playback {
    public static final int FASTEST = 10;

    /** Each level multiplies the speed by this: from two cells a second to some twenty thousand. */
    private static final double SPEED_FACTOR = 2.8;

    private static final double LEVEL_OFFSET = 0.3;

    private final BoardSession boardSession;
    private boolean running;
    private int speed = 7;
    private float pendingSteps;

    Playback(BoardSession boardSession) {
        this.boardSession = boardSession;
    }

    public boolean isRunning() {
        return running;
    }

    public void playOrPause() {
        running = !running && ready();
    }

    private boolean ready() {
        if (!boardSession.prepareToPlay()) throw new BadInputException(BoardSession.UNFILLABLE);
        return true;
    }

    public void pause() {
        running = false;
    }

    /** Forward, or back if negative. Past the end it starts over. */
    public void step(int steps) {
        running = false;
        if (steps < 0 || ready())
            boardSession.board().ifPresent(board -> board.timeline().step(steps));
    }

    public int speed() {
        return speed;
    }

    public void setSpeed(int level) {
        speed = level;
    }

    public void advance(float seconds) {
        if (!running || boardSession.board().isEmpty()) return;
        Timeline timeline = boardSession.board().get().timeline();

        pendingSteps += seconds * (float) Math.pow(SPEED_FACTOR, speed - LEVEL_OFFSET);
        timeline.step((int) pendingSteps);
        pendingSteps %= 1;
        running = timeline.position() < timeline.length();
    }
}
