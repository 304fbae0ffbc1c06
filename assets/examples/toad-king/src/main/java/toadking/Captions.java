package toadking;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.worldsketch.text.Names;

/** The slips of paper over the picture: the pennies, the goal, the king's health, and the narrator's line. */
final class Captions implements Disposable {
    private static final float LINE_SECONDS = 5;
    private static final float BAR_WIDTH = 280;

    private final Stationery stationery;
    private final Stage stage;
    private final Label pennies;
    private final Label goal;
    private final Label health;
    private final Label line;
    private final Image bar;
    private final Table kingCard;
    private final Table lineCard;

    Captions(Stationery stationery, Viewport viewport, Batch batch) {
        this.stationery = stationery;
        stage = new Stage(viewport, batch);
        pennies = stationery.label("", stationery.plain);
        goal = stationery.label("", stationery.plain);
        health = stationery.label("", stationery.plain);
        line = stationery.label("", stationery.plain);
        bar = new Image(stationery.sprites.dot);

        Table purse = stationery.card();
        purse.add(new Image(stationery.sprites.penny)).padRight(8);
        purse.add(pennies);
        Table goalCard = stationery.card();
        goalCard.add(goal);
        kingCard = stationery.card();
        kingCard.add(health).row();
        kingCard.add(bar).size(BAR_WIDTH, 8).pad(4);
        kingCard.setVisible(false);
        lineCard = stationery.card().pad(12, 26, 14, 26);
        lineCard.add(line);
        lineCard.setVisible(false);
        Table keys = stationery.card();
        keys.add(stationery.label(stationery.text("keys"), stationery.small));

        sheet().top().left().add(purse);
        sheet().top().add(kingCard);
        sheet().top().right().add(goalCard);
        Table foot = sheet().bottom();
        foot.add(lineCard).padBottom(8).row();
        foot.add(keys);
    }

    private Table sheet() {
        Table sheet = new Table().pad(14);
        sheet.setFillParent(true);
        stage.addActor(sheet);
        return sheet;
    }

    void narrate(String text) {
        show(line, text);
        lineCard.clearActions();
        lineCard.addAction(Actions.sequence(Actions.show(), Actions.delay(LINE_SECONDS), Actions.hide()));
    }

    private static void show(Label label, String text) {
        if (label.textEquals(text)) return;
        label.setText(text);
        ToadKing.LOG.info("shown " + text);
    }

    void draw(Tale tale, float delta) {
        pennies.setText(tale.satchel.pennies);
        show(goal, stationery.text(tale.goal()));
        King king = tale.king;
        kingCard.setVisible(king.isFighting());
        if (king.isFighting()) {
            String name = stationery.language.text(Names.OBJECT.title(king.object.name()));
            show(health, name + "  " + king.health() + " / " + king.fullHealth());
            bar.setColor(king.isEnraged() ? Stationery.BERRY : king.aura);
            bar.setScaleX(king.health() / (float) king.fullHealth());
        }
        stage.act(delta);
        stage.draw();
    }

    @Override
    public void dispose() {
        stage.dispose();
    }
}
