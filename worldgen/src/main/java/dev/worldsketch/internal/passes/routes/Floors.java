package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Bits;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Every level stretch where a fall ends (a floor), and the links between them. Where two vertical runs of positions lie
 * side by side, the body can cross at the higher floor, so floors are all that routes need, and there are few of them.
 *
 * <pre>
 *   . U U      a link goes up from L and across to U,
 *   . # #      and the way back is a fall
 *   L # #
 * </pre>
 */
final class Floors {
    private static final int FIRST_CAPACITY = 4096;

    /** Floors are numbered row by row from the bottom left. */
    private final int[] firstOfRow;

    private final BitSet overHazard = new BitSet();
    /** For each floor its height, its first position and the one past its last. */
    private short[] floors = new short[3 * FIRST_CAPACITY];

    private int count;
    /** For each link its lower floor, its upper floor, and its column and side as {@code x << 2 | side + 1}. */
    private int[] links = new int[3 * FIRST_CAPACITY];

    private int linkCount;

    Floors(Walkability walkability) {
        firstOfRow = new int[walkability.height() + 1];
        int[] latest = new int[walkability.width()];
        for (int y = 0; y < walkability.height(); y++) {
            findInRow(walkability, y, latest);
            firstOfRow[y + 1] = count;
            for (int floor = firstOfRow[y]; floor < count; floor++) {
                int left = start(floor) - 1;
                int right = end(floor);
                if (walkability.fits(left, y)) link(latest[left], floor, left, 1);
                if (walkability.fits(right, y) && latest[right] < firstOfRow[y]) link(latest[right], floor, right, -1);
            }
        }
    }

    /** @param latest for each column, the highest floor so far */
    private void findInRow(Walkability walkability, int y, int[] latest) {
        for (int word = 0; word < latest.length; word += Long.SIZE) {
            long rest = walkability.floors(word, y);
            if (rest == 0) continue;
            long standing = walkability.standing(word, y);
            long onPlatform = y == 0 ? 0 : walkability.fitting(word, y - 1);
            for (; rest != 0; rest &= rest - 1) {
                int x = word + Bits.lowest(rest);
                extend(x, y, (standing >>> x & 1) == 0);
                if ((onPlatform >>> x & 1) != 0) link(latest[x], count - 1, x, 0);
                latest[x] = count - 1;
            }
        }
    }

    /** Adds a position to the last floor, or starts a new one with it. */
    private void extend(int x, int y, boolean hazardous) {
        if (count == firstOfRow[y] || end(count - 1) != x || overHazard.get(count - 1) != hazardous) {
            if (3 * count == floors.length) floors = Arrays.copyOf(floors, 2 * floors.length);
            if (hazardous) overHazard.set(count);
            floors[3 * count] = (short) y;
            floors[3 * count++ + 1] = (short) x;
        }
        floors[3 * count - 1] = (short) (x + 1);
    }

    private void link(int lower, int upper, int x, int side) {
        if (3 * linkCount == links.length) links = Arrays.copyOf(links, 2 * links.length);
        links[3 * linkCount] = lower;
        links[3 * linkCount + 1] = upper;
        links[3 * linkCount++ + 2] = x << 2 | (side + 1);
    }

    int count() {
        return count;
    }

    int y(int floor) {
        return floors[3 * floor];
    }

    int start(int floor) {
        return floors[3 * floor + 1];
    }

    /** One past its last position. */
    int end(int floor) {
        return floors[3 * floor + 2];
    }

    /** Whether a fall to it would end in lava or the like, so that it is a floor only once it is bridged. */
    boolean isOverHazard(int floor) {
        return overHazard.get(floor);
    }

    /** The floor at or under a position where the body fits. */
    int under(int x, int y) {
        for (int row = y; ; row--) {
            for (int low = firstOfRow[row], high = firstOfRow[row + 1] - 1; low <= high; ) {
                int middle = (low + high) >>> 1;
                if (x < start(middle)) high = middle - 1;
                else if (x >= end(middle)) low = middle + 1;
                else return middle;
            }
        }
    }

    int links() {
        return linkCount;
    }

    int lower(int link) {
        return links[3 * link];
    }

    int upper(int link) {
        return links[3 * link + 1];
    }

    /** The column that a link rises in. */
    int x(int link) {
        return links[3 * link + 2] >> 2;
    }

    /** Where its upper floor is: to the left (-1), to the right (1) or straight above (0). */
    int side(int link) {
        return (links[3 * link + 2] & 3) - 1;
    }
}
