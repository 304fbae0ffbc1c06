package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.internal.files.TileColours;
import dev.worldsketch.internal.passes.draft.DraftRock;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.Mask;
import java.util.Arrays;

/** Colours a draft's terrain as the map of the finished world will be. It serves all drafts that have the same rock. */
final class DraftPainter {
    private static final int SWATCH_WIDTH = DraftRock.WIDTH / 2;
    private static final int SWATCH_HEIGHT = DraftRock.HEIGHT / 2;
    /** The region of rock is looked up once for so many pixels of a row. */
    private static final int REGION_STRIDE = 4;

    private final DraftRock rock;
    private final Legend legend;
    private final int worldHeight;
    private final double tilesPerPixel;
    /** The pixels of each biome's rock in each region, made when first needed. */
    private final int[][] swatches;

    DraftPainter(DraftTerrain terrain) {
        worldHeight = terrain.world().height();
        tilesPerPixel = (double) terrain.world().width() / terrain.width();
        // An overview's pixel is the mean of four samples.
        rock = new DraftRock(terrain.rock(), terrain.world(), tilesPerPixel / 2);
        legend = terrain.rock().pack().legend();
        swatches = new int[legend.biomes().size() * DraftRock.REGIONS][0];
    }

    /** Paints the samples of a mask into a picture of the terrain's size. */
    void paint(DraftTerrain terrain, Mask where, Mask tunnels, int[] rgba) {
        TileColours colours = new TileColours(legend, worldHeight, seaLevel(terrain));
        Mask underground = terrain.ground().copy().or(terrain.buried());
        for (int y = 0; y < terrain.height(); y++) {
            for (int x = where.next(0, y, true), end; x < terrain.width(); x = where.next(end, y, true)) {
                end = where.next(x, y, false);
                paintRun(terrain, colours, x, end, y, rgba);
            }
        }
        Mask surface =
                underground.invert().spread(0, 0, 1, 0).and(terrain.ground()).and(where);
        surface.forEach((x, y) -> laySoil(terrain, colours, where, x, y, rgba));
        tunnels.forEach((x, y) -> {
            int at = y * terrain.width() + x;
            rgba[at] = colours.of(rock.materials(terrain.biomes()[at]).wall(), 0, 0, 0, 0);
        });
    }

    private void paintRun(DraftTerrain terrain, TileColours colours, int from, int to, int y, int[] rgba) {
        int width = terrain.width();
        int tileY = (int) ((long) y * worldHeight / terrain.height());
        int sky = colours.of(0, 0, 0, 0, tileY);
        int swatchRow = y % SWATCH_HEIGHT * SWATCH_WIDTH;
        byte[] biomes = terrain.biomes();
        for (int x = from, region = -1; x < to; x++) {
            int biome = biomes[y * width + x];
            if (x % REGION_STRIDE == 0) region = -1;
            int colour = sky;
            if (terrain.ground().get(x, y)) {
                if (region < 0) region = rock.regionAt((float) x / width, (float) y / terrain.height());
                colour = swatch(biome, region, colours)[swatchRow + x % SWATCH_WIDTH];
            } else if (terrain.buried().get(x, y) || terrain.sea().get(x, y)) {
                int wall = terrain.buried().get(x, y) ? rock.materials(biome).wall() : 0;
                colour = colours.of(wall, 0, terrain.sea().get(x, y) ? rock.liquid(biome) : 0, 0, tileY);
            }
            rgba[y * width + x] = colour;
        }
    }

    private void laySoil(DraftTerrain terrain, TileColours colours, Mask where, int x, int top, int[] rgba) {
        BiomeTraits biome = rock.materials(terrain.biomes()[top * terrain.width() + x]);
        double depth = biome.soilDepth() * terrain.rock().settings().applyAsDouble("materials.soil") / tilesPerPixel;
        int soil = colours.of(0, biome.soil(), 0, 0, 0);
        for (int y = top; top - y < Math.round(depth) && terrain.ground().get(x, y) && where.get(x, y); y--) {
            boolean turfed = y == top && !terrain.sea().get(x, y + 1);
            rgba[y * terrain.width() + x] = turfed ? Pixels.mean(soil, colours.of(0, biome.turf(), 0, 0, 0)) : soil;
        }
    }

    private int[] swatch(int biome, int region, TileColours colours) {
        int index = biome * DraftRock.REGIONS + region;
        if (swatches[index].length == 0) swatches[index] = newSwatch(biome, region, colours);
        return swatches[index];
    }

    private int[] newSwatch(int biome, int region, TileColours colours) {
        int wall = rock.materials(biome).wall();
        int[] palette = new int[legend.tiles().size()];
        Arrays.setAll(palette, block -> colours.of(wall, block, 0, 0, 0));
        short[] sheet = rock.sheet(biome, region);
        int[] swatch = new int[SWATCH_WIDTH * SWATCH_HEIGHT];
        for (int y = 0; y < SWATCH_HEIGHT; y++) halve(sheet, palette, y, swatch);
        return swatch;
    }

    private static void halve(short[] sheet, int[] palette, int y, int[] swatch) {
        for (int x = 0, low = 2 * y * DraftRock.WIDTH; x < SWATCH_WIDTH; x++, low += 2) {
            int high = low + DraftRock.WIDTH;
            swatch[y * SWATCH_WIDTH + x] = Pixels.mean(
                    Pixels.mean(palette[sheet[low]], palette[sheet[low + 1]]),
                    Pixels.mean(palette[sheet[high]], palette[sheet[high + 1]]));
        }
    }

    /** In tiles, by the rule that the map of the finished world follows. */
    private int seaLevel(DraftTerrain terrain) {
        for (int y = terrain.height() - 1; y > 0; y--) {
            for (int x : new int[] {0, terrain.width() / 2, terrain.width() - 1}) {
                if (terrain.sea().get(x, y) && !terrain.buried().get(x, y))
                    return (int) ((long) y * worldHeight / terrain.height());
            }
        }
        return 0;
    }
}
