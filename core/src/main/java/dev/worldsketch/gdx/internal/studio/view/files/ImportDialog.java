package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.sketch.Tracing;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows a picture beside the sketch that it gives, and lets the player choose what each of its colours stands for. */
final class ImportDialog {
    /** On a narrower screen the list goes under the pictures. */
    private static final float HALF_WIDTH = 320;

    private static final float SMALL_PREVIEW_HEIGHT = 100;
    private static final float CHOICE_WIDTH = 150;
    private static final float PREVIEW_HEIGHT = 190;
    private static final float LIST_HEIGHT = 2 * PREVIEW_HEIGHT + 28;

    private final StudioStage stage;
    private final Ui ui;
    /** The pack's biomes, then its families. */
    private final List<Biome> paints;
    /** Those that the policy allows. */
    private final List<Biome> offered = new ArrayList<>();

    private final Tracing original;
    /** With the player's choices. */
    private Tracing tracing;

    ImportDialog(StudioStage stage, Session session, Tracing tracing) {
        this.stage = stage;
        this.tracing = tracing;
        original = tracing;
        ui = stage.ui();
        paints = Importer.palette(session.pack()).biomes();
        List<String> families = session.generator().families().stream()
                .map(family -> family.name())
                .toList();
        for (Biome paint : paints) {
            boolean biome = session.pack().legend().findBiome(paint.name()).isPresent();
            if (biome ? session.policy().allows(paint.name()) : families.contains(paint.name())) offered.add(paint);
        }
    }

    /** @param notes sentences about the picture's file */
    void show(List<? extends CharSequence> notes, Consumer<Sketch> use) {
        Modal modal = new Modal(ui, message("studio.import.title"), 860);
        Columns halves = new Columns(HALF_WIDTH, 2, 20);
        halves.add(previews(modal));
        halves.add(choices());
        modal.body.add(halves).growX().row();
        List<CharSequence> hints = new ArrayList<>(notes);
        if (original.colours().stream().anyMatch(Tracing.Colour::far)) hints.add(message("studio.import.guesses"));
        if (!hints.isEmpty())
            modal.body.add(ui.hint(Message.join(" ", hints))).growX().padTop(10);
        modal.cancellable()
                .mainChoice(message("studio.import.use"), () -> use.accept(tracing.toSketch()))
                .showOn(stage);
    }

    private Table previews(Modal modal) {
        Sketch first = original.toSketch();
        int width = first.width();
        int height = first.height();

        Pixels picture = Pixels.of((x, y) -> original.rgbAt(x, y) << 8 | 0xFF, 0, 0, width, height, 1);
        Thumbnail sketch = Ui.named("imported sketch", modal.owning(Thumbnail.fitted()));
        float room = ui.form.isCompact() ? SMALL_PREVIEW_HEIGHT : PREVIEW_HEIGHT;
        Table previews = new Table().top();
        previews.defaults().growX().minWidth(0);
        previews.add(Ui.wrapped(ui.heading(message("studio.import.picture"))))
                .padBottom(6)
                .row();
        previews.add(modal.owning(Thumbnail.fitted()).show(picture, false))
                .height(room)
                .row();
        previews.add(Ui.wrapped(ui.heading(message("studio.import.sketch", width, height))))
                .pad(10, 0, 6, 0)
                .row();
        previews.add(Ui.rebuilt(
                        () -> tracing,
                        holder -> holder.add(sketch.show(Pixels.of(tracing.toSketch(), paints), false))
                                .grow()))
                .height(room);
        return previews;
    }

    private Table choices() {
        Table rows = new Table().top();
        for (int index = 0; index < original.colours().size(); index++) addRow(rows, index);
        Table choices = new Table().top();
        choices.add(ui.heading(message("studio.import.colours")))
                .left()
                .padBottom(4)
                .row();
        // A phone scrolls the whole dialog, and a list that scrolled inside it would trap the finger.
        if (ui.form.isCompact()) choices.add(rows).growX().minWidth(0);
        else choices.add(ui.scroll(rows)).growX().maxHeight(LIST_HEIGHT);
        return choices;
    }

    private void addRow(Table rows, int index) {
        Tracing.Colour first = original.colours().get(index);
        rows.add(new Image(ui.theme.box(first.rgb(), 0, 0))).size(ui.form.isCompact() ? 24 : 34, 24);
        rows.add(ui.small(Messages.percent(first.share()), Role.MUTED))
                .width(34)
                .padLeft(8);
        rows.add(Ui.rebuilt(() -> colour(index), holder -> showDoubt(holder.left(), colour(index))))
                .growX()
                .minWidth(0)
                .prefWidth(0);
        Table shown = Ui.rebuilt(() -> colour(index), holder -> showChoice(holder, colour(index)));
        Button choose = Dropdown.opener(ui, Ui.Look.PLAIN, shown, menu -> fill(menu, index));
        // One blue may be listed twice, as sky and as water.
        String name = "colour " + Text.colour(first.rgb());
        choose.setName(rows.findActor(name) == null ? name : name + " again");
        rows.add(choose)
                .width(CHOICE_WIDTH)
                .height(28)
                .pad(1.5f, 4, 1.5f, ui.form.isCompact() ? 0 : 10)
                .row();
    }

    private void showDoubt(Table holder, Tracing.Colour colour) {
        tracing.doubt(colour).ifPresent(doubt -> {
            holder.add(ui.image(Icon.WARNING, Role.ALERT, 16)).padRight(6);
            holder.add(ui.hint(doubt)).growX();
        });
    }

    private void showChoice(Table holder, Tracing.Colour colour) {
        Message title = tracing.isOutline(colour) ? message("studio.import.outline") : title(colour.biome());
        if (!tracing.isOutline(colour)) holder.add(swatch(colour.biome())).padRight(8);
        holder.add(Ui.clipped(ui.label(title))).growX().minWidth(0);
    }

    private void fill(Dropdown menu, int index) {
        menu.item(swatch(null), title(null), "", () -> tracing = tracing.with(colour(index), null));
        for (Biome biome : offered)
            menu.item(swatch(biome), title(biome), "", () -> tracing = tracing.with(colour(index), biome.name()));
        if (!colour(index).equals(original.colours().get(index)))
            menu.rule().item(message("studio.import.restore"), () -> restore(index));
    }

    /** An outline has no biome that could be chosen for it, so the other choices are made again on the original. */
    private void restore(int index) {
        Tracing restored = original;
        for (int other = 0; other < original.colours().size(); other++) {
            Tracing.Colour chosen = colour(other);
            if (other == index || chosen.equals(original.colours().get(other))) continue;
            Biome biome = chosen.biome();
            restored = restored.with(restored.colours().get(other), biome == null ? null : biome.name());
        }
        tracing = restored;
    }

    private Tracing.Colour colour(int index) {
        return tracing.colours().get(index);
    }

    private static Message title(@Nullable Biome biome) {
        return biome == null ? message("studio.import.unpainted") : Names.BIOME.title(biome.name());
    }

    private Actor swatch(@Nullable Biome biome) {
        return biome == null
                ? ui.swatch(ui.theme.rgb(Role.PAPER), Icon.CLOSE, 20)
                : ui.swatch(biome.colour(), Icon.sign(Math.max(0, paints.indexOf(biome))), 20);
    }
}
