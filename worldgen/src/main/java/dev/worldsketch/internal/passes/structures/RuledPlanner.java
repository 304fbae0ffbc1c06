package dev.worldsketch.internal.passes.structures;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.pack.Range;
import dev.worldsketch.internal.pack.Siting;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses sites and layouts for the structures that have rules to keep: prefabs, required ones, those in the sky or
 * under the sea, those that a distance involves, and all that are pinned. It changes nothing in the world, so a plan can be tried again.
 */
final class RuledPlanner {
    /** How often the plan starts afresh, since an early choice may leave no room for a later required structure. */
    private static final int PLANS = 4;
    /** Factors on the least size of a required or pinned structure that is solved, for a world too small for that. */
    private static final double[] SHRINKING = {1, 1, 1, 0.8, 0.6, 0.45, 0.3, 0.22};

    /** How far from its pin a structure is sought: near it at any size, and only then farther off. */
    private static final int[] PIN_REACHES = {64, 160};

    /** What a pinned structure gives up, in the unit of {@link Plot#cost}, to stand close to its neighbours. */
    private static final double CRAMPING = 5;

    /** @param room null for a structure that is solved */
    record Planned(Plot plot, Layout layout, @Nullable RoomPlan room) {}

    /** One size or map to try. */
    private record Option(
            SiteSurvey.Footprint footprint, @Nullable RoomPlan room) {}

    final List<Planned> planned = new ArrayList<>();
    final List<Message> notes = new ArrayList<>();

    private final PassContext context;
    private final Terrain terrain;
    private final Body body;
    private final double scale;
    private final SiteSearch search;
    private final Map<List<Object>, RoomPlan> rooms = new HashMap<>();
    private final List<SiteSearch.Pin> waiting;
    private Message failure = Message.of("");

    private RuledPlanner(PassContext context, Terrain terrain, List<SiteSearch.Pin> pins) {
        this.context = context;
        this.terrain = terrain;
        waiting = new ArrayList<>(pins);
        body = Body.of(context);
        scale = context.get(StructurePass.SIZE);
        search = new SiteSearch(context, terrain, pins);
    }

    /** @throws GenerationException if a required structure cannot be placed */
    static RuledPlanner plan(PassContext context, Terrain terrain, List<Blueprint> ruled, List<SiteSearch.Pin> pins) {
        Message failure = Message.of("");
        for (int attempt = 0; attempt < PLANS; attempt++) {
            RuledPlanner planner = new RuledPlanner(context, terrain, pins);
            if (planner.placeAll(ruled, attempt)) return planner;
            failure = planner.failure;
            if (planner.planned.isEmpty()) break;
        }
        throw new GenerationException(failure);
    }

    private boolean placeAll(List<Blueprint> ruled, int attempt) {
        boolean spawnMayMove = ruled.stream().noneMatch(other -> other.siting().measuresFrom(Siting.SPAWN));
        List<Leeway> all = Stream.of(Leeway.values())
                .filter(leeway -> spawnMayMove || !leeway.displaces)
                .toList();
        List<Leeway> offTheRim =
                all.stream().filter(leeway -> leeway != Leeway.LAST_RESORT).toList();
        List<Blueprint> order = inOrder(ruled);
        // Pins choose first, unless that has left no room for a required structure.
        if (attempt == 0) placePins(blueprint -> true);
        for (Blueprint blueprint : order) {
            long seed = context.seed(Hash.ofText(blueprint.name()));
            placePins(other -> other.name().equals(blueprint.name()));
            int pinned = countOf(blueprint);
            int wanted = blueprint.siting().exactly().isPresent()
                    ? blueprint.siting().exactly().getAsInt() - pinned
                    : StructurePass.count(context, blueprint, seed);
            boolean required = blueprint.siting().isRequired();
            if (wanted > 0 && lacksAnchor(blueprint) && !required) continue;
            for (int each = 0; each < wanted; each++) {
                context.checkCancelled();
                long own = Hash.derive(Hash.derive(seed, attempt), each);
                // The rim is no place to make room for a pin, which gives way in the next plan.
                List<Leeway> leeways = attempt == 0 && !planned.isEmpty() ? offTheRim : all;
                if (placeOne(blueprint, own, required ? leeways : List.of(Leeway.NONE))) continue;
                if (required) return false;
                notes.add(message(
                        "generator.structures.noRoom", wanted - each, wanted, Names.STRUCTURE.plain(blueprint.name())));
                break;
            }
        }
        placePins(blueprint -> true);
        return true;
    }

    /** Required structures first and the largest of those first, but each after those that it takes a distance from. */
    private static List<Blueprint> inOrder(List<Blueprint> ruled) {
        List<Blueprint> order = new ArrayList<>();
        ruled.stream()
                .sorted(Comparator.comparing((Blueprint each) -> !each.siting().isRequired())
                        .thenComparingInt(
                                each -> -each.width().most() * each.height().most()))
                .forEach(blueprint -> addAfterAnchors(blueprint, ruled, order));
        return order;
    }

    private static void addAfterAnchors(Blueprint blueprint, List<Blueprint> ruled, List<Blueprint> order) {
        if (order.stream().anyMatch(placed -> placed.name().equals(blueprint.name()))) return;
        for (Blueprint other : ruled) {
            if (!other.name().equals(blueprint.name())
                    && !Text.same(other.name(), Siting.SPAWN)
                    && blueprint.siting().measuresFrom(other.name())) addAfterAnchors(other, ruled, order);
        }
        order.add(blueprint);
    }

    /** Whether it must be near a structure of which this world has none, which is noted. */
    private boolean lacksAnchor(Blueprint blueprint) {
        for (Siting.Distance rule : blueprint.siting().distances()) {
            if (rule.max() == Siting.Distance.UNLIMITED
                    || Text.same(rule.from(), blueprint.name())
                    || !search.anchorsOf(rule).isEmpty()) continue;
            notes.add(
                    blueprint.siting().isRequired()
                            ? message(
                                    "generator.structures.noAnchor",
                                    Names.STRUCTURE.plain(blueprint.name()),
                                    rule.describe())
                            : message(
                                    "generator.structures.noAnchorLeftOut",
                                    Names.STRUCTURE.plain(blueprint.name()),
                                    rule.describe()));
            return true;
        }
        return false;
    }

    private int countOf(Blueprint blueprint) {
        return (int) planned.stream()
                .filter(each -> each.plot.site().blueprint().name().equals(blueprint.name()))
                .count();
    }

    /** Places the waiting pins of some structures, and notes each that fails. */
    private void placePins(Predicate<Blueprint> chosen) {
        for (SiteSearch.Pin pin : List.copyOf(waiting)) {
            if (!chosen.test(pin.blueprint())) continue;
            context.checkCancelled();
            waiting.remove(pin);
            placePin(pin).ifPresent(reason -> notes.add(pin.mark().failureNote(reason)));
        }
    }

    /** Why it could not be placed, or nothing if it was. */
    private Optional<Message> placePin(SiteSearch.Pin pin) {
        Blueprint blueprint = pin.blueprint();
        int built = countOf(blueprint);
        if (built == blueprint.siting().exactly().orElse(-1))
            return Optional.of(message("generator.structures.exactly", built));
        List<Option> options = options(blueprint, context.hash(pin.x(), pin.y()), true);
        for (int reach : PIN_REACHES) {
            boolean sited = false;
            // Where a sea leaves little sky, it would rather be smaller than lie behind a dyke.
            List<Map.Entry<Option, Plot>> drowned = new ArrayList<>();
            for (Option option : options) {
                Plot plot = bestNear(option, pin, reach).orElse(null);
                if (plot == null) continue;
                sited = true;
                if (search.survey(option.footprint, Leeway.NONE).isDrowned(plot))
                    drowned.add(new AbstractMap.SimpleImmutableEntry<>(option, plot));
                else if (accept(option, plot)) return Optional.empty();
            }
            for (Map.Entry<Option, Plot> each : drowned) {
                if (accept(each.getKey(), each.getValue())) return Optional.empty();
            }
            if (sited && reach == PIN_REACHES[PIN_REACHES.length - 1]) return Optional.of(noLayout());
        }
        boolean fits = options.stream()
                .anyMatch(option -> search.survey(option.footprint, Leeway.OTHER_BIOME_CRAMPED)
                        .fitsInWorld());
        if (!fits) return Optional.of(message("generator.worldTooSmall"));
        return Optional.of(
                blueprint.place() == Blueprint.Place.SEAFLOOR
                        ? message("generator.structures.needsSeaFloor")
                        : message("generator.structures.crowded"));
    }

    private Optional<Plot> bestNear(Option option, SiteSearch.Pin pin, int reach) {
        Optional<Plot> roomy = search.near(option.footprint, Leeway.OTHER_BIOME_ADAPTED, pin, reach);
        double toBeat = roomy.map(Plot::cost).orElse(Double.MAX_VALUE) - CRAMPING;
        if (toBeat <= 0) return roomy;
        return search.near(option.footprint, Leeway.OTHER_BIOME_CRAMPED, pin, reach)
                .filter(cramped -> cramped.cost() < toBeat)
                .or(() -> roomy);
    }

    private Message noLayout() {
        return message("generator.structures.noLayout", body.width(), body.height());
    }

    private boolean placeOne(Blueprint blueprint, long seed, List<Leeway> leeways) {
        List<Option> options = options(blueprint, seed, blueprint.siting().isRequired());
        boolean sited = false;
        for (int index = 0; index < options.size(); index++) {
            Option option = options.get(index);
            // A solved structure would rather be smaller than have the ground changed for it.
            List<Leeway> allowed = index == 0 && option.room == null ? leeways.subList(0, 1) : leeways;
            Optional<Plot> plot = firstOf(allowed, leeway -> search.anywhere(option.footprint, leeway));
            sited |= plot.isPresent();
            if (plot.isEmpty() || !accept(option, plot.get())) continue;
            SiteSurvey survey = search.survey(option.footprint, Leeway.NONE);
            if (blueprint.siting().isRequired() && survey.fillsSea(plot.get().site()))
                notes.add(message("generator.structures.seaFilled", Names.STRUCTURE.plain(blueprint.name())));
            if (blueprint.siting().namesBiomes() && !survey.isAtHome(plot.get()))
                notes.add(message(
                        "generator.structures.otherBiome",
                        Names.STRUCTURE.plain(blueprint.name()),
                        biomeNames(blueprint)));
            return true;
        }
        failure = message(
                "generator.structures.unplaceable",
                Names.STRUCTURE.plain(blueprint.name()),
                sited ? noLayout() : whyNoSite(blueprint, options));
        return false;
    }

    private static Optional<Plot> firstOf(List<Leeway> leeways, Function<Leeway, Optional<Plot>> search) {
        for (Leeway leeway : leeways) {
            Optional<Plot> plot = search.apply(leeway);
            if (plot.isPresent()) return plot;
        }
        return Optional.empty();
    }

    private boolean accept(Option option, Plot plot) {
        RoomPlan room = option.room;
        Optional<Layout> layout = room != null
                ? Optional.of(room.layOut(plot.site()))
                : StructurePass.solve(SiteFinder.withRegion(plot.site(), terrain::biomeAt), body, context);
        if (layout.isEmpty()) return false;
        search.take(plot);
        planned.add(new Planned(plot, layout.get(), room));
        return true;
    }

    private List<Option> options(Blueprint blueprint, long seed, boolean mayShrink) {
        Rng rng = new Rng(Hash.derive(seed, -1));
        List<Option> options = new ArrayList<>();
        if (blueprint.design() instanceof Blueprint.Prefabs prefabs) {
            boolean mirrored = prefabs.mirror() && rng.chance(0.5);
            for (Prefab prefab : byWeight(prefabs.choices(), rng)) {
                RoomPlan room = rooms.computeIfAbsent(
                        List.of(blueprint.name(), prefab.source(), mirrored),
                        unseen -> new RoomPlan(blueprint, mirrored ? prefab.mirrored() : prefab, terrain.legend, body));
                options.add(new Option(
                        new SiteSurvey.Footprint(blueprint, prefab.width(), prefab.height(), room.sunk, seed), room));
            }
            return options;
        }
        options.add(
                sized(blueprint, blueprint.width().roll(rng), blueprint.height().roll(rng), scale, seed));
        for (int step = 0; step < (mayShrink ? SHRINKING.length : 1); step++) {
            options.add(sized(
                    blueprint,
                    blueprint.width().least(),
                    blueprint.height().least(),
                    scale * SHRINKING[step],
                    Hash.derive(seed, step)));
        }
        return options;
    }

    private static Option sized(Blueprint blueprint, int wide, int high, double scale, long seed) {
        return new Option(
                new SiteSurvey.Footprint(
                        blueprint,
                        SiteFinder.widthOf(blueprint, wide, scale),
                        SiteFinder.heightOf(blueprint, high, scale),
                        blueprint.sunkenRows(),
                        seed),
                null);
    }

    /** A weighted shuffle by exponential race. The first is the choice, and the others stand by in case it is too large. */
    private static List<Prefab> byWeight(List<Prefab> choices, Rng rng) {
        double[] times = new double[choices.size()];
        Arrays.setAll(
                times,
                index -> -StrictMath.log(1 - rng.unit()) / choices.get(index).weight());
        return IntStream.range(0, times.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> times[index]))
                .map(choices::get)
                .toList();
    }

    private Message biomeNames(Blueprint blueprint) {
        return Phrases.or(IntStream.range(0, blueprint.biomes().size())
                .filter(blueprint.biomes()::get)
                .mapToObj(id -> Phrases.quoted(
                        Names.BIOME.plain(terrain.legend.biomes().get(id).name())))
                .toList());
    }

    private Message whyNoSite(Blueprint blueprint, List<Option> options) {
        SiteSurvey.Footprint smallest = options.stream()
                .map(Option::footprint)
                .min(Comparator.comparingInt(footprint -> footprint.width() * footprint.height()))
                .orElseThrow();
        Message size = message("generator.structures.size", smallest.width(), smallest.height());
        Message world = message("generator.structures.world", terrain.width, terrain.height);
        if (!search.survey(smallest, Leeway.LAST_RESORT).fitsInWorld())
            return message("generator.structures.tooLarge", size, world);
        List<Message> demands = new ArrayList<>();
        if (blueprint.place() == Blueprint.Place.SEAFLOOR) demands.add(message("generator.structures.underWater"));
        if (blueprint.place() == Blueprint.Place.SURFACE) demands.add(message("generator.structures.onSurface"));
        if (!blueprint.depth().equals(new Range(0, 100)))
            demands.add(message(
                    "generator.structures.atDepth",
                    blueprint.depth().least(),
                    blueprint.depth().most()));
        blueprint.siting().distances().forEach(rule -> demands.add(rule.describe()));
        demands.add(
                planned.isEmpty()
                        ? message("generator.structures.clearOfSpawn")
                        : message("generator.structures.clearOfOthers", planned.size()));
        return message("generator.structures.noSite", world, size, Message.join(", ", demands));
    }
}
