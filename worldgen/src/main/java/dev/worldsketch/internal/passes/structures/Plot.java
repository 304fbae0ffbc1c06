package dev.worldsketch.internal.passes.structures;

/**
 * A site, and what the ground must become for it.
 *
 * @param level the first row above the ground that it stands on; for a buried site, above the rock that covers it
 * @param sea for a site on the sea floor, what covers it
 * @param cost how badly the ground suits it as it is; the unit is about one tile of cutting or filling
 * @param inGrotto whether a cave is hollowed out for a structure that would otherwise stand on the surface
 */
record Plot(Site site, int level, Sea sea, double cost, boolean inGrotto) {
    Plot(Site site, int level, Sea sea, double cost) {
        this(site, level, sea, cost, false);
    }

    /** @param surface the first row above the liquid */
    record Sea(short liquid, int surface) {
        static final Sea NONE = new Sea((short) 0, 0);
    }

    Plot costing(double more) {
        return new Plot(site, level, sea, cost + more, inGrotto);
    }
}
