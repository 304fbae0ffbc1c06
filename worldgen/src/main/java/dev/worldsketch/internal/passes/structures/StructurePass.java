package dev.worldsketch.internal.passes.structures;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sites and solves the pack's structures, and makes room for them in the terrain. Pins and those with rules to keep come first,
 * through the {@link RuledPlanner}. The others take the sites that the {@link SiteFinder} finds.
 */
public final class StructurePass extends Pass implements UpdatesLiquidMasks {
    public static final Layer<List<Layout>> LAYOUTS = Layer.<List<Layout>>of(
                    "structure-layouts", List.class, UnaryOperator.identity())
            .withDefault(size -> List.of());

    private static final Setting AMOUNT = Setting.decimal(
            "structures.amount",
            "Structures",
            "How many ruins, dungeons and the like there are, against the pack's own numbers.",
            0,
            4,
            1);
    static final Setting SIZE = Setting.decimal(
            "structures.size", "Structure size", "How large they are, against the pack's own sizes.", 0.6, 2, 1);

    private static final int SOLVE_TRIES = 24;
    /** Steps take headroom, so later tries are level. */
    private static final int DIPPING_TRIES = 10;

    /** @param seeds of those that found no site */
    private record Shortfall(Blueprint blueprint, int wanted, List<Long> seeds) {}

    public StructurePass() {
        super(builder("structures", "Planning ruins and dungeons")
                .settings(AMOUNT, SIZE)
                .couples(AMOUNT, Coupling.Kind.RAISES, SIZE)
                .couples(AMOUNT, Coupling.Kind.LOWERS, Body.WIDTH, Body.HEIGHT)
                .reads(Layers.SKETCH, Layers.MARKS, Layers.BIOME_MAP, Layers.DRAWN_TUNNELS)
                .edits(
                        Layers.STRUCTURES,
                        Layers.PROTECTED,
                        Layers.ENTRANCES,
                        Layers.OBJECTS,
                        Layers.REGIONS,
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS,
                        Layers.LIQUIDS)
                .writes(LAYOUTS, Doorstep.ALL));
    }

    @Override
    public void run(PassContext context) {
        Plans plans = context.pack().internals(PackData.class).plans();
        List<SiteSearch.Pin> pins = pins(context, plans);
        Body body = Body.of(context);
        Mask builtBefore = context.read(Layers.STRUCTURES).copy();
        StructureCarver carver = new StructureCarver(context, body);
        RuledBuilder first = new RuledBuilder(context);
        List<Blueprint> ruled =
                plans.structures().stream().filter(plans::hasRules).toList();
        if (!ruled.isEmpty() || !pins.isEmpty()) first.build(ruled, pins, carver);

        SiteFinder siteFinder = new SiteFinder(context, context.get(SIZE));
        first.layouts.forEach(layout -> siteFinder.take(layout.site));
        List<Site> sites = new ArrayList<>();
        List<Shortfall> shortfalls = new ArrayList<>();
        siteFinder.avoidLandmarkPins();
        for (Blueprint blueprint : plans.structures()) {
            if (plans.hasRules(blueprint)) continue;
            context.checkCancelled();
            long seed = context.seed(Hash.ofText(blueprint.name()));
            int wanted = count(context, blueprint, seed);
            Shortfall shortfall = new Shortfall(blueprint, wanted, new ArrayList<>());
            for (int each = 0; each < wanted; each++) {
                long own = Hash.derive(seed, each);
                siteFinder.anywhere(blueprint, own).ifPresentOrElse(sites::add, () -> shortfall.seeds.add(own));
            }
            shortfalls.add(shortfall);
        }
        Layout[] solved = new Layout[sites.size()];
        // Labyrinths take longest, so they start first and the rest is done beside them.
        int[] order = IntStream.range(0, solved.length)
                .boxed()
                .sorted(Comparator.comparing(each -> sites.get(each).room().isEmpty()))
                .mapToInt(Integer::intValue)
                .toArray();
        context.forEach(
                order.length,
                job -> solve(sites.get(order[job]), body, context).ifPresent(layout -> solved[order[job]] = layout));
        List<Layout> layouts = new ArrayList<>();
        Map<String, Integer> unsolved = new TreeMap<>();
        for (int each = 0; each < solved.length; each++) {
            if (solved[each] == null) unsolved.merge(sites.get(each).blueprint().name(), 1, Integer::sum);
            else layouts.add(solved[each]);
        }
        unsolved.forEach((name, failed) -> context.note(unsolvedNote(name, failed, sites)));
        layouts.forEach(carver::build);
        Terraces terraces = new Terraces(context, siteFinder, carver);
        for (Shortfall shortfall : shortfalls) layouts.addAll(makeUp(shortfall, terraces, context));
        layouts.forEach(first::renumber);
        layouts.forEach(first::addDoorsteps);
        layouts.forEach(layout -> first.addYard(layout, carver.built));
        List<Region> regions = context.edit(Layers.REGIONS);
        regions.addAll(first.regions);
        layouts.forEach(layout -> regions.addAll(layout.regions()));
        layouts.addAll(0, first.layouts);
        context.write(LAYOUTS, List.copyOf(layouts));
        context.edit(Layers.STRUCTURES).or(carver.built);
        context.edit(Layers.ENTRANCES).or(carver.porches);
        new WaysIn(context, layouts, first.doorsteps, builtBefore.or(SiteFinder.playersPlaces(context))).dig();
        context.write(Doorstep.ALL, List.copyOf(first.doorsteps));
    }

    /** Builds on terraces what found no level ground, and notes what still has no room. */
    private static List<Layout> makeUp(Shortfall shortfall, Terraces terraces, PassContext context) {
        Blueprint blueprint = shortfall.blueprint;
        List<Layout> built = new ArrayList<>();
        if (blueprint.place() == Blueprint.Place.SURFACE) {
            for (long seed : shortfall.seeds) terraces.build(blueprint, seed).ifPresent(built::add);
        }
        int skipped = shortfall.seeds.size() - built.size();
        if (skipped > 0)
            context.note(message(
                    "generator.structures.noRoom", skipped, shortfall.wanted, Names.STRUCTURE.plain(blueprint.name())));
        return built;
    }

    private static Message unsolvedNote(String name, int failed, List<Site> sites) {
        long planned = sites.stream()
                .filter(site -> site.blueprint().name().equals(name))
                .count();
        if (sites.stream()
                .anyMatch(site ->
                        site.blueprint().name().equals(name) && site.blueprint().design() instanceof Blueprint.Graph))
            return message("generator.structures.noRooms", failed, planned, Names.STRUCTURE.plain(name));
        Message start = failed == planned
                ? message("generator.structures.skipped", Names.STRUCTURE.plain(name), SOLVE_TRIES)
                : message("generator.structures.leftOut", failed, planned, Names.STRUCTURE.plain(name), SOLVE_TRIES);
        return message("generator.structures.unsolved", start);
    }

    /** A fraction is rounded up with that probability. */
    static int count(PassContext context, Blueprint blueprint, long seed) {
        double scale = blueprint.place() != Blueprint.Place.UNDERGROUND
                ? (double) context.width() / Size.DEFAULT.width()
                : (double) context.width() * context.height() / Size.DEFAULT.tiles();
        return (int) (blueprint.count() * context.get(AMOUNT) * scale + Hash.unit(seed, 0, 0));
    }

    private static List<SiteSearch.Pin> pins(PassContext context, Plans plans) {
        Placement placement = new Placement(context);
        List<SiteSearch.Pin> pins = new ArrayList<>();
        for (Mark mark : context.read(Layers.MARKS)) {
            if (!mark.kind().startsWith(Mark.STRUCTURE)) continue;
            String name = mark.kind().substring(Mark.STRUCTURE.length());
            Mark.Point point = mark.points().get(0);
            plans.structure(name)
                    .ifPresentOrElse(
                            blueprint -> pins.add(
                                    new SiteSearch.Pin(mark, blueprint, placement.x(point), placement.y(point))),
                            () -> context.note(mark.failureNote(Suggestions.unknown(
                                    message("error.unknown.structure"),
                                    name,
                                    context.pack().structures()))));
        }
        return pins;
    }

    static Optional<Layout> solve(Site site, Body body, PassContext context) {
        if (site.blueprint().design() instanceof Blueprint.Graph)
            return new DungeonSolve(site, context.pack().legend(), body, context::checkCancelled)
                    .solve(context.get(SIZE));
        Rng rng = new Rng(site.seed());
        int dip = site.blueprint().workings().lode().map(Workings.Lode::dip).orElse(0);
        int compared = site.blueprint().design() instanceof Blueprint.Modules modules ? modules.variety() : 1;
        Layout best = null;
        for (int tries = 0; tries < SOLVE_TRIES && compared > 0; tries++) {
            context.checkCancelled();
            Optional<Layout> layout = site.blueprint().design() instanceof Blueprint.Maze maze
                    ? new Labyrinth(site, maze, rng).solve(body, context::checkCancelled)
                    : new ModuleSolve(
                                    site,
                                    (Blueprint.Modules) site.blueprint().design(),
                                    rng,
                                    tries < DIPPING_TRIES ? dip : 0)
                            .solve(body, context::checkCancelled);
            if (layout.isEmpty()) continue;
            if (best == null || layout.get().variety > best.variety) {
                if (!GatesAndKeys.fit(layout.get(), body, rng)) continue;
                best = layout.get();
            }
            compared--;
        }
        return Optional.ofNullable(best);
    }
}
