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
    private static final int AIR_LOSS = FULL / RANGE + 1;
    private static final int ROCK_LOSS = FULL / 11;
    private static final int SEA_DEPTH = 90;
    private static final int LAMP_COLOUR = 0xFFF4DC;

    private int[][] channels = new int[3][0];
    private int[] loss = new int[0];
    private int[] pointLevels = new int[0];
    private int[] pointLoss = new int[0];
    private int left;
    private int bottom;
    private int columns;
    private int rows;
    private int cell = 1;
    private @Nullable WallFade caves;
    private int caveColour;
    private int ambient = 0x262626;

    /** From now on, this 0xRRGGBB is added to all light. */
    void setAmbient(int rgb) {
        ambient = rgb;
    }

    /** From now on, caves glow in a colour as far as their walls fade. */
    public void setCaveGlow(WallFade fade, int colour) {
        caves = fade;
        caveColour = colour;
    }

    /** Lights the tiles from (x0, y0) up to (x1, y1). A lamp at NaN is no lamp. */
    public void compute(World world, int x0, int y0, int x1, int y1, float lampX, float lampY) {
        cell = cellFor(x1 - x0, y1 - y0);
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
        for (int[] channel : channels) spread(channel, loss, columns, rows);
    }

    /** The side in tiles of the cells in which a patch of this size is lit. */
    static int cellFor(int width, int height) {
        return (int) Math.ceil(Math.sqrt((double) (width + 2 * RANGE) * (height + 2 * RANGE) / MAX_CELLS));
    }

    /**
     * Adds a light to the patch that was last computed. It is spread over a square of its own, since it has its own radius
     * and may lie outside the patch.
     */
    void add(World world, PointLight light) {
        float column = (light.x - left) / cell - 0.5f;
        float row = (light.y - bottom) / cell - 0.5f;
        int reach = (int) (light.radius / cell) + 3;
        int unseen = RANGE / cell;
        int full = (int) (light.radius * AIR_LOSS);
        // Written so that a light at NaN is out of view too.
        if (!(full > 0
                && column > unseen - reach
                && column < columns - unseen + reach
                && row > unseen - reach
                && row < rows - unseen + reach)) return;
        int side = 2 * reach + 1;
        int firstColumn = MathUtils.floor(column) - reach;
        int firstRow = MathUtils.floor(row) - reach;
        if (pointLevels.length < side * side) {
            pointLevels = new int[side * side];
            pointLoss = new int[side * side];
        }
        for (int at = 0; at < side * side; at++) {
            pointLevels[at] = 0;
            pointLoss[at] =
                    lossAt(world, left + (firstColumn + at % side) * cell, bottom + (firstRow + at / side) * cell);
        }
        for (int corner = 0; corner < 4; corner++) {
            int x = reach + corner % 2;
            int y = reach + corner / 2;
            float distance = Vector2.dst(column, row, (float) (firstColumn + x), (float) (firstRow + y)) * cell;
            pointLevels[y * side + x] = full - (int) (distance * AIR_LOSS);
        }
        spread(pointLevels, pointLoss, side, side);
        for (int y = Math.max(0, -firstRow); y < Math.min(side, rows - firstRow); y++) {
            for (int x = Math.max(0, -firstColumn); x < Math.min(side, columns - firstColumn); x++) {
                int level = Math.max(0, pointLevels[y * side + x]);
                for (int channel = 0; channel < 3; channel++)
                    channels[channel][(firstRow + y) * columns + firstColumn + x] +=
                            peak(light.rgb, channel) * level / full;
            }
        }
    }

    /** Beyond the world's sides and bottom, the nearest tile goes on. */
    private int lossAt(World world, int x, int y) {
        int inX = MathUtils.clamp(x, 0, world.width() - 1);
        int inY = Math.max(0, y);
        return lossOf(world.tileAt(TileLayer.BLOCKS, inX, inY), world.tileAt(TileLayer.LIQUIDS, inX, inY));
    }

    private int lossOf(Tile block, Tile liquid) {
        return cell * (block.solid() ? ROCK_LOSS : liquid.liquid() ? lossIn(liquid) : AIR_LOSS);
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
            loss[at] = lossOf(block, liquid);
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
            int level = peak(colour, channel) - dimmed;
            channels[channel][at] = Math.max(channels[channel][at], level);
        }
    }

    private static int peak(int rgb, int channel) {
        return (rgb >> (16 - 8 * channel) & 0xFF) * 4;
    }

    /** Two rounds of a chamfer sweep. The second carries light round corners. */
    private static void spread(int[] light, int[] loss, int columns, int rows) {
        for (int sweep = 0; sweep < 4; sweep++) sweep(light, loss, columns, rows, sweep % 2 == 0 ? 1 : -1);
    }

    /** Each cell takes light from the four neighbours that the sweep has passed; a diagonal counts 45/32 of a side. */
    private static void sweep(int[] light, int[] loss, int columns, int rows, int direction) {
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
        for (int channel = 0; channel < 3; channel++) {
            // Overexposed a little, so that what is near a light shows its own colours.
            int level = Math.min(FULL, channels[channel][row * columns + column]) * 9 / 32;
            rgb = rgb << 8 | Math.min(255, (ambient >> (16 - 8 * channel) & 0xFF) + level);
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
