package dev.worldsketch.internal.passes.routes;

import dev.worldsketch.internal.math.Bits;
import java.util.Arrays;

/**
 * Every place where a fall ends, and the links between them. Where two vertical runs of positions lie side by side, the
 * body can cross at the higher floor, so floors are all that routes need, and there are few of them.
 *
 * <pre>
 *   . U        a link goes up from L and across to U,
 *   . #        and the way back is a fall
 *   L #
 * </pre>
 */
final class Floors {

    /** Positions as {@code y << 16 | x}, in rising order. */
    private int[] floors = new int[1024];

    private int count;
    /** Pairs of a lower floor and an upper one. */
    private int[] links = new int[2048];

    private int linkCount;

    Floors(Walkability walkability) {
        int width = walkability.width();
        int[] latest = new int[width];
        for (int y = 0; y < walkability.height(); y++) {
            int firstOfRow = count;
            for (int word = 0; word < width; word += 64) {
                for (long bits = walkability.floors(word, y); bits != 0; bits &= bits - 1) {
                    int x = word + Bits.lowest(bits);
                    if (walkability.fits(x, y - 1)) link(latest[x], count);
                    if (count == floors.length) floors = Arrays.copyOf(floors, 2 * count);
                    floors[count] = y << 16 | x;
                    latest[x] = count++;
                }
            }
            for (int floor = firstOfRow; floor < count; floor++) {
                int x = x(floor);
                if (walkability.fits(x - 1, y)) link(latest[x - 1], floor);
                if (walkability.fits(x + 1, y) && latest[x + 1] < firstOfRow) link(latest[x + 1], floor);
            }
        }
    }

    private void link(int lower, int upper) {
        if (2 * linkCount == links.length) links = Arrays.copyOf(links, 2 * links.length);
        links[2 * linkCount] = lower;
        links[2 * linkCount++ + 1] = upper;
    }

    int count() {
        return count;
    }

    int x(int floor) {
        return floors[floor] & 0xFFFF;
    }

    int y(int floor) {
        return floors[floor] >> 16;
    }

    /** The floor at or under a position where the body fits. */
    int under(int x, int y) {
        int floor = -1;
        for (int row = y; floor < 0 && row >= 0; row--) floor = Arrays.binarySearch(floors, 0, count, row << 16 | x);
        return floor;
    }

    int links() {
        return linkCount;
    }

    int lower(int link) {
        return links[2 * link];
    }

    int upper(int link) {
        return links[2 * link + 1];
    }
}
