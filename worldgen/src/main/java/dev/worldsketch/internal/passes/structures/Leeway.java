package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.shared.Body;

/** How much a search for a site may give up. A required structure tries each of these in turn. */
enum Leeway {
    /** Only ground that suits it, with light levelling. */
    NONE(false, false, Spacing.ROOMY, false),
    /** Closer neighbours cost the drawing nothing, so that comes before any change to the ground. */
    CLOSE(false, false, Spacing.TIGHT, false),
    ADAPTED_GROUND(true, false, Spacing.ROOMY, false),
    CRAMPED(true, false, Spacing.TIGHT, false),
    OTHER_BIOME(false, true, Spacing.ROOMY, false),
    OTHER_BIOME_ADAPTED(true, true, Spacing.ROOMY, false),
    OTHER_BIOME_CRAMPED(true, true, Spacing.TIGHT, false),
    DISPLACING(true, true, Spacing.TIGHT, true),
    TOUCHING(true, true, Spacing.TOUCHING, true),
    /** Even on the world's rim, where a door opens on nothing. */
    LAST_RESORT(true, true, Spacing.TOUCHING, true);

    /** The space kept from other structures and from the world's edge. */
    enum Spacing {
        ROOMY,
        /** Just enough for a porch. */
        TIGHT,
        TOUCHING
    }

    final boolean adaptsGround;
    final boolean anyBiome;
    final Spacing spacing;
    /** Whether it may cover the spawn, which then moves, and drawn tunnels. */
    final boolean displaces;

    Leeway(boolean adaptsGround, boolean anyBiome, Spacing spacing, boolean displaces) {
        this.adaptsGround = adaptsGround;
        this.anyBiome = anyBiome;
        this.spacing = spacing;
        this.displaces = displaces;
    }

    /** Whether it may stand on ground raised out of a harmful liquid. */
    boolean allowsHazards() {
        return anyBiome && spacing != Spacing.ROOMY;
    }

    int edgeMargin(Body body) {
        return this == TOUCHING ? FeatherPass.RIM : margin(body);
    }

    int margin(Body body) {
        return switch (spacing) {
            case ROOMY -> SiteFinder.MARGIN;
            case TIGHT -> Math.max(body.width(), body.height()) + FeatherPass.RIM + 2;
            case TOUCHING -> 0;
        };
    }
}
