package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sample.Bitmap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Gives each room of a graph one of its templates, drawn or solved, that suits the body and has doorways enough. */
final class RoomChooser {
    private static final int TRIES = 12;
    /** The factor on a template's weight each time that it is used or fails, so that a dungeon seldom repeats itself. */
    private static final double REPEAT = 0.02;

    /** The doorways that a solved room of its declared width has good space for. */
    private static final double DOORWAYS_PER_WIDTH = 5;

    private final Site site;
    private final RoomGraph graph;
    private final Legend legend;
    private final Body body;
    private final Rng rng;
    private final Runnable heartbeat;
    private final Map<String, Double> factors = new HashMap<>();

    RoomChooser(Site site, RoomGraph graph, Legend legend, Body body, Rng rng, Runnable heartbeat) {
        this.site = site;
        this.graph = graph;
        this.legend = legend;
        this.body = body;
        this.rng = rng;
        this.heartbeat = heartbeat;
    }

    /** One for each connection, and the entrance's gate. */
    int doorwaysNeeded(int room) {
        return graph.connectionsOf(room).length + (room == graph.entrance() ? 1 : 0);
    }

    /** @param scale on the width of a room that is solved */
    Optional<RoomShape> choose(int room, double scale) {
        int needed = doorwaysNeeded(room);
        for (int tries = 0; tries < TRIES; tries++) {
            RoomGraph.Template template = pick(
                    graph.rooms().get(room).templates(),
                    each -> each.weight() * factors.getOrDefault(each.name(), 1.0));
            factors.merge(template.name(), REPEAT, (before, more) -> Math.max(Float.MIN_NORMAL, before * more));
            // A wider room has more places for hatches.
            double widened = Math.max(
                    scale,
                    needed > DOORWAYS_PER_WIDTH || 2 * tries >= TRIES ? (needed + tries) / DOORWAYS_PER_WIDTH : 0);
            Optional<RoomShape> shape = shape(template, widened)
                    .filter(each -> each.isUsable()
                            && Doorway.offer(each.doorways, needed, Bore.of(body))
                            && (room != graph.entrance()
                                    || each.doorways.stream().anyMatch(Doorway::isSide)));
            if (shape.isPresent()) return shape;
        }
        return Optional.empty();
    }

    private <T> T pick(List<T> choices, ToDoubleFunction<T> weight) {
        double left = rng.unit() * choices.stream().mapToDouble(weight).sum();
        for (T choice : choices) {
            left -= weight.applyAsDouble(choice);
            if (left < 0) return choice;
        }
        return choices.get(0);
    }

    private Optional<RoomShape> shape(RoomGraph.Template template, double scale) {
        if (template.design() instanceof Blueprint.Prefabs prefabs) {
            Prefab prefab = pick(prefabs.choices(), Prefab::weight);
            return Optional.of(new RoomShape(
                    prefabs.mirror() && rng.chance(0.5) ? prefab.mirrored() : prefab,
                    true,
                    site.glyphs(),
                    legend,
                    body));
        }
        Blueprint.Modules modules = (Blueprint.Modules) template.design();
        int across = modules.face(0).width();
        int up = modules.face(0).height();
        double wide = Math.max(template.width().least(), template.width().roll(rng) * scale);
        Site room = new Site(
                site.blueprint(),
                0,
                0,
                across * (int) Math.max(1, Math.round(wide / across)),
                up * (int) Math.max(1, Math.round((double) template.height().roll(rng) / up)),
                site.biome(),
                site.seed(),
                Optional.empty());
        return new ModuleSolve(room, modules, rng)
                .solveRoom(heartbeat)
                .flatMap(RoomChooser::cropped)
                .map(cells -> new Prefab(template.name(), 1, cells, List.of(), List.of(), CustomProperties.EMPTY))
                .map(drawing -> new RoomShape(drawing, false, site.glyphs(), legend, body));
    }

    /** Without its blank margins; empty if it is all blank. */
    private static Optional<Bitmap> cropped(Bitmap cells) {
        int left = cells.width();
        int bottom = cells.height();
        int right = 0;
        int top = 0;
        for (int y = 0; y < cells.height(); y++) {
            for (int x = 0; x < cells.width(); x++) {
                if (cells.at(x, y) == Glyph.BLANK) continue;
                left = Math.min(left, x);
                bottom = Math.min(bottom, y);
                right = Math.max(right, x + 1);
                top = y + 1;
            }
        }
        return top == 0 ? Optional.empty() : Optional.of(cells.window(left, bottom, right - left, top - bottom));
    }
}
