package dev.worldsketch.gdx.internal.studio.view.files;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.internal.studio.state.Adaptation;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.PackChoice;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.ui.Modal;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.ShareCode;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one way by which a file, a share code or an autosave becomes the work: first its pack is found, then it is held
 * to the policy, and then the player is told of any difference.
 */
public final class Opening {
    private static final int MOST_VIOLATIONS = 5;

    /** Where work came from, which decides whether it counts as saved. */
    record Origin(@Nullable Path file, boolean isOwnFile, boolean unsaved, Optional<ShareCode> code) {
        static final Origin HOST = new Origin(null, false, false, Optional.empty());
        static final Origin AUTOSAVE = new Origin(null, false, true, Optional.empty());

        /** Save must not overwrite a text file that held a share code. */
        static Origin of(@Nullable Path file, Optional<ShareCode> code) {
            return new Origin(file, file != null && code.isEmpty(), false, code);
        }
    }

    /** Is told that the work is open. */
    interface Listener {
        /** The work is not {@code whole} if a policy or another pack has changed it, so that only the original has all of it */
        void opened(boolean whole);
    }

    private final StudioStage stage;
    private final Session session;
    private final FileTasks fileTasks;
    private final PackChoice packs;
    private final PackDialog chooser;
    private final Status status;
    private boolean trustsTiles = true;

    public Opening(
            StudioStage stage,
            Session session,
            FileTasks fileTasks,
            PackChoice packs,
            PackDialog chooser,
            Status status) {
        this.stage = stage;
        this.session = session;
        this.fileTasks = fileTasks;
        this.packs = packs;
        this.chooser = chooser;
        this.status = status;
    }

    public void distrustTiles() {
        trustsTiles = false;
    }

    /** Opens the host's work, with nothing before it to undo to. */
    public void start(Saved work) {
        open(work, Origin.HOST, whole -> session.forgetHistory());
    }

    void open(Saved work, Origin origin, Listener then) {
        Consumer<Generator> use = generator -> openWith(generator, work, origin, then);
        if (PackChoice.isExact(work, session.pack())) {
            use.accept(session.generator());
            return;
        }
        Supplier<Optional<Generator>> search =
                packs.search(work, session.generator(), FileNames.foldersNear(Optional.ofNullable(origin.file)));
        fileTasks.run(
                message("studio.task.searching", work.describePacks()),
                () -> attempt(search),
                found -> found.ifPresentOrElse(use, () -> askForPack(work, use)));
    }

    /** A pack that does not load, or that the policy does not fit, counts as missing. Choosing it shows the cause. */
    private static Optional<Generator> attempt(Supplier<Optional<Generator>> search) {
        try {
            return search.get();
        } catch (BadInputException unusable) {
            return Optional.empty();
        }
    }

    private void askForPack(Saved work, Consumer<Generator> use) {
        String inUse = session.pack().name();
        Modal question = new Modal(stage.ui(), message("studio.opening.needsPack"), 520)
                .text(
                        packs.isFree()
                                ? message("studio.opening.packMissing", work.describePacks())
                                : message("studio.opening.packRefused", work.describePacks()));
        question.body
                .add(stage.ui()
                        .hint(
                                work.world().isPresent() && trustsTiles
                                        ? message("studio.opening.keepsTiles", inUse)
                                        : message("studio.opening.remade", inUse)))
                .growX();
        question.cancellable().choice(message("studio.opening.anyway"), () -> use.accept(session.generator()));
        if (packs.isFree()) question.mainChoice(message("studio.opening.choosePack"), () -> chooser.showFor(work, use));
        question.showOn(stage);
    }

    private void openWith(Generator generator, Saved work, Origin origin, Listener then) {
        boolean ownPack = work.isFor(generator.pack());
        check(generator, work, checked -> {
            boolean whole = ownPack && checked.equals(work);
            boolean otherPack = !generator.equals(session.generator());
            session.open(
                    checked,
                    generator,
                    whole && origin.isOwnFile ? origin.file : null,
                    origin.unsaved || (!checked.equals(work) && origin.isOwnFile));
            if (otherPack) {
                packs.remember(generator.pack());
                status.tell(message("studio.opening.withPack", generator.pack().name()));
            } else if (origin.code.isPresent()) {
                status.tell(message("studio.opening.shared"));
            }
            if (ownPack) reportDifference(work, origin, generator);
            then.opened(whole);
        });
    }

    private void reportDifference(Saved work, Origin origin, Generator generator) {
        Message difference = Message.join(
                " ",
                Stream.of(
                                work.warning(generator.pack())
                                        .or(() -> origin.code.flatMap(code -> code.warningMessage(generator))),
                                work.missingFrom(generator.pack()).sentenceMessage())
                        .flatMap(Optional::stream)
                        .toList());
        if (!difference.isEmpty())
            stage.inform(
                    message("studio.opening.differs"),
                    Messages.paragraph(difference, session.hasKeptWorld() ? message("studio.opening.tilesStay") : ""));
    }

    /** Passes on work that obeys the policy. For other work, it offers to adapt it first. */
    void check(Generator generator, Saved work, Consumer<Saved> use) {
        List<Violation> violations = generator.violations(work.recipe());
        if (violations.isEmpty()) {
            use.accept(trustsTiles || work.biomeMap().isEmpty() ? work : withOnly(work.recipe(), work));
            return;
        }
        Modal offer = new Modal(stage.ui(), message("studio.adapt.question"), 500)
                .text(Messages.listed(
                        violations.stream()
                                .map(violation -> Messages.sentence(violation.message()))
                                .toList(),
                        MOST_VIOLATIONS));
        offer.body.add(stage.ui().hint(message("studio.adapt.about"))).growX();
        offer.cancellable()
                .mainChoice(message("studio.adapt.button"), () -> {
                    Adaptation adapted = Adaptation.of(generator, work.recipe());
                    use.accept(withOnly(adapted.recipe(), work));
                    adapted.report().ifPresent(report -> stage.inform(Adaptation.TITLE, report));
                })
                .showOn(stage);
    }

    private static Saved withOnly(Recipe recipe, Saved work) {
        return new Saved(recipe, Optional.empty(), Optional.empty(), work.provenance(), work.data());
    }
}
