package dev.worldsketch.internal.passes.ground;

import static dev.worldsketch.world.TileLayer.LIQUIDS;
import static dev.worldsketch.world.TileLayer.WALLS;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds pipes and dams in a finished world, by its tiles alone. */
record SeaFaults(World world) {
    private static final int WIDEST_PIPE = 40;
    private static final int THINNEST_BANK = 6;

    /** How many rows have a dry gap in the open, with a wall of rock and then open water close by on each side. */
    long pipeRows() {
        return IntStream.range(0, world.height())
                .filter(y -> IntStream.range(0, world.width())
                        .anyMatch(x -> isOpenAir(x, y) && meetsWater(x, y, -1) && meetsWater(x, y, 1)))
                .count();
    }

    private boolean meetsWater(int fromX, int y, int side) {
        int x = fromX;
        while (Math.abs(x - fromX) < WIDEST_PIPE / 4 && isOpenAir(x, y)) x += side;
        while (Math.abs(x - fromX) < WIDEST_PIPE / 2 && world.contains(x, y) && world.isSolid(x, y)) x += side;
        return isSea(x, y) && world.tileId(WALLS, x, y) == 0 && !Drawings.isLava(world, x, y);
    }

    /** The tiles of sea, some way under its surface, that have the open air behind a thin wall beside or under them. */
    List<String> dams() {
        List<String> dams = new ArrayList<>();
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++) {
                if (isSea(x, y)
                        && isSea(x, y + 3)
                        && (isThin(x, y, -1, 0) || isThin(x, y, 1, 0) || isThin(x, y, 0, -1))) dams.add(x + ", " + y);
            }
        }
        return dams;
    }

    private boolean isThin(int x, int y, int dx, int dy) {
        int step = 1;
        while (step < THINNEST_BANK
                && world.contains(x + dx * step, y + dy * step)
                && world.isSolid(x + dx * step, y + dy * step)) step++;
        return isOpenAir(x + dx * step, y + dy * step);
    }

    private boolean isSea(int x, int y) {
        return world.contains(x, y)
                && world.tileId(LIQUIDS, x, y) != 0
                && world.biomeAt(x, y).kind() == Biome.Kind.SEA;
    }

    private boolean isOpenAir(int x, int y) {
        return world.contains(x, y)
                && !world.isSolid(x, y)
                && world.tileId(LIQUIDS, x, y) == 0
                && world.tileId(WALLS, x, y) == 0;
    }
}
