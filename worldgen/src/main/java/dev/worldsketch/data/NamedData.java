package dev.worldsketch.data;

import dev.worldsketch.internal.io.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of bytes by name, which a save stores for a game without looking into them. Start names with your game's own,
 * as in {@code "mygame.inventory"}; those that start with {@code "worldsketch."} are ours. Immutable.
 *
 * @since 0.2.0
 */
public final class NamedData {
    /** No data. */
    public static final NamedData EMPTY = new NamedData(new TreeMap<>());

    private final SortedMap<String, byte[]> byName;

    private NamedData(SortedMap<String, byte[]> byName) {
        this.byName = byName;
    }

    /** The names in sorted order. They are case-sensitive. */
    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** A copy of the bytes under a name. */
    public Optional<byte[]> bytes(String name) {
        return Optional.ofNullable(byName.get(name)).map(byte[]::clone);
    }

    /** The bytes under a name, read as UTF-8. */
    public Optional<String> text(String name) {
        return Optional.ofNullable(byName.get(name)).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
    }

    /**
     * A copy with one block added or replaced.
     *
     * @param name 1 to 100 printable characters
     */
    public NamedData with(String name, byte[] bytes) {
        SortedMap<String, byte[]> more = new TreeMap<>(byName);
        more.put(Text.printableName(name), bytes.clone());
        return new NamedData(more);
    }

    /** A copy with text, stored as UTF-8. */
    public NamedData with(String name, String text) {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A copy without this name. */
    public NamedData without(String name) {
        SortedMap<String, byte[]> rest = new TreeMap<>(byName);
        rest.remove(name);
        return new NamedData(rest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof NamedData data
                && byName.keySet().equals(data.byName.keySet())
                && names().stream().allMatch(name -> Arrays.equals(byName.get(name), data.byName.get(name)));
    }

    @Override
    public int hashCode() {
        return byName.keySet().hashCode();
    }

    @Override
    public String toString() {
        return "NamedData" + names();
    }
}
