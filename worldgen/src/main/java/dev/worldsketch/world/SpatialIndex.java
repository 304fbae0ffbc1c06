package dev.worldsketch.world;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A list of things that can be looked up by type and by place, through a spatial hash of square buckets. Results keep
 * the order in which the things were added. Safe to share between threads.
 */
final class SpatialIndex<T> {
    /** Buckets are 32 tiles square. */
    private static final int BUCKET_SHIFT = 5;
    /** A thing that spans more buckets is tested by every query instead, which bounds the index's memory. */
    private static final int MAX_BUCKETS_PER_ENTRY = 64;
    /** Far more than a world has columns of buckets. Keys may collide outside a world, which costs only time. */
    private static final long ROW_STRIDE = 1 << 12;

    /** Compared by identity, so that equal things can be listed twice. */
    private static final class Entry<T> {
        final T value;
        final TileRect bounds;
        final long order;

        Entry(T value, TileRect bounds, long order) {
            this.value = value;
            this.bounds = bounds;
            this.order = order;
        }
    }

    private final Function<T, String> typeOf;
    private final Function<T, TileRect> boundsOf;
    private final Set<Entry<T>> entries = new LinkedHashSet<>();
    private final Set<Entry<T>> large = new LinkedHashSet<>();
    private final Map<Long, Set<Entry<T>>> buckets = new HashMap<>();
    private final Map<String, Set<Entry<T>>> byType = new HashMap<>();
    private long added;
    /** What {@link #all} gives until the next change. */
    private @Nullable List<T> snapshot;

    SpatialIndex(Function<T, String> typeOf, Function<T, TileRect> boundsOf) {
        this.typeOf = typeOf;
        this.boundsOf = boundsOf;
    }

    synchronized void add(T value) {
        Entry<T> entry = new Entry<>(value, boundsOf.apply(value), added++);
        forEachSetOf(entry, set -> set.add(entry));
        snapshot = null;
    }

    /** Removes the first thing that equals this one, and says whether there was one. */
    synchronized boolean remove(T value) {
        for (Entry<T> entry : entriesIn(boundsOf.apply(value))) {
            if (!entry.value.equals(value)) continue;
            forEachSetOf(entry, set -> set.remove(entry));
            // A game may give every object a type of its own.
            byType.computeIfPresent(typeOf.apply(value), (type, set) -> set.isEmpty() ? null : set);
            snapshot = null;
            return true;
        }
        return false;
    }

    synchronized List<T> all() {
        if (snapshot == null) snapshot = values(entries);
        return snapshot;
    }

    synchronized List<T> ofType(String type) {
        return values(byType.getOrDefault(type, Set.of()));
    }

    synchronized List<T> overlapping(TileRect area) {
        return values(entriesIn(area));
    }

    private void forEachSetOf(Entry<T> entry, Consumer<Set<Entry<T>>> action) {
        action.accept(entries);
        action.accept(byType.computeIfAbsent(typeOf.apply(entry.value), type -> new LinkedHashSet<>()));
        if (bucketCount(entry.bounds) > MAX_BUCKETS_PER_ENTRY) action.accept(large);
        else
            forEachBucket(entry.bounds, key -> action.accept(buckets.computeIfAbsent(key, k -> new LinkedHashSet<>())));
    }

    private List<Entry<T>> entriesIn(TileRect area) {
        if (area.isEmpty()) return List.of();
        Set<Entry<T>> candidates = entries;
        if (bucketCount(area) <= entries.size()) {
            Set<Entry<T>> near = new LinkedHashSet<>(large);
            forEachBucket(area, key -> near.addAll(buckets.getOrDefault(key, Set.of())));
            candidates = near;
        }
        List<Entry<T>> found = new ArrayList<>();
        for (Entry<T> entry : candidates) {
            if (entry.bounds.overlaps(area)) found.add(entry);
        }
        found.sort(Comparator.comparingLong(entry -> entry.order));
        return found;
    }

    private static long bucketCount(TileRect area) {
        long columns = ((area.right() - 1) >> BUCKET_SHIFT) - (area.x() >> BUCKET_SHIFT) + 1L;
        long rows = ((area.top() - 1) >> BUCKET_SHIFT) - (area.y() >> BUCKET_SHIFT) + 1L;
        return columns * rows;
    }

    private static void forEachBucket(TileRect area, Consumer<Long> action) {
        for (int row = area.y() >> BUCKET_SHIFT; row <= (area.top() - 1) >> BUCKET_SHIFT; row++) {
            for (int column = area.x() >> BUCKET_SHIFT; column <= (area.right() - 1) >> BUCKET_SHIFT; column++) {
                action.accept(row * ROW_STRIDE + column);
            }
        }
    }

    private static <T> List<T> values(Collection<Entry<T>> entries) {
        return entries.stream().map(entry -> entry.value).toList();
    }
}
