package dev.worldsketch.internal.passes.draft;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Geology;
import dev.worldsketch.internal.passes.materials.RockPatterns;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.pass.BiomeTraits.CaveShape;
import dev.worldsketch.pass.NoiseField;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What each biome's rock looks like from afar: a sheet of its blocks and caves, to be repeated. The patterns have the
 * sizes and shares of the real ones, though not their places. The regions of other rock do lie where they will be.
 */
public final class DraftRock {
    /** A sheet's size in samples. */
    public static final int WIDTH = 512;

    public static final int HEIGHT = 256;

    /** The bits of a {@link #regionAt region}. */
    private static final int DEEP = 1;

    private static final int REGIONAL = 2;
    public static final int REGIONS = 4;

    /** The bits of a sample's patterns. */
    private static final int STRATA = 1;

    private static final int LARGE_CLUMPS = 2;
    private static final int SMALL_CLUMPS = 4;
    private static final int DOTS = 8;
    private static final int PATTERNS = 16;

    /** Finer noise than this, in samples, would be read only at its lattice, where it is 0. */
    private static final double MIN_SCALE = 1.7;

    /** Worms and tunnels follow the lines where a noise is 0. This is about its wavelength, in tiles. */
    private static final double WORM_LENGTH = 130;

    private static final double WORM_HEIGHT = 80;
    /** A worm's half-width in units of that noise, for each share of cave. */
    private static final double WORM_GIRTH = 0.62;
    /** The share of chambers with a pool, for each unit of wetness and of the setting for liquids. */
    private static final double POOLED = 0.3;

    /**
     * All that decides the rock.
     *
     * @param seed that of the pass that lays the rock
     * @param settings by key; 0 for those of a pass that was removed
     */
    public record Recipe(Pack pack, long seed, ToDoubleFunction<String> settings) {}

    /** @param squash 2 for flat caves, which read every other row of the noise, and otherwise 1 */
    private record Openings(float caveLevel, int squash, float girth, float poolLevel, short liquid) {}

    private final Recipe recipe;
    private final Content content;
    private final List<BiomeTraits> traits;
    private final double spacing;
    private final RockPatterns.Regions regions;
    private final byte[] patterns = new byte[WIDTH * HEIGHT];
    private final float[] worms = new float[WIDTH * HEIGHT];
    private final float[] caves = new float[WIDTH * HEIGHT];

    /** @param spacing the distance between a sheet's samples, in tiles */
    public DraftRock(Recipe recipe, Size world, double spacing) {
        this.recipe = recipe;
        this.spacing = spacing;
        content = recipe.pack.internals(PackData.class).content();
        traits = BiomeTraits.of(recipe.pack);
        regions = RockPatterns.regions(
                world, DraftTerrain.shrunk(world, Size.DEFAULT.tiles()), recipe.seed, setting("materials.districts"));
        mark(
                STRATA,
                noise(STRATA, RockPatterns.STRATUM_LENGTH, RockPatterns.STRATUM_THICKNESS, 1),
                setting("materials.strata"));
        mark(LARGE_CLUMPS, noise("largeClumps"), share("largeClumps"));
        mark(SMALL_CLUMPS, noise("smallClumps"), share("smallClumps"));
        mark(DOTS, noise("dots"), share("dots"));
        copy(noise("caves"), caves);
        copy(noise(0, WORM_LENGTH, WORM_HEIGHT, 3), worms);
    }

    private static void copy(NoiseField.Rows rows, float[] sheet) {
        for (int y = 0; y < HEIGHT; y++) System.arraycopy(rows.row(y), 0, sheet, y * WIDTH, WIDTH);
    }

    private double setting(String key) {
        return recipe.settings.applyAsDouble(key);
    }

    private double share(String pass) {
        return setting(pass + ".octaves") == 0 ? 0 : 1 - setting(pass + ".threshold");
    }

    private NoiseField.Rows noise(String pass) {
        return noise(Hash.ofText(pass), setting(pass + ".scaleX"), setting(pass + ".scaleY"), (int)
                setting(pass + ".octaves"));
    }

    private NoiseField.Rows noise(long salt, double width, double height, int octaves) {
        double scaleX = Math.max(MIN_SCALE, width / spacing);
        double scaleY = Math.max(MIN_SCALE, height / spacing);
        int visible = 1;
        while (visible < octaves && Math.min(scaleX, scaleY) / (1 << visible) >= MIN_SCALE) visible++;
        return NoiseField.of(Hash.derive(recipe.seed, salt), scaleX, scaleY, visible)
                .rows(0, WIDTH);
    }

    private void mark(int pattern, NoiseField.Rows noise, double share) {
        float level = NoiseField.levelExceededBy(share);
        for (int y = 0; y < HEIGHT; y++) markRow(pattern, noise.row(y), level, y * WIDTH);
    }

    private void markRow(int pattern, float[] noise, float level, int first) {
        for (int x = 0; x < WIDTH; x++) patterns[first + x] |= (byte) (noise[x] > level ? pattern : 0);
    }

    /** Which of the {@link #REGIONS} a place lies in. The place is given as shares of the world's width and height. */
    public int regionAt(float across, float up) {
        return (isInside(regions.deep(), across, up) ? DEEP : 0)
                | (isInside(regions.regional(), across, up) ? REGIONAL : 0);
    }

    private static boolean isInside(Field level, float across, float up) {
        return level.at(across * level.width() - 0.5f, up * level.height() - 0.5f) < 0;
    }

    /** A biome's materials. One that has none, such as the sky, has those of ordinary land. */
    public BiomeTraits materials(int biome) {
        return traits.get(biome).rock() == 0 ? traits.get(content.ordinaryLand()) : traits.get(biome);
    }

    /** The liquid of a biome's seas. */
    public short liquid(int biome) {
        return traits.get(biome).liquid();
    }

    /** The block or liquid of each sample, row by row; 0 in a dry cave. */
    public short[] sheet(int biome, int region) {
        BiomeTraits of = materials(biome);
        Geology geology = content.style(biome).geology();
        short[] blocks = new short[PATTERNS];
        for (int set = 0; set < PATTERNS; set++) {
            short block = over(of.rock(), region & DEEP, geology.deepRock());
            block = over(over(block, set & STRATA, of.strata()), set & LARGE_CLUMPS, of.largeClumps());
            block = over(block, region & REGIONAL, geology.regionalRock());
            blocks[set] = over(over(block, set & SMALL_CLUMPS, of.smallClumps()), set & DOTS, of.dots());
        }
        double share = 2 * setting("caves.amount") * share("caves");
        Openings openings = new Openings(
                NoiseField.levelExceededBy(Math.min(1, share * of.caveAmount())),
                of.caveWeight(CaveShape.FLAT) > of.caveWeight(CaveShape.ROUND) ? 2 : 1,
                (float) (WORM_GIRTH * share),
                NoiseField.levelExceededBy(Math.min(1, POOLED * setting("liquids.amount") * of.wetness())),
                of.liquid());
        short[] sheet = new short[patterns.length];
        for (int y = 0; y < HEIGHT; y++) layRow(sheet, y, blocks, openings);
        return sheet;
    }

    private void layRow(short[] sheet, int y, short[] blocks, Openings openings) {
        int row = y * openings.squash % HEIGHT * WIDTH;
        int above = (row + WIDTH) % caves.length;
        for (int x = 0, at = y * WIDTH; x < WIDTH; x++, at++) {
            if (caves[row + x] > openings.caveLevel) {
                // The noise rises towards a chamber's middle, so this is its lower half.
                boolean low = caves[above + x] > caves[row + x];
                sheet[at] = low && worms[at] > openings.poolLevel ? openings.liquid : 0;
            } else if (Math.abs(worms[at]) >= openings.girth) {
                sheet[at] = blocks[patterns[at]];
            }
        }
    }

    private static short over(short under, int present, short block) {
        return present != 0 && block != 0 ? block : under;
    }
}
