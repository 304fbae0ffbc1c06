package dev.worldsketch.internal.passes.passages;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.world.WorldObject;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The connected components (spaces) of the positions where a body fits. A space's id is the index of its first run. */
final class Spaces {
    /** A space with so many positions is always worth a passage. */
    private static final int ROOMY = 48;

    /** A space with more than one in so many of all cave positions gets a chimney if liquid cuts it off. */
    private static final long CHIMNEY_SHARE_DIVISOR = 25;

    final Runs runs;
    final int[] spaceOf;
    /** The space that the spawn is in. */
    final int home;

    private final Body body;
    private final int width;
    private final int height;
    /** How many underground positions each space has. */
    private final int[] caveArea;

    /** Whether the player drew some of a space. */
    private final boolean[] wanted;

    private long totalCaveArea;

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
        caveArea = new int[runs.count()];
        wanted = new boolean[runs.count()];
        for (int run = 0; run < runs.count(); run++) {
            int underground = runs.overlap(run, ground);
            caveArea[spaceOf[run]] += underground;
            totalCaveArea += underground;
        }
        drawn.copy().and(positions).forEach((x, y) -> wanted[spaceOf[runs.at(x, y)]] = true);
    }

    /** Whether a space is cut off, and was drawn or is too much to lose. */
    boolean isWorthAChimney(int space) {
        return space != home
                && caveArea[space] > 0
                && (wanted[space] || caveArea[space] * CHIMNEY_SHARE_DIVISOR > totalCaveArea);
    }

    boolean isWanted(int space) {
        return wanted[space];
    }

    boolean anyWorthAChimney() {
        return IntStream.range(0, caveArea.length).anyMatch(this::isWorthAChimney);
    }

    double joinedShare() {
        return totalCaveArea == 0 ? 1 : (double) caveArea[home] / totalCaveArea;
    }

    /** The spawn's space, the open air, drawn spaces, and then the largest caves until {@code share} of all are joined. */
    boolean[] worthJoining(double share) {
        boolean[] worth = new boolean[caveArea.length];
        int[] areas = runs.areas(spaceOf);
        Arrays.setAll(areas, space -> areas[space] - caveArea[space]);
        for (int space = 0; space < worth.length; space++) worth[space] = areas[space] > 0 || wanted[space];
        worth[home] = true;
        long sum = caveArea[home];
        int[] others = othersBySize();
        // Roomy caves are always joined. By share alone, an edit would change which caves are joined far away.
        for (int i = others.length - 1; i >= 0 && (sum < share * totalCaveArea || caveArea[others[i]] >= ROOMY); i--) {
            worth[others[i]] = true;
            sum += caveArea[others[i]];
        }
        return worth;
    }

    /** The tiles of the smallest caves, which are filled until the spawn's space is {@code share} of all that remain. */
    Mask pocketsToFill(double share) {
        boolean[] filled = new boolean[caveArea.length];
        long left = totalCaveArea;
        for (int space : othersBySize()) {
            if (caveArea[home] >= share * left) break;
            filled[space] = true;
            left -= caveArea[space];
        }
        Mask pockets = body.covering(runs.paint(new Mask(width, height), true, run -> filled[spaceOf[run]]));
        return pockets.andNot(body.covering(runs.paint(new Mask(width, height), true, run -> spaceOf[run] == home)));
    }

    /** Smallest first, and those that were drawn last. */
    private int[] othersBySize() {
        return IntStream.range(0, caveArea.length)
                .filter(space -> caveArea[space] > 0 && space != home)
                .mapToLong(space -> (wanted[space] ? 1L << 62 : 0) | (long) caveArea[space] << 32 | space)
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
