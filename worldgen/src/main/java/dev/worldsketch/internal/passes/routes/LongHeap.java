package dev.worldsketch.internal.passes.routes;

import java.util.Arrays;

/** A binary heap of longs, least first. {@code PriorityQueue} would box each one. */
final class LongHeap {
    private long[] entries = new long[256];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(long entry) {
        if (size == entries.length) entries = Arrays.copyOf(entries, 2 * size);
        int at = size++;
        for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) entries[at] = entries[(at - 1) / 2];
        entries[at] = entry;
    }

    long remove() {
        long least = entries[0];
        long last = entries[--size];
        int at = 0;
        for (int child = 1; child < size; at = child, child = 2 * at + 1) {
            if (child + 1 < size && entries[child + 1] < entries[child]) child++;
            if (entries[child] >= last) break;
            entries[at] = entries[child];
        }
        entries[at] = last;
        return least;
    }
}
