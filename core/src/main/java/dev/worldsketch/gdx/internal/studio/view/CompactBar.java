package dev.worldsketch.gdx.internal.studio.view;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The {@link TopBar} of a phone. Sharing and help are in its menu, and on an upright screen its tabs go to the bottom. */
final class CompactBar extends Table {
    /** The widest that a tab grows between the other buttons. */
    private static final float TAB_WIDTH = 92;

    final Table tabs = new Table();

    private final Ui ui;

    CompactBar(
            Ui ui,
            Session session,
            Navigation navigation,
            Supplier<UndoStack> undoStack,
            FileMenu fileMenu,
            TopBar.Commands commands) {
        this.ui = ui;
        boolean upright = ui.form == Form.UPRIGHT;
        setBackground(ui.theme.flat(Role.PANEL, 1));
        pad(0, 4, 0, 4);
        add(Ui.named(
                "File", ui.iconButton(Icon.MENU, message("controls.bar.menu"), () -> showMenu(fileMenu, commands))));
        TopBar.undoButtons(ui, undoStack).forEach(this::add);
        addTabs(session.policy(), navigation, commands);
        boolean crowded = commands.finish().isPresent();
        if (upright) add().growX();
        else add(tabs).growX().minWidth(0).pad(0, 6, 0, 6);
        Button play =
                ui.filled(ui.button(Ui.Look.GO, commands.play()), Icon.PLAY, crowded ? "" : message("studio.bar.play"));
        if (ui.offersPlay) add(Ui.named("Play", play));
        commands.finish().ifPresent(finish -> {
            Button button = Ui.named(finish.text(), ui.button(Ui.Look.ACCENT, finish.command()));
            button.add(Ui.clipped(ui.label(finish.text()))).minWidth(0).pad(0, 6, 0, 6);
            add(button).minWidth(Form.TARGET).padLeft(4);
        });
    }

    private void showMenu(FileMenu fileMenu, TopBar.Commands commands) {
        Dropdown menu = new Dropdown(ui);
        commands.share().ifPresent(share -> menu.item(Icon.SHARE, message("studio.bar.share"), "", share));
        menu.item(Icon.HELP, message("studio.bar.help"), "", commands.help()).rule();
        fileMenu.fill(ui, menu).showUnder(findActor("File"));
    }

    private void addTabs(Policy policy, Navigation navigation, TopBar.Commands commands) {
        tabs.setBackground(ui.theme.flat(Role.PANEL, 1));
        tabs.defaults().growX().minWidth(Form.TARGET).pad(0, 1, 0, 1);
        if (ui.form == Form.UPRIGHT) tabs.pad(0, 4, 0, 4);
        else tabs.defaults().fillX().expand(false, false).prefWidth(TAB_WIDTH);
        List<Step> steps = Step.offeredBy(policy);
        steps.forEach(step -> addStep(step, navigation));
        if (policy.offers(Feature.SETTINGS_PANEL))
            addTab(Icon.SETTINGS, message("controls.bar.settings"), navigation::isAtSettings, navigation::goToSettings);
        else if (ui.form == Form.LOW && !steps.contains(Step.WORLD))
            // The world has no room beside the sketch, so it needs some tab.
            addTab(Icon.WORLD, Step.WORLD.label, navigation::isAtSettings, navigation::goToSettings);
        else navigation.goTo(navigation.step());
        if (commands.offersWorkshop(policy)) addStep(Step.WORKSHOP, navigation);
    }

    private void addStep(Step step, Navigation navigation) {
        Icon icon = switch (step) {
            case SKETCH -> Icon.SKETCH;
            case BIOMES -> Icon.GRID;
            case WORLD -> Icon.WORLD;
            case WORKSHOP -> Icon.HOUSE;
        };
        Tips.tip(
                step.tip,
                addTab(
                        icon,
                        step.label,
                        () -> navigation.isAt(step) && !navigation.isAtSettings(),
                        () -> navigation.goTo(step)));
    }

    private Button addTab(Icon icon, CharSequence label, BooleanSupplier lit, Runnable command) {
        Button tab = Ui.named(label, ui.toggle(Ui.Look.FLAT, lit, command));
        tab.pad(3, 2, 2, 2);
        tab.add(ui.image(icon, Role.TEXT, 20)).row();
        tab.add(Ui.clipped(ui.small(label, Role.TEXT))).minWidth(0);
        tabs.add(tab);
        return tab;
    }
}
