package dev.worldsketch.internal.passes.ground;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.grid.Field;
import dev.worldsketch.internal.passes.projection.Projection;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.world.TileRect;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The loops that read the biome map a patch at a time, each against reading it at every tile. */
class WarpedReadingTest {
    private static final int COLUMNS = 13;
    private static final int ROWS = 9;
    private static final int WIDTH = 203;
    private static final int HEIGHT = 141;

    private interface Reader {
        void read(int x, int y, float cellX, float cellY);
    }

    private static Warp warp(long seed) {
        return new Warp(new Projection(WIDTH, HEIGHT, COLUMNS, ROWS, HEIGHT), seed);
    }

    private static void forEachTile(Warp warp, Reader reader) {
        Warp.Patches patches = warp.patches(0, WIDTH);
        for (int y = 0; y < HEIGHT; y++) {
            int rise = y % Warp.SIDE;
            if (rise == 0) patches.moveTo(y);
            for (int x = 0; x < WIDTH; x++) {
                int patch = x / Warp.SIDE;
                reader.read(
                        x,
                        y,
                        Warp.between(patches.cellX(patch, rise), patches.cellX(patch + 1, rise), x % Warp.SIDE),
                        Warp.between(patches.cellY(patch, rise), patches.cellY(patch + 1, rise), x % Warp.SIDE));
            }
        }
    }

    @Property(tries = 15, seed = "1")
    void eachTileHasTheBiomeWithTheMostVotesAtItsPosition(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] cells = new byte[COLUMNS * ROWS];
        for (int cell = 0; cell < cells.length; cell++)
            cells[cell] = (byte) (random.nextInt(3) == 0 ? random.nextInt(4) : 1);
        Field[] votesFor = new Field[4];
        for (int each = 0; each < votesFor.length; each++) {
            int biome = each;
            votesFor[biome] = Field.of(COLUMNS, ROWS, cell -> cells[cell] == biome ? 1 : 0);
        }
        BiomeSpread spread = new BiomeSpread(new Votes(COLUMNS, ROWS, cells), 1, 2, 0);
        byte[] biomes = new byte[WIDTH * HEIGHT];
        Warp.Patches patches = warp(seed).patches(0, WIDTH);
        for (int y = 0; y < HEIGHT; y += Warp.SIDE) {
            patches.moveTo(y);
            spread.fill(biomes, WIDTH, patches, new TileRect(0, y, WIDTH, Math.min(Warp.SIDE, HEIGHT - y)));
        }
        Mask wrong = new Mask(WIDTH, HEIGHT);
        forEachTile(warp(seed), (x, y, cellX, cellY) -> {
            float won = votesFor[biomes[y * WIDTH + x]].at(cellX, cellY);
            // A table's entry is up to 1/64 of a cell away each way, which moves up to 1/16 of the votes between two
            // biomes.
            for (Field rival : votesFor) {
                if (rival.at(cellX, cellY) > won + 1 / 16f) wrong.set(x, y, true);
            }
        });
        assertThat(wrong.count()).isZero();
    }

    @Property(tries = 15, seed = "2")
    void theGroundIsWhereTheDepthAndTheCragsAreAboveZero(@ForAll long seed) {
        float[] hills = NoiseField.of(seed, 5, 5, 1).line(COLUMNS);
        Field depth = Field.of(COLUMNS, ROWS, cell -> ROWS / 2 - cell / COLUMNS + hills[cell % COLUMNS]);
        float roughness = 0.25f;
        NoiseField crags = NoiseField.of(seed, 30, 24, 3);
        Mask ground = new Mask(WIDTH, HEIGHT);
        Field rough = Field.of(COLUMNS, ROWS, cell -> roughness);
        new Outline(depth, rough, crags, warp(seed), 0, 64).fill(ground, 0, HEIGHT);
        new Outline(depth, rough, crags, warp(seed), 64, WIDTH).fill(ground, 0, 64);
        new Outline(depth, rough, crags, warp(seed), 64, WIDTH).fill(ground, 64, HEIGHT);
        NoiseField.Rows rows = crags.rows(0, WIDTH);
        float[][] crag = new float[HEIGHT][];
        for (int y = 0; y < HEIGHT; y++) crag[y] = rows.row(y).clone();
        Mask plain = new Mask(WIDTH, HEIGHT);
        forEachTile(
                warp(seed),
                (x, y, cellX, cellY) -> plain.set(x, y, depth.at(cellX, cellY) + roughness * crag[y][x] > 0));
        assertThat(ground).isEqualTo(plain);
    }
}
