package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.SeedStrip;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.internal.ui.Thumbnail;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.policy.Feature;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The world at full size, its layers, and other seeds to pick from. */
final class WorldPage implements Page {
    private final Desk desk;
    private final Ui ui;
    private final List<Thumbnail> thumbnails =
            Stream.generate(Thumbnail::new).limit(SeedStrip.SEEDS).toList();

    WorldPage(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
    }

    @Override
    public Actor tools() {
        Supplier<List<Overlay>> overlays = () -> desk.offers(Feature.LAYERS_PANEL)
                ? Optional.ofNullable(desk.session.preview.result())
                        .map(Overlay::all)
                        .orElse(List.of())
                : List.of();
        return Ui.rebuilt(() -> overlays.get().stream().map(Overlay::key).toList(), panel -> {
            panel.add(ui.heading("Look around")).left().row();
            panel.add(
                            ui.hint(
                                    "Zoom with the wheel, right down to the tiles. Drag to move. Click to play from that spot."))
                    .growX()
                    .padTop(4)
                    .padBottom(10)
                    .row();
            if (!overlays.get().isEmpty())
                panel.add(ui.heading("Show layers")).left().padBottom(2).row();
            for (Overlay overlay : overlays.get()) {
                Button box = ui.checkBox(
                        overlay.label(), () -> desk.opened.contains(overlay.key()), () -> desk.flip(overlay.key()));
                box.add(Ui.bind(
                        ui.image(Icon.DOT, overlay.tint(), 10),
                        dot -> dot.setVisible(desk.opened.contains(overlay.key()))));
                panel.add(box).growX().height(23).row();
            }
        });
    }

    @Override
    public void arrange(Table middle, Actor world) {
        middle.add(world).grow().row();
        if (!desk.offers(Feature.SEEDS_PANEL) || desk.session.policy().seed().isPresent()) return;
        Session session = desk.session;
        Table strip = Ui.bind(new Table(), self -> {
            if (session.preview.isWorking()) desk.seeds.pause();
            else desk.seeds.follow(session.generator(), session.recipe());
        });
        strip.add(ui.heading("Other seeds"))
                .left()
                .colspan(SeedStrip.SEEDS + 1)
                .padLeft(4)
                .padBottom(2)
                .row();
        for (int index = 0; index < SeedStrip.SEEDS; index++)
            strip.add(option(index)).growX().uniformX().minWidth(0).prefWidth(0).height(92);
        strip.add(ui.iconButton(Icon.FOLDED, "More seeds", () -> session.change(desk.seeds.more(session.recipe()))))
                .growY();
        middle.add(strip).growX().pad(0, 8, 6, 6);
    }

    private Button option(int index) {
        Supplier<Optional<SeedStrip.Option>> option =
                () -> desk.seeds.options().stream().skip(index).findFirst();
        Session session = desk.session;
        Button button = ui.toggle(
                Ui.Look.FLAT,
                () -> option.get()
                        .filter(shown -> shown.seed() == session.recipe().seed())
                        .isPresent(),
                () -> option.get()
                        .ifPresent(chosen -> session.change(session.recipe().withSeed(chosen.seed()))));
        button.add(Ui.rebuilt(option, holder -> {
                    holder.setBackground(option.get().isPresent() ? null : ui.theme.box(Theme.PANEL, 0, 0));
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
                        Ui.clipped(ui.small("", Theme.TEXT))))
                .minWidth(0);
        return Ui.named("seed " + index, button);
    }

    @Override
    public boolean press(int key) {
        return false;
    }

    @Override
    public String hint() {
        return "Wheel zooms, a drag moves, and a click plays from that spot.";
    }

    @Override
    public void leave() {
        desk.seeds.pause();
    }

    @Override
    public void dispose() {
        thumbnails.forEach(Thumbnail::dispose);
    }
}
