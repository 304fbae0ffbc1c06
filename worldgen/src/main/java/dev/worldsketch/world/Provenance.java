package dev.worldsketch.world;

import dev.worldsketch.pack.PackOrigin;
import java.util.List;

/**
 * What a save or a share code says that it was made with.
 *
 * @param generator the version of the generator
 * @param packs the stack of packs, bottom first, or none if that is not known. A file of format 1 may give a name with
 *     an empty fingerprint
 * @since 0.2.0
 */
public record Provenance(int generator, List<PackOrigin> packs) {
    /** Copies the list. */
    public Provenance {
        packs = List.copyOf(packs);
    }
}
