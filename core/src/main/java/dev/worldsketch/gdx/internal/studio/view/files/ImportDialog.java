package dev.worldsketch.gdx.internal.studio.view.files;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.sketch.Tracing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Shows how a picture's colours were matched to biomes, and lets the player choose others. */
final class ImportDialog {
    private final StudioStage stage;
    private final Session session;
    private final Ui ui;
    private final Map<Integer, Optional<String>> reassigned = new HashMap<>();

    ImportDialog(StudioStage stage, Session session) {
        this.stage = stage;
        this.session = session;
        ui = stage.ui();
    }

    void show(Tracing tracing, Consumer<Sketch> use) {
        Modal modal = new Modal(ui, "Import a picture", 800);
        Thumbnail preview = modal.owning(new Thumbnail());
        Table result = Ui.rebuilt(() -> Map.copyOf(reassigned), holder -> {
            Sketch sketch = tracing.toSketch(reassigned);
            float scale = Math.min(420f / sketch.width(), 300f / sketch.height());
            holder.add(ui.heading("Your sketch, " + sketch.width() + "x" + sketch.height() + " cells"))
                    .left()
                    .padBottom(6)
                    .row();
            holder.add(preview.show(Pixels.of(sketch, session.pack().legend().biomes()), false))
                    .size(scale * sketch.width(), scale * sketch.height());
        });
        Table colours = new Table().top();
        tracing.colours().forEach(colour -> addRow(colours, colour));
        Table choices = new Table();
        choices.add(ui.heading("What each colour becomes")).left().padBottom(4).row();
        choices.add(ui.scroll(colours)).growX().maxHeight(372);
        modal.body.add(result).width(430).top().left();
        modal.body.add(choices).growX().top().padLeft(14).row();
        if (tracing.note().isPresent())
            modal.body
                    .add(ui.hint("A colour with a warning sign is unlike any biome, so its match is a guess."))
                    .colspan(2)
                    .growX()
                    .padTop(8);
        modal.cancellable()
                .mainChoice("Use this sketch", () -> use.accept(tracing.toSketch(reassigned)))
                .showOn(stage);
    }

    private Optional<String> biomeOf(Tracing.Colour colour) {
        return reassigned.getOrDefault(
                colour.rgb(), Optional.ofNullable(colour.biome()).map(Biome::name));
    }

    private void addRow(Table rows, Tracing.Colour colour) {
        rows.add(new Image(ui.theme.box(colour.rgb(), 0, 0))).size(34, 24);
        rows.add(ui.small(Messages.percent(colour.share()), Theme.MUTED))
                .width(38)
                .padLeft(8);
        rows.add(colour.far() ? ui.image(Icon.WARNING, Theme.ALERT, 16) : ui.image(Icon.FOLDED, Theme.MUTED, 16))
                .padRight(8);
        Table shown = Ui.rebuilt(() -> biomeOf(colour), holder -> {
            holder.add(swatch(biomeOf(colour)));
            holder.add(Ui.clipped(ui.label(title(biomeOf(colour)))))
                    .growX()
                    .minWidth(0)
                    .padLeft(8);
        });
        Button choose = Dropdown.opener(
                ui,
                Ui.Look.PLAIN,
                shown,
                menu -> Stream.concat(
                                Stream.of(Optional.<String>empty()),
                                session.pack().legend().biomes().stream()
                                        .filter(biome -> session.policy().allows(biome.name()))
                                        .map(biome -> Optional.of(biome.name())))
                        .forEach(biome ->
                                menu.item(swatch(biome), title(biome), "", () -> reassigned.put(colour.rgb(), biome))));
        choose.setName("colour " + Text.colour(colour.rgb()));
        rows.add(choose).growX().height(28).pad(1.5f, 0, 1.5f, 10).row();
    }

    private static String title(Optional<String> biome) {
        return biome.map(Messages::title).orElse("Unpainted");
    }

    private Actor swatch(Optional<String> biome) {
        List<Biome> paints = session.pack().legend().biomes();
        return paints.stream()
                .filter(paint -> biome.equals(Optional.of(paint.name())))
                .findFirst()
                .map(paint -> ui.swatch(paint.colour(), Icon.sign(paints.indexOf(paint)), 20))
                .orElseGet(() -> ui.swatch(0xFFFFFF, Icon.CLOSE, 20));
    }
}
