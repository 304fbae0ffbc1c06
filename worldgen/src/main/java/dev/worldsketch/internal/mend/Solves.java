package dev.worldsketch.internal.mend;

import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.world.Recipe;
import java.util.Optional;

/** The inside of a generator: its solve of a biome map, laid open for the studio. Both refuse what a run would. */
public interface Solves {
    /** The solve from its first step; none if a host has replaced the pass. */
    Optional<BiomeSolve> watch(Recipe recipe);

    /** The map with its solve and its edits on a timeline. */
    MapEditor editor(Recipe recipe);
}
