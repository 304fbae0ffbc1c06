package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.GridPoint2;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Up to three fingers that land, slide and lift in any order, on a device that is turned, swapped and paused under them.
 * A finger may stay down from one action to the next, while another opens a dialog or starts play.
 */
final class RandomFingers {
    private static final List<Device> DEVICES = List.of(
            Device.UPRIGHT,
            Device.SIDEWAYS,
            Device.TABLET,
            new Device("notched", 800, 360, 1.5f, 40, 12, 16, 8),
            new Device("small", 320, 533, 1.5f));
    private static final int LONGEST_SLIDE = 120;

    private final Fingers fingers;
    private final Random random;
    private final Supplier<GridPoint2> anyControl;
    /** Where each finger is, or null if it is up. */
    private final GridPoint2[] places = new GridPoint2[3];

    RandomFingers(Fingers fingers, Random random, Supplier<GridPoint2> anyControl) {
        this.fingers = fingers;
        this.random = random;
        this.anyControl = anyControl;
    }

    void act() {
        int finger = random.nextInt(places.length);
        switch (random.nextInt(20)) {
            case 0 -> fingers.turnTo(DEVICES.get(random.nextInt(DEVICES.size())));
            case 1 -> pauseAndResume();
            case 2 -> pressBack();
            case 3 -> cancel(finger);
            case 4, 5 -> pinch();
            case 6, 7 -> land(finger, random.nextBoolean() ? anywhere() : anyControl.get());
            case 8, 9 -> slide(finger);
            case 10, 11, 12 -> stroke();
            case 13, 14 -> tap(finger);
            default -> {
                liftAll();
                tap(0);
            }
        }
    }

    void liftAll() {
        for (int finger = 0; finger < places.length; finger++) lift(finger);
    }

    private void tap(int finger) {
        land(finger, anyControl.get());
        lift(finger);
    }

    private void stroke() {
        liftAll();
        land(0, anywhere());
        slide(0);
        slide(0);
        if (random.nextInt(4) > 0) lift(0);
    }

    private void pinch() {
        land(0, anywhere());
        // Now and then both land on one pixel, which gives a pinch no length.
        land(1, random.nextInt(5) == 0 ? places[0] : anywhere());
        for (int moves = random.nextInt(1, 5); moves > 0; moves--) slide(random.nextInt(2));
        lift(random.nextInt(2));
    }

    private void land(int finger, GridPoint2 at) {
        lift(finger);
        places[finger] = at;
        fingers.down(finger, at);
    }

    private void slide(int finger) {
        if (places[finger] == null) return;
        places[finger] = new GridPoint2(places[finger])
                .add(random.nextInt(-LONGEST_SLIDE, LONGEST_SLIDE), random.nextInt(-LONGEST_SLIDE, LONGEST_SLIDE));
        fingers.move(finger, places[finger]);
    }

    private void lift(int finger) {
        if (places[finger] != null) fingers.up(finger, places[finger]);
        places[finger] = null;
    }

    /** As when the system takes a gesture for itself. */
    private void cancel(int finger) {
        GridPoint2 at = places[finger];
        places[finger] = null;
        if (at != null)
            fingers.window.run(
                    () -> Gdx.input.getInputProcessor().touchCancelled(at.x, at.y, finger, Input.Buttons.LEFT));
    }

    private void pressBack() {
        fingers.window.run(() -> {
            Gdx.input.getInputProcessor().keyDown(Input.Keys.BACK);
            Gdx.input.getInputProcessor().keyUp(Input.Keys.BACK);
        });
    }

    private void pauseAndResume() {
        fingers.window.run(() -> {
            Gdx.app.getApplicationListener().pause();
            Gdx.app.getApplicationListener().resume();
        });
    }

    private GridPoint2 anywhere() {
        return fingers.window.read(() ->
                new GridPoint2(random.nextInt(Gdx.graphics.getWidth()), random.nextInt(Gdx.graphics.getHeight())));
    }
}
