package dev.worldsketch.gdx.internal.studio.view.sketch;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.sketch.ContinuationDraft;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import org.jspecify.annotations.Nullable;

/** Chooses the sides on which the drawing is continued, and shows the result before it is taken. */
final class ContinueDialog {
    static final Message TITLE = message("studio.continue.title");

    private static final float WIDTH = 640;
    private static final float PREVIEW_HEIGHT = 240;
    private static final float SMALL_PREVIEW_HEIGHT = 160;
    private static final float HALF_WIDTH = 280;

    /** The preview has about this many pixels across, so that the frame round the drawing is a thin line. */
    private static final int PREVIEW_PIXELS = 480;

    private static final int DASH = 4;

    private final StudioStage stage;
    private final Ui ui;
    private final Session session;
    private final ContinuationDraft draft;
    private final Thumbnail preview = Ui.named("continued sketch", Thumbnail.fitted());
    private @Nullable Recipe previewed;

    ContinueDialog(StudioStage stage, Session session) {
        this.stage = stage;
        this.session = session;
        ui = stage.ui();
        draft = new ContinuationDraft(session);
    }

    void show() {
        Modal modal = new Modal(ui, TITLE, WIDTH);
        modal.owning((Disposable) draft::close);
        modal.body.defaults().growX();
        modal.body.add(ui.hint(message("studio.continue.about"))).row();
        // On a low screen the sliders go beside the picture, so that both are in view.
        Columns halves = new Columns(HALF_WIDTH, ui.form.isCompact() ? 2 : 1, 10);
        halves.add(new Container<>(Ui.bind(modal.owning(preview), shown -> refresh())))
                .fillX()
                .height(ui.form.isCompact() ? SMALL_PREVIEW_HEIGHT : PREVIEW_HEIGHT);
        Columns sliders = halves.add(new Columns(HALF_WIDTH, 2, 0));
        for (ContinuationDraft.Side side : ContinuationDraft.Side.values())
            sliders.add(slider(side)).pad(ui.form.isTouch() ? 0 : 6, 8, ui.form.isTouch() ? 0 : 6, 8);
        modal.body.add(halves).padTop(10).row();
        Table outcome = new Table();
        outcome.add(Ui.showing(this::sizes, ui.hint(""))).growX().padRight(8);
        outcome.add(ui.button(Icon.DICE, message("studio.continue.another"), draft::tryAnother))
                .height(Ui.ROW);
        modal.body.add(outcome).padTop(8).row();
        modal.body
                .add(Ui.wrapped(Ui.showing(draft::problem, ui.small("", Role.ALERT))))
                .minHeight(ui.form.isCompact() ? 0 : Ui.ROW);
        modal.cancellable()
                .mainStep(message("studio.continue.keep"), () -> {
                    if (draft.accept()) modal.close();
                })
                .showOn(stage);
    }

    private Table slider(ContinuationDraft.Side side) {
        Message name = switch (side) {
            case LEFT -> message("studio.continue.left");
            case RIGHT -> message("studio.continue.right");
            case UP -> message("studio.continue.up");
            case DOWN -> message("studio.continue.down");
        };
        var slider = Ui.named(
                name,
                Sliders.live(
                        ui,
                        0,
                        Math.max(1, draft.most(side)),
                        () -> draft.cells(side),
                        cells -> draft.set(side, cells)));
        slider.setDisabled(draft.most(side) == 0);
        return Sliders.row(ui, name, slider, () -> "+" + draft.cells(side));
    }

    private Message sizes() {
        Recipe recipe = draft.shown();
        return Messages.paragraph(
                message(
                        "studio.continue.sizes",
                        recipe.sketch().width(),
                        recipe.sketch().height(),
                        recipe.size()),
                (recipe.marks().isEmpty() && recipe.edits().isEmpty() ? "" : message("studio.continue.marksMove")));
    }

    private void refresh() {
        if (draft.poll()) stage.requestFrames();
        if (draft.shown().equals(previewed)) return;
        previewed = draft.shown();
        Pixels cells =
                Pixels.of(previewed.sketch(), Importer.palette(session.pack()).biomes());
        preview.show(framed(cells, draft.shownMargins()), false);
        stage.requestFrames();
    }

    /** The cells enlarged, with a dashed line round the drawing. */
    private Pixels framed(Pixels cells, Margins margins) {
        int zoom = Math.max(1, PREVIEW_PIXELS / Math.max(cells.width(), 2 * cells.height()));
        int left = margins.left() * zoom;
        int right = (cells.width() - margins.right()) * zoom - 1;
        int bottom = margins.down() * zoom;
        int top = (cells.height() - margins.up()) * zoom - 1;
        return Pixels.of(
                (x, y) -> {
                    boolean inside = x >= left && x <= right && y >= bottom && y <= top;
                    if (inside && (x == left || x == right || y == bottom || y == top))
                        return ui.theme.rgb((x + y) / DASH % 2 == 0 ? Role.TEXT : Role.BACKDROP) << 8 | 0xFF;
                    return cells.rgba()[y / zoom * cells.width() + x / zoom];
                },
                0,
                0,
                cells.width() * zoom,
                cells.height() * zoom,
                1);
    }
}
