package dev.worldsketch.gdx.internal.studio.view.world;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Stack;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.studio.view.common.Surface;
import dev.worldsketch.gdx.internal.studio.view.common.Toasts;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.function.Supplier;

/** The world with its title, and a strip that says why it is out of date when it is. */
public final class WorldPane extends Table {
    private record Notice(CharSequence text, CharSequence remedy) {}

    private static final int MOST_NOTES = 10;

    private final Surface surface;
    private final Session session;
    private final Supplier<? extends CharSequence> packProblem;

    /** Where it is not {@code titled}, the strip's buttons lie over a corner of the view. */
    public WorldPane(
            Surface surface,
            Session session,
            Supplier<? extends CharSequence> packProblem,
            WorldView view,
            boolean titled) {
        this.surface = surface;
        this.session = session;
        this.packProblem = packProblem;
        Ui ui = surface.ui();
        Table notesButton = Ui.rebuilt(this::notes, holder -> {
            List<Message> notes = notes();
            if (notes.isEmpty()) return;
            Button button = Ui.named(
                    "notes",
                    ui.button(
                            titled ? Ui.Look.FLAT : Ui.Look.PLAIN,
                            () -> surface.inform(
                                    message("studio.world.notesTitle"), Messages.listed(notes, MOST_NOTES))));
            button.add(ui.image(Icon.WARNING, Role.ALERT, 15));
            button.add(ui.small(message("studio.world.notes", notes.size()), Role.MUTED))
                    .padLeft(5);
            holder.add(Tips.tip(notes.get(0), button));
        });
        add(titled ? underStrip(ui, view, notesButton) : withCorner(ui, view, notesButton))
                .grow()
                .minSize(0)
                .row();
        add(Ui.rebuilt(this::notice, this::showNotice)).growX();
    }

    private Actor underStrip(Ui ui, WorldView view, Actor notesButton) {
        Table aside = new Table();
        aside.add(Ui.showing(
                        () -> view.earlier()
                                .<CharSequence>map(EarlierWorld::caption)
                                .orElseGet(this::caption),
                        Ui.named("world caption", Ui.clipped(ui.small("", Role.MUTED)))))
                .growX()
                .minWidth(0)
                .prefWidth(0);
        aside.add(notesButton);
        return Panes.titled(ui, message("studio.world.title"), aside, view);
    }

    private static Actor withCorner(Ui ui, WorldView view, Actor notesButton) {
        Table corner = new Table().top().right().pad(10);
        corner.add(notesButton);
        corner.add(Ui.rebuilt(view::isZoomed, holder -> {
            if (view.isZoomed())
                holder.add(ui.iconToggle(Icon.FIT, message("studio.zoom.all"), () -> false, view::fit))
                        .padLeft(4);
        }));
        return new Stack(
                view,
                corner,
                new Toasts(
                        ui,
                        () -> view.earlier()
                                .<CharSequence>map(EarlierWorld::caption)
                                .orElse("")));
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
        adapted.report().ifPresent(report -> surface.inform(Adaptation.TITLE, report));
    }

    private void showNotice(Table holder) {
        Notice notice = notice();
        if (notice.text.length() == 0) return;
        Ui ui = surface.ui();

        Table strip = Ui.named("notice", new Table());
        strip.setBackground(ui.theme.framed(
                ui.theme.mix(Role.BACKDROP, Role.ALERT, 34), ui.theme.mix(Role.BACKDROP, Role.ALERT, 110), 10, 6));
        strip.add(ui.image(Icon.WARNING, Role.ALERT, 20)).padRight(10);
        strip.add(Ui.wrapped(ui.small(notice.text, Role.TEXT))).growX().minWidth(0);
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
