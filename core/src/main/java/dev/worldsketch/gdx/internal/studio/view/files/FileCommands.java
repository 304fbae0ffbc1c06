package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Opening and saving, and the questions that come before either. */
public final class FileCommands {
    private static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "gif", "bmp");

    /** How much of the work a file holds. */
    public enum Contents {
        SKETCH,
        BIOMES,
        WORLD
    }

    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final Opening opening;
    private final RecentFiles recent;
    private final Status status;

    private Predicate<Path> diverted = file -> false;

    public FileCommands(
            StudioStage stage,
            Session session,
            FileTasks fileTasks,
            Opening opening,
            RecentFiles recent,
            Status status) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.opening = opening;
        this.recent = recent;
        this.status = status;
    }

    public void confirmDiscarding(Runnable proceed) {
        if (!session.isUnsaved()) {
            proceed.run();
            return;
        }
        Message title = message("studio.files.saveFirst");
        if (stage.getRoot().findActor(title.toString()) != null) return;
        Modal question = new Modal(stage.ui(), title, 420)
                .text(session.wasPlayed() ? message("studio.files.unsavedPlay") : message("studio.files.unsaved"))
                .cancellable();
        if (session.policy().offers(Feature.EXPORT_FILE))
            question.choice(message("studio.files.doNotSave"), proceed)
                    .mainChoice(message("studio.save"), () -> save(proceed));
        else question.mainChoice(message("studio.files.discard"), proceed);
        question.showOn(stage);
    }

    public void chooseAndOpen() {
        if (session.policy().offers(Feature.IMPORT_FILE))
            fileTasks.prompts.open(
                    message("studio.open"),
                    recent.folder(),
                    Stream.concat(
                                    Stream.of(WorldFile.EXTENSION, "json"),
                                    session.policy().offers(Feature.IMPORT_PICTURE) ? PICTURES.stream() : Stream.of())
                            .toList(),
                    this::open);
    }

    public void chooseAndImport() {
        if (session.policy().offers(Feature.IMPORT_PICTURE))
            fileTasks.prompts.open(message("studio.import.title"), recent.folder(), PICTURES, this::open);
    }

    /** Lets another part of the studio, the Workshop, take the files that are meant for it. It answers true for those. */
    public void divertTo(Predicate<Path> opener) {
        diverted = opener;
    }

    public void open(Path file) {
        if (diverted.test(file)) return;
        fileTasks.run(
                message("studio.task.opening", file.getFileName()),
                () -> OpenedFile.read(file, session.pack()),
                opened -> {
                    if (!session.policy()
                            .offers(opened.picture().isPresent() ? Feature.IMPORT_PICTURE : Feature.IMPORT_FILE)) {
                        stage.inform(
                                message("studio.files.refusedTitle"),
                                opened.picture().isPresent()
                                        ? message("studio.files.noPictures")
                                        : message("studio.files.noSaves"));
                    } else if (opened.picture().isPresent()) {
                        remember(file);
                        new ImportDialog(stage, session, opened.picture().get()).show(opened.notes(), this::useSketch);
                    } else if (opened.sketchOnly()) {
                        remember(file);
                        useSketch(opened.saved().recipe().sketch());
                    } else {
                        remember(file);
                        confirmDiscarding(() -> opening.open(
                                opened.saved(),
                                Opening.Origin.of(fileTasks.prompts.canSaveTo(file) ? file : null, opened.code()),
                                whole -> {}));
                    }
                });
    }

    private void remember(Path file) {
        if (!fileTasks.prompts.isStandIn(file)) recent.add(file);
    }

    /** Puts another drawing on the canvas, in one step that can be undone. */
    private void useSketch(Sketch sketch) {
        opening.check(
                session.generator(),
                Saved.of(session.recipe().startedOver(sketch)),
                checked -> session.change(checked.recipe()));
    }

    public void save(Runnable then) {
        if (!session.policy().offers(Feature.EXPORT_FILE)) return;
        if (session.file().isPresent()) write(Contents.WORLD, session.file().get(), then);
        else saveAs(Contents.WORLD, then);
    }

    public void saveAs(Contents contents, Runnable then) {
        if (session.policy().offers(Feature.EXPORT_FILE))
            fileTasks.prompts.save(
                    message("studio.save"),
                    recent.suggestion(session.file(), WorldFile.EXTENSION),
                    WorldFile.EXTENSION,
                    file -> write(contents, file, then));
    }

    private void write(Contents contents, Path file, Runnable then) {
        Session.Saving saving = session.startSaving();
        fileTasks.whenSettled(() -> {
            Saved all = saving.work();
            Saved work = contents == Contents.WORLD
                    ? all
                    : new Saved(
                            all.recipe(),
                            all.biomeMap().filter(map -> contents == Contents.BIOMES),
                            Optional.empty(),
                            all.provenance(),
                            all.data());
            fileTasks.run(
                    message("studio.task.saving", file.getFileName()),
                    () -> {
                        WorldFile.save(work, file);
                        fileTasks.prompts.deliver(file);
                        return file;
                    },
                    written -> {
                        saving.wrote(work, written);
                        remember(written);
                        status.tell(
                                contents == Contents.WORLD && work.world().isEmpty()
                                        ? message("studio.files.savedWithoutTiles", written.getFileName())
                                        : message("studio.files.saved", written.getFileName()));
                        then.run();
                    });
        });
    }
}
