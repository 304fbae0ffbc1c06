package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Comparator;
import java.util.function.Consumer;

/** The colours of the Workshop's picture, and the tile that each stands for. */
final class InksPanel extends Table {
    private static final int COLUMNS = 7;

    private final Ui ui;
    private final DesignEditor editor;
    private final Legend legend;

    InksPanel(Ui ui, DesignEditor editor, Legend legend) {
        this.ui = ui;
        this.editor = editor;
        this.legend = legend;
        defaults().growX().minWidth(0);
        add(ui.heading(message("workshop.design.inks"))).padTop(8).padBottom(2).row();
        add(inks()).row();
        Label shown = Ui.showing(
                () -> message("workshop.design.material", titleOf(editor.ink)), Ui.clipped(ui.small("", Role.TEXT)));
        Button material = Dropdown.opener(
                ui,
                Ui.Look.PLAIN,
                shown,
                menu -> listTiles(
                        menu.item(DesignPanel.title(""), () -> setMaterial("")), tile -> setMaterial(tile.name())));
        add(Tips.tip(message("workshop.design.materialTip"), Ui.named("material", material)))
                .height(26)
                .padTop(4);
    }

    private Table inks() {
        Table grid = new Table().left();
        for (int ink : editor.inks()) {
            Button button = ui.toggle(Ui.Look.FLAT, () -> editor.ink == ink, () -> editor.ink = ink);
            button.pad(3)
                    .add(ui.swatch(
                            ink == 0 ? ui.theme.rgb(Role.PANEL) : ink & 0xFFFFFF,
                            Icon.sign(grid.getChildren().size),
                            24));
            grid.add(Tips.tip(titleOf(ink), Ui.named("ink " + titleOf(ink), button)));
            if (grid.getChildren().size % (ui.form.isTouch() ? COLUMNS - 1 : COLUMNS) == 0) grid.row();
        }
        grid.add(ui.iconButton(
                Icon.PLUS,
                message("workshop.design.addInk"),
                () -> listTiles(new Dropdown(ui), editor::addInk).showUnder(findActor("Add a tile"))));
        return grid;
    }

    private Message titleOf(int ink) {
        return DesignPanel.title(editor.workshop.design().material(ink, legend));
    }

    private void setMaterial(String tile) {
        editor.workshop.change(editor.workshop.design().withMaterial(editor.ink, tile), false);
    }

    private Dropdown listTiles(Dropdown menu, Consumer<Tile> chosen) {
        legend.tiles().stream()
                .filter(tile -> !tile.liquid() && tile.kind() != Tile.Kind.EMPTY)
                .sorted(Comparator.comparing(Tile::kind).thenComparing(Tile::name))
                .forEach(tile -> menu.item(
                        ui.swatch(tile.colour(), Icon.SIGN_NONE, 18),
                        Names.TILE.title(tile.name()),
                        kindOf(tile),
                        () -> chosen.accept(tile)));
        return menu;
    }

    private static Message kindOf(Tile tile) {
        return switch (tile.kind()) {
            case PLATFORM -> message("workshop.kind.platform");
            case WALL -> message("workshop.kind.wall");
            case DECOR -> message("workshop.kind.decor");
            default -> message("workshop.kind.block");
        };
    }
}
