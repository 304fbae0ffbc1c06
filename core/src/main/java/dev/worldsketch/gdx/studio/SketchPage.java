package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.edit.Family;
import dev.worldsketch.gdx.internal.session.SketchEditor;
import dev.worldsketch.gdx.internal.session.Tool;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Share;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The canvas, with its tools and palette. */
final class SketchPage implements Page {
    private static final int[] BIOME_KEYS = {
        Input.Keys.NUM_1,
        Input.Keys.NUM_2,
        Input.Keys.NUM_3,
        Input.Keys.NUM_4,
        Input.Keys.NUM_5,
        Input.Keys.NUM_6,
        Input.Keys.NUM_7,
        Input.Keys.NUM_8,
        Input.Keys.NUM_9,
        Input.Keys.NUM_0,
        Input.Keys.MINUS,
        Input.Keys.EQUALS
    };
    private static final int TOOLS_IN_A_ROW = 5;

    private final Desk desk;
    private final Ui ui;
    private final SketchEditor editor;
    private final SketchCanvas canvas;

    SketchPage(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        editor = desk.editor;
        canvas = new SketchCanvas(desk);
    }

    static Icon iconOf(Tool tool) {
        return switch (tool) {
            case SPAWN -> Icon.FLAG;
            case STRUCTURE -> Icon.HOUSE;
            default -> Icon.valueOf(tool.name());
        };
    }

    @Override
    public Actor tools() {
        Table panel = new Table();
        panel.add(Ui.showing(() -> ("Tool: " + editor.tool().label).toUpperCase(Locale.ROOT), ui.heading("")))
                .left()
                .row();
        Table grid = new Table().left();
        for (Tool tool : Tool.values()) {
            if (!editor.offers(tool)) continue;
            grid.add(ui.iconToggle(
                            iconOf(tool),
                            tool.label + " (" + tool.key + "). " + tool.hint,
                            () -> editor.tool() == tool,
                            () -> take(tool)))
                    .size(39, 34)
                    .padRight(4)
                    .padTop(4);
            if (grid.getChildren().size % TOOLS_IN_A_ROW == 0) grid.row();
        }
        panel.add(grid).left().padRight(-4).row();
        Table size = Tips.tip("How many cells wide the brush, line and eraser are ([ and ]).", new Table());
        size.add(ui.small("Size", Theme.MUTED));
        size.add(Ui.named("brush size", Sliders.live(ui, 1, SketchEditor.LARGEST_BRUSH, editor::size, editor::setSize)))
                .growX()
                .pad(0, 10, 0, 8);
        size.add(Ui.showing(() -> Integer.toString(editor.size()), ui.small("", Theme.TEXT)))
                .width(16);
        panel.add(size).growX().height(28).padTop(6).row();
        panel.add(ui.heading("Biomes")).left().padTop(6).padBottom(2).row();
        List<Biome> palette = editor.palette();
        for (int index = 0; index < palette.size(); index++)
            panel.add(paint(palette.get(index), index)).growX().height(26).row();
        if (!editor.families().isEmpty()) panel.add(families()).growX().row();
        panel.add(ui.button(Icon.FILE, "Starter sketches", () -> StarterDialog.show(desk)))
                .growX()
                .height(Ui.ROW)
                .padTop(10)
                .row();
        if (desk.offers(Feature.IMPORT_PICTURE))
            panel.add(ui.button(Icon.PICTURE, "Import a picture", desk.files::chooseAndImport))
                    .growX()
                    .height(Ui.ROW)
                    .padTop(5);
        return panel;
    }

    private Table families() {
        Table grid = new Table();
        grid.add(ui.heading("Families"))
                .left()
                .colspan(2)
                .padTop(6)
                .padBottom(2)
                .row();
        for (Family family : desk.session.generator().families()) {
            int index = grid.getChildren().size - 1;
            Button button = Ui.named(
                    Words.title(family.name()),
                    ui.toggle(
                            Ui.Look.FLAT,
                            () -> editor.biome().equals(family.name()),
                            () -> editor.choose(family.name())));
            button.add(ui.swatch(family.colour(), Icon.sign(editor.paints().size() + index), 18));
            button.add(Ui.clipped(ui.small(Words.title(family.name()), Theme.TEXT)))
                    .growX()
                    .minWidth(0)
                    .padLeft(4);
            grid.add(Tips.tip(
                            "A mix, chosen for you: "
                                    + family.members().keySet().stream()
                                            .map(Words::title)
                                            .collect(Collectors.joining(", ")),
                            button))
                    .growX()
                    .minWidth(0)
                    .height(25);
            if (index % 2 == 1) grid.row();
        }
        return grid;
    }

    private void take(Tool tool) {
        if (tool != Tool.STRUCTURE) {
            editor.use(tool);
            return;
        }
        Dropdown menu = new Dropdown(ui);
        for (String name : editor.structures()) menu.item(Words.title(name), () -> editor.chooseStructure(name));
        menu.showUnder(desk.stage.getRoot().findActor(tool.label));
    }

    private Button paint(Biome biome, int index) {
        Button button = Ui.named(
                Words.title(biome.name()),
                ui.toggle(Ui.Look.FLAT, () -> editor.biome().equals(biome.name()), () -> editor.choose(biome.name())));
        button.add(ui.swatch(biome.colour(), Icon.sign(editor.paints().indexOf(biome)), 21));
        button.add(Ui.clipped(ui.label(Words.title(biome.name()))))
                .growX()
                .minWidth(0)
                .padLeft(9);
        Policy policy = desk.session.policy();
        if (policy.requires(biome.name()) || !policy.share(biome.name()).equals(Share.ANY)) {
            Tips.tip(rule(biome, policy), button);
            button.add(Ui.bind(
                            Ui.named("budget " + biome.name(), ui.small("", 0xFFFFFF)),
                            label -> editor.budget(biome.name()).ifPresent(budget -> {
                                label.setText(
                                        budget.cellsNeeded() > 0
                                                ? "need " + budget.cellsNeeded()
                                                : budget.allowed().max() < 1
                                                        ? Math.max(0, budget.cellsLeft()) + " left"
                                                        : Words.percent(budget.share()));
                                label.setColor(Theme.colour(
                                        budget.cellsNeeded() > 0 || budget.cellsLeft() <= 0
                                                ? Theme.ALERT
                                                : Theme.TEXT));
                            })))
                    .padRight(6);
        }
        button.add(ui.small(index < BIOME_KEYS.length ? Input.Keys.toString(BIOME_KEYS[index]) : "", 0xB9C3D4))
                .width(12);
        return button;
    }

    private static String rule(Biome biome, Policy policy) {
        Share share = policy.share(biome.name());
        String least = share.min() > 0
                ? "at least " + Words.percent(share.min())
                : policy.requires(biome.name()) ? "some" : "";
        String most = share.max() < 1 ? "at most " + Words.percent(share.max()) : "";
        return "This game wants " + least + (least.isEmpty() || most.isEmpty() ? "" : " and ") + most
                + " of this biome. The number counts cells.";
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Table aside = new Table().left();
        Button resize = Ui.named("canvas size", ui.button(Ui.Look.FLAT, () -> SizeDialog.forCanvas(desk)));
        resize.add(Ui.showing(
                () -> desk.session.recipe().sketch().width() + "x"
                        + desk.session.recipe().sketch().height() + " cells",
                ui.small("", Theme.MUTED)));
        resize.add(ui.image(Icon.UNFOLDED, Theme.MUTED, 14)).padLeft(3);
        aside.add(Tips.tip("Resize the canvas. The drawing is stretched to fit.", resize));
        middle.add(Workbench.titled(ui, "Draw here", aside, canvas))
                .grow()
                .uniformY()
                .row();
        middle.add(world).grow().uniformY();
    }

    @Override
    public boolean press(int key) {
        for (Tool tool : Tool.values()) {
            if (key == Input.Keys.valueOf(String.valueOf(tool.key)) && editor.offers(tool)) take(tool);
        }
        for (int index = 0; index < Math.min(BIOME_KEYS.length, editor.palette().size()); index++) {
            if (key == BIOME_KEYS[index])
                editor.choose(editor.palette().get(index).name());
        }
        if (key == Input.Keys.LEFT_BRACKET || key == Input.Keys.RIGHT_BRACKET)
            editor.setSize(editor.size() + (key == Input.Keys.LEFT_BRACKET ? -1 : 1));
        if (key == Input.Keys.HOME) canvas.fit();
        return true;
    }

    @Override
    public String hint() {
        return editor.tool().hint
                + (editor.tool() == Tool.BRUSH ? " The world follows as you draw; press Play to walk into it." : "");
    }

    @Override
    public void dispose() {
        canvas.dispose();
    }
}
