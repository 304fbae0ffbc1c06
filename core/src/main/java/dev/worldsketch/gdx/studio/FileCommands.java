package dev.worldsketch.gdx.studio;

import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opening and saving, and the questions that come before either. */
final class FileCommands {
    private static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "gif", "bmp");

    /** How much of the work a file holds. */
    enum Contents {
        SKETCH,
        BIOMES,
        WORLD
    }

    private final Desk desk;
    private final Session session;
    private RecentFiles recent = new RecentFiles(null);
    private boolean trustsTiles = true;

    FileCommands(Desk desk) {
        this.desk = desk;
        session = desk.session;
    }

    void rememberRecentIn(Path folder) {
        recent = new RecentFiles(folder);
    }

    void distrustTiles() {
        trustsTiles = false;
    }

    List<Path> recent() {
        return recent.files();
    }

    void confirmDiscarding(Runnable proceed) {
        if (!session.isUnsaved()) {
            proceed.run();
            return;
        }
        String title = "Save your changes first?";
        if (desk.stage.getRoot().findActor(title) != null) return;
        Modal question = new Modal(desk.ui, title, 420)
                .text("This world has changes that are not saved.")
                .cancellable();
        if (desk.offers(Feature.EXPORT_FILE))
            question.choice("Don't save", proceed).mainChoice("Save", () -> save(proceed));
        else question.mainChoice("Discard them", proceed);
        question.showOn(desk.stage);
    }

    void leave(Runnable leave) {
        confirmDiscarding(() -> {
            desk.recovery.dismissWork();
            leave.run();
        });
    }

    void chooseAndOpen() {
        if (desk.offers(Feature.IMPORT_FILE))
            FileDialog.open(
                    desk.ui,
                    desk.stage,
                    "Open",
                    recent.folder(),
                    Stream.concat(
                                    Stream.of(WorldFile.EXTENSION, "json"),
                                    desk.offers(Feature.IMPORT_PICTURE) ? PICTURES.stream() : Stream.of())
                            .toList(),
                    this::open);
    }

    void chooseAndImport() {
        if (desk.offers(Feature.IMPORT_PICTURE))
            FileDialog.open(desk.ui, desk.stage, "Import a picture", recent.folder(), PICTURES, this::open);
    }

    /** Where the last file was. */
    Path folder() {
        return recent.folder();
    }

    void open(Path file) {
        if (desk.isInWorkshop() && !Text.fold(file.toString()).endsWith("." + WorldFile.EXTENSION)) {
            desk.workshop().open(file);
            return;
        }
        desk.fileTasks.onFile("Opening", file, () -> OpenedFile.read(file, session.pack()), opened -> {
            if (!desk.offers(opened.picture().isPresent() ? Feature.IMPORT_PICTURE : Feature.IMPORT_FILE)) {
                desk.inform(
                        "Not in this game",
                        "This game does not let you open "
                                + (opened.picture().isPresent() ? "pictures." : "saved files."));
            } else if (opened.picture().isPresent()) {
                recent.add(file);
                new ImportDialog(desk).show(opened.picture().get(), this::useSketch);
            } else if (opened.sketchOnly()) {
                recent.add(file);
                useSketch(opened.saved().recipe().sketch());
            } else {
                confirmDiscarding(() -> adopt(opened.saved(), file));
            }
        });
    }

    /** Puts another drawing on the canvas, in one step that can be undone. */
    private void useSketch(Sketch sketch) {
        check(Saved.of(session.recipe().startedOver(sketch)), checked -> session.change(checked.recipe()));
    }

    void adopt(Saved work, @Nullable Path file) {
        if (file != null) recent.add(file);
        check(work, checked -> {
            boolean whole = checked.equals(work);
            session.open(checked, whole ? file : null, !whole && file != null);
            checked.missingFrom(session.pack())
                    .sentence()
                    .ifPresent(missing -> desk.inform(
                            "Some of this is from another pack",
                            missing + " It is all kept, and saving loses nothing."));
        });
    }

    /** Hands on work that obeys the policy; of any other it offers the nearest that does. */
    void check(Saved work, Consumer<Saved> use) {
        List<Violation> violations = session.generator().violations(work.recipe());
        if (violations.isEmpty()) {
            use.accept(trustsTiles ? work : Saved.of(work.recipe()));
            return;
        }
        Modal offer = new Modal(desk.ui, "This breaks the game's rules", 500);
        violations.stream().limit(5).forEach(violation -> offer.text(Messages.sentence(violation.problem())));
        if (violations.size() > 5) offer.text("And " + (violations.size() - 5) + " more.");
        offer.body
                .add(desk.ui.hint("Adapting changes as little as it can, and leaves the original as it is."))
                .growX();
        offer.cancellable()
                .mainChoice(
                        "Adapt it",
                        () -> use.accept(Saved.of(session.generator().adapt(work.recipe()))))
                .showOn(desk.stage);
    }

    void save(Runnable then) {
        if (!desk.offers(Feature.EXPORT_FILE)) return;
        if (session.file().isPresent()) write(Contents.WORLD, session.file().get(), then);
        else saveAs(Contents.WORLD, then);
    }

    void saveAs(Contents contents, Runnable then) {
        if (desk.offers(Feature.EXPORT_FILE))
            FileDialog.save(
                    desk.ui,
                    desk.stage,
                    "Save",
                    suggestion(WorldFile.EXTENSION),
                    WorldFile.EXTENSION,
                    file -> write(contents, file, then));
    }

    private void write(Contents contents, Path file, Runnable then) {
        Session.Saving saving = session.startSaving();
        desk.fileTasks.whenSettled(() -> {
            Saved all = saving.work();
            Saved work = contents == Contents.WORLD
                    ? all
                    : new Saved(
                            all.recipe(), all.biomeMap().filter(map -> contents == Contents.BIOMES), Optional.empty());
            desk.fileTasks.onFile(
                    "Saving",
                    file,
                    () -> {
                        WorldFile.save(work, file);
                        return file;
                    },
                    written -> {
                        saving.wrote(work, written);
                        recent.add(written);
                        desk.tell("Saved " + written.getFileName()
                                + (contents == Contents.WORLD && work.world().isEmpty()
                                        ? ", with no tiles: the world was not finished, and is made when it is opened."
                                        : ""));
                        then.run();
                    });
        });
    }

    /** The name of the work's own file, or else one that is free, beside the last save. */
    Path suggestion(String extension) {
        return session.file()
                .map(own -> own.resolveSibling(FileNames.stem(own) + "." + extension))
                .orElseGet(() -> FileNames.unused(recent.folderOfSaves(), "my-world", extension));
    }
}
