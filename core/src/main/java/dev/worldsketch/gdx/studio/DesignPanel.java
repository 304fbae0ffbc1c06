package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.kotcrab.vis.ui.widget.VisSlider;
import com.kotcrab.vis.ui.widget.VisTextField;
import dev.worldsketch.board.Example;
import dev.worldsketch.gdx.internal.session.Design;
import dev.worldsketch.gdx.internal.session.DesignEditor;
import dev.worldsketch.gdx.internal.session.StarterDesigns;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.session.Workshop;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.policy.Feature;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** The Workshop's model, its options, and what is drawn with. */
final class DesignPanel extends Table {
    private static final int LARGEST_DRAWN = 64;

    private final Desk desk;
    private final Ui ui;
    private final DesignEditor editor;
    private final Workshop workshop;

    DesignPanel(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        editor = desk.workshop().drawing;
        workshop = editor.workshop;
        defaults().growX().minWidth(0);
        Table models = new Table();
        models.setBackground(ui.theme.box(Theme.BACKDROP, 3, 3));
        for (Design.Model model : Design.Model.values()) {
            models.add(Tips.tip(
                            model.hint,
                            ui.filled(
                                    ui.toggle(
                                            Ui.Look.FLAT,
                                            () -> design().model() == model,
                                            () -> editor.useModel(model, legend())),
                                    null,
                                    model.label)))
                    .growX()
                    .uniformX()
                    .height(25);
            if (model.ordinal() == 1) models.row();
        }
        add(models).row();
        add(Ui.showing(() -> design().model().hint, ui.hint(""))).padTop(4).row();
        add(Ui.rebuilt(
                        () -> List.of(
                                design().model(),
                                editor.layer(),
                                design().layers().size(),
                                design().sample(),
                                design().materials(),
                                design().get(Design.Option.TILE_SIZE)),
                        holder -> {
                            holder.defaults().growX().minWidth(0);
                            if (design().model() == Design.Model.FAMILIES) addLayers(holder);
                            if (editor.layer() < 0) addInks(holder);
                            else addPieces(holder);
                        }))
                .row();
        add(Ui.rebuilt(() -> List.of(design().model(), editor.layer() < 0), this::addOptions))
                .padTop(6)
                .row();
        Table files = new Table();
        files.defaults().growX().uniformX().height(26).padTop(4);
        if (desk.offers(Feature.IMPORT_PICTURE))
            files.add(Tips.tip(
                            "A sample, or an atlas to cut into tiles",
                            ui.button("Picture...", desk.workshop()::importPicture)))
                    .padRight(4);
        files.add(Tips.tip(
                        "Start again from this model's example",
                        ui.button(
                                "Example",
                                () -> workshop.change(StarterDesigns.of(design().model(), legend()), false))))
                .row();
        if (desk.offers(Feature.IMPORT_FILE))
            files.add(Tips.tip(
                            "A board that was exported, with its picture and weights",
                            ui.button("Import...", desk.workshop()::importBoard)))
                    .padRight(4);
        if (desk.offers(Feature.EXPORT_FILE))
            files.add(Tips.tip(
                    "The board with its picture and weights, as one file",
                    ui.button("Export...", desk.workshop()::exportBoard)));
        add(files).padTop(4);
    }

    private Design design() {
        return workshop.design();
    }

    private Legend legend() {
        return desk.session.pack().legend();
    }

    static String title(String material) {
        return material.isEmpty() ? "Terrain as it is" : Words.title(material);
    }

    private void addOptions(Table holder) {
        holder.defaults().growX().minWidth(0);
        if (editor.layer() < 0) {
            slider(
                    holder,
                    "Picture width",
                    3,
                    LARGEST_DRAWN,
                    () -> design().sample().width(),
                    width -> editor.resize(width, design().sample().height()));
            slider(
                    holder,
                    "Picture height",
                    3,
                    LARGEST_DRAWN,
                    () -> design().sample().height(),
                    height -> editor.resize(design().sample().width(), height));
        }
        for (Design.Option option : Design.Option.values()) {
            if (!option.appliesTo(design().model())) continue;
            IntConsumer set = value -> workshop.change(design().with(option, value), false);
            if (option.max == 1)
                holder.add(ui.checkBox(
                                option.label, () -> design().has(option), () -> set.accept(1 - design().get(option))))
                        .height(24)
                        .row();
            else slider(holder, option.label, option.min, option.max, () -> design().get(option), set);
        }
    }

    private void slider(Table holder, String label, int min, int max, IntSupplier value, IntConsumer set) {
        VisSlider slider = Ui.named(label, ui.settledSlider(min, max, value, set));
        holder.add(ui.sliderRow(
                        label,
                        slider,
                        () -> "" + (slider.isDragging() ? Math.round(slider.getValue()) : value.getAsInt())))
                .height(24)
                .row();
    }

    private void addInks(Table holder) {
        holder.add(ui.heading("Draw with")).padTop(8).padBottom(2).row();
        Table grid = new Table().left();
        for (int ink : editor.inks()) {
            String name = title(design().material(ink, legend()));
            Button button =
                    Ui.named("ink " + name, ui.toggle(Ui.Look.FLAT, () -> editor.ink == ink, () -> editor.ink = ink));
            button.pad(3)
                    .add(ui.swatch(ink == 0 ? Theme.PANEL : ink & 0xFFFFFF, Icon.sign(grid.getChildren().size), 24));
            grid.add(Tips.tip(name, button));
            if (grid.getChildren().size % 7 == 0) grid.row();
        }
        grid.add(ui.iconButton(
                Icon.PLUS, "Add a tile: one of the pack's", () -> chooseTile("Add a tile", editor::addInk)));
        holder.add(grid).row();
        Button material = Ui.named(
                "material",
                ui.button(
                        Ui.Look.PLAIN,
                        () -> chooseTile(
                                "material",
                                tile -> workshop.change(
                                        design().withMaterial(editor.ink, tile.equals(Tile.EMPTY) ? "" : tile.name()),
                                        false))));
        material.add(Ui.showing(
                        () -> "Is: " + title(design().material(editor.ink, legend())),
                        Ui.clipped(ui.small("", Theme.TEXT))))
                .growX()
                .minWidth(0)
                .padLeft(4);
        material.add(ui.image(Icon.UNFOLDED, Theme.MUTED, 14));
        holder.add(Tips.tip("What this colour becomes in the world. A wall means open space.", material))
                .height(26)
                .padTop(4)
                .row();
    }

    private void chooseTile(String under, Consumer<Tile> chosen) {
        Dropdown menu = new Dropdown(ui);
        if (under.equals("material")) menu.item(title(""), () -> chosen.accept(Tile.EMPTY));
        legend().tiles().stream()
                .filter(tile -> !tile.liquid() && tile.kind() != Tile.Kind.EMPTY)
                .sorted(Comparator.comparing(Tile::kind).thenComparing(Tile::name))
                .forEach(tile -> menu.item(
                        ui.swatch(tile.colour(), Icon.SIGN_NONE, 18),
                        title(tile.name()),
                        Json.word(tile.kind()),
                        () -> chosen.accept(tile)));
        menu.showUnder(findActor(under));
    }

    private void addLayers(Table holder) {
        Button shown = Ui.named("layers", ui.button(Ui.Look.PLAIN, () -> {
            Dropdown menu = new Dropdown(ui).item(Icon.PICTURE, "The tiles", "", () -> editor.show(-1));
            List<Example> layers = design().layers();
            for (Example layer : layers)
                menu.item(
                        Icon.FAMILY,
                        "Layer of " + layer.name(),
                        layers.indexOf(layer) == 0 ? "root" : "",
                        () -> editor.show(layers.indexOf(layer)));
            menu.rule().item(Icon.PLUS, "New family...", "", this::askForFamily);
            if (editor.layer() > 0) menu.item(Icon.CLOSE, "Remove this family", "", editor::removeFamily);
            menu.showUnder(findActor("layers"));
        }));
        shown.add(Ui.clipped(ui.label(
                        editor.layer() < 0
                                ? "The tiles"
                                : "Layer of "
                                        + design().layers().get(editor.layer()).name())))
                .growX()
                .minWidth(0)
                .padLeft(4);
        shown.add(ui.image(Icon.UNFOLDED, Theme.MUTED, 14));
        holder.add(shown).height(Ui.ROW).padTop(8).row();
    }

    private void askForFamily() {
        Modal modal = new Modal(ui, "A new family", 380);
        VisTextField name = Ui.named("family name", ui.field(""));
        boolean[] copy = {false};
        modal.body.add(name).growX().height(Ui.ROW).row();
        modal.body
                .add(ui.checkBox("Start with a copy of this layer", () -> copy[0], () -> copy[0] = !copy[0]))
                .growX()
                .padTop(6);
        modal.cancellable()
                .mainStep("Add", () -> {
                    editor.addFamily(name.getText().strip(), copy[0]);
                    modal.close();
                })
                .showOn(desk.stage);
        desk.stage.setKeyboardFocus(name);
    }

    private void addPieces(Table holder) {
        Map<String, Actor> pieces = new LinkedHashMap<>();
        editor.tiles().forEach((name, picture) -> pieces.put(name, new Miniature(ui.theme, picture)));
        design().layers().stream()
                .skip(1)
                .forEach(layer -> pieces.put(layer.name(), ui.swatch(layer.colour(), Icon.FAMILY, 28)));
        Table grid = new Table().left();
        pieces.forEach((name, picture) -> {
            Button button = Ui.named(
                    "piece " + name,
                    ui.toggle(Ui.Look.FLAT, () -> editor.piece.equals(name), () -> editor.piece = name));
            button.pad(3).add(picture).size(28);
            grid.add(Tips.tip(Words.title(name), button));
            if (grid.getChildren().size % 6 == 0) grid.row();
        });
        holder.add(grid).padTop(6).row();
        holder.add(Tips.tip(
                        "What you paint now teaches which tiles may be neighbours, but does not join the family.",
                        ui.checkBox("Context only", () -> editor.context, () -> editor.context = !editor.context)))
                .height(24)
                .row();
        if (editor.layer() > 0)
            holder.add(Tips.tip(
                            "On: this family's members obey this layer alone. Off: they also inherit the rules of the families above.",
                            ui.checkBox(
                                    "Override inherited rules",
                                    () -> editor.layer() > 0
                                            && design().layers()
                                                    .get(editor.layer())
                                                    .overrides(),
                                    editor::flipOverriding)))
                    .height(24)
                    .row();
    }
}
