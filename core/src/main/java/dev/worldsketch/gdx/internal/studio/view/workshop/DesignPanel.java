package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.state.workshop.StarterDesigns;
import dev.worldsketch.gdx.internal.studio.state.workshop.TiledDesign;
import dev.worldsketch.gdx.internal.studio.state.workshop.Workshop;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/** The Workshop's model, its options, and what is drawn with. */
final class DesignPanel extends Table {
    private static final int LARGEST_DRAWN = 64;
    private static final int MODELS_IN_A_ROW = 2;

    private record PaletteInputs(
            Design.Model model, int layer, int layers, Bitmap sample, Map<Integer, String> materials, int tileSize) {}

    private record OptionInputs(Design.Model model, boolean showsPicture) {}

    private final Session session;
    private final WorkshopFiles workshopFiles;
    private final Runnable exportBoard;
    private final Ui ui;
    private final DesignEditor editor;
    private final Workshop workshop;

    DesignPanel(
            StudioStage stage,
            Session session,
            DesignEditor editor,
            WorkshopFiles workshopFiles,
            Runnable exportBoard) {
        this.exportBoard = exportBoard;
        this.session = session;
        this.workshopFiles = workshopFiles;
        ui = stage.ui();
        this.editor = editor;
        workshop = editor.workshop;
        defaults().growX().minWidth(0);
        add(Ui.rebuilt(() -> Optional.ofNullable(design().tiled()).map(TiledDesign::source), holder -> {
                    TiledDesign tiled = design().tiled();
                    holder.defaults().growX().minWidth(0);
                    if (tiled == null) addDrawnDesign(holder, stage);
                    else holder.add(new TiledPanel(ui, workshop, tiled));
                }))
                .row();
        add(files()).padTop(4);
    }

    private void addDrawnDesign(Table panel, StudioStage stage) {
        panel.add(models()).row();
        panel.add(Ui.showing(() -> design().model().hint, ui.hint("")))
                .padTop(4)
                .row();
        panel.add(Ui.rebuilt(
                        () -> new PaletteInputs(
                                design().model(),
                                editor.layer(),
                                design().layers().size(),
                                design().sample(),
                                design().materials(),
                                design().get(Design.Option.TILE_SIZE)),
                        holder -> {
                            holder.defaults().growX().minWidth(0);
                            if (design().model() == Design.Model.FAMILIES)
                                holder.add(new LayersPanel(stage, editor)).row();
                            if (editor.layer() < 0) holder.add(new InksPanel(ui, editor, legend()));
                        }))
                .row();
        panel.add(Ui.rebuilt(() -> new OptionInputs(design().model(), editor.layer() < 0), this::addOptions))
                .padTop(6)
                .row();
    }

    private Table models() {
        Table models = new Table();
        models.setBackground(ui.theme.box(Role.BACKDROP, 3, 3));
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
            if (models.getChildren().size % MODELS_IN_A_ROW == 0) models.row();
        }
        return models;
    }

    private Table files() {
        Table files = new Table();
        files.defaults().growX().uniformX().height(26).padTop(4);
        if (session.policy().offers(Feature.IMPORT_PICTURE))
            files.add(Tips.tip(
                            message("workshop.design.pictureTip"),
                            ui.button(message("workshop.design.picture"), workshopFiles::importPicture)))
                    .padRight(4);
        files.add(Tips.tip(
                        message("workshop.design.exampleTip"),
                        ui.button(
                                message("workshop.design.example"),
                                () -> workshop.change(StarterDesigns.of(design().model(), legend()), false))))
                .row();
        if (session.policy().offers(Feature.IMPORT_FILE))
            files.add(Tips.tip(
                            message("workshop.design.importTip"),
                            ui.button(message("workshop.design.import"), workshopFiles::importBoard)))
                    .padRight(4);
        if (session.policy().offers(Feature.EXPORT_FILE))
            files.add(Tips.tip(
                    message("workshop.design.exportTip"), ui.button(message("workshop.design.export"), exportBoard)));
        if (session.policy().offers(Feature.IMPORT_FILE)) {
            files.row();
            files.add(Tips.tip(
                            message("workshop.design.tiledTip"),
                            ui.button(message("workshop.design.tiled"), workshopFiles::importTiled)))
                    .colspan(2)
                    .uniform(false);
        }
        return files;
    }

    private Design design() {
        return workshop.design();
    }

    private Legend legend() {
        return session.pack().legend();
    }

    static Message title(String material) {
        return material.isEmpty() ? message("workshop.design.terrain") : Names.TILE.title(material);
    }

    private void addOptions(Table holder) {
        holder.defaults().growX().minWidth(0);
        if (editor.layer() < 0) {
            slider(
                    holder,
                    message("workshop.design.width"),
                    3,
                    LARGEST_DRAWN,
                    () -> design().sample().width(),
                    width -> editor.resize(width, design().sample().height()));
            slider(
                    holder,
                    message("workshop.design.height"),
                    3,
                    LARGEST_DRAWN,
                    () -> design().sample().height(),
                    height -> editor.resize(design().sample().width(), height));
        }
        for (Design.Option option : Design.Option.values()) {
            if (!option.appliesTo(design().model())) continue;
            addOption(
                    ui,
                    holder,
                    option,
                    () -> design().get(option),
                    value -> workshop.change(design().with(option, value), false));
        }
    }

    static void addOption(Ui ui, Table holder, Design.Option option, IntSupplier value, IntConsumer set) {
        holder.add(
                        option.max == 1
                                ? ui.checkBox(
                                        option.label,
                                        () -> value.getAsInt() == 1,
                                        () -> set.accept(1 - value.getAsInt()))
                                : Sliders.settledRow(ui, option.label, option.min, option.max, value, set))
                .height(24)
                .row();
    }

    private void slider(Table holder, Message label, int min, int max, IntSupplier value, IntConsumer set) {
        holder.add(Sliders.settledRow(ui, label, min, max, value, set))
                .height(24)
                .row();
    }
}
