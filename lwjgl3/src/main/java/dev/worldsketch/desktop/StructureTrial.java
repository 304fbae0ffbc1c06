package dev.worldsketch.desktop;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds the structures that can never be built, by pinning each on level, solid ground in a few small worlds. Only a
 * real run can tell: a layout must solve, be full enough, and have room for the player and a gate.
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
            whyNeverBuilt(structure)
                    .ifPresent(why -> problems.warn(
                            entry,
                            "'" + structure.name() + "' can never be built: it failed at all " + WORLDS * PINS
                                    + " trial sites. " + why + advice(structure)));
        }
    }

    private Optional<String> whyNeverBuilt(Blueprint structure) {
        String type = Mark.STRUCTURE + structure.name();
        Set<String> notes = new TreeSet<>();
        for (int seed = 1; seed <= WORLDS; seed++) {
            Generation run = generator.run(recipe(structure).withSeed(seed), Progress.NONE);
            if (!run.world().objectsOfType(type).isEmpty()) return Optional.empty();
            run.notes().stream()
                    .filter(note -> note.contains("'" + structure.name() + "'"))
                    .forEach(notes::add);
        }
        return Optional.of(String.join(" ", notes));
    }

    private String advice(Blueprint structure) {
        if (!(structure.design() instanceof Blueprint.Modules modules)) return "";
        int wide = (int) generator.setting("passages.bodyWidth").defaultValue();
        int high = (int) generator.setting("passages.bodyHeight").defaultValue();
        return " Check that its modules can fill its 'width' and 'height'"
                + (modules.once().isEmpty() ? "" : " with each 'once' tile used once")
                + ", that 'fill' is not too high, and that its rooms join and have a floor for a body of " + wide + "x"
                + high + " tiles.";
    }

    private Recipe recipe(Blueprint structure) {
        double scale = generator.setting("structures.size").defaultValue();
        int width = (int) (structure.width().most() * scale) + 2 * ROOM;
        int height = (int) (structure.height().most() * scale) + 2 * ROOM;
        List<Biome> biomes = generator.pack().legend().biomes();
        String air = biomes.get(pack.content().ordinaryAir()).name();
        // A pin is honoured in any biome, so the smoothest land will do.
        String land = IntStream.range(0, biomes.size())
                .filter(id -> biomes.get(id).kind() == Biome.Kind.LAND)
                .boxed()
                .min(Comparator.comparingDouble(id -> pack.content().style(id).roughness()))
                .map(id -> biomes.get(id).name())
                .orElseThrow();
        Recipe recipe = Recipe.of(Sketch.of(1, SKETCH_ROWS, (x, y) -> y < SKETCH_ROWS / 2 ? land : air))
                .withSize(new Size(PINS * width, 2 * height))
                .withMarks(IntStream.range(0, PINS)
                        .mapToObj(pin -> Mark.pin(Mark.STRUCTURE + structure.name(), (pin + 0.5) / PINS, 0.25))
                        .toList());
        for (String key : TURNED_DOWN)
            recipe = recipe.with(key, generator.setting(key).min());
        return recipe;
    }
}
