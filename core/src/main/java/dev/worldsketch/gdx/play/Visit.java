package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Hotbar;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.pack.Tile;
import java.util.Optional;

/** Runs an adventure in fixed steps from the player's input. It holds all that a load replaces. */
final class Visit implements Disposable {
    private static final int STEPS_A_DIG = 5;
    /** In tiles. A player who is farther than this from where they were a step ago has been moved. */
    private static final float LONGEST_STEP = 2;

    private static final int AIM_COLOUR = 0xFFFFFFB0;

    final Adventure adventure;
    final Hotbar hotbar;
    final Maps maps;
    private final Actors actors;
    private final FollowCamera view;
    private final Vector2 lastFeet = new Vector2();
    private float unspent;
    private int digWait;

    Visit(Adventure adventure, Actors actors, FollowCamera view) {
        this.adventure = adventure;
        this.actors = actors;
        this.view = view;
        hotbar = new Hotbar(adventure.world().legend());
        maps = new Maps(adventure);
    }

    void advance(float seconds, PlayInput input, boolean touch) {
        Player player = adventure.player();
        for (unspent += seconds; unspent >= Player.STEP; unspent -= Player.STEP) {
            lastFeet.set(player.x(), player.y());
            digWait = Math.max(0, digWait - 1);
            input.aim()
                    .ifPresent(aim ->
                            useTool(view.tileAt(aim.x(), aim.y()), aim.builds() || (touch && !hotbar.holdsPick())));
            adventure.step(input.controls());
            input.forgetTaps();
        }
        actors.advance(seconds, player);
    }

    private void useTool(GridPoint2 tile, boolean builds) {
        if (builds) {
            if (!hotbar.slots().isEmpty())
                adventure.place(tile.x, tile.y, hotbar.slots().get(hotbar.selected()));
            return;
        }
        actors.swing(tile.x + 0.5f > adventure.player().x());
        Tile dug = digWait == 0 ? adventure.dig(tile.x, tile.y) : Tile.EMPTY;
        if (dug.kind() == Tile.Kind.EMPTY) return;
        digWait = STEPS_A_DIG;
        actors.shatter(tile.x, tile.y, dug);
    }

    /** Where the player is drawn, between the last two steps. */
    Vector2 feet() {
        Vector2 feet = new Vector2(adventure.player().x(), adventure.player().y());
        return feet.dst(lastFeet) < LONGEST_STEP ? feet.lerp(lastFeet, 1 - unspent / Player.STEP) : feet;
    }

    /** Marks the tile under the mouse, or under a finger on the world, if it is within reach. */
    void outlineAim(Pen pen, PlayInput input, boolean touch) {
        input.aim()
                .map(aim -> view.tileAt(aim.x(), aim.y()))
                .or(() -> touch ? Optional.empty() : Optional.of(view.tileAt(Gdx.input.getX(), Gdx.input.getY())))
                .filter(tile -> adventure.reaches(tile.x, tile.y))
                .ifPresent(tile -> view.outline(pen, tile, AIM_COLOUR));
    }

    @Override
    public void dispose() {
        adventure.dispose();
        maps.dispose();
    }
}
