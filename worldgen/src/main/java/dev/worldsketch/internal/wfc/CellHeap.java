package dev.worldsketch.internal.wfc;

import java.util.Arrays;

/** An indexed binary min-heap of cells, whose keys may change. Equal keys are ordered by cell number. */
final class CellHeap {
    /** A key in the high half and its cell in the low, so that one comparison orders both. */
    private final long[] entries;
    /** Each cell's place in the heap, or -1. */
    private final int[] places;

    private int size;

    CellHeap(int cells) {
        entries = new long[cells];
        places = new int[cells];
        Arrays.fill(places, -1);
    }

    int size() {
        return size;
    }

    /** The cell with the least key, or -1. */
    int peek() {
        return size == 0 ? -1 : (int) entries[0];
    }

    void put(int cell, int key) {
        sift(places[cell] < 0 ? size++ : places[cell], (long) key << 32 | cell);
    }

    void remove(int cell) {
        int place = places[cell];
        if (place < 0) return;
        places[cell] = -1;
        if (place < --size) sift(place, entries[size]);
    }

    private void sift(int start, long entry) {
        int place = start;
        while (place > 0 && entries[(place - 1) / 2] > entry) {
            store(place, entries[(place - 1) / 2]);
            place = (place - 1) / 2;
        }
        for (int child = 2 * place + 1; child < size; child = 2 * place + 1) {
            if (child + 1 < size && entries[child + 1] < entries[child]) child++;
            if (entries[child] > entry) break;
            store(place, entries[child]);
            place = child;
        }
        store(place, entry);
    }

    private void store(int place, long entry) {
        entries[place] = entry;
        places[(int) entry] = place;
    }
}
