package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.Step;
import dev.worldsketch.gdx.internal.studio.view.world.WorldView;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Arranges the bars, the panels and the page of the current step. Pages are made when they are first shown. */
final class StudioLayout implements Disposable {
    private static final float TOOLS_WIDTH = 236;
    private static final float SETTINGS_WIDTH = 272;

    private final Navigation navigation;
    private final Function<Step, Page> newPage;
    private final Ui ui;

    private final Table root = new Table();
    private final Tips tips;
    private final WorldView world;
    private final Map<Step, Page> pages = new EnumMap<>(Step.class);

    StudioLayout(Ui ui, Navigation navigation, Function<Step, Page> newPage, WorldView world) {
        this.ui = ui;
        this.navigation = navigation;
        this.newPage = newPage;
        this.world = world;
        tips = new Tips(ui);
    }

    /** The bars ask for the current page, so they are made after the layout and passed in here. */
    void showOn(Stage stage, TopBar topBar, Actor worldPane, Optional<Actor> settingsPanel, StatusBar statusBar) {
        world.showInstead(() -> page().earlierWorld());
        root.setFillParent(true);
        root.add(topBar).growX().height(46).row();
        Optional<Actor> settings = settingsPanel.map(this::panel);
        Table body = new Table();
        root.setBackground(ui.theme.flat(Role.BACKDROP, 1));
        body.add(Ui.rebuilt(navigation::step, page -> {
                    pages.values().forEach(Page::leave);
                    world.fit();
                    Table middle = new Table();
                    page().arrange(middle, worldPane);
                    page.add(panel(page().tools())).width(TOOLS_WIDTH).growY();
                    page.add(middle).grow().minSize(0).prefSize(0);
                    page().aside()
                            .map(this::panel)
                            .or(() -> settings)
                            .ifPresent(aside ->
                                    page.add(aside).width(SETTINGS_WIDTH).growY());
                }))
                .grow();

        root.add(body).grow().minHeight(0).prefHeight(0).padTop(1).row();
        root.add(statusBar).growX().height(30).padTop(1);
        stage.getRoot().addActorAt(0, root);
        stage.addActor(tips);
    }

    /** Passes on a key that no shortcut took. True if the page took it. */
    boolean press(int key) {
        if (key == Input.Keys.HOME) world.fit();
        return page().press(key);
    }

    Page page() {
        return pages.computeIfAbsent(navigation.step(), newPage);
    }

    private Actor panel(Actor content) {
        Container<ScrollPane> panel = new Container<>(ui.scroll(new Container<>(content)
                        .top()
                        .fillX()
                        .minWidth(0)
                        .prefWidth(0)
                        .pad(10, 12, 10, 12)))
                .fill();
        panel.setBackground(ui.theme.flat(Role.PANEL, 1));
        return panel;
    }

    @Override
    public void dispose() {
        root.remove();
        tips.remove();
        pages.values().forEach(Page::dispose);
        world.dispose();
    }
}
