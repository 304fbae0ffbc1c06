package dev.worldsketch.internal.io;

import dev.worldsketch.BadInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gathers all that is wrong with a file, so that one reading can report everything. */
public final class Problems {
    private static final int MOST = 200;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** What the reader gives; if it refuses, the refusal is kept and reading goes on with the stand-in. */
    public <T> T attempt(Supplier<T> reader, T standIn) {
        try {
            return reader.get();
        } catch (BadInputException bad) {
            error(bad);
            return standIn;
        }
    }

    public void check(Runnable check) {
        try {
            check.run();
        } catch (BadInputException bad) {
            error(bad);
        }
    }

    /** The same for a key that may be left out. */
    public <T> T optional(Json object, String key, Function<Json, T> reader, T fallback) {
        return attempt(() -> object.find(key).map(reader).orElse(fallback), fallback);
    }

    /** The items of a list that may be left out, without those that are refused. */
    public <T> List<T> each(Json object, String key, Function<Json, T> reader) {
        List<T> read = new ArrayList<>();
        for (Json item : optional(object, key, Json::items, List.<Json>of())) check(() -> read.add(reader.apply(item)));
        return List.copyOf(read);
    }

    /** Reports each key of an object that is not one of these. */
    public void allow(Json object, List<String> keys) {
        for (Json member : attempt(object::members, List.<Json>of())) {
            if (!keys.contains(member.name())) check(() -> member.namedOneOf(keys));
        }
    }

    public void error(BadInputException bad) {
        errors.add(String.valueOf(bad.getMessage()));
        // Suggestions take time, and nobody reads so many.
        if (errors.size() > MOST) throw new TooMany();
    }

    /** Something that works, but probably not as meant. */
    public void warn(Json where, String problem) {
        warn(where.where() + problem);
    }

    /** The same where no one value is at fault. The message names the file. */
    public void warn(String problem) {
        if (warnings.size() < MOST) warnings.add(problem);
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** Whether an error names this file. */
    public boolean hasErrorIn(String file) {
        return errors.stream().anyMatch(error -> error.contains(file));
    }

    /** Those found so far, for a reading that may be given up. */
    public Problems copy() {
        Problems copy = new Problems();
        copy.errors.addAll(errors);
        copy.warnings.addAll(warnings);
        return copy;
    }

    /** Runs a whole reading, which stops early if it finds more problems than anyone would read. */
    public void gather(Runnable reading) {
        try {
            check(reading);
        } catch (TooMany expected) {
            // Those found so far are kept.
        }
    }

    public List<String> all() {
        return Stream.concat(errors.stream(), warnings.stream()).toList();
    }

    public void throwIfErrors() {
        if (errors.isEmpty()) return;
        throw new BadInputException(
                errors.iterator().next() + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : ""));
    }

    private static final class TooMany extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
