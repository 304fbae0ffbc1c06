package dev.worldsketch.internal.passes;

import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.internal.passes.edits.MapEditor;
import dev.worldsketch.world.Recipe;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What {@code Generator.internals} gives the studio. Each method refuses a recipe that a run would refuse. */
public interface GeneratorInternals {
    /** The rules inferred from the sketch; empty if a host has replaced the pass that infers them. */
    Optional<SketchRules> sketchRules(Recipe recipe);

    /** The map with its solve and its edits on a timeline. */
    MapEditor editor(Recipe recipe);

    /** A rough world, in about the same time at any size; empty if a host's passes shape the land or lay the rock. */
    Optional<DraftTerrain> draft(Recipe recipe, BooleanSupplier cancelled);
}
