package dev.worldsketch.internal.wfc;

/** First in, first out, and each cell at most once. */
final class CellQueue {
    private final int[] ring;
    private final boolean[] queued;
    private int head;
    private int size;

    CellQueue(int cells) {
        ring = new int[cells];
        queued = new boolean[cells];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int cell) {
        if (queued[cell]) return;
        queued[cell] = true;
        int tail = head + size++;
        ring[tail < ring.length ? tail : tail - ring.length] = cell;
    }

    int remove() {
        int cell = ring[head];
        head = head + 1 == ring.length ? 0 : head + 1;
        size--;
        queued[cell] = false;
        return cell;
    }
}
