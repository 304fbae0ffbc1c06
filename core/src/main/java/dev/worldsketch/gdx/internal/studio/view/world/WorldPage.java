package dev.worldsketch.gdx.internal.studio.view.world;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.ShownOverlays;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.ui.Form;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Scrolling;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The world at full size, its layers, and other seeds to pick from. */
public final class WorldPage implements Page {
    /** A finger flicks through the seeds if they do not fit at this width. */
    private static final float OPTION_WIDTH = 100;

    private final Session session;
    private final SeedStrip seeds;
    private final ShownOverlays overlaysShown;
    private final Ui ui;
    private final List<Thumbnail> thumbnails =
            Stream.generate(Thumbnail::new).limit(SeedStrip.SEEDS).toList();

    public WorldPage(Ui ui, Session session, SeedStrip seeds, ShownOverlays overlaysShown) {
        this.session = session;
        this.seeds = seeds;
        this.overlaysShown = overlaysShown;
        this.ui = ui;
    }

    @Override
    public Actor tools() {
        Supplier<List<Overlay>> overlays = () -> session.policy().offers(Feature.LAYERS_PANEL)
                ? Optional.ofNullable(session.preview.result())
                        .map(Overlay::all)
                        .orElse(List.of())
                : List.of();
        return Ui.rebuilt(() -> overlays.get().stream().map(Overlay::key).toList(), panel -> {
            panel.add(ui.heading(message("studio.world.look"))).left().row();
            panel.add(ui.hint(message("studio.world.lookHint")))
                    .growX()
                    .padTop(4)
                    .padBottom(10)
                    .row();
            if (!overlays.get().isEmpty())
                panel.add(ui.heading(message("studio.world.layers")))
                        .left()
                        .padBottom(2)
                        .row();
            for (Overlay overlay : overlays.get()) {
                Button box = ui.checkBox(
                        overlay.label(),
                        () -> overlaysShown.tint(overlay.key()).isPresent(),
                        () -> overlaysShown.flip(overlay.key()));
                box.add(Ui.bind(Ui.named("tint of " + overlay.label(), ui.tintable(Icon.DOT, 12)), dot -> {
                    OptionalInt tint = overlay.tint(overlaysShown::tint);
                    dot.setVisible(tint.isPresent());
                    tint.ifPresent(rgb -> dot.setColor(Theme.colour(rgb)));
                }));
                panel.add(box).growX().height(23).row();
            }
        });
    }

    @Override
    public void arrange(Table middle, Actor world) {
        middle.add(world).grow().row();
        if (!session.policy().offers(Feature.SEEDS_PANEL)
                || session.policy().seed().isPresent()) return;

        Table strip = Ui.bind(new Table(), self -> {
            if (session.preview.isWorking()) seeds.pause();
            else seeds.follow(session.generator(), session.recipe());
        });
        if (ui.form != Form.LOW)
            strip.add(ui.heading(message("studio.world.otherSeeds")))
                    .left()
                    .colspan(2)
                    .padLeft(4)
                    .padBottom(2)
                    .row();
        Table options = new Table();
        for (int index = 0; index < SeedStrip.SEEDS; index++)
            options.add(option(index))
                    .growX()
                    .uniformX()
                    .minWidth(0)
                    .prefWidth(ui.form.isTouch() ? OPTION_WIDTH : 0)
                    .height(ui.form.isCompact() ? 72 : 92);
        strip.add(ui.form.isTouch() ? Scrolling.sideways(options) : options)
                .growX()
                .minWidth(0)
                .prefWidth(0);
        strip.add(ui.iconButton(
                        Icon.FOLDED,
                        message("studio.world.moreSeeds"),
                        () -> session.change(seeds.more(session.recipe()))))
                .growY();
        middle.add(strip).growX().pad(0, 8, 6, 6);
    }

    private Button option(int index) {
        Supplier<Optional<SeedStrip.Option>> option =
                () -> seeds.options().stream().skip(index).findFirst();

        Button button = ui.toggle(
                Ui.Look.FLAT,
                () -> option.get()
                        .filter(shown -> shown.seed() == session.recipe().seed())
                        .isPresent(),
                () -> option.get()
                        .ifPresent(chosen -> session.change(session.recipe().withSeed(chosen.seed()))));
        button.add(Ui.rebuilt(option, holder -> {
                    holder.setBackground(option.get().isPresent() ? null : ui.theme.box(Role.PANEL, 0, 0));
                    option.get()
                            .map(SeedStrip.Option::picture)
                            .ifPresent(
                                    picture -> holder.add(thumbnails.get(index).show(picture, true))
                                            .grow());
                }))
                .grow()
                .row();
        button.add(Ui.showing(
                        () -> option.get()
                                .map(shown -> Long.toString(shown.seed()))
                                .orElse("..."),
                        Ui.clipped(ui.small("", Role.TEXT))))
                .minWidth(0);
        return Ui.named("seed " + index, button);
    }

    @Override
    public boolean press(int key) {
        return false;
    }

    @Override
    public UndoStack undoStack() {
        return session;
    }

    @Override
    public Message hint() {
        return message("studio.world.hint");
    }

    @Override
    public void leave() {
        seeds.pause();
    }

    @Override
    public void dispose() {
        thumbnails.forEach(Thumbnail::dispose);
    }
}
