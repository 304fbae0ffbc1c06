package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.picture.Bitmaps;
import dev.worldsketch.gdx.internal.session.Bench;
import dev.worldsketch.gdx.internal.session.BoardEditor;
import dev.worldsketch.gdx.internal.session.BoardTool;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Ramp;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.sample.Bitmap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The panel of a board's tools, with the options of the one in hand and the palette. */
final class BoardTools extends Table {
    private static final int MOST_PAINTS = 120;
    private static final int MOST_LISTED = 24;
    private static final int MOST_SLIDERS = 12;

    private final Desk desk;
    private final Ui ui;
    private final BoardEditor editor;
    private final Bench bench;

    /** @param objects fills the options of the objects tool */
    BoardTools(Desk desk, BoardEditor editor, Consumer<Table> objects) {
        this.desk = desk;
        this.editor = editor;
        ui = desk.ui;
        bench = editor.bench;
        if (!editor.offers(editor.tool))
            editor.tool = Stream.of(BoardTool.values())
                    .filter(editor::offers)
                    .findFirst()
                    .orElse(editor.tool);
        defaults().growX();
        add(Ui.showing(() -> ("Tool: " + editor.tool.label).toUpperCase(Locale.ROOT), ui.heading("")))
                .row();
        add(Ui.rebuilt(
                        () -> Stream.of(BoardTool.values())
                                .filter(editor::offers)
                                .toList(),
                        this::addTools))
                .padRight(-4)
                .row();
        add(Ui.rebuilt(
                () -> List.of(editor.tool, bench.board().map(Board::kit)),
                panel -> bench.board().ifPresent(board -> {
                    panel.defaults().growX().minWidth(0);
                    if (editor.tool != BoardTool.TEMPLATE)
                        row(
                                panel,
                                "Size",
                                Ui.named(
                                        "brush size",
                                        Sliders.live(
                                                ui,
                                                1,
                                                BoardEditor.LARGEST_BRUSH,
                                                () -> editor.size,
                                                size -> editor.size = size)),
                                () -> "" + editor.size);
                    switch (editor.tool) {
                        case PENCIL ->
                            panel.add(Tips.tip(
                                            "On: the stroke wins, and as few neighbours as needed give way. Off: nothing outside the stroke changes.",
                                            ui.checkBox(
                                                    "Neighbours give way",
                                                    () -> editor.destructive,
                                                    () -> editor.destructive = !editor.destructive)))
                                    .row();
                        case WEIGHTS -> addWeights(panel);
                        case TEMPLATE ->
                            panel.add(Ui.rebuilt(
                                            () -> List.of(editor.template, editor.templates.of(board.kit())),
                                            list -> addTemplates(list, board.kit())))
                                    .row();
                        case REDO ->
                            panel.add(ui.button(
                                            Icon.RESET,
                                            "Redo it everywhere",
                                            () -> desk.tell(editor.redoEverywhere(board()))))
                                    .height(Ui.ROW)
                                    .row();
                        case OBJECTS -> objects.accept(panel);
                        default -> panel.add(ui.hint(editor.tool.hint)).row();
                    }
                    if (editor.tool == BoardTool.PENCIL
                            || editor.tool == BoardTool.WEIGHTS
                            || editor.tool == BoardTool.REDO) addPalette(panel, board.kit());
                })));
    }

    private Board board() {
        return bench.board().orElseThrow();
    }

    private void addTools(Table grid) {
        grid.left();
        for (BoardTool tool : BoardTool.values()) {
            if (!editor.offers(tool)) continue;
            Icon icon = switch (tool) {
                case PENCIL -> Icon.PENCIL;
                case ERASER -> Icon.ERASER;
                case RESET -> Icon.RESET;
                case KEEP -> Icon.LOCK;
                case WEIGHTS -> Icon.WEIGHT;
                case TEMPLATE -> Icon.STAMP;
                case REDO -> Icon.FAMILY;
                case OBJECTS -> Icon.CHEST;
            };
            grid.add(ui.iconToggle(
                            icon,
                            tool.label + " (" + tool.key + "). " + tool.hint,
                            () -> editor.tool == tool,
                            () -> editor.tool = tool))
                    .size(50, 32)
                    .padRight(4)
                    .padTop(4);
            if (grid.getChildren().size % 4 == 0) grid.row();
        }
    }

    private void row(Table panel, String label, Actor slider, Supplier<String> value) {
        panel.add(Sliders.row(ui, label, slider, value))
                .growX()
                .height(26)
                .padTop(2)
                .row();
    }

    private void addWeights(Table panel) {
        row(
                panel,
                "Brush",
                Ui.named("level", Sliders.live(ui, 0, 255, () -> editor.level, level -> editor.level = level)),
                () -> editor.level < Edit.NEUTRAL - 7 ? "less" : editor.level > Edit.NEUTRAL + 7 ? "more" : "even");
        Table ramp = new Table();
        for (int level = 4; level < 256; level += 8)
            ramp.add(new Image(ui.theme.flat(Ramp.at(level), 1))).growX().height(6);
        panel.add(ramp)
                .pad(0, Sliders.LABEL_WIDTH + 6, 2, Sliders.VALUE_WIDTH + 6)
                .row();
        panel.add(ui.checkBox("Soft edge", () -> editor.soft, () -> editor.soft = !editor.soft))
                .row();
        row(
                panel,
                "Everywhere",
                Ui.named(
                        "weight",
                        Sliders.settled(
                                ui,
                                -8,
                                8,
                                () -> bench.board()
                                        .map(board -> notch(board.weight(editor.paint())))
                                        .orElse(0),
                                notch -> desk.tell(editor.apply(Edit.weight(editor.paint(), factor(notch)))))),
                () -> bench.board()
                        .map(board -> "x" + Text.number(board.weight(editor.paint())))
                        .orElse(""));
        Table files = new Table();
        files.defaults().growX().uniformX().height(26);
        if (desk.offers(Feature.IMPORT_PICTURE))
            files.add(Tips.tip(
                            "Weights from a grey picture: black is less, white is more",
                            ui.button("Import PNG", this::importWeights)))
                    .padRight(4);
        if (desk.offers(Feature.EXPORT_PNG))
            files.add(Tips.tip(
                    "These weights as a grey picture, a pixel a cell", ui.button("Export PNG", this::exportWeights)));
        panel.add(files).padTop(4).row();
    }

    /** Two notches of a slider double a weight. */
    private static int notch(double factor) {
        return (int) Math.round(2 * Math.log(Math.max(1e-3, factor)) / Math.log(2));
    }

    private static double factor(int notch) {
        return Math.round(100 * Math.pow(2, notch / 2.0)) / 100.0;
    }

    private void importWeights() {
        FileDialog.open(
                ui,
                desk.stage,
                "Import weights",
                desk.files.folder(),
                List.of("png"),
                file -> desk.chores.onFile("Opening", file, () -> Bitmaps.read(file), picture -> {
                    int[] levels = Bitmaps.greys(picture, board().width(), board().height(), Edit.NEUTRAL);
                    int[] before = board().weights(editor.paint()).pixels();
                    desk.tell(editor.apply(Edit.weigh(
                            Patch.of(
                                    board().width(),
                                    board().height(),
                                    List.of(),
                                    cell -> levels[cell] == before[cell] ? Patch.OUTSIDE : levels[cell]),
                            editor.paint())));
                }));
    }

    private void exportWeights() {
        Bitmap levels = board().weights(editor.paint());
        desk.exports.file(
                "Export weights",
                "weights.png",
                "png",
                file -> Bitmaps.write(levels, level -> 0xFF000000 | level * 0x010101, file));
    }

    private void addTemplates(Table list, Kit kit) {
        list.defaults().growX().minWidth(0).padTop(6);
        if (!editor.template.names().stream().allMatch(kit::knows)) editor.template = Patch.EMPTY;
        if (editor.template.isEmpty()) {
            list.add(ui.hint("Drag a box on the board to capture it.")).row();
        } else {
            Table hand = new Table();
            hand.add(new Miniature(ui.theme, BoardLook.of(editor.template, kit)))
                    .size(64, 48)
                    .expandX()
                    .left();
            hand.add(ui.iconButton(Icon.REDO, "Turn it (Q)", editor::turnTemplate));
            hand.add(ui.iconButton(Icon.SAVE, "Save the template", () -> editor.templates.save(editor.template)));
            hand.add(ui.iconButton(
                    Icon.CLOSE, "Put it down (right click), to capture another", () -> editor.template = Patch.EMPTY));
            list.add(hand).row();
        }
        List<Patch> saved = editor.templates.of(kit);
        if (!saved.isEmpty()) list.add(ui.heading("Saved")).row();
        for (Patch template : saved) {
            int number = saved.indexOf(template) + 1;
            Button take = Ui.named(
                    "template " + number,
                    ui.toggle(Ui.Look.FLAT, () -> editor.template.equals(template), () -> editor.template = template));
            take.add(new Miniature(ui.theme, BoardLook.of(template, kit))).size(48, 32);
            take.add(ui.small(template.width() + "x" + template.height() + " cells", Theme.TEXT))
                    .growX()
                    .padLeft(8);
            Table row = new Table();
            row.add(take).growX();
            row.add(ui.iconButton(Icon.CLOSE, "Delete template " + number, () -> {
                editor.templates.delete(template);
                editor.template = template;
                desk.tell("Deleted. It is still in your hand, should you want to save it again.");
            }));
            list.add(row).padTop(2).row();
        }
    }

    private void addPalette(Table panel, Kit kit) {
        List<String> paints = editor.paints().stream()
                .filter(name ->
                        editor.tool != BoardTool.REDO || kit.family(name).isPresent())
                .limit(MOST_PAINTS)
                .toList();
        if (!paints.isEmpty() && !paints.contains(editor.paint())) editor.choose(paints.get(0));
        panel.add(ui.heading(
                        editor.tool == BoardTool.REDO
                                ? "Families"
                                : bench.biomes().isPresent() ? "Biomes in your sketch" : "Paint with"))
                .padTop(8)
                .padBottom(2)
                .row();
        Table grid = new Table().left();
        boolean listed = paints.size() <= MOST_LISTED;
        for (String name : paints) {
            Button button = Ui.named(
                    bench.title(name),
                    ui.toggle(Ui.Look.FLAT, () -> editor.paint().equals(name), () -> editor.choose(name)));
            button.pad(2, 2, 2, 2).add(sign(kit, name)).size(listed ? 20 : 30);
            if (listed) {
                button.add(Ui.clipped(ui.small(bench.title(name), Theme.TEXT)))
                        .growX()
                        .minWidth(0)
                        .prefWidth(0)
                        .padLeft(5);
                grid.add(
                                kit.family(name).isEmpty() || kit.overlaps()
                                        ? button
                                        : Tips.tip("A family: the solver chooses among its members", button))
                        .growX()
                        .uniformX()
                        .minWidth(0)
                        .height(25);
                if (grid.getChildren().size % 2 == 0) grid.row();
            } else {
                grid.add(Tips.tip(bench.title(name), button));
                if (grid.getChildren().size % 6 == 0) grid.row();
            }
        }
        panel.add(grid).row();
        if (bench.offers(Feature.FAMILIES) && !kit.overlaps())
            panel.add(Ui.rebuilt(
                            editor::paint,
                            sliders -> kit.family(editor.paint()).ifPresent(family -> addShares(sliders, family))))
                    .row();
    }

    private Actor sign(Kit kit, String name) {
        int tile = kit.tiles().indexOf(name);
        if (tile < 0) return ui.swatch(kit.colour(name), kit.overlaps() ? Icon.SIGN_NONE : Icon.FAMILY, 20);
        return bench.biomes()
                .<Actor>map(biomes -> ui.swatch(kit.colour(name), Icon.sign(biomes.applyAsInt(tile)), 20))
                .orElseGet(() -> new Miniature(ui.theme, kit.face(tile)));
    }

    private void addShares(Table sliders, Family family) {
        sliders.add(Ui.clipped(ui.heading("How much of each")))
                .growX()
                .minWidth(0)
                .padTop(8)
                .row();
        family.members().entrySet().stream().limit(MOST_SLIDERS).forEach(member -> {
            String name = member.getKey();
            ToDoubleFunction<String> share = other -> bench.board()
                    .filter(board -> board.kit().knows(other) && board.kit().knows(family.name()))
                    .map(board -> board.share(family, other))
                    .orElse(1.0);
            row(
                    sliders,
                    bench.title(name),
                    Ui.named(
                            "share " + name,
                            Sliders.settled(
                                    ui,
                                    -10,
                                    10,
                                    () -> notch(share.applyAsDouble(name) / member.getValue()),
                                    notch -> desk.tell(editor.apply(Edit.share(
                                            family.name(),
                                            name,
                                            Math.min(Family.MAX_WEIGHT, member.getValue() * factor(notch))))))),
                    () -> Math.round(100
                                    * share.applyAsDouble(name)
                                    / family.members().keySet().stream()
                                            .mapToDouble(share)
                                            .sum())
                            + "%");
        });
    }
}
