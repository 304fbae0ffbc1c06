package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Timeline;

/** Runs along a board's timeline slowly enough to be watched. */
public final class Playback {
    public static final int FASTEST = 10;

    private final BoardSession boardSession;
    private boolean running;
    private int speed = 7;
    private float owed;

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
        // From two cells a second to some twenty thousand.
        owed += seconds * (float) Math.pow(2.8, speed - 0.3);
        timeline.step((int) owed);
        owed %= 1;
        running = timeline.position() < timeline.length();
    }
}
