package toadking;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import dev.worldsketch.gdx.load.Worlds;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.util.List;

/** Plays a world: reads the keys, steps the tale, follows the hare with the camera, and saves. */
final class TaleScreen extends ScreenAdapter {
    private static final float LONGEST_FRAME = 0.25f;
    private static final float CAMERA_EASE = 0.12f;
    /** The picture is enlarged by a whole factor for each so many pixels of the window's height. */
    private static final int PAGE_HEIGHT = 720;

    private final SpriteBatch batch = new SpriteBatch();
    private final OrthographicCamera camera = new OrthographicCamera();
    private final ScreenViewport viewport = new ScreenViewport(camera);
    private final ScreenViewport captionViewport = new ScreenViewport();
    private final Vector2 focus = new Vector2();
    private final Vector2 wantedFocus = new Vector2();
    private final Stationery stationery;
    private final FileHandle bookmark;
    private final Runnable leave;
    private final Captions captions;
    private final Tale tale;
    private final Illustration illustration;
    private float unspent;

    TaleScreen(World world, Stationery stationery, FileHandle bookmark, Runnable leave) {
        this.stationery = stationery;
        this.bookmark = bookmark;
        this.leave = leave;
        captions = new Captions(stationery, captionViewport, batch);
        tale = new Tale(world, stationery, captions::narrate);
        illustration = new Illustration(tale, stationery.sprites);
        focus.set(tale.satchel.place);
        ToadKing.LOG.info("made for " + Abilities.of(world.recipe()));
        ToadKing.LOG.info("opened " + state());
    }

    private String state() {
        return tale.world.hash() + " " + tale.satchel;
    }

    @Override
    public void show() {
        Gdx.input.setInputProcessor(new InputAdapter() {
            @Override
            public boolean keyDown(int key) {
                if (key == Keys.G) tale.callFireflies();
                if (key == Keys.F5) save();
                if (key == Keys.ESCAPE && save()) leave.run();
                return true;
            }
        });
    }

    /** libGDX also pauses a game whose window is being closed. */
    @Override
    public void pause() {
        save();
    }

    private boolean save() {
        tale.satchel.storeIn(tale.world);
        try {
            Worlds.save(tale.world, bookmark);
        } catch (IOException failure) {
            captions.narrate(stationery.text("saved.not", String.valueOf(failure.getMessage())));
            return false;
        }
        captions.narrate(stationery.text("saved"));
        ToadKing.LOG.info("saved " + state());
        return true;
    }

    @Override
    public void resize(int width, int height) {
        for (ScreenViewport each : List.of(viewport, captionViewport)) {
            each.setUnitsPerPixel(1f / Math.max(1, height / PAGE_HEIGHT));
            each.update(width, height, true);
        }
    }

    @Override
    public void render(float delta) {
        int run = (isDown(Keys.RIGHT) ? 1 : 0) - (isDown(Keys.LEFT) ? 1 : 0);
        Hare.Buttons buttons = new Hare.Buttons(run, isDown(Keys.SPACE) || isDown(Keys.UP), isDown(Keys.DOWN));
        for (unspent += Math.min(LONGEST_FRAME, delta); unspent >= Physics.STEP; unspent -= Physics.STEP) {
            tale.step(buttons);
            follow();
        }
        camera.position.set(
                pixelInside(focus.x, camera.viewportWidth, tale.world.width()),
                pixelInside(focus.y, camera.viewportHeight, tale.world.height()),
                0);
        ScreenUtils.clear(Stationery.INK);
        viewport.apply();
        illustration.draw(batch, camera, delta);
        captions.draw(tale, delta);
    }

    private static boolean isDown(int key) {
        return Gdx.input.isKeyPressed(key);
    }

    private void follow() {
        if (tale.king.isFighting()) wantedFocus.set(tale.king.object.x() + 0.5f, tale.king.object.y() + 4f);
        else wantedFocus.set(tale.hare.x(), tale.hare.y() + 2.5f);
        focus.lerp(wantedFocus, CAMERA_EASE);
    }

    /** The camera's middle along one axis, with the view inside the world and its edge on a whole pixel. */
    private static float pixelInside(float wantedTiles, float viewPixels, int worldTiles) {
        float edge =
                MathUtils.clamp(wantedTiles * Sprites.TILE - viewPixels / 2, 0, worldTiles * Sprites.TILE - viewPixels);
        return MathUtils.floor(edge) + viewPixels / 2;
    }

    @Override
    public void dispose() {
        illustration.dispose();
        tale.dispose();
        captions.dispose();
        batch.dispose();
    }
}
