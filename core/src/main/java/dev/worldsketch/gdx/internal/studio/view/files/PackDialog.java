package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.PackChoice;
import dev.worldsketch.gdx.internal.studio.state.PackReloader;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The pack chooser. It builds a stack from built-in packs, recent ones, and any folder or zip. */
public final class PackDialog {
    private static final float WIDTH = 600;
    private static final float MAX_STACK_HEIGHT = 4 * (Ui.ROW + 2);

    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final PackChoice packs;
    private final Status status;
    private final List<PackSource> stack = new ArrayList<>();

    /** Whether the stack is still the one in use, which the first folder or zip then replaces for a save. */
    private boolean replacing;

    public PackDialog(StudioStage stage, Session session, FileTasks fileTasks, PackChoice packs, Status status) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.packs = packs;
        this.status = status;
    }

    public boolean isOffered() {
        return packs.isFree();
    }

    /** Chooses another pack for the present work. */
    public void show() {
        replacing = false;
        show(message("studio.packs.about"), this::changeTo);
    }

    /** Chooses the pack that some work needs. Another one is used only after a further question. */
    void showFor(Saved work, Consumer<Generator> use) {
        replacing = true;
        show(message("studio.packs.madeWith", work.describePacks()), generator -> {
            if (work.isFor(generator.pack())) use.accept(generator);
            else
                new Modal(stage.ui(), message("studio.packs.otherTitle"), 480)
                        .text(message(
                                "studio.packs.other",
                                work.describePacks(),
                                generator.pack().name()))
                        .choice(message("studio.packs.anyway"), () -> use.accept(generator))
                        .mainChoice(message("studio.packs.again"), () -> showFor(work, use))
                        .showOn(stage);
        });
    }

    private void show(Message lead, Consumer<Generator> use) {
        Ui ui = stage.ui();
        stack.clear();
        stack.addAll(session.pack().sources());
        Modal modal = new Modal(ui, message("studio.packs.title"), WIDTH).text(lead);
        Table body = modal.body;
        body.add(ui.heading(message("studio.packs.offered")))
                .left()
                .pad(8, 0, 4, 0)
                .row();
        body.add(offers(ui)).growX().row();
        body.add(ui.button(Icon.FOLDER, message("studio.packs.browse"), this::browse))
                .left()
                .height(Ui.ROW)
                .padTop(6)
                .row();
        body.add(ui.heading(message("studio.packs.chosen")))
                .left()
                .pad(16, 0, 4, 0)
                .row();
        Table chosen = Ui.named("chosen packs", Ui.rebuilt(() -> List.copyOf(stack), table -> listStack(ui, table)));
        Container<Actor> well = new Container<Actor>(ui.form.isTouch() ? chosen : ui.scroll(chosen)).fill();
        well.setBackground(ui.theme.box(Role.BACKDROP, 4, 4));
        // A finger scrolls the whole dialog, and a list that scrolled inside it would trap it.
        if (ui.form.isTouch()) body.add(well).growX().minWidth(0).minHeight(Form.TARGET);
        else body.add(well).growX().height(MAX_STACK_HEIGHT);
        modal.cancellable()
                .mainStep(message("studio.packs.use"), () -> load(modal, use))
                .showOn(stage);
    }

    private Table offers(Ui ui) {
        Table table = new Table();
        List<PackSource> offered = new ArrayList<>();
        Pack.shippedNames().forEach(name -> offered.add(PackSource.shipped(name)));
        packs.recent.files().forEach(path -> offered.add(PackSource.of(path)));
        for (PackSource source : offered) {
            Button row = Ui.named("pack " + name(source), ui.button(Ui.Look.FLAT, () -> {
                stack.clear();
                add(source);
            }));
            describe(ui, source, row);
            table.add(row).growX().height(Ui.ROW);
            table.add(Ui.named(
                            "stack " + name(source),
                            ui.iconButton(Icon.PLUS, message("studio.packs.stack"), () -> add(source))))
                    .row();
        }
        return table;
    }

    private void listStack(Ui ui, Table table) {
        table.top();
        for (int place = 0; place < stack.size(); place++) {
            int index = place;
            PackSource source = stack.get(index);
            Table row = new Table();
            row.add(ui.small(String.valueOf(index + 1), Role.MUTED)).width(14).padLeft(6);
            describe(ui, source, row);
            row.add(Ui.enabledWhen(
                    () -> index > 0,
                    Ui.named(
                            "raise " + name(source),
                            ui.iconButton(
                                    Icon.UP,
                                    message("studio.packs.raise"),
                                    () -> Collections.swap(stack, index, index - 1)))));
            row.add(Ui.named(
                    "remove " + name(source),
                    ui.iconButton(Icon.CLOSE, message("studio.packs.remove"), () -> stack.remove(source))));
            table.add(row).growX().height(Ui.ROW).padRight(8).row();
        }
    }

    private static void describe(Ui ui, PackSource source, Table row) {
        CharSequence where = source.path()
                .<CharSequence>map(path -> String.valueOf(path.toAbsolutePath().getParent()))
                .orElse(Pack.shippedNames().contains(source.toString()) ? message("studio.packs.builtIn") : "");
        row.add(ui.image(source.path().isPresent() ? Icon.FOLDER : Icon.LOGO, Role.MUTED, 18))
                .padLeft(3);
        row.add(Ui.clipped(ui.label(name(source))))
                .width(ui.form.isCompact() ? 120 : 180)
                .padLeft(8);
        row.add(Ui.clipped(ui.small(where, Role.MUTED))).growX().minWidth(0).prefWidth(0);
    }

    private static String name(PackSource source) {
        return source.path()
                .map(path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                .orElse(source.toString());
    }

    private void add(PackSource source) {
        replacing = false;
        stack.removeIf(earlier -> earlier.toString().equals(source.toString()));
        stack.add(source);
    }

    private void browse() {
        fileTasks.prompts.openPack(
                message("studio.packs.browseTitle"),
                packs.recent.folder(),
                folder -> AnyCase.find(folder, "pack.json").isPresent(),
                path -> {
                    // A pack of its own extends what it needs, so the built-in one would only lengthen the stack's
                    // name.
                    boolean onlyBuiltIn =
                            stack.size() == 1 && stack.get(0).path().isEmpty();
                    PackSource source = PackSource.of(
                            Text.same(String.valueOf(path.getFileName()), "pack.json")
                                    ? path.resolveSibling("")
                                    : path);
                    if (replacing || (onlyBuiltIn && stack.equals(session.pack().sources()))) stack.clear();
                    add(source);
                });
    }

    /** A stack that does not load leaves the dialog open, under the error. */
    private void load(Modal modal, Consumer<Generator> use) {
        if (stack.isEmpty()) throw new BadInputException(message("studio.packs.noneChosen"));
        List<PackSource> chosen = List.copyOf(stack);
        Generator inUse = session.generator();
        fileTasks.run(message("studio.task.loadingPack"), () -> PackReloader.load(chosen, inUse), loaded -> {
            modal.close();
            packs.remember(loaded.pack());
            use.accept(loaded.pack().stack().equals(inUse.pack().stack()) ? inUse : loaded);
        });
    }

    private void changeTo(Generator generator) {
        if (generator.equals(session.generator())) return;
        Recipe recipe = session.recipe();
        List<String> lacking = Saved.of(recipe).missingFrom(generator.pack()).biomes();
        if (lacking.isEmpty()) {
            adaptTo(generator, recipe);
            return;
        }
        new Modal(stage.ui(), message("studio.packs.otherBiomes"), 480)
                .text(message(
                        "studio.packs.lacks",
                        Message.join(
                                ", ", lacking.stream().map(Names.BIOME::plain).toList()),
                        generator.pack().name()))
                .cancellable()
                .choice(message("studio.packs.erase"), () -> adaptTo(generator, without(lacking, recipe)))
                .mainChoice(
                        message("studio.packs.example"),
                        () -> adaptTo(
                                generator,
                                recipe.startedOver(
                                        Starter.first(generator.pack()).sketch())))
                .showOn(stage);
    }

    private static Recipe without(List<String> biomes, Recipe recipe) {
        Sketch old = recipe.sketch();
        return recipe.withEdits(List.of())
                .withSketch(Sketch.of(
                        old.width(),
                        old.height(),
                        (x, y) -> Optional.ofNullable(old.biomeAt(x, y))
                                .filter(biome -> !biomes.contains(biome))
                                .orElse(null)));
    }

    private void adaptTo(Generator generator, Recipe recipe) {
        Adaptation adapted = Adaptation.of(generator, recipe);
        session.changePack(generator, adapted.recipe());
        status.tell(message("studio.packs.chose", generator.pack().name()));
        adapted.report().ifPresent(report -> stage.inform(message("studio.packs.adapted"), report));
    }
}
