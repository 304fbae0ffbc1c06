package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.utils.IntSet;
import dev.worldsketch.gdx.physics.Controls;

/** The keys and mouse buttons that are held. A tap shorter than a frame counts as held for one step. */
final class Buttons {
    private final IntSet tappedKeys = new IntSet();
    private final IntSet tappedButtons = new IntSet();

    void keyTapped(int key) {
        tappedKeys.add(key);
    }

    void buttonTapped(int button) {
        tappedButtons.add(button);
    }

    Controls controls() {
        return new Controls(
                held(Input.Keys.A) || held(Input.Keys.LEFT),
                held(Input.Keys.D) || held(Input.Keys.RIGHT),
                held(Input.Keys.W) || held(Input.Keys.UP),
                held(Input.Keys.S) || held(Input.Keys.DOWN),
                held(Input.Keys.SPACE));
    }

    boolean mouse(int button) {
        return Gdx.input.isButtonPressed(button) || tappedButtons.contains(button);
    }

    void forgetTaps() {
        tappedKeys.clear();
        tappedButtons.clear();
    }

    private boolean held(int key) {
        return Gdx.input.isKeyPressed(key) || tappedKeys.contains(key);
    }

    /** Whether a key is at one of the four letter positions that move the player, whatever its label. */
    static boolean moves(int key) {
        return key == Input.Keys.W || key == Input.Keys.A || key == Input.Keys.S || key == Input.Keys.D;
    }
}
