package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.RoomGraph;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pack.Legend;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Lays out a structure whose model is a graph of rooms, or says why it could not. */
public final class DungeonSolve {
    private static final int ATTEMPTS = 48;
    /** The rooms are chosen afresh this often, each time with solved rooms narrower by this factor. */
    private static final int ATTEMPTS_PER_CHOICE = 6;

    private static final double NARROWING = 0.85;
    private static final int MOST_SPREAD = 24;
    /** The sites that a check tries. */
    private static final int TRIALS = 3;

    private final Site site;
    private final Blueprint.Graph design;
    private final RoomGraph graph;
    private final Legend legend;
    private final Body body;
    private final Runnable heartbeat;
    private String failure = "";

    DungeonSolve(Site site, Legend legend, Body body, Runnable heartbeat) {
        this.site = site;
        this.legend = legend;
        this.body = body;
        this.heartbeat = heartbeat;
        design = (Blueprint.Graph) site.blueprint().design();
        graph = design.graph();
    }

    /** Why a graph fails at most of some sites of its greatest size; empty if it does not. */
    public static Optional<String> whyNotLaidOut(Blueprint blueprint, Legend legend, Body body) {
        int failed = 0;
        for (int trial = 0; trial - failed <= TRIALS / 2; trial++) {
            Site site = new Site(
                    blueprint,
                    0,
                    0,
                    blueprint.width().most(),
                    blueprint.height().most(),
                    0,
                    trial,
                    Optional.empty());
            DungeonSolve solve = new DungeonSolve(site, legend, body, () -> {});
            if (solve.solve(1).isEmpty() && ++failed > TRIALS / 2) return Optional.of(solve.failure);
        }
        return Optional.empty();
    }

    /** @param scale on the widths of the rooms that are solved */
    Optional<Layout> solve(double scale) {
        Rng rng = new Rng(site.seed());
        List<EarOrder.Step> order = EarOrder.of(graph);
        double narrowed = scale;
        for (int attempt = 0; attempt < ATTEMPTS; narrowed *= NARROWING) {
            List<RoomShape> shapes = shapes(rng, narrowed);
            for (int again = 0; again < ATTEMPTS_PER_CHOICE; again++, attempt++) {
                heartbeat.run();
                if (shapes.isEmpty()) continue;
                Optional<Layout> layout = new RoomPlacer(
                                graph, order, shapes, site, Bore.of(body), rng, Math.min(MOST_SPREAD, attempt))
                        .place()
                        .flatMap(this::build);
                if (layout.isPresent()) return layout;
            }
        }
        return Optional.empty();
    }

    /** One for each room, or none if some room has none or they cannot fit. */
    private List<RoomShape> shapes(Rng rng, double scale) {
        RoomChooser chooser = new RoomChooser(site, graph, legend, body, rng, heartbeat);
        List<RoomShape> shapes = new ArrayList<>();
        String size = site.width() + "x" + site.height() + " tiles";
        int area = 0;
        for (int room = 0; room < graph.rooms().size(); room++) {
            RoomShape shape = chooser.choose(room, scale).orElse(null);
            if (shape == null) {
                failure = "the room " + name(room) + " needs " + chooser.doorwaysNeeded(room) + " doorways"
                        + (room == graph.entrance() ? ", one of them in a side for the gate," : "")
                        + " and a floor for a body of " + body.width() + "x" + body.height()
                        + " tiles, and none of its templates gives that. Draw more openings, widen it, or give it fewer"
                        + " connections";
                return List.of();
            }
            shapes.add(shape);
            area += (shape.drawing.width() + Bore.WALL) * (shape.drawing.height() + Bore.WALL);
        }
        if (area > site.width() * site.height()) {
            failure = "its rooms and their walls cover " + area + " tiles, more than its site of " + size
                    + ". Raise its 'width' and 'height', or leave them out";
            return List.of();
        }
        failure = "no arrangement of its " + shapes.size() + " rooms and "
                + graph.connections().size() + " connections was found in " + size
                + ". Raise its 'width' and 'height', give its prefabs more openings, or remove a loop";
        return shapes;
    }

    private String name(int room) {
        return "'" + graph.rooms().get(room).name() + "'";
    }

    private Optional<Layout> build(FloorPlan plan) {
        Layout layout = DungeonMasonry.draw(plan, site, design, legend, body);
        OptionalInt crowded = DungeonFittings.fit(layout, plan, design, body);
        crowded.ifPresent(
                room -> failure = "the room " + name(room) + " has too little bare floor for its keys and objects");
        return crowded.isPresent() ? Optional.empty() : Optional.of(layout);
    }
}
