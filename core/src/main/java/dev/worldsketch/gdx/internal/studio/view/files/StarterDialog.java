package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;

/** A gallery of sketches to begin from. */
public final class StarterDialog {
    private static final int COLUMNS = 5;

    private final StudioStage stage;
    private final Session session;
    private final FileCommands files;
    private final Runnable onStarted;

    public StarterDialog(StudioStage stage, Session session, FileCommands files, Runnable onStarted) {
        this.stage = stage;
        this.session = session;
        this.files = files;
        this.onStarted = onStarted;
    }

    public void show() {
        Ui ui = stage.ui();
        Modal modal = new Modal(ui, message("studio.starter.title"), COLUMNS * 170f);
        Columns grid = new Columns(140, COLUMNS, 4);
        modal.body.add(grid).growX();
        List<Starter> starters = new ArrayList<>(Starter.all(session.pack()));
        starters.add(0, new Starter(message("studio.starter.blank"), Sketch.blank(64, 32)));
        for (Starter starter : starters) {
            Adaptation adapted =
                    Adaptation.of(session.generator(), session.recipe().startedOver(starter.sketch()));
            Recipe recipe = adapted.recipe();
            Button button = Ui.named(starter.name(), ui.button(Ui.Look.FLAT, () -> {
                modal.close();
                files.confirmDiscarding(() -> {
                    session.open(Saved.of(recipe), null, false);
                    onStarted.run();
                    adapted.report().ifPresent(report -> stage.inform(Adaptation.TITLE, report));
                });
            }));
            button.add(modal.owning(Thumbnail.fitted())
                            .show(
                                    Pixels.of(
                                            recipe.sketch(),
                                            session.pack().legend().biomes()),
                                    false))
                    .growX()
                    .height(80)
                    .padTop(2)
                    .row();
            button.add(Ui.clipped(ui.label(starter.name()))).minWidth(0).padTop(3);
            grid.add(button);
        }
        modal.showOn(stage);
    }
}
