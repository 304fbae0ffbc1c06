package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.files.PngExport;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** Writes files for other programs. Each command asks where, and writes off the render thread. */
public final class Exports {
    /** Writes one file. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    private final Session session;
    private final FileTasks fileTasks;
    private final RecentFiles recent;
    private final Status status;

    public Exports(Session session, FileTasks fileTasks, RecentFiles recent, Status status) {
        this.session = session;
        this.fileTasks = fileTasks;
        this.recent = recent;
        this.status = status;
    }

    public void picture() {
        if (session.policy().offers(Feature.EXPORT_PNG))
            ofWorld(message("studio.files.exportPicture"), "png", world -> file -> PngExport.world(world, file));
    }

    public void tiledMap() {
        Pack pack = session.pack();
        if (session.policy().offers(Feature.EXPORT_TMX))
            ofWorld(message("studio.files.exportMap"), "tmx", world -> file -> TmxExport.write(world, pack, file));
    }

    /** Something that needs no finished world, under a suggested name. */
    public void file(Message title, String name, String extension, Writer writer) {
        fileTasks.prompts.save(title, recent.folder().resolve(name), extension, file -> write(file, writer));
    }

    private void ofWorld(Message title, String extension, Function<World, Writer> writerOf) {
        fileTasks.prompts.save(
                title,
                recent.suggestion(session.file(), extension),
                extension,
                file -> fileTasks.withWorld(world -> write(file, writerOf.apply(world))));
    }

    private void write(Path file, Writer writer) {
        fileTasks.run(
                message("studio.task.exporting", file.getFileName()),
                () -> {
                    writer.write(file);
                    fileTasks.prompts.deliver(file);
                    return file;
                },
                written -> status.tell(message("studio.files.exported", fileTasks.prompts.nameOf(written))));
    }
}
