package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Feature;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** The studio's widgets. They hold no state, and are all made again when the pack or the screen's resolution changes. */
final class StudioLayout implements Disposable {
    private static final float TOOLS_WIDTH = 236;
    private static final float SETTINGS_WIDTH = 272;

    private final Desk desk;
    private final Ui ui;
    private final Generator generator;
    private final Table root = new Table();
    private final Tips tips;
    private final WorldView world;
    private final Map<Step, Page> pages = new EnumMap<>(Step.class);

    StudioLayout(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        generator = desk.session.generator();
        world = new WorldView(desk);
        Actor worldPane = new WorldPane(desk, world);
        root.setFillParent(true);
        root.add(new TopBar(desk)).growX().height(46).row();
        Optional<Actor> settings =
                desk.offers(Feature.SETTINGS_PANEL) ? Optional.of(panel(new SettingsPanel(desk))) : Optional.empty();
        Table body = new Table();
        body.add(Ui.rebuilt(() -> desk.step, page -> {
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
        root.add(new StatusBar(desk, () -> page().hint())).growX().height(30).padTop(1);
        tips = new Tips(ui);
        desk.stage.getRoot().addActorAt(0, root);
        desk.stage.addActor(tips);
        desk.pageKeys = key -> {
            if (key == Input.Keys.HOME) world.fit();
            return page().press(key);
        };
    }

    private Page page() {
        return pages.computeIfAbsent(desk.step, step -> switch (step) {
            case SKETCH -> new SketchPage(desk);
            case BIOMES -> new BiomesPage(desk);
            case WORLD -> new WorldPage(desk);
            case WORKSHOP -> new WorkshopPage(desk);
        });
    }

    private Actor panel(Actor content) {
        Container<VisScrollPane> panel = new Container<>(ui.scroll(new Container<>(content)
                        .top()
                        .fillX()
                        .minWidth(0)
                        .prefWidth(0)
                        .pad(10, 12, 10, 12)))
                .fill();
        panel.setBackground(ui.theme.flat(Theme.PANEL, 1));
        return panel;
    }

    /** A view under a strip with its title, and whatever else belongs there. */
    static Table titled(Ui ui, String title, Actor aside, MapView view) {
        Table strip = new Table();
        strip.add(ui.heading(title)).padLeft(12).padRight(12);
        strip.add(aside).growX().minWidth(0);
        strip.add(view.zoomButtons()).padRight(6);
        Table pane = new Table();
        pane.add(strip).growX().height(28).row();
        pane.add(view).grow();
        return pane;
    }

    boolean isCurrent() {
        return ui == desk.ui && generator == desk.session.generator();
    }

    @Override
    public void dispose() {
        root.remove();
        tips.remove();
        pages.values().forEach(Page::dispose);
        world.dispose();
    }
}
