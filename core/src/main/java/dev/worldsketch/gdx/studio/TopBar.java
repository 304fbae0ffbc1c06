package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.play.WorldCopy;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.World;
import java.nio.file.Path;
import java.util.List;

/** The file menu, undo, the steps, and the way into the game. */
final class TopBar extends Table {
    private final Desk desk;
    private final Ui ui;

    TopBar(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        setBackground(ui.theme.flat(Theme.PANEL, 1));
        Session session = desk.session;
        Table left = new Table().left();
        left.add(ui.image(Icon.LOGO, Theme.GOOD, 20)).padLeft(14).padRight(10);
        left.add(ui.filled(ui.button(Ui.Look.FLAT, this::showMenu), Icon.MENU, "File"));
        left.add(Ui.enabledWhen(desk::canUndo, ui.iconButton(Icon.UNDO, Shortcuts.local("Undo (Ctrl+Z)"), desk::undo)))
                .padLeft(4);
        left.add(Ui.enabledWhen(desk::canRedo, ui.iconButton(Icon.REDO, Shortcuts.local("Redo (Ctrl+Y)"), desk::redo)));
        left.add(Ui.showing(this::title, Ui.clipped(ui.small("", Theme.MUTED))))
                .growX()
                .minWidth(0)
                .prefWidth(0)
                .padLeft(12);
        add(left).growX().uniformX();

        Table steps = new Table();
        steps.setBackground(ui.theme.box(Theme.BACKDROP, 3, 3));
        for (Step step : Step.offeredBy(session.policy())) {
            steps.add(Tips.tip(
                            step.tip + " (Tab)",
                            ui.filled(
                                    ui.toggle(Ui.Look.FLAT, () -> desk.step == step, () -> desk.step = step),
                                    null,
                                    step.label)))
                    .minWidth(88)
                    .height(30);
        }
        add(steps);
        add(Tips.tip(
                        "Walk into this world (P). Esc comes back.",
                        ui.filled(ui.button(Ui.Look.GO, desk.playing::fromSpawn), Icon.PLAY, "Play")))
                .height(34)
                .minWidth(92)
                .padLeft(8);

        add(rightEnd()).growX().uniformX().padRight(10);
    }

    private Table rightEnd() {
        Table right = new Table().right();
        // A game's "new world" screen is for players.
        if (desk.offers(Feature.WORKSHOP_PANEL) && desk.finish == null)
            right.add(Tips.tip(
                            Step.WORKSHOP.tip,
                            Ui.named(
                                    Step.WORKSHOP.label,
                                    ui.filled(
                                            ui.toggle(
                                                    Ui.Look.FLAT, desk::isInWorkshop, () -> desk.step = Step.WORKSHOP),
                                            Icon.HOUSE,
                                            Step.WORKSHOP.label))))
                    .padRight(4);
        if (desk.offers(Feature.EXPORT_SHARE_CODE) || desk.offers(Feature.IMPORT_SHARE_CODE))
            right.add(ui.filled(ui.button(Ui.Look.FLAT, () -> ShareDialog.show(desk)), Icon.SHARE, "Share"));
        right.add(Tips.tip(
                        "Keys and tips (F1)",
                        ui.filled(ui.button(Ui.Look.FLAT, () -> HelpDialog.show(desk)), Icon.HELP, "Help")))
                .padLeft(4);
        Desk.Finish finish = desk.finish;
        if (finish != null) {
            right.add(ui.filled(
                            ui.button(
                                    Ui.Look.ACCENT,
                                    () -> desk.fileTasks.enterWorld(world -> {
                                        World theirs = WorldCopy.of(world);
                                        desk.recovery.dismissWork();
                                        finish.callback().accept(theirs);
                                    })),
                            Icon.CHECK,
                            finish.text()))
                    .height(34)
                    .padLeft(8);
        }
        return right;
    }

    private String title() {
        return desk.session
                        .file()
                        .map(file -> String.valueOf(file.getFileName()))
                        .orElse("New world")
                + (desk.session.isUnsaved() ? "  (not saved)" : "");
    }

    private void showMenu() {
        FileCommands files = desk.files;
        Dropdown menu = new Dropdown(ui)
                .item(Icon.FILE, "New from a starter...", Shortcuts.local("Ctrl+N"), () -> StarterDialog.show(desk));
        if (desk.offers(Feature.IMPORT_FILE))
            menu.item(Icon.FOLDER, "Open...", Shortcuts.local("Ctrl+O"), files::chooseAndOpen);
        if (desk.offers(Feature.IMPORT_PICTURE))
            menu.item(Icon.PICTURE, "Import a picture...", Shortcuts.local("Ctrl+I"), files::chooseAndImport);
        if (desk.offers(Feature.EXPORT_FILE)) {
            menu.rule()
                    .item(Icon.SAVE, "Save", Shortcuts.local("Ctrl+S"), () -> files.save(() -> {}))
                    .item(
                            Icon.SAVE,
                            "Save as...",
                            Shortcuts.local("Ctrl+Shift+S"),
                            () -> files.saveAs(FileCommands.Contents.WORLD, () -> {}))
                    .item(
                            Icon.SAVE,
                            "Save only the sketch...",
                            "",
                            () -> files.saveAs(FileCommands.Contents.SKETCH, () -> {}))
                    .item(
                            Icon.SAVE,
                            "Save up to the biome map...",
                            "",
                            () -> files.saveAs(FileCommands.Contents.BIOMES, () -> {}));
        }
        if (desk.offers(Feature.EXPORT_PNG) || desk.offers(Feature.EXPORT_TMX)) menu.rule();
        if (desk.offers(Feature.EXPORT_PNG))
            menu.item(Icon.EXPORT, "Export a picture (PNG)...", Shortcuts.local("Ctrl+E"), desk.exports::picture);
        if (desk.offers(Feature.EXPORT_TMX))
            menu.item(
                    Icon.EXPORT,
                    "Export a Tiled map (TMX)...",
                    Shortcuts.local("Ctrl+Shift+E"),
                    desk.exports::tiledMap);
        List<Path> recent = desk.offers(Feature.IMPORT_FILE) ? files.recent() : List.of();
        if (!recent.isEmpty()) menu.rule();
        for (Path file : recent)
            menu.item(Icon.RESET, String.valueOf(file.getFileName()), "recent", () -> files.open(file));
        menu.showUnder(findActor("File"));
    }
}
