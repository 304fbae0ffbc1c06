package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The light on a patch of the world. Light starts at open sky, glowing tiles and the lamp, and loses a fixed amount for
 * each tile that it crosses, so nothing beyond {@link #RANGE} tiles from the patch matters.
 */
public final class LightMap {
    private static final int RANGE = 22;

    /** A wider view is lit in cells of several tiles, so that the cost has a ceiling. */
    private static final int MAX_CELLS = 40_000;

    private static final int FULL = 1023;
    private static final int AMBIENT = 38;
    private static final int AIR_LOSS = FULL / RANGE + 1;
    private static final int ROCK_LOSS = FULL / 11;
    private static final int SEA_DEPTH = 90;
    private static final int LAMP_COLOUR = 0xFFF4DC;

    private int[][] channels = new int[3][0];
    private int[] loss = new int[0];
    private int left;
    private int bottom;
    private int columns;
    private int rows;
    private int cell = 1;
    private @Nullable WallFade caves;
    private int caveColour;

    /** From now on, caves glow in a colour as far as their walls fade. */
    public void setCaveGlow(WallFade fade, int colour) {
        caves = fade;
        caveColour = colour;
    }

    /** Lights the tiles from (x0, y0) up to (x1, y1). A lamp at NaN is no lamp. */
    public void compute(World world, int x0, int y0, int x1, int y1, float lampX, float lampY) {
        long area = (long) (x1 - x0 + 2 * RANGE) * (y1 - y0 + 2 * RANGE);
        cell = (int) Math.ceil(Math.sqrt((double) area / MAX_CELLS));
        left = (Math.floorDiv(x0 - RANGE, cell) - 1) * cell;
        bottom = (Math.floorDiv(y0 - RANGE, cell) - 1) * cell;
        columns = (x1 - x0 + 2 * RANGE) / cell + 4;
        rows = (y1 - y0 + 2 * RANGE) / cell + 4;
        if (loss.length < columns * rows) {
            channels = new int[3][columns * rows];
            loss = new int[columns * rows];
        }
        for (int column = 0; column < columns; column++) seed(world, column);
        if (!Float.isNaN(lampX)) seedLamp(lampX, lampY);
        for (int[] channel : channels) {
            // The second round carries light round corners.
            for (int sweep = 0; sweep < 4; sweep++) sweep(channel, sweep % 2 == 0 ? 1 : -1);
        }
    }

    private void seed(World world, int column) {
        List<Tile> tiles = world.legend().tiles();
        int x = MathUtils.clamp(left + column * cell, 0, world.width() - 1);
        int depth = 0;
        while (depth < SEA_DEPTH && world.tileId(TileLayer.LIQUIDS, x, bottom + rows * cell + depth) != 0) depth++;
        for (int row = rows - 1; row >= 0; row--) {
            int y = Math.max(0, bottom + row * cell);
            int at = row * columns + column;
            Tile block = tiles.get(world.tileId(TileLayer.BLOCKS, x, y));
            Tile liquid = tiles.get(world.tileId(TileLayer.LIQUIDS, x, y));
            depth = liquid.liquid() ? Math.min(SEA_DEPTH, depth + cell) : 0;
            loss[at] = cell * (block.solid() ? ROCK_LOSS : liquid.liquid() ? lossIn(liquid) : AIR_LOSS);
            boolean open = !block.solid() && world.tileId(TileLayer.WALLS, x, y) == 0;
            int day = open ? FULL - FULL * 3 / 4 * depth / SEA_DEPTH : 0;
            for (int[] channel : channels) channel[at] = day;
            if (caves != null) glow(at, caveColour, (int) ((1 - caves.openness(x, y)) * FULL / 2));
            glow(at, block.light(), 0);
            glow(at, liquid.light(), 0);
            glow(at, tiles.get(world.tileId(TileLayer.DECOR, x, y)).light(), 0);
            if (!block.solid())
                glow(at, tiles.get(world.tileId(TileLayer.WALLS, x, y)).light(), 0);
        }
    }

    /** From air's loss to rock's. The curve is steep, so that water, which is two thirds opaque, stays bright. */
    private static int lossIn(Tile liquid) {
        double opacity = liquid.liquidTraits().opacity();
        double squared = opacity * opacity;
        return AIR_LOSS + (int) ((ROCK_LOSS - AIR_LOSS) * squared * squared * opacity);
    }

    /** Lights the cells round the lamp by their true distance, so that its light glides instead of hopping. */
    private void seedLamp(float x, float y) {
        float column = (x - left) / cell - 0.5f;
        float row = (y - bottom) / cell - 0.5f;
        for (int corner = 0; corner < 4; corner++) {
            int atColumn = MathUtils.floor(column) + corner % 2;
            int atRow = MathUtils.floor(row) + corner / 2;
            if (atColumn < 0 || atColumn >= columns || atRow < 0 || atRow >= rows) continue;
            float distance = Vector2.dst(column, row, (float) atColumn, (float) atRow) * cell;
            glow(atRow * columns + atColumn, LAMP_COLOUR, (int) ((distance - 1) * AIR_LOSS));
        }
    }

    private void glow(int at, int colour, int dimmed) {
        if (colour == 0) return;
        for (int channel = 0; channel < 3; channel++) {
            int level = (colour >> (16 - 8 * channel) & 0xFF) * 4 - dimmed;
            channels[channel][at] = Math.max(channels[channel][at], level);
        }
    }

    /** Each cell takes light from the four neighbours that the sweep has passed; a diagonal counts 45/32 of a side. */
    private void sweep(int[] light, int direction) {
        int back = direction * columns;
        for (int done = 1; done < rows - 1; done++) {
            int at = direction > 0 ? done * columns + 1 : (rows - done) * columns - 2;
            int last = light[at - direction];
            for (int count = columns - 2; count > 0; count--, at += direction) {
                int corner = Math.max(light[at - back - 1], light[at - back + 1]) - ((loss[at] * 45) >> 5);
                last = Math.max(Math.max(light[at], corner), Math.max(last, light[at - back]) - loss[at]);
                light[at] = last;
            }
        }
    }

    /** The light on a cell as 0xRRGGBBAA. */
    public int colour(int column, int row) {
        int rgb = 0;
        for (int[] channel : channels) {
            // Overexposed a little, so that what is near a light shows its own colours.
            rgb = rgb << 8 | Math.min(255, AMBIENT + channel[row * columns + column] * 9 / 32);
        }
        return rgb << 8 | 0xFF;
    }

    public int left() {
        return left;
    }

    public int bottom() {
        return bottom;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    /** The side of a cell in tiles. */
    public int cell() {
        return cell;
    }
}
