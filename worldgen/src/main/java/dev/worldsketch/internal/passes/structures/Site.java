package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.world.TileRect;
import java.util.List;
import java.util.Optional;

/**
 * A box of the world set aside for one structure, with its bottom left at (x, y).
 *
 * @param room for a labyrinth, how well each square of {@link #GRAIN} tiles suits it; 0 is outside its region
 */
public record Site(
        Blueprint blueprint, int x, int y, int width, int height, int biome, long seed, Optional<Bitmap> room) {
    static final int GRAIN = 4;

    public List<Glyph> glyphs() {
        return blueprint.glyphs().get(biome);
    }

    public int centreX() {
        return x + width / 2;
    }

    public int centreY() {
        return y + height / 2;
    }

    /** Its box, grown by a margin on every side. */
    TileRect bounds(int margin) {
        return new TileRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    Site withRoom(Bitmap region) {
        return new Site(blueprint, x, y, width, height, biome, seed, Optional.of(region));
    }

    boolean buried() {
        return blueprint.place() == Blueprint.Place.UNDERGROUND;
    }

    /** How many of a surface structure's rows lie under the ground: its base modules, or else one. */
    static int foundationDepth(Blueprint blueprint) {
        return blueprint.sunkenRows();
    }
}
