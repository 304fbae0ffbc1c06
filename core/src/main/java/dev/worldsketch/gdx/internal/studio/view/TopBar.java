package dev.worldsketch.gdx.internal.studio.view;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.view.common.KeyNames;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The file menu, undo, the steps, and the way into the game. */
final class TopBar extends Table {
    /** The host's button, which ends the studio. */
    record Finish(String text, Runnable command) {}

    /** What the buttons do. */
    record Commands(Runnable play, Runnable help, Optional<Runnable> share, Optional<Finish> finish) {
        /** A game's "new world" screen is for players. */
        boolean offersWorkshop(Policy policy) {
            return policy.offers(Feature.WORKSHOP_PANEL) && finish.isEmpty();
        }
    }

    private final Ui ui;
    private final Session session;
    private final Navigation navigation;

    TopBar(
            Ui ui,
            Session session,
            Navigation navigation,
            Supplier<UndoStack> undoStack,
            FileMenu fileMenu,
            Commands commands) {
        this.ui = ui;
        this.session = session;
        this.navigation = navigation;
        setBackground(ui.theme.flat(Role.PANEL, 1));

        Table left = new Table().left();
        left.add(ui.image(Icon.LOGO, Role.GOOD, 20)).padLeft(14).padRight(10);
        left.add(ui.filled(
                ui.button(
                        Ui.Look.FLAT, () -> fileMenu.fill(ui, new Dropdown(ui)).showUnder(findActor("File"))),
                Icon.MENU,
                message("studio.bar.file")));
        left.add().width(4);
        undoButtons(ui, undoStack).forEach(left::add);
        left.add(title(ui, session)).growX().minWidth(0).prefWidth(0).padLeft(12);
        add(left).growX().uniformX();

        Table steps = new Table();
        steps.setBackground(ui.theme.box(Role.BACKDROP, 3, 3));
        for (Step step : Step.offeredBy(session.policy())) {
            steps.add(Tips.tip(
                            message("studio.step.tip", step.tip),
                            ui.filled(
                                    ui.toggle(Ui.Look.FLAT, () -> navigation.isAt(step), () -> navigation.goTo(step)),
                                    null,
                                    step.label)))
                    .minWidth(88)
                    .height(30);
        }
        add(steps);
        if (ui.offersPlay)
            add(Tips.tip(
                            message("studio.bar.playTip"),
                            ui.filled(ui.button(Ui.Look.GO, commands.play), Icon.PLAY, message("studio.bar.play"))))
                    .height(34)
                    .minWidth(92)
                    .padLeft(8);

        add(rightEnd(commands)).growX().uniformX().padRight(10);
    }

    private Table rightEnd(Commands commands) {
        Table right = new Table().right();
        if (commands.offersWorkshop(session.policy()))
            right.add(Tips.tip(
                            Step.WORKSHOP.tip,
                            Ui.named(
                                    Step.WORKSHOP.label,
                                    ui.filled(
                                            ui.toggle(
                                                    Ui.Look.FLAT,
                                                    () -> navigation.isAt(Step.WORKSHOP),
                                                    () -> navigation.goTo(Step.WORKSHOP)),
                                            Icon.HOUSE,
                                            Step.WORKSHOP.label))))
                    .padRight(4);
        commands.share.ifPresent(
                share -> right.add(ui.filled(ui.button(Ui.Look.FLAT, share), Icon.SHARE, message("studio.bar.share"))));
        right.add(Tips.tip(
                        message("studio.bar.helpTip"),
                        ui.filled(ui.button(Ui.Look.FLAT, commands.help), Icon.HELP, message("studio.bar.help"))))
                .padLeft(4);
        commands.finish.ifPresent(finish -> right.add(
                        ui.filled(ui.button(Ui.Look.ACCENT, finish.command), Icon.CHECK, finish.text))
                .height(34)
                .padLeft(8));
        return right;
    }

    static List<Button> undoButtons(Ui ui, Supplier<UndoStack> stack) {
        return List.of(
                Ui.enabledWhen(
                        () -> stack.get().canUndo(),
                        ui.iconButton(
                                Icon.UNDO,
                                message("studio.bar.undo", KeyNames.control('Z')),
                                () -> stack.get().undo())),
                Ui.enabledWhen(
                        () -> stack.get().canRedo(),
                        ui.iconButton(
                                Icon.REDO,
                                message("studio.bar.redo", KeyNames.control('Y')),
                                () -> stack.get().redo())));
    }

    private static Label title(Ui ui, Session session) {
        return Ui.showing(() -> titleOf(session), Ui.clipped(ui.small("", Role.MUTED)));
    }

    private static CharSequence titleOf(Session session) {
        CharSequence name = session.file()
                .<CharSequence>map(file -> String.valueOf(file.getFileName()))
                .orElse(message("studio.bar.newWorld"));
        return session.isUnsaved() ? message("studio.bar.unsaved", name) : name;
    }
}
