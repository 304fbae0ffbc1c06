package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.files.PngExport;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.gdx.internal.session.Autosave;
import dev.worldsketch.gdx.internal.session.RecentFiles;
import dev.worldsketch.gdx.internal.session.Session;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.ui.FileDialog;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.text.Text;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opening, saving and exporting, and the questions that keep work from being lost. */
final class FileCommands implements AutoCloseable {
    private static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "gif", "bmp");
    private static final long AUTOSAVE_NANOS = 700_000_000;

    /** How much of the work a file holds. */
    enum Stage {
        SKETCH,
        BIOMES,
        WORLD
    }

    private final Desk desk;
    private final Session session;
    private RecentFiles recent = new RecentFiles(null);
    private @Nullable Autosave autosave;
    private long autosavedRevision;
    private long autosavedAt;
    private boolean trustsTiles = true;
    private boolean discarded;

    FileCommands(Desk desk) {
        this.desk = desk;
        session = desk.session;
        autosavedRevision = session.revision();
    }

    void keepDataIn(Path folder) {
        if (autosave != null) autosave.close();
        recent = new RecentFiles(folder);
        Autosave copies = new Autosave(
                folder,
                failure -> Gdx.app.postRunnable(() -> desk.tell("Autosave failed: " + InputFile.cause(failure))));
        autosave = copies;
        desk.later(() -> copies.leftBehind().ifPresent(copy -> offerRecovery(copies, copy)));
    }

    void distrustTiles() {
        trustsTiles = false;
    }

    List<Path> recent() {
        return recent.files();
    }

    private void offerRecovery(Autosave copies, Path copy) {
        new Modal(desk.ui, "Recover your work?", 440)
                .text("Worldsketch closed last time before your work was saved. A copy was kept.")
                .choice("Discard it", () -> copies.discard(copy))
                .mainChoice(
                        "Recover",
                        () -> confirmDiscarding(() -> desk.chores.onFile(
                                "Recovering",
                                copy,
                                () -> Importer.open(copy, session.pack()),
                                work -> check(work, checked -> {
                                    session.open(checked, null, true);
                                    copies.keep(Optional.of(session.essence()));
                                    copies.discard(copy);
                                }))))
                .showOn(desk.stage);
    }

    boolean isAutosaveDue() {
        return autosave != null && autosavedRevision != session.revision();
    }

    void update() {
        if (System.nanoTime() - autosavedAt > AUTOSAVE_NANOS) autosave();
    }

    private void autosave() {
        if (autosave == null || !isAutosaveDue()) return;
        autosavedRevision = session.revision();
        autosavedAt = System.nanoTime();
        autosave.keep(session.isUnsaved() ? Optional.of(session.essence()) : Optional.empty());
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
            discarded = true;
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

    /** Writes one file. */
    interface Writer {
        void write(Path file) throws IOException;
    }

    /** Asks where, and writes there off the render thread. */
    void export(String title, String name, String extension, Writer writer) {
        FileDialog.save(
                desk.ui,
                desk.stage,
                title,
                folder().resolve(name),
                extension,
                file -> desk.chores.onFile(
                        "Exporting",
                        file,
                        () -> {
                            writer.write(file);
                            return file;
                        },
                        done -> desk.tell("Exported " + file.getFileName() + ".")));
    }

    void open(Path file) {
        if (desk.isInWorkshop() && !Text.fold(file.toString()).endsWith("." + WorldFile.EXTENSION)) {
            desk.workshop().open(file);
            return;
        }
        desk.chores.onFile("Opening", file, () -> Importer.read(file, session.pack()), opened -> {
            if (!desk.offers(opened.picture().isPresent() ? Feature.IMPORT_PICTURE : Feature.IMPORT_FILE)) {
                desk.inform(
                        "Not in this game",
                        "This game does not let you open "
                                + (opened.picture().isPresent() ? "pictures." : "saved files."));
            } else if (opened.picture().isPresent()) {
                recent.add(file);
                new ImportDialog(desk, opened.picture().get(), this::useSketch);
            } else if (opened.sketchOnly()) {
                recent.add(file);
                useSketch(opened.saved().recipe().sketch());
            } else {
                confirmDiscarding(() -> adopt(opened.saved(), file));
            }
        });
    }

    /** Puts another drawing on the canvas, in one step that can be undone. */
    void useSketch(Sketch sketch) {
        check(
                Saved.of(
                        session.recipe().withSketch(sketch).withMarks(List.of()).withEdits(List.of())),
                checked -> session.change(checked.recipe()));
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
        violations.stream().limit(5).forEach(violation -> offer.text(Words.sentence(violation.problem())));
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
        if (session.file().isPresent()) write(Stage.WORLD, session.file().get(), then);
        else saveAs(Stage.WORLD, then);
    }

    void saveAs(Stage stage, Runnable then) {
        if (desk.offers(Feature.EXPORT_FILE))
            FileDialog.save(
                    desk.ui,
                    desk.stage,
                    "Save",
                    suggestion(WorldFile.EXTENSION),
                    WorldFile.EXTENSION,
                    file -> write(stage, file, then));
    }

    private void write(Stage stage, Path file, Runnable then) {
        desk.chores.whenSettled(() -> {
            Saved all = session.furthest();
            Saved work = stage == Stage.WORLD
                    ? all
                    : new Saved(all.recipe(), all.biomeMap().filter(map -> stage == Stage.BIOMES), Optional.empty());
            desk.chores.onFile(
                    "Saving",
                    file,
                    () -> {
                        WorldFile.save(work, file);
                        return file;
                    },
                    written -> {
                        session.markSaved(work, written);
                        recent.add(written);
                        desk.tell("Saved " + written.getFileName());
                        then.run();
                    });
        });
    }

    /** Writes a finished world. */
    private interface Export {
        void write(World world, Path file) throws IOException;
    }

    void exportPicture() {
        if (desk.offers(Feature.EXPORT_PNG)) export("Export a picture of the world", "png", PngExport::world);
    }

    void exportMap() {
        if (desk.offers(Feature.EXPORT_TMX))
            export("Export a Tiled map", "tmx", (world, file) -> TmxExport.write(world, session.pack(), file));
    }

    private void export(String title, String extension, Export export) {
        FileDialog.save(
                desk.ui,
                desk.stage,
                title,
                suggestion(extension),
                extension,
                file -> desk.chores.withWorld(world -> desk.chores.onFile(
                        "Exporting",
                        file,
                        () -> {
                            export.write(world, file);
                            return file;
                        },
                        written -> desk.tell("Exported " + written))));
    }

    private Path suggestion(String extension) {
        Path like = session.file().orElse(recent.folderOfSaves().resolve("my-world"));
        return like.resolveSibling(
                String.valueOf(like.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "." + extension);
    }

    /** Work that was neither saved, handed to the game nor knowingly dropped is offered again next time. */
    void forgetUnsaved() {
        discarded = true;
    }

    @Override
    public void close() {
        if (autosave == null) return;
        autosave();
        if (discarded) autosave.keep(Optional.empty());
        autosave.close();
    }
}
