package dev.worldsketch.gdx.internal.studio.view.world;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.function.Supplier;

/** The world with its title, and a strip that says why it is out of date when it is. */
public final class WorldPane extends Table {
    private record Notice(CharSequence text, CharSequence remedy) {}

    private static final int MOST_NOTES = 10;

    private final StudioStage stage;
    private final Session session;
    private final Supplier<? extends CharSequence> packProblem;

    public WorldPane(StudioStage stage, Session session, Supplier<? extends CharSequence> packProblem, WorldView view) {
        this.stage = stage;
        this.session = session;
        this.packProblem = packProblem;
        Ui ui = stage.ui();
        Table aside = new Table();
        aside.add(Ui.showing(
                        () -> view.earlier()
                                .<CharSequence>map(EarlierWorld::caption)
                                .orElseGet(this::caption),
                        Ui.named("world caption", Ui.clipped(ui.small("", Theme.MUTED)))))
                .growX()
                .minWidth(0);
        aside.add(Ui.rebuilt(this::notes, holder -> {
            List<Message> notes = notes();
            if (notes.isEmpty()) return;
            Button button = Ui.named(
                    "notes",
                    ui.button(
                            Ui.Look.FLAT,
                            () -> stage.inform(
                                    message("studio.world.notesTitle"), Messages.listed(notes, MOST_NOTES))));
            button.add(ui.image(Icon.WARNING, Theme.ALERT, 15));
            button.add(ui.small(message("studio.world.notes", notes.size()), Theme.MUTED))
                    .padLeft(5);
            holder.add(Tips.tip(notes.get(0), button));
        }));
        add(Panes.titled(ui, message("studio.world.title"), aside, view)).grow().row();
        add(Ui.rebuilt(this::notice, this::showNotice)).growX();
    }

    private List<Message> notes() {
        Preview.Result result = session.preview.result();
        return result == null ? List.of() : result.notes();
    }

    private CharSequence caption() {
        Preview.Result result = session.preview.result();
        if (result == null) return "";
        return message("studio.world.caption", result.world().recipe().size());
    }

    private Notice notice() {
        Preview preview = session.preview;
        if (packProblem.get().length() > 0)
            return new Notice(message("studio.world.brokenPack", packProblem.get()), "");
        if (preview.wasCancelled()) return new Notice(message("studio.world.cancelled"), message("studio.world.retry"));
        return preview.failure()
                .map(failure -> new Notice(
                        Messages.explain(failure),
                        failure instanceof BadInputException ? message("studio.adapt.button") : ""))
                .orElse(new Notice("", ""));
    }

    private void adapt() {
        Adaptation adapted = Adaptation.of(session.generator(), session.recipe());
        session.change(adapted.recipe());
        adapted.report().ifPresent(report -> stage.inform(Adaptation.TITLE, report));
    }

    private void showNotice(Table holder) {
        Notice notice = notice();
        if (notice.text.length() == 0) return;
        Ui ui = stage.ui();

        Table strip = Ui.named("notice", new Table());
        strip.setBackground(ui.theme.framed(0x33291A, 0x7A5A26, 10, 6));
        strip.add(ui.image(Icon.WARNING, Theme.ALERT, 20)).padRight(10);
        strip.add(Ui.wrapped(ui.small(notice.text, Theme.TEXT))).growX().minWidth(0);
        if (notice.remedy.length() > 0) {
            strip.add(ui.button(notice.remedy, () -> {
                        if (session.preview.wasCancelled()) session.refresh(false);
                        else adapt();
                    }))
                    .padLeft(10);
        }
        holder.add(strip).growX().pad(0, 8, 8, 8);
    }
}
