package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.PackChoice;
import dev.worldsketch.gdx.internal.studio.state.RecentFiles;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.workshop.PackEntries;
import dev.worldsketch.gdx.internal.studio.state.workshop.StructureExport;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.files.FileTasks;
import dev.worldsketch.gdx.internal.studio.view.files.WatchedPack;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.World;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks where to save the Workshop's design, and says which parts of it a structure keeps. It remembers the answers. */
public final class SaveStructureDialog {
    private static final int MOST = 20;

    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final WatchedPack watchedPack;
    private final PackChoice packs;
    private final RecentFiles recent;
    private final Status status;
    private String name = "my-structure";
    private boolean surface;
    private int count = 6;

    public SaveStructureDialog(
            StudioStage stage,
            Session session,
            FileTasks fileTasks,
            WatchedPack watchedPack,
            PackChoice packs,
            RecentFiles recent,
            Status status) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.watchedPack = watchedPack;
        this.packs = packs;
        this.recent = recent;
        this.status = status;
    }

    String name() {
        return name;
    }

    void show(StructureExport export) {
        Ui ui = stage.ui();
        // Enough for the world on show to get one, however small it is.
        count = Math.max(count, Math.min(MOST, (int) Math.ceil(
                (double) Size.DEFAULT.tiles() / session.recipe().size().tiles())));
        Modal modal = new Modal(ui, message("workshop.save.title"), 560).text(message("workshop.save.about"));
        TextField title = Ui.named("structure name", Fields.plain(ui, name));
        Path usual = watchedPack.folder().orElse(recent.folder().resolve("my-pack"));
        TextField folder = Ui.named("pack folder", Fields.plain(ui, usual.toString()));
        Table form = new Table();
        form.defaults().padTop(6);
        form.add(ui.small(message("workshop.save.name"), Role.MUTED)).left().width(Sliders.LABEL_WIDTH);
        form.add(title).growX().height(Ui.ROW).row();
        form.add(ui.small(message("workshop.save.folder"), Role.MUTED)).left();
        form.add(folder).growX().height(Ui.ROW).row();
        form.add(Tips.tip(
                        message("workshop.save.countTip", Size.DEFAULT),
                        Sliders.row(
                                ui,
                                message("studio.objects.count"),
                                Ui.named("copies", Sliders.live(ui, 1, MOST, () -> count, value -> count = value)),
                                () -> "" + count)))
                .colspan(2)
                .growX()
                .height(26)
                .row();
        form.add(Ui.named("expected", Ui.showing(this::expected, ui.hint(""))))
                .colspan(2)
                .growX()
                .row();
        form.add(ui.checkBox(message("workshop.save.surface"), () -> surface, () -> surface = !surface))
                .colspan(2)
                .growX();
        modal.body.add(form).growX().row();
        modal.body
                .add(Ui.named("kept", ui.hint(export.kept())))
                .growX()
                .padTop(10)
                .row();
        if (!export.losses().isEmpty())
            modal.body
                    .add(Ui.named("not kept", Ui.wrapped(ui.small(Message.join("\n", export.losses()), Role.ALERT))))
                    .growX()
                    .padTop(8);
        modal.cancellable()
                .mainStep(message("workshop.save.save"), () -> {
                    name = title.getText().strip();
                    save(
                            export.entries(name, surface, count),
                            pathOf(folder.getText().strip()),
                            modal);
                })
                .showOn(stage);
    }

    /** The count is for a world of the default size: by width on the surface, and by area below. */
    private CharSequence expected() {
        Size size = session.recipe().size();
        double scale =
                surface ? (double) size.width() / Size.DEFAULT.width() : (double) size.tiles() / Size.DEFAULT.tiles();
        long here = Math.round(count * scale);
        return size.equals(Size.DEFAULT) ? "" : message("workshop.save.expected", Size.DEFAULT, size, here);
    }

    private void save(PackEntries entries, Path pack, Modal modal) {
        Generator generator = session.generator();
        if (!packs.allowsWorkshopIn(pack, generator.pack()))
            throw new BadInputException(message("workshop.save.foreignPack"));
        fileTasks.run(
                message("studio.task.saving", pack.getFileName()), () -> entries.saveIn(pack, generator), loaded -> {
                    modal.close();
                    packs.remember(loaded.pack());
                    // A kept world stays as it is. Any other changes, which is unsaved work like any other.
                    if (session.hasKeptWorld()) watchedPack.reloaded(loaded, "");
                    else session.changePack(loaded, session.recipe());
                    watchedPack.watch(pack);
                    fileTasks.withWorld(world -> report(world, pack));
                });
    }

    private void report(World world, Path pack) {
        long built = world.objects().stream()
                .filter(object -> Text.same(object.type(), Mark.STRUCTURE + name))
                .count();
        Message where = message("workshop.save.where", pack);
        if (built == 0 || session.hasKeptWorld())
            stage.inform(message("workshop.save.noneTitle"), Messages.paragraph(whyNone(), where));
        else if (shortfall().isPresent())
            stage.inform(
                    message("workshop.save.fewerTitle"),
                    message("workshop.save.fewer", built, shortfall().get(), where));
        else status.tell(message("workshop.save.saved", Names.STRUCTURE.title(name), built, where));
    }

    /** The generator's notes on copies that it could not build. */
    private Optional<Message> shortfall() {
        return Stream.ofNullable(session.preview.result())
                .flatMap(result -> result.notes().stream())
                .filter(this::isAboutCopies)
                .reduce((first, second) -> Messages.paragraph(first, second))
                .map(notes -> message("workshop.save.needs", notes));
    }

    /** Other notes name the structure too, such as those on the objects "in the structure". */
    private boolean isAboutCopies(Message note) {
        return note.key().startsWith("generator.structures.") && names(note);
    }

    /** Whether the structure is among a message's arguments, or theirs. */
    private boolean names(Message message) {
        return Text.same(message.key(), Names.STRUCTURE.plain(name).key())
                || message.arguments().stream().anyMatch(argument -> argument instanceof Message inner && names(inner));
    }

    private Message whyNone() {
        if (session.hasKeptWorld()) return message("workshop.save.keptWorld");
        if (!session.policy().allowsStructure(name)) return message("workshop.save.forbidden");
        return shortfall().orElse(message("workshop.save.tooSmall"));
    }

    private static Path pathOf(String typed) {
        if (typed.isEmpty()) throw new BadInputException(message("workshop.save.noFolder"));
        try {
            return Paths.get(FileNames.withHome(typed)).toAbsolutePath().normalize();
        } catch (InvalidPathException invalid) {
            throw new BadInputException(message("workshop.save.badFolder"), invalid);
        }
    }
}
