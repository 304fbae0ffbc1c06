package dev.worldsketch.gdx.internal.studio.view.sketch;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Cell;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.edit.Family;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.sketch.SketchEditor;
import dev.worldsketch.gdx.internal.ui.Columns;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Share;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The biomes and families to paint with, and how much of each a policy allows. */
final class PalettePanel extends Table {
    /** The keys of the first biomes. As many fit in one column of the smallest window; more go in two. */
    static final List<Integer> KEYS = "1234567890-="
            .chars()
            .mapToObj(key -> Input.Keys.valueOf(Character.toString(key)))
            .toList();

    private static final float NARROW_WIDTH = 104;

    private final Ui ui;
    private final SketchEditor editor;
    private final Policy policy;
    private final boolean hasKeys;
    private final Map<String, Button> buttons = new HashMap<>();

    /** The grid that narrow buttons are added to, until something wide ends it. */
    private @Nullable Columns narrow;

    private String scrolledTo = "";

    PalettePanel(Ui ui, Session session, SketchEditor editor, boolean hasKeys) {
        this.hasKeys = hasKeys;
        this.ui = ui;
        this.editor = editor;
        policy = session.policy();
        // A phone opens on the tools, which scrolling to the biome would hide.
        if (ui.form.isCompact()) scrolledTo = editor.biome();
        addWide(ui.heading(message("studio.biomes"))).padTop(6).padBottom(2);
        List<Biome> palette = editor.palette();
        boolean crowded = !hasKeys || palette.size() > KEYS.size();
        // A budget needs a whole row, so in two columns those that have one come first.
        palette.stream()
                .sorted(Comparator.comparing(biome -> crowded && !hasBudget(biome)))
                .forEach(biome -> addBiome(biome, palette.indexOf(biome), crowded));
        List<Family> families = session.generator().families();
        if (!families.isEmpty())
            addWide(ui.heading(message("studio.families"))).padTop(6).padBottom(2);
        for (Family family : families) {
            Message members = Message.join(
                    ", ",
                    family.members().keySet().stream().map(Names.BIOME::title).toList());
            addNarrow(
                    family.name(),
                    family.colour(),
                    Icon.sign(editor.paints().size() + families.indexOf(family)),
                    message("studio.palette.familyTip", members));
        }
    }

    private boolean hasBudget(Biome biome) {
        return policy.requires(biome.name()) || !policy.share(biome.name()).equals(Share.ANY);
    }

    private void addBiome(Biome biome, int place, boolean crowded) {
        String key = hasKeys && place < KEYS.size() ? Input.Keys.toString(KEYS.get(place)) : "";
        Message title = Names.BIOME.title(biome.name());
        Icon sign = Icon.sign(editor.paints().indexOf(biome));

        if (crowded && !hasBudget(biome)) {
            addNarrow(
                    biome.name(),
                    biome.colour(),
                    sign,
                    key.isEmpty() ? title : Message.join(" ", title, "(" + key + ")"));
            return;
        }
        Button button = choice(biome.name());
        button.add(ui.swatch(biome.colour(), sign, 21));
        button.add(Ui.clipped(ui.label(title))).growX().minWidth(0).padLeft(9);
        if (hasBudget(biome)) Tips.tip(rule(biome), button).add(budget(biome)).padRight(6);
        if (hasKeys) button.add(ui.small(key, Role.MUTED)).width(12);
        addWide(button).height(26);
    }

    private Button choice(String name) {
        Button button = ui.toggle(Ui.Look.FLAT, () -> editor.biome().equals(name), () -> editor.choose(name));
        buttons.put(name, button);
        return Ui.named(Names.BIOME.title(name), button);
    }

    private Cell<Actor> addWide(Actor actor) {
        if (getCells().notEmpty()) row();
        narrow = null;
        return add(actor).growX().minWidth(0);
    }

    private void addNarrow(String name, int colour, Icon sign, Message tip) {
        Button button = Tips.tip(tip, choice(name));
        button.padRight(0).add(ui.swatch(colour, sign, ui.form.isTouch() ? 26 : 18));
        button.add(Ui.clipped(ui.small(Names.BIOME.title(name), Role.TEXT)))
                .growX()
                .minWidth(0)
                .padLeft(ui.form.isTouch() ? 6 : 4);
        Columns grid = narrow;
        if (grid == null) {
            grid = new Columns(NARROW_WIDTH, Integer.MAX_VALUE, 0);
            addWide(grid);
        }
        narrow = grid;
        grid.add(button).padTop(3).padBottom(3);
    }

    private Label budget(Biome biome) {
        Supplier<Optional<Budget>> budget = () -> editor.budget(biome.name());
        Supplier<Role> colour = () -> budget.get()
                        .filter(now -> now.cellsNeeded() > 0 || now.cellsLeft() <= 0)
                        .isPresent()
                ? Role.ALERT
                : Role.TEXT;
        return Ui.bind(
                Ui.named("budget " + biome.name(), ui.small("", colour)),
                label -> budget.get().map(PalettePanel::describe).ifPresent(label::setText));
    }

    private static Message describe(Budget budget) {
        if (budget.cellsNeeded() > 0) return message("studio.palette.need", budget.cellsNeeded());
        return budget.allowed().max() < 1
                ? message("studio.palette.left", Math.max(0, budget.cellsLeft()))
                : Messages.percent(budget.share());
    }

    private Message rule(Biome biome) {
        Share share = policy.share(biome.name());
        Message least = Messages.percent(share.min());
        Message most = Messages.percent(share.max());
        if (share.max() >= 1)
            return share.min() > 0
                    ? message("studio.palette.wantsAtLeast", least)
                    : message("studio.palette.wantsSome");
        if (share.min() > 0) return message("studio.palette.wantsBetween", least, most);
        return policy.requires(biome.name())
                ? message("studio.palette.wantsSomeAtMost", most)
                : message("studio.palette.wantsAtMost", most);
    }

    /** In a palette too long for the window, a biome that was picked, or just added to the pack, comes into view. */
    @Override
    public void act(float delta) {
        super.act(delta);
        Button chosen = buttons.get(editor.biome());
        ScrollPane pane = firstAscendant(ScrollPane.class);
        if (editor.biome().equals(scrolledTo) || chosen == null || pane == null || getHeight() == 0) return;
        scrolledTo = editor.biome();
        Vector2 corner = chosen.localToAscendantCoordinates(pane.getActor(), new Vector2());
        pane.scrollTo(corner.x, corner.y + chosen.getHeight(), chosen.getWidth(), chosen.getHeight());
    }
}
