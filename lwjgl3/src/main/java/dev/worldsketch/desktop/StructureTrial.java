package dev.worldsketch.desktop;

import dev.worldsketch.GenerationException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.internal.pack.Siting;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.structures.DungeonSolve;
import dev.worldsketch.internal.passes.structures.RoomFaults;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the structures that can never be built, by pinning each on level, solid ground in a few small worlds. Only a
 * real run can tell: a layout must solve, be full enough, and have room for the player and a gate. Those with
 * rules are also tried together in a world of the default size, and prefabs are walked through.
 */
final class StructureTrial {
    private static final int WORLDS = 4;

    /** Pins in one world, side by side. Each pin is solved with a seed of its own. */
    private static final int PINS = 3;

    /** Tiles round a structure, for its shell and gates and to keep clear of the spawn. */
    private static final int ROOM = 64;

    private static final int SKETCH_ROWS = 16;

    /** Settings turned as far down as the pack allows, so that nothing is in the way. */
    private static final List<String> TURNED_DOWN =
            List.of("structures.amount", "objects.amount", "ground.roughness", "liquids.amount");

    private final Generator generator;
    private final PackData pack;

    StructureTrial(Generator generator) {
        this.generator = generator;
        pack = generator.pack().internals(PackData.class);
    }

    void report(Problems problems) {
        for (Blueprint structure : pack.plans().structures()) {
            Json entry =
                    pack.json("structures.json").orElseThrow().get("structures").get(structure.name());
            if (structure.isPrefab()) {
                RoomFaults.of(structure, generator.pack().legend(), body())
                        .forEach(fault -> problems.warn(entry, fault));
                continue;
            }
            if (structure.design() instanceof Blueprint.Graph) {
                DungeonSolve.whyNotLaidOut(structure, generator.pack().legend(), body())
                        .ifPresent(why ->
                                problems.warn(entry, "'" + structure.name() + "' cannot be laid out: " + why + "."));
                continue;
            }
            whyNeverBuilt(structure)
                    .ifPresent(why -> problems.warn(
                            entry,
                            "'" + structure.name() + "' can never be built: it failed at all " + WORLDS * PINS
                                    + " trial sites. " + why + advice(structure)));
        }
        whyRulesFail().ifPresent(problems::warn);
    }

    /** The generator with only those structures that are simply skipped where they do not fit. */
    Generator withoutRules() {
        return with(pack.plans().structures().stream()
                .filter(structure -> !pack.plans().hasRules(structure))
                .toList());
    }

    private Generator with(List<Blueprint> structures) {
        return generator.withPack(
                pack.narrowed(Pack.class, pack.content(), plans -> new Plans(structures, plans.objects())));
    }

    private Body body() {
        return new Body((int) generator.setting(Body.WIDTH.key()).defaultValue(), (int)
                generator.setting(Body.HEIGHT.key()).defaultValue());
    }

    /** Requires at least one of each structure that has rules, so that the run fails if one has no possible site. */
    private Optional<String> whyRulesFail() {
        List<Blueprint> required = new ArrayList<>();
        for (Blueprint structure : pack.plans().structures()) {
            Siting siting = structure.siting();
            if (!pack.plans().hasRules(structure)) continue;
            OptionalInt exactly = OptionalInt.of(siting.exactly().orElse(structure.count() > 0 ? 1 : 0));
            required.add(structure.withSiting(new Siting(exactly, siting.distances(), siting.namesBiomes())));
        }
        if (required.isEmpty()) return Optional.empty();
        Recipe recipe = Recipe.of(flatLand(SKETCH_ROWS * 3 / 4));
        try {
            with(required).generate(recipe);
            return Optional.empty();
        } catch (GenerationException impossible) {
            return Optional.of(
                    pack.json("structures.json").orElseThrow().get("structures").where()
                            + "a structure can never fit in a world of the default size: "
                            + String.valueOf(impossible.getMessage()).replaceFirst("^the required structure ", ""));
        }
    }

    private Optional<String> whyNeverBuilt(Blueprint structure) {
        String type = Mark.STRUCTURE + structure.name();
        Set<String> notes = new TreeSet<>();
        Generator alone = with(List.of(structure.withSiting(new Siting(OptionalInt.empty(), List.of(), false))));
        for (int seed = 1; seed <= WORLDS; seed++) {
            Generation run = alone.run(recipe(structure).withSeed(seed), Progress.NONE);
            if (!run.world().objectsOfType(type).isEmpty()) return Optional.empty();
            run.notes().stream()
                    .filter(note -> note.contains("'" + structure.name() + "'"))
                    .forEach(notes::add);
        }
        return Optional.of(String.join(" ", notes));
    }

    private String advice(Blueprint structure) {
        if (!(structure.design() instanceof Blueprint.Modules modules)) return "";
        return " Check that its modules can fill its 'width' and 'height'"
                + (modules.once().isEmpty() ? "" : " with each 'once' tile used once")
                + ", that 'fill' is not too high, and that its rooms join and have a floor for a body of "
                + body().width() + "x"
                + body().height() + " tiles.";
    }

    private Recipe recipe(Blueprint structure) {
        double scale = generator.setting("structures.size").defaultValue();
        int width = (int) (structure.width().most() * scale) + 2 * ROOM;
        int height = (int) (structure.height().most() * scale) + 2 * ROOM;
        Recipe recipe = Recipe.of(flatLand(SKETCH_ROWS / 2))
                .withSize(new Size(PINS * width, 2 * height))
                .withMarks(IntStream.range(0, PINS)
                        .mapToObj(pin -> Mark.pin(Mark.STRUCTURE + structure.name(), (pin + 0.5) / PINS, 0.25))
                        .toList());
        for (String key : TURNED_DOWN)
            recipe = recipe.with(key, generator.setting(key).min());
        return recipe;
    }

    private Sketch flatLand(int rows) {
        List<Biome> biomes = generator.pack().legend().biomes();
        String air = biomes.get(pack.content().ordinaryAir()).name();
        // A pin is honoured in any biome, so the smoothest land will do.
        String land = IntStream.range(0, biomes.size())
                .filter(id -> biomes.get(id).kind() == Biome.Kind.LAND)
                .boxed()
                .min(Comparator.comparingDouble(id -> pack.content().style(id).roughness()))
                .map(id -> biomes.get(id).name())
                .orElseThrow();
        return Sketch.of(1, SKETCH_ROWS, (x, y) -> y < rows ? land : air);
    }
}
