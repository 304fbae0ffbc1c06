package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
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
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The widgets on the stage. Pages are made when they are first shown. */
final class StudioLayout implements Disposable {
    /** What a frame arranges round the page. */
    record Parts(Actor worldPane, Optional<Actor> settings) {}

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

    /** The frame asks for the current page, so it is made after the layout and passed in here. */
    void showOn(Stage stage, Actor frame) {
        world.showInstead(() -> page().earlierWorld());
        root.setFillParent(true);
        root.setBackground(ui.theme.flat(Role.BACKDROP, 1));
        root.add(frame).grow().minSize(0).prefSize(0);
        stage.getRoot().addActorAt(0, root);
        stage.addActor(tips);
    }

    /** A table that is filled again whenever the key changes, after the page that was on show has been left. */
    Table body(Supplier<?> key, Consumer<Table> fill) {
        return Ui.rebuilt(key, table -> {
            pages.values().forEach(Page::leave);
            world.fit();
            fill.accept(table);
        });
    }

    /** Passes on a key that no shortcut took. True if the page took it. */
    boolean press(int key) {
        if (key == Input.Keys.HOME) world.fit();
        return page().press(key);
    }

    Page page() {
        return pages.computeIfAbsent(navigation.step(), newPage);
    }

    @Override
    public void dispose() {
        root.remove();
        tips.remove();
        pages.values().forEach(Page::dispose);
        world.dispose();
    }
}
