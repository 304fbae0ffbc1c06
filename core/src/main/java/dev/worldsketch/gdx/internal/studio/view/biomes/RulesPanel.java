package dev.worldsketch.gdx.internal.studio.view.biomes;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.view.common.Panes;
import dev.worldsketch.gdx.internal.ui.Dropdown;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/** What was inferred from the sketch: who touches whom, and where each biome tends to lie. */
final class RulesPanel extends Table {

    private static final List<Message> DIRECTIONS = List.of(
            message("studio.rules.right"),
            message("studio.rules.above"),
            message("studio.rules.left"),
            message("studio.rules.below"));

    private record Inputs(Sketch sketch, Size size) {}

    private final Session session;
    private final Ui ui;
    private String chosen;

    RulesPanel(Ui ui, Session session, String firstShown) {
        this.session = session;
        this.ui = ui;
        chosen = firstShown;
        add(Ui.rebuilt(
                        () -> new Inputs(
                                session.recipe().sketch(), session.recipe().size()),
                        holder -> session.rules().ifPresent(rules -> fill(holder, rules))))
                .growX();
    }

    private Biome biome(SketchRules rules, int state) {
        return session.pack().legend().biomes().get(rules.biomeOf(state));
    }

    private Actor swatch(SketchRules rules, int state, float size) {
        return ui.swatch(biome(rules, state).colour(), Icon.sign(rules.biomeOf(state)), size);
    }

    private void fill(Table holder, SketchRules rules) {
        int[] states = IntStream.range(0, rules.states())
                .boxed()
                .sorted(Comparator.comparingInt(rules::biomeOf))
                .mapToInt(Integer::intValue)
                .toArray();
        IntSupplier shown = () -> IntStream.of(states)
                .filter(state -> biome(rules, state).name().equals(chosen))
                .findFirst()
                .orElse(states[0]);
        holder.add(ui.heading(message("studio.rules.title"))).left().row();
        holder.add(ui.hint(message("studio.rules.about"))).growX().padBottom(4).row();
        float side = Math.min(22, (float) Math.floor((Panes.toolsWidth(ui) - 2 * Panes.PADDING) / (states.length + 1)));
        Table head = new Table().left();
        head.add().size(side);
        for (int state : states)
            head.add(Tips.tip(Names.BIOME.title(biome(rules, state).name()), swatch(rules, state, side - 1)))
                    .size(side);
        holder.add(head).left().row();
        for (int state : states)
            holder.add(row(rules, states, state, side, () -> shown.getAsInt() == state))
                    .left()
                    .height(side)
                    .row();
        holder.add(Ui.rebuilt(shown::getAsInt, details -> describe(details, rules, shown.getAsInt())))
                .growX()
                .padTop(10);
    }

    private Table row(SketchRules rules, int[] states, int state, float side, BooleanSupplier lit) {
        Message name = Names.BIOME.title(biome(rules, state).name());
        // The rows are too low for a finger, which chooses from a menu instead.
        Table row = ui.form.isTouch()
                ? new Table()
                : Ui.named(
                        "rules of " + name,
                        ui.toggle(
                                Ui.Look.FLAT,
                                lit,
                                () -> chosen = biome(rules, state).name()));
        row.pad(0);
        row.add(Tips.tip(name, swatch(rules, state, side - 1))).size(side);
        for (int other : states) {
            Message otherName = Names.BIOME.title(biome(rules, other).name());
            boolean touches = rules.touches(state, other);
            Image mark = other == state
                    ? new Image()
                    : touches ? ui.image(Icon.CHECK, Role.TEXT, side) : ui.image(Icon.SIGN_NONE, Role.EDGE, side);
            row.add(
                            other == state
                                    ? mark
                                    : Tips.tip(
                                            touches
                                                    ? message("studio.rules.mayTouch", name, otherName)
                                                    : message("studio.rules.neverTouches", name, otherName),
                                            mark))
                    .size(side);
        }
        return row;
    }

    private void describe(Table details, SketchRules rules, int state) {
        Table title = new Table();
        title.add(swatch(rules, state, 20));
        title.add(Ui.clipped(ui.label(Names.BIOME.title(biome(rules, state).name()))))
                .growX()
                .minWidth(0)
                .padLeft(8);
        details.add(ui.form.isTouch() ? chooser(title, rules) : title)
                .colspan(2)
                .growX()
                .padBottom(2)
                .row();
        for (SketchRules.Axis axis : SketchRules.Axis.values()) {
            details.add(ui.small(
                            switch (axis) {
                                case HEIGHT -> message("studio.rules.height");
                                case WIDTH -> message("studio.rules.width");
                                case RISING_DIAGONAL -> message("studio.rules.rising");
                                case FALLING_DIAGONAL -> message("studio.rules.falling");
                            },
                            Role.MUTED))
                    .width(76)
                    .padTop(4);
            details.add(Tips.tip(
                            message("studio.rules.spreadTip"),
                            bars(rules.spread(state, axis), biome(rules, state).colour())))
                    .growX()
                    .height(22)
                    .padTop(4)
                    .row();
        }
        for (int direction : new int[] {Grid.UP, Grid.DOWN, Grid.LEFT, Grid.RIGHT}) {
            Table seen = new Table().left();
            IntStream.range(0, rules.states())
                    .filter(other -> other != state && rules.neighbours(state, direction, other) > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(other -> -rules.neighbours(state, direction, other)))
                    .limit(7)
                    .forEach(other -> seen.add(Tips.tip(
                                    message(
                                            "studio.rules.times",
                                            Names.BIOME.title(
                                                    biome(rules, other).name()),
                                            rules.neighbours(state, direction, other)),
                                    swatch(rules, other, 17)))
                            .padRight(2));
            details.add(ui.small(DIRECTIONS.get(direction), Role.MUTED))
                    .width(76)
                    .padTop(3);
            details.add(seen).growX().padTop(3).row();
        }
    }

    private Button chooser(Table title, SketchRules rules) {
        return Ui.named("rules of", Dropdown.opener(ui, Ui.Look.PLAIN, title, menu -> {
            for (int state = 0; state < rules.states(); state++) {
                String name = biome(rules, state).name();
                menu.item(swatch(rules, state, 20), Names.BIOME.title(name), "", () -> chosen = name);
            }
        }));
    }

    private Widget bars(float[] heights, int rgb) {
        Color ground = ui.theme.colour(Role.BACKDROP);
        Color ink = Theme.colour(MapColours.mix(rgb, ui.theme.rgb(Role.TEXT), 50));
        return new Widget() {
            @Override
            public void draw(Batch batch, float parentAlpha) {
                batch.setColor(ground);
                batch.draw(ui.theme.pixel, getX(), getY(), getWidth(), getHeight());
                batch.setColor(ink);
                float bar = getWidth() / heights.length;
                for (int line = 0; line < heights.length; line++)
                    batch.draw(ui.theme.pixel, getX() + line * bar, getY(), bar, heights[line] * getHeight());
            }
        };
    }
}
