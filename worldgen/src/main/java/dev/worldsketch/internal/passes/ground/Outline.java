package dev.worldsketch.internal.passes.ground;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ground in one block of the world: the tiles whose depth, read through the warp and moved by crags, is above 0.
 * Only the patches near the outline are looked at tile by tile.
 */
final class Outline {
    /** A patch whose corners are this many cells from the outline, beyond what noise can add, is all ground or all open. */
    private static final float UNIFORM_MARGIN = 0.4f;

    /** Noise almost never exceeds this. */
    private static final float MAX_NOISE = 3;

    private static final int PATCHES_PER_WORD = 64 / Warp.SIDE;
    private static final long PATCH_ROW = (1L << Warp.SIDE) - 1;

    private final Field depth;
    private final Field roughness;
    private final NoiseField crags;
    private final Warp.Patches patches;
    private final int x0;

    /** The crags of each word of the mask, made once the outline comes there. */
    private final NoiseField.@Nullable Rows[] cragRows;

    /** For each corner below and above the patches: 1 if it is surely ground, -1 if it is surely open, and else 0. */
    private int[] lowSides;

    private int[] highSides;
    private float[] lowRoughness;
    private float[] highRoughness;

    /** @param roughness how far the crags move the outline, in cells */
    Outline(Field depth, Field roughness, NoiseField crags, Warp warp, int x0, int x1) {
        this.depth = depth;
        this.roughness = roughness;
        this.crags = crags;
        this.x0 = x0;
        patches = warp.patches(x0, x1);
        cragRows = new NoiseField.Rows[(x1 - x0 + 63) / 64];
        lowSides = new int[patches.count + 1];
        highSides = new int[lowSides.length];
        lowRoughness = new float[lowSides.length];
        highRoughness = new float[lowSides.length];
    }

    /** Sets the ground from {@code y0}, a multiple of {@link Warp#SIDE}, up to {@code y1}. */
    void fill(Mask ground, int y0, int y1) {
        for (int y = y0; y < y1; y += Warp.SIDE) {
            patches.moveTo(y);
            if (y == y0) advanceTo(patches.low);
            advanceTo(patches.high);
            for (int word = 0; word < cragRows.length; word++) fillWord(ground, word, y, Math.min(Warp.SIDE, y1 - y));
        }
    }

    private void advanceTo(Warp.Corners corners) {
        int[] sides = lowSides;
        lowSides = highSides;
        highSides = sides;
        float[] rough = lowRoughness;
        lowRoughness = highRoughness;
        highRoughness = rough;
        for (int i = 0; i < sides.length; i++) {
            rough[i] = roughness.at(corners.xs()[i], corners.ys()[i]);
            float margin = UNIFORM_MARGIN + MAX_NOISE * rough[i];
            float deep = depth.at(corners.xs()[i], corners.ys()[i]);
            sides[i] = deep > margin ? 1 : deep < -margin ? -1 : 0;
        }
    }

    private void fillWord(Mask ground, int word, int y, int height) {
        int first = word * PATCHES_PER_WORD;
        int count = Math.min(PATCHES_PER_WORD, patches.count - first);
        long sure = 0;
        int unsure = 0;
        for (int i = 0, patch = first; i < count; i++, patch++) {
            int corners = lowSides[patch] + lowSides[patch + 1] + highSides[patch] + highSides[patch + 1];
            if (corners == 4) sure |= PATCH_ROW << (i * Warp.SIDE);
            else if (corners != -4) unsure |= 1 << i;
        }
        for (int rise = 0; rise < height; rise++) {
            long tiles = sure;
            if (unsure != 0) {
                float[] crag = cragsOf(word).row(y + rise);
                for (int i = 0; i < count; i++) {
                    if ((unsure >> i & 1) != 0) tiles |= row(first + i, rise, crag, i * Warp.SIDE);
                }
            }
            ground.setWord(x0 + 64 * word, y + rise, tiles);
        }
    }

    private NoiseField.Rows cragsOf(int word) {
        NoiseField.Rows rows = cragRows[word];
        if (rows == null) rows = crags.rows(x0 + 64 * word, x0 + 64 * word + 64);
        cragRows[word] = rows;
        return rows;
    }

    /** One row of a patch, as the bits from {@code firstBit} of a word. */
    private long row(int patch, int rise, float[] crag, int firstBit) {
        float leftX = patches.cellX(patch, rise);
        float leftY = patches.cellY(patch, rise);
        float rightX = patches.cellX(patch + 1, rise);
        float rightY = patches.cellY(patch + 1, rise);
        float leftRoughness = Warp.between(lowRoughness[patch], highRoughness[patch], rise);
        float rightRoughness = Warp.between(lowRoughness[patch + 1], highRoughness[patch + 1], rise);
        long tiles = 0;
        for (int i = 0; i < Warp.SIDE; i++) {
            float deep = depth.at(Warp.between(leftX, rightX, i), Warp.between(leftY, rightY, i));
            if (deep + Warp.between(leftRoughness, rightRoughness, i) * crag[firstBit + i] > 0) tiles |= 1L << i;
        }
        return tiles << firstBit;
    }
}
