package dev.worldsketch.gdx.internal.studio.view;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.files.Exports;
import dev.worldsketch.gdx.internal.studio.view.files.FileCommands;
import dev.worldsketch.gdx.internal.studio.view.files.PackDialog;
import dev.worldsketch.gdx.internal.studio.view.files.StarterDialog;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import java.nio.file.Path;
import java.util.List;

/** The menu of the File button. */
final class FileMenu {
    private static final int MAX_PACK_LABEL = 18;

    private final Session session;
    private final FileCommands files;
    private final Exports exports;
    private final RecentFiles recentFiles;
    private final StarterDialog starters;
    private final PackDialog packs;

    FileMenu(
            Session session,
            FileCommands files,
            Exports exports,
            RecentFiles recentFiles,
            StarterDialog starters,
            PackDialog packs) {
        this.session = session;
        this.files = files;
        this.exports = exports;
        this.recentFiles = recentFiles;
        this.starters = starters;
        this.packs = packs;
    }

    private String packLabel() {
        String name = session.pack().name();
        return name.length() <= MAX_PACK_LABEL ? name : name.substring(0, MAX_PACK_LABEL) + "...";
    }

    private static CharSequence keys(Ui ui, Message shortcut) {
        return ui.form.isTouch() ? "" : shortcut;
    }

    Dropdown fill(Ui ui, Dropdown menu) {
        menu.item(Icon.FILE, message("studio.menu.new"), keys(ui, KeyNames.control('N')), starters::show);
        if (session.policy().offers(Feature.IMPORT_FILE))
            menu.item(Icon.FOLDER, message("studio.menu.open"), keys(ui, KeyNames.control('O')), files::chooseAndOpen);
        if (session.policy().offers(Feature.IMPORT_PICTURE))
            menu.item(
                    Icon.PICTURE,
                    message("studio.menu.import"),
                    keys(ui, KeyNames.control('I')),
                    files::chooseAndImport);
        if (packs.isOffered()) menu.item(Icon.CHEST, message("studio.menu.pack"), packLabel(), packs::show);
        if (session.policy().offers(Feature.EXPORT_FILE)) {
            menu.rule()
                    .item(
                            Icon.SAVE,
                            message("studio.save"),
                            keys(ui, KeyNames.control('S')),
                            () -> files.save(() -> {}))
                    .item(
                            Icon.SAVE,
                            message("studio.menu.saveAs"),
                            keys(ui, KeyNames.controlShift('S')),
                            () -> files.saveAs(FileCommands.Contents.WORLD, () -> {}))
                    .item(
                            Icon.SAVE,
                            message("studio.menu.saveSketch"),
                            "",
                            () -> files.saveAs(FileCommands.Contents.SKETCH, () -> {}))
                    .item(
                            Icon.SAVE,
                            message("studio.menu.saveBiomes"),
                            "",
                            () -> files.saveAs(FileCommands.Contents.BIOMES, () -> {}));
        }
        if (session.policy().offers(Feature.EXPORT_PNG) || session.policy().offers(Feature.EXPORT_TMX)) menu.rule();
        if (session.policy().offers(Feature.EXPORT_PNG))
            menu.item(Icon.EXPORT, message("studio.menu.exportPng"), keys(ui, KeyNames.control('E')), exports::picture);
        if (session.policy().offers(Feature.EXPORT_TMX))
            menu.item(
                    Icon.EXPORT,
                    message("studio.menu.exportTmx"),
                    keys(ui, KeyNames.controlShift('E')),
                    exports::tiledMap);
        List<Path> recent = session.policy().offers(Feature.IMPORT_FILE) ? recentFiles.files() : List.of();
        if (!recent.isEmpty()) menu.rule();
        for (Path file : recent)
            menu.item(
                    Icon.RESET,
                    String.valueOf(file.getFileName()),
                    message("studio.menu.recent"),
                    () -> files.open(file));
        return menu;
    }
}
