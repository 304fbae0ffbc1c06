package dev.worldsketch.gdx.studio;

import dev.worldsketch.gdx.files.PngExport;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Writes files for other programs. Each command asks where, and writes off the render thread. */
final class Exports {
    /** Writes one file. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    private final Desk desk;

    Exports(Desk desk) {
        this.desk = desk;
    }

    void picture() {
        if (desk.offers(Feature.EXPORT_PNG))
            ofWorld("Export a picture of the world", "png", world -> file -> PngExport.world(world, file));
    }

    void tiledMap() {
        Pack pack = desk.session.pack();
        if (desk.offers(Feature.EXPORT_TMX))
            ofWorld("Export a Tiled map", "tmx", world -> file -> TmxExport.write(world, pack, file));
    }

    /** Something that is at hand already, under a suggested name. */
    void file(String title, String name, String extension, Writer writer) {
        FileDialog.save(
                desk.ui, desk.stage, title, desk.files.folder().resolve(name), extension, file -> write(file, writer));
    }

    private void ofWorld(String title, String extension, Function<World, Writer> writerOf) {
        FileDialog.save(
                desk.ui,
                desk.stage,
                title,
                desk.files.suggestion(extension),
                extension,
                file -> desk.fileTasks.withWorld(world -> write(file, writerOf.apply(world))));
    }

    private void write(Path file, Writer writer) {
        desk.fileTasks.onFile(
                "Exporting",
                file,
                () -> {
                    writer.write(file);
                    return file;
                },
                written -> desk.tell("Exported " + written));
    }
}
