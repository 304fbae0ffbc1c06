package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Hotbar;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plays a world: run, jump, climb, swim, dig and build. Every change is made in the {@link World} itself. Make it on the
 * render thread, and dispose of it when done.
 *
 * <pre>{@code
 * game.setScreen(new PlayScreen(world).onLeave(() -> game.setScreen(menu)));
 * }</pre>
 */
public final class PlayScreen extends ScreenAdapter {
    /** After a longer stall the game slows instead of racing to catch up. */
    private static final float MAX_FRAME_SECONDS = 0.25f;

    private static final int STEPS_A_DIG = 5;

    private final Pack pack;
    private final WorldRenderer renderer;
    private final Actors actors;
    private final Pen pen;
    private final Hud hud;
    private final FollowCamera view;
    private final Buttons buttons = new Buttons();
    private final Commands commands = new Commands();
    private final Vector2 lastFeet = new Vector2();
    private final Vector2 feet = new Vector2();
    private Adventure adventure;
    private Hotbar hotbar;
    private Maps maps;
    private @Nullable Runnable leave;
    private @Nullable SaveSlot slot;
    private float unspent;
    private int digWait;
    private int savedEdits;
    private int warnedEdits = -1;
    private KeyboardLayout keyboard = KeyboardLayout.US;
    private boolean paused;
    private boolean mapShown;
    private boolean keysShown = true;
    private boolean lit = true;
    private boolean disposed;

    /**
     * Plays with the art of {@link World#pack()}. If that is unknown it uses the default pack's, and logs a mismatch.
     *
     * @since 0.2.0
     */
    public PlayScreen(World world) {
        this(world, ArtPack.of(world));
    }

    /** Starts where the world was last saved in play, or else at its spawn. The pack gives the art. */
    public PlayScreen(World world, Pack pack) {
        this.pack = pack;
        view = new FollowCamera(pack.tileSize());
        adventure = new Adventure(world);
        try {
            renderer = new WorldRenderer(world, pack);
        } catch (BadInputException brokenArt) {
            adventure.dispose();
            throw brokenArt;
        }
        renderer.setCaveWallsFaded(true);
        actors = new Actors();
        pen = new Pen();
        hud = new Hud(pen, renderer);
        hotbar = new Hotbar(world.legend());
        maps = new Maps(world);
    }

    /** Starts at a tile instead, or as near to it as there is room. */
    public PlayScreen startAt(int x, int y) {
        adventure.moveNear(x, y);
        return this;
    }

    /**
     * Makes commands such as M and F follow the letters printed on the keys. Movement stays where W, A, S and D are on a US
     * keyboard. With the LWJGL 3 back end, pass {@code key -> GLFW.glfwGetKeyName(key, 0)}.
     *
     * @param keyNames gives what a key types, or null. It gets the key's character on a US keyboard, such as {@code 'Z'}.
     * @since 0.2.0
     */
    public PlayScreen keyboardLayout(IntFunction<@Nullable String> keyNames) {
        keyboard = new KeyboardLayout(keyNames);
        return this;
    }

    /** Makes Esc run this instead of pausing. It may dispose of the screen. */
    public PlayScreen onLeave(Runnable callback) {
        leave = callback;
        return this;
    }

    /** Lets F5 save to a file, and F9 load from it. */
    public PlayScreen saveTo(Path file) {
        return saveWith(new FileSlot(file, pack));
    }

    /**
     * Lets F5 save to a store of the game's own, and F9 load from it.
     *
     * @since 0.2.0
     */
    public PlayScreen saveWith(SaveSlot saveSlot) {
        slot = saveSlot;
        return this;
    }

    /** The world being played; after a load, the loaded one. */
    public World world() {
        return adventure.world();
    }

    /** The character; after a load, a new one. */
    public Player player() {
        return adventure.player();
    }

    /** How many of each prize, such as "crystal" and "treasure", have been dug up in this world. */
    public Map<String, Integer> finds() {
        return adventure.finds();
    }

    /** Whether time stands still, as it also does under the full map. */
    private boolean isPaused() {
        return paused || mapShown;
    }

    /** Whether the window may close. With unsaved changes the first call warns the player and says no. */
    public boolean requestClose() {
        if (slot == null || adventure.edits() == savedEdits || adventure.edits() == warnedEdits) return true;
        warnedEdits = adventure.edits();
        paused = true;
        hud.say("Your changes are not saved. Press F5 to save them, or quit again to drop them.");
        return false;
    }

    @Override
    public void show() {
        Gdx.input.setInputProcessor(commands);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void hide() {
        if (Gdx.input.getInputProcessor() == commands) Gdx.input.setInputProcessor(null);
    }

    @Override
    public void render(float delta) {
        if (disposed || Gdx.graphics.getWidth() == 0 || Gdx.graphics.getHeight() == 0) return;
        float seconds = Math.min(delta, MAX_FRAME_SECONDS);
        if (isPaused()) buttons.forgetTaps();
        else advance(seconds);
        Player player = player();
        feet.set(player.x(), player.y());
        if (feet.dst(lastFeet) < 2) feet.lerp(lastFeet, 1 - unspent / Player.STEP);
        view.follow(feet.x, feet.y + player.height(), world(), seconds);
        Gdx.gl.glViewport(0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
        ScreenUtils.clear(0.07f, 0.08f, 0.12f, 1);
        renderer.setLamp(feet.x, feet.y + player.height() * 0.8f);
        if (!mapShown) renderer.render(view.camera, batch -> actors.draw(batch, player, feet, world().spawn()));
        pen.begin();
        if (mapShown) maps.drawFull(pen, player);
        else drawHud();
        hud.drawMessage(seconds);
        pen.batch.end();
    }

    private void advance(float seconds) {
        for (unspent += seconds; unspent >= Player.STEP; unspent -= Player.STEP) {
            lastFeet.set(player().x(), player().y());
            useTools();
            adventure.step(buttons.controls());
            buttons.forgetTaps();
        }
        actors.advance(seconds, player());
        adventure.takeNews().ifPresent(hud::say);
    }

    private void useTools() {
        digWait = Math.max(0, digWait - 1);
        boolean digs = buttons.mouse(Input.Buttons.LEFT);
        if (!digs && !buttons.mouse(Input.Buttons.RIGHT)) return;
        if (hud.slotAt(hotbar, Gdx.input.getX(), Gdx.input.getY()) >= 0) return;
        GridPoint2 tile = view.tileUnderMouse();
        if (!digs) {
            if (!hotbar.slots().isEmpty())
                adventure.place(tile.x, tile.y, hotbar.slots().get(hotbar.selected()));
            return;
        }
        actors.swing(tile.x + 0.5f > player().x());
        Tile dug = digWait == 0 ? adventure.dig(tile.x, tile.y) : Tile.EMPTY;
        if (dug.kind() == Tile.Kind.EMPTY) return;
        digWait = STEPS_A_DIG;
        actors.shatter(tile.x, tile.y, dug);
        if (!dug.prize().isEmpty()) hud.say("You found " + dug.name().replace('-', ' ') + "!");
    }

    private void drawHud() {
        if (paused) {
            pen.box(0, 0, pen.width, pen.height, 0x00000080);
            pen.label(
                    leave == null ? "Paused. Esc plays on; Q quits." : "Paused. P plays on.",
                    pen.width / 2,
                    pen.height * 0.62f,
                    Pen.TEXT);
        } else {
            GridPoint2 tile = view.tileUnderMouse();
            if (adventure.reaches(tile.x, tile.y)) view.outline(pen, tile, 0xFFFFFFB0);
        }
        maps.drawMini(pen, player());
        hud.drawHotbar(hotbar, world().legend());
        hud.drawTable(
                keysShown || paused ? Hud.keys(keyboard, slot != null, leave != null) : List.of("H", "Show the keys"),
                hud.drawStatus(adventure) - 8);
    }

    private void save() {
        if (slot == null) return;
        try {
            adventure.bookmark();
            slot.save(world());
            savedEdits = adventure.edits();
            hud.say("Saved to " + slot.name());
        } catch (IOException failed) {
            hud.say("Not saved to " + slot.name() + ": " + InputFile.cause(failed));
        }
    }

    private void load() {
        if (slot == null) return;
        try {
            World loaded = slot.load();
            Adventure next = new Adventure(loaded);
            adventure.dispose();
            maps.dispose();
            adventure = next;
            maps = new Maps(loaded);
            hotbar = new Hotbar(loaded.legend());
            renderer.setWorld(loaded);
            savedEdits = 0;
            warnedEdits = -1;
            hud.say("Loaded " + slot.name());
        } catch (BadInputException bad) {
            hud.say("Not loaded: " + bad.getMessage());
        }
    }

    @Override
    public void dispose() {
        if (disposed) return;
        disposed = true;
        hide();
        List.of(adventure, maps, renderer, actors, pen).forEach(Disposable::dispose);
    }

    private final class Commands extends InputAdapter {
        @Override
        public boolean keyDown(int key) {
            if (disposed) return false;
            buttons.keyTapped(key);
            if (Buttons.moves(key) && !paused) return true;
            switch (keyboard.labelled(key)) {
                case Input.Keys.ESCAPE -> escape();
                case Input.Keys.P -> paused = !paused;
                case Input.Keys.Q -> {
                    if (paused && leave == null && requestClose()) Gdx.app.exit();
                }
                case Input.Keys.M -> mapShown = !mapShown;
                case Input.Keys.H, Input.Keys.F1 -> keysShown = !keysShown;
                case Input.Keys.F -> adventure.toggleFlying();
                case Input.Keys.R -> adventure.respawn();
                case Input.Keys.L -> {
                    lit = !lit;
                    renderer.setLit(lit);
                }
                case Input.Keys.EQUALS, Input.Keys.PLUS, Input.Keys.NUMPAD_ADD -> view.zoomBy(1);
                case Input.Keys.MINUS, Input.Keys.NUMPAD_SUBTRACT -> view.zoomBy(-1);
                case Input.Keys.F5 -> save();
                case Input.Keys.F9 -> load();
                default -> hotbar.select(key - Input.Keys.NUM_1);
            }
            return true;
        }

        private void escape() {
            if (mapShown) mapShown = false;
            else if (leave != null) leave.run();
            else paused = !paused;
        }

        @Override
        public boolean touchDown(int x, int y, int pointer, int button) {
            buttons.buttonTapped(button);
            hotbar.select(hud.slotAt(hotbar, x, y));
            return true;
        }

        @Override
        public boolean scrolled(float across, float down) {
            hotbar.scroll((int) Math.signum(down));
            return true;
        }
    }
}
