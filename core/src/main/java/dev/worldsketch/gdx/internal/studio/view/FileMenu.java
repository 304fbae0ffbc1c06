package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.scenes.scene2d.Actor;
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

    void showUnder(Ui ui, Actor button) {
        Dropdown menu =
                new Dropdown(ui).item(Icon.FILE, "New from a starter...", KeyNames.local("Ctrl+N"), starters::show);
        if (session.policy().offers(Feature.IMPORT_FILE))
            menu.item(Icon.FOLDER, "Open...", KeyNames.local("Ctrl+O"), files::chooseAndOpen);
        if (session.policy().offers(Feature.IMPORT_PICTURE))
            menu.item(Icon.PICTURE, "Import a picture...", KeyNames.local("Ctrl+I"), files::chooseAndImport);
        if (packs.isOffered()) menu.item(Icon.CHEST, "Choose a pack...", packLabel(), packs::show);
        if (session.policy().offers(Feature.EXPORT_FILE)) {
            menu.rule()
                    .item(Icon.SAVE, "Save", KeyNames.local("Ctrl+S"), () -> files.save(() -> {}))
                    .item(
                            Icon.SAVE,
                            "Save as...",
                            KeyNames.local("Ctrl+Shift+S"),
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
        if (session.policy().offers(Feature.EXPORT_PNG) || session.policy().offers(Feature.EXPORT_TMX)) menu.rule();
        if (session.policy().offers(Feature.EXPORT_PNG))
            menu.item(Icon.EXPORT, "Export a picture (PNG)...", KeyNames.local("Ctrl+E"), exports::picture);
        if (session.policy().offers(Feature.EXPORT_TMX))
            menu.item(Icon.EXPORT, "Export a Tiled map (TMX)...", KeyNames.local("Ctrl+Shift+E"), exports::tiledMap);
        List<Path> recent = session.policy().offers(Feature.IMPORT_FILE) ? recentFiles.files() : List.of();
        if (!recent.isEmpty()) menu.rule();
        for (Path file : recent)
            menu.item(Icon.RESET, String.valueOf(file.getFileName()), "recent", () -> files.open(file));
        menu.showUnder(button);
    }
}
