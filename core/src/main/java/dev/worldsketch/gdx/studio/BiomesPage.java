package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.session.SolveWatch;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;

/** The rules that were inferred, and the biome map being solved by them. */
final class BiomesPage implements Page {
    private final Desk desk;
    private final Ui ui;
    private final SolveWatch watch;
    private final BiomeBoard board;

    BiomesPage(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        watch = new SolveWatch(desk.session);
        board = new BiomeBoard(desk, watch);
    }

    @Override
    public Actor tools() {
        return new RulesPanel(desk);
    }

    @Override
    public void arrange(Table middle, Actor world) {
        Table controls = new Table().left();
        Button play = Ui.named("Watch", ui.button(Ui.Look.FLAT, watch::playOrPause));
        play.add(Ui.rebuilt(watch::isRunning, face -> {
            face.add(ui.image(watch.isRunning() ? Icon.PAUSE : Icon.PLAY, Theme.TEXT, 16));
            face.add(ui.small(watch.isRunning() ? "Pause" : "Watch it solve", Theme.TEXT))
                    .padLeft(5)
                    .width(84);
        }));
        controls.add(Tips.tip("Solve the map again, cell by cell (W)", play));
        controls.add(ui.iconButton(Icon.STEP, "One cell (.)", watch::step));
        controls.add(ui.small("Speed", Theme.MUTED)).padLeft(12).padRight(8);
        controls.add(Ui.named("speed", ui.slider(1, SolveWatch.FASTEST, watch::speed, watch::setSpeed)))
                .width(100);
        if (desk.session.policy().seed().isEmpty()) {
            Button loop = Ui.named(
                    "Loop seeds",
                    ui.toggle(Ui.Look.FLAT, watch::isLooping, () -> watch.setLooping(!watch.isLooping())));
            loop.add(ui.image(Icon.LOOP, Theme.TEXT, 16));
            loop.add(ui.small("Loop seeds", Theme.TEXT)).padLeft(5);
            controls.add(Tips.tip("Go from seed to seed. Click again to keep the one that you see.", loop))
                    .padLeft(14);
        }
        middle.add(Workbench.titled(ui, "Biome map", controls, board))
                .grow()
                .uniformY()
                .row();
        middle.add(world).grow().uniformY();
    }

    @Override
    public boolean press(int key) {
        if (key == Input.Keys.W) watch.playOrPause();
        if (key == Input.Keys.PERIOD) watch.step();
        if (key == Input.Keys.HOME) board.fit();
        return true;
    }

    @Override
    public String hint() {
        return "The map keeps the rules of your sketch, and every seed solves it a little differently.";
    }

    @Override
    public void leave() {
        watch.stop();
    }

    @Override
    public void dispose() {
        board.dispose();
    }
}
