package dev.worldsketch.gdx.play;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.graphics.ArtPack;
import dev.worldsketch.gdx.internal.input.KeyboardLayout;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Plays a world: run, jump, climb, swim, dig, build, and bring its relics home. Every change is made in the {@link World} itself. Make it on the
 * render thread, and dispose of it when done.
 *
 * <pre>{@code
 * game.setScreen(new PlayScreen(world).onLeave(() -> game.setScreen(menu)));
 * }</pre>
 */
public final class PlayScreen extends ScreenAdapter {
    /** After a longer stall the game slows instead of racing to catch up. */
    private static final float MAX_FRAME_SECONDS = 0.25f;

    final Pen pen;
    final PlayInput input;
    private final Pack pack;
    private final WorldRenderer renderer;
    private final Actors actors;
    private final Notices notices;
    private final Overlay overlay;
    private final FollowCamera view;
    private Visit visit;
    private Page page = Page.PLAY;
    private @Nullable Runnable leave;
    private @Nullable Runnable reachGoal;
    private @Nullable Saving saving;
    private @Nullable Boolean savesOnPause;
    private boolean hostCatchesBack;
    private boolean keysShown = true;
    private boolean lit = true;
    private boolean justWon;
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
        notices = new Notices(pack, this::win);
        Adventure adventure = new Adventure(world, pack, notices);
        try {
            renderer = new WorldRenderer(world, pack);
        } catch (BadInputException brokenArt) {
            adventure.dispose();
            throw brokenArt;
        }
        renderer.setCaveWallsFaded(true);
        actors = new Actors(pack);
        visit = new Visit(adventure, actors, view);
        pen = new Pen();
        pen.language = Language.english().with(pack);
        input = new PlayInput(pen, new Commands());
        overlay = new Overlay(pen, renderer, input, notices);
    }

    /** Starts at a tile instead, or as near to it as there is room. */
    public PlayScreen startAt(int x, int y) {
        visit.adventure.moveNear(x, y);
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
        input.keyboard = new Keyboard(input.keyboard.keys(), new KeyboardLayout(keyNames));
        return this;
    }

    /**
     * Replaces the key bindings.
     *
     * @since 0.2.0
     */
    public PlayScreen keys(PlayKeys bindings) {
        input.keyboard = new Keyboard(bindings, input.keyboard.layout());
        return this;
    }

    /**
     * Shows or hides the on-screen controls. Unless this is called, they show on a touch device, and once two fingers are seen.
     *
     * @since 0.2.0
     */
    public PlayScreen touchControls(boolean shown) {
        input.touchWanted = shown;
        return this;
    }

    /**
     * Shows all text in this language, with the pack's own names. It is English until this is called.
     *
     * @since 0.2.0
     */
    public PlayScreen language(Language language) {
        pen.language = language.with(pack);
        return this;
    }

    /**
     * Draws panels and text in a game's colours and font.
     *
     * @since 0.2.0
     */
    public PlayScreen theme(UiTheme theme) {
        pen.use(theme);
        return this;
    }

    /**
     * Runs this when the last relic comes home, after the frame that first shows the ending. It may dispose of the screen.
     *
     * @since 0.2.0
     */
    public PlayScreen onGoalReached(Runnable callback) {
        reachGoal = callback;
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
     * The same on any back end.
     *
     * @since 0.2.0
     */
    public PlayScreen saveTo(FileHandle file) {
        return saveWith(new HandleSlot(file, pack));
    }

    /**
     * Lets F5 save to a store of the game's own, and F9 load from it.
     *
     * @since 0.2.0
     */
    public PlayScreen saveWith(SaveSlot saveSlot) {
        saving = new Saving(saveSlot, notices);
        return this;
    }

    /**
     * Whether {@link #pause} saves, as a phone may end a paused game without warning. Unless this is called it does, except
     * to a {@linkplain #saveTo file} on the desktop.
     *
     * @since 0.2.0
     */
    public PlayScreen saveOnPause(boolean saves) {
        savesOnPause = saves;
        return this;
    }

    /**
     * What draws the world, for a game that wants its own {@linkplain WorldRenderer#setBackdrop backdrop}. The screen disposes of it.
     *
     * @since 0.2.0
     */
    public WorldRenderer renderer() {
        return renderer;
    }

    /** The world being played; after a load, the loaded one. */
    public World world() {
        return visit.adventure.world();
    }

    /** The character; after a load, a new one. */
    public Player player() {
        return visit.adventure.player();
    }

    /** How many of each prize, such as "crystal" and "treasure", have been dug up in this world. */
    public Map<String, Integer> finds() {
        return visit.adventure.finds();
    }

    /** Whether the window may close. With unsaved changes the first call warns the player and says no. */
    public boolean requestClose() {
        if (saving == null || saving.mayClose(visit.adventure)) return true;
        page = Page.MENU;
        return false;
    }

    Visit visit() {
        return visit;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void show() {
        if (Gdx.input.getInputProcessor() != input) hostCatchesBack = Gdx.input.isCatchKey(Input.Keys.BACK);
        Gdx.input.setCatchKey(Input.Keys.BACK, true);
        Gdx.input.setInputProcessor(input);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void hide() {
        input.release();
        if (Gdx.input.getInputProcessor() != input) return;
        Gdx.input.setCatchKey(Input.Keys.BACK, hostCatchesBack);
        Gdx.input.setInputProcessor(null);
    }

    /** Opens the menu, notes the player's place and map in the world, and {@linkplain #saveOnPause saves}. */
    @Override
    public void pause() {
        if (disposed) return;
        input.release();
        if (page == Page.PLAY) page = Page.MENU;
        if (saving != null
                && (savesOnPause != null ? savesOnPause : PlayInput.isPhone() || !(saving.slot instanceof FileSlot)))
            saving.saveOnPause(visit.adventure);
        else visit.adventure.bookmark();
    }

    @Override
    public void render(float delta) {
        if (disposed || Gdx.graphics.getWidth() == 0 || Gdx.graphics.getHeight() == 0) return;
        float seconds = Math.min(delta, MAX_FRAME_SECONDS);
        advance(seconds);
        Vector2 feet = visit.feet();
        view.follow(feet.x, feet.y + player().height(), world(), seconds);
        Gdx.gl.glViewport(0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
        ScreenUtils.clear(0.07f, 0.08f, 0.12f, 1);
        renderer.setLamp(feet.x, feet.y + player().height() * 0.8f);
        if (page != Page.MAP) renderer.render(view.camera, batch -> actors.draw(batch, visit.adventure, feet));
        pen.begin(input.isTouch());
        drawPage();
        pen.batch.end();
        if (!justWon) return;
        justWon = false;
        if (reachGoal != null) reachGoal.run();
    }

    /** The part of a frame that draws nothing. */
    void advance(float seconds) {
        notices.advance(seconds, page == Page.PLAY);
        if (page != Page.PLAY) {
            input.forgetTaps();
            return;
        }
        visit.advance(seconds, input, input.isTouch());
        if (saving != null) saving.playOn();
    }

    private void win() {
        page = Page.ENDING;
        justWon = true;
    }

    private void drawPage() {
        switch (page) {
            case PLAY -> {
                visit.outlineAim(pen, input, input.isTouch());
                List<Keyboard.Row> keys =
                        keysShown ? input.keyboard.help(saving != null, leave != null) : input.keyboard.reminder();
                overlay.drawPlay(visit.adventure, visit.hotbar, visit.maps, keys, input.isTouch());
            }
            case MAP -> overlay.drawMap(visit.adventure, visit.maps, input.isTouch());
            case MENU -> overlay.menus.drawPause(visit.adventure, saving != null, leave != null, input.isTouch());
            case ENDING -> overlay.menus.drawEnding(visit.adventure, input.isTouch());
        }
        if (page == Page.MENU || page == Page.ENDING) notices.drawSentence(pen, pen.safe.y, pen.safe.width);
    }

    private void enter(World loaded) {
        Adventure next = new Adventure(loaded, pack, notices);
        visit.dispose();
        visit = new Visit(next, actors, view);
        renderer.setWorld(loaded);
        if (page == Page.ENDING) page = Page.PLAY;
    }

    @Override
    public void dispose() {
        if (disposed) return;
        disposed = true;
        hide();
        List.of(visit, renderer, actors, pen).forEach(Disposable::dispose);
    }

    private final class Commands implements PlayInput.Commands {
        @Override
        public boolean isPlaying() {
            return page == Page.PLAY;
        }

        @Override
        public void run(PlayAction command) {
            if (disposed) return;
            switch (command) {
                case BACK -> back();
                case PAUSE -> toggle(Page.MENU);
                case QUIT -> {
                    if (page == Page.MENU && leave == null && requestClose()) Gdx.app.exit();
                }
                case MAP -> toggle(Page.MAP);
                case REVEAL -> visit.adventure.exploration().toggleRevealed();
                case HELP -> keysShown = !keysShown;
                case FLY -> visit.adventure.toggleFlying();
                case RESPAWN -> visit.adventure.respawn();
                case LIGHT -> {
                    lit = !lit;
                    renderer.setLit(lit);
                }
                case ZOOM_IN -> zoomBy(1);
                case ZOOM_OUT -> zoomBy(-1);
                case SAVE -> {
                    if (saving != null) saving.save(visit.adventure);
                }
                case LOAD -> {
                    if (saving != null) saving.load(PlayScreen.this::enter);
                }
                default -> visit.hotbar.select(PlayAction.slots().indexOf(command));
            }
        }

        private void toggle(Page other) {
            page = page == other ? Page.PLAY : other;
            visit.maps.centreOnPlayer();
        }

        private void back() {
            if (page == Page.MAP || page == Page.ENDING) page = Page.PLAY;
            else if (leave != null) leave.run();
            else toggle(Page.MENU);
        }

        private void zoomBy(int steps) {
            if (page == Page.MAP) visit.maps.zoomBy(steps);
            else view.zoomBy(steps);
        }

        @Override
        public void choosePick() {
            visit.hotbar.takePick();
        }

        @Override
        public void scroll(int by) {
            if (page == Page.MAP) zoomBy(-by);
            else visit.hotbar.scroll(by);
        }

        @Override
        public void drag(float across, float up) {
            if (page == Page.MAP) visit.maps.drag(across, up);
        }
    }
}
