package toadking;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.viewport.ExtendViewport;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.load.WorldTask;
import dev.worldsketch.world.World;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The title screen. The generator warms up while it shows. */
final class Cover extends ScreenAdapter {
    private final Stage stage = new Stage(new ExtendViewport(1280, 720));
    private final Rectangle view = new Rectangle();
    private final Stationery stationery;
    private final PaperSky sky;
    private final Label blurb;
    private final Consumer<World> play;
    private @Nullable WorldTask loading;
    private float seconds;

    Cover(Stationery stationery, boolean hasBookmark, Runnable begin, Supplier<WorldTask> load, Consumer<World> play) {
        this.stationery = stationery;
        this.play = play;
        sky = new PaperSky(stationery.sprites);
        blurb = stationery.label(stationery.text("cover.blurb"), stationery.plain);
        blurb.setAlignment(Align.center);
        blurb.setWrap(true);

        Table title = stationery.card().pad(30, 50, 34, 50);
        title.add(stationery.label(stationery.text("title"), stationery.large)).row();
        title.add(blurb).growX().padTop(10);
        Table choices = new Table();
        offer(choices, "cover.new", Keys.N, begin);
        if (hasBookmark) offer(choices, "cover.resume", Keys.W, () -> loading = load.get());
        onKey(Keys.ESCAPE, Gdx.app::exit);

        Table page = new Table().padBottom(130);
        page.setFillParent(true);
        page.add(title).row();
        page.add(choices).padTop(24);
        stage.addActor(page);
    }

    private void offer(Table choices, String textKey, int key, Runnable action) {
        Table button = stationery.card().pad(14, 26, 16, 26);
        button.add(stationery.label(stationery.text(textKey), stationery.plain));
        button.setTouchable(Touchable.enabled);
        button.addListener(new ClickListener() {
            @Override
            public void clicked(InputEvent event, float x, float y) {
                if (loading == null) action.run();
            }
        });
        choices.add(button).pad(8);
        onKey(key, action);
    }

    private void onKey(int key, Runnable action) {
        stage.addListener(new InputListener() {
            @Override
            public boolean keyDown(InputEvent event, int pressed) {
                if (pressed == key && loading == null) action.run();
                return pressed == key;
            }
        });
    }

    @Override
    public void show() {
        Gdx.input.setInputProcessor(stage);
        ToadKing.LOG.info("cover");
    }

    @Override
    public void resize(int width, int height) {
        stage.getViewport().update(width, height, true);
    }

    @Override
    public void render(float delta) {
        seconds += delta;
        stage.getViewport().apply();
        drawScene(stage.getBatch());
        stage.draw();
        if (loading != null && loading.isDone()) finish(loading);
    }

    private void drawScene(Batch batch) {
        Sprites sprites = stationery.sprites;
        view.setSize(stage.getWidth() / Sprites.TILE, stage.getHeight() / Sprites.TILE);
        batch.setProjectionMatrix(stage.getCamera().combined);
        batch.setTransformMatrix(batch.getTransformMatrix().setToScaling(Sprites.TILE, Sprites.TILE, 1));
        batch.begin();
        sky.draw(batch, view, 0, seconds);
        batch.setTransformMatrix(batch.getTransformMatrix().idt());
        float middle = view.width / 2;
        float hop = Math.max(0, MathUtils.sin(seconds * 4));
        Sprites.stand(batch, hop > 0 ? sprites.hareLeaping : sprites.hareStanding, middle - 4, 2.5f + hop, false);
        for (int i = -1; i <= 1; i++) Sprites.stand(batch, sprites.penny, middle + 1.5f * i, 3, false);
        Sprites.stand(batch, sprites.toad, middle + 4, 2.5f, true);
        Sprites.stand(batch, sprites.hedgehog, middle - 7, 2.5f, false);
        batch.end();
    }

    private void finish(WorldTask done) {
        loading = null;
        try {
            play.accept(done.world());
        } catch (BadInputException unreadable) {
            blurb.setText(stationery.text("cover.unreadable", stationery.language.text(unreadable.message())));
        }
    }

    @Override
    public void dispose() {
        if (loading != null) loading.cancel();
        stage.dispose();
    }
}
