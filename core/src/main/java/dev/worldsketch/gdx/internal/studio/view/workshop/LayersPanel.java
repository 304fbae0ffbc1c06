package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.board.Example;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Chooses among the example layers of a design with families, and what is painted on one. */
final class LayersPanel extends Table {
    private final StudioStage stage;
    private final Ui ui;
    private final DesignEditor editor;

    LayersPanel(StudioStage stage, DesignEditor editor) {
        this.stage = stage;
        ui = stage.ui();
        this.editor = editor;
        defaults().growX().minWidth(0);
        Message shown = editor.layer() < 0
                ? message("workshop.layers.tiles")
                : message(
                        "workshop.layers.layer",
                        design().layers().get(editor.layer()).name());
        add(Ui.named("layers", Dropdown.opener(ui, Ui.Look.PLAIN, Ui.clipped(ui.label(shown)), this::listLayers)))
                .height(Ui.ROW)
                .padTop(8)
                .row();
        if (editor.layer() >= 0) addPieces();
    }

    private Design design() {
        return editor.workshop.design();
    }

    private void listLayers(Dropdown menu) {
        menu.item(Icon.PICTURE, message("workshop.layers.tiles"), "", () -> editor.show(-1));
        List<Example> layers = design().layers();
        for (Example layer : layers) {
            int index = layers.indexOf(layer);
            menu.item(
                    Icon.FAMILY,
                    message("workshop.layers.layer", layer.name()),
                    index == 0 ? message("workshop.layers.root") : "",
                    () -> editor.show(index));
        }
        menu.rule().item(Icon.PLUS, message("workshop.layers.new"), "", this::askForFamily);
        if (editor.layer() > 0) menu.item(Icon.CLOSE, message("workshop.layers.remove"), "", editor::removeFamily);
    }

    private void askForFamily() {
        Modal modal = new Modal(ui, message("workshop.layers.newTitle"), 380);
        TextField name = Ui.named("family name", Fields.plain(ui, ""));
        boolean[] copy = {false};
        modal.body.add(name).growX().height(Ui.ROW).row();
        modal.body
                .add(ui.checkBox(message("workshop.layers.copy"), () -> copy[0], () -> copy[0] = !copy[0]))
                .growX()
                .padTop(6);
        modal.cancellable()
                .mainStep(message("workshop.layers.add"), () -> {
                    editor.addFamily(name.getText().strip(), copy[0]);
                    modal.close();
                })
                .showOn(stage);
    }

    private void addPieces() {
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
            grid.add(Tips.tip(Names.TILE.title(name), button));
            if (grid.getChildren().size % 6 == 0) grid.row();
        });
        add(grid).padTop(6).row();
        add(Tips.tip(
                        message("workshop.layers.contextTip"),
                        ui.checkBox(
                                message("workshop.layers.context"),
                                () -> editor.context,
                                () -> editor.context = !editor.context)))
                .height(24)
                .row();
        if (editor.layer() > 0)
            add(Tips.tip(
                            message("workshop.layers.overrideTip"),
                            ui.checkBox(
                                    message("workshop.layers.override"),
                                    () -> editor.layer() > 0
                                            && design().layers()
                                                    .get(editor.layer())
                                                    .overrides(),
                                    editor::flipOverriding)))
                    .height(24)
                    .row();
    }
}
