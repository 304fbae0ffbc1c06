package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The places where a body fits, as connected spaces. A space is named by its first run. */
final class Spaces {
    /** A space with so many positions is always worth a passage. */
    private static final int ROOMY = 48;

    final Runs runs;
    final int[] spaceOf;
    /** The space that the spawn is in. */
    final int home;

    private final Body body;
    private final int width;
    private final int height;
    /** How many underground positions each space has. */
    private final int[] cave;

    /** Whether the player drew some of a space. */
    private final boolean[] wanted;

    private long total;

    Spaces(Body body, Mask obstacles, Mask ground, Mask drawn, WorldObject spawn) {
        this.body = body;
        width = ground.width();
        height = ground.height();
        Mask positions = body.positionsClearOf(obstacles);
        runs = new Runs(positions);
        spaceOf = runs.regions();
        int spawnRun = runs.at(spawn.x(), spawn.y());
        if (spawnRun < 0) throw new GenerationException("the body does not fit at the spawn");
        home = spaceOf[spawnRun];
        cave = new int[runs.count()];
        wanted = new boolean[runs.count()];
        for (int run = 0; run < runs.count(); run++) {
            int underground = runs.overlap(run, ground);
            cave[spaceOf[run]] += underground;
            total += underground;
        }
        drawn.copy().and(positions).forEach((x, y) -> wanted[spaceOf[runs.at(x, y)]] = true);
    }

    /** Whether a space is cut off, and was drawn or is too much to lose. */
    boolean isWorthAChimney(int space) {
        return space != home && cave[space] > 0 && (wanted[space] || cave[space] * 25L > total);
    }

    boolean isWanted(int space) {
        return wanted[space];
    }

    boolean anyWorthAChimney() {
        return IntStream.range(0, cave.length).anyMatch(this::isWorthAChimney);
    }

    double joinedShare() {
        return total == 0 ? 1 : (double) cave[home] / total;
    }

    /** The spawn's space, the open air, what was drawn, and as many of the largest others as make up a share of it all. */
    boolean[] worthJoining(double share) {
        boolean[] worth = new boolean[cave.length];
        int[] areas = runs.areas(spaceOf);
        Arrays.setAll(areas, space -> areas[space] - cave[space]);
        for (int space = 0; space < worth.length; space++) worth[space] = areas[space] > 0 || wanted[space];
        worth[home] = true;
        long sum = cave[home];
        int[] others = othersBySize();
        // A fixed size decides first, or a change in one corner would tip small caves in and out all over the world.
        for (int i = others.length - 1; i >= 0 && (sum < share * total || cave[others[i]] >= ROOMY); i--) {
            worth[others[i]] = true;
            sum += cave[others[i]];
        }
        return worth;
    }

    /** The tiles of the smallest spaces, as many as must go for the spawn's to be a share of what is left. */
    Mask pocketsToFill(double share) {
        boolean[] doomed = new boolean[cave.length];
        long left = total;
        for (int space : othersBySize()) {
            if (cave[home] >= share * left) break;
            doomed[space] = true;
            left -= cave[space];
        }
        Mask pockets = body.covering(runs.paint(new Mask(width, height), true, run -> doomed[spaceOf[run]]));
        return pockets.andNot(body.covering(runs.paint(new Mask(width, height), true, run -> spaceOf[run] == home)));
    }

    /** Smallest first, and those that were drawn last. */
    private int[] othersBySize() {
        return IntStream.range(0, cave.length)
                .filter(space -> cave[space] > 0 && space != home)
                .mapToLong(space -> (wanted[space] ? 1L << 62 : 0) | (long) cave[space] << 32 | space)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray();
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
}
