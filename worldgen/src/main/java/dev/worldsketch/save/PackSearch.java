package dev.worldsketch.save;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Locations;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackOrigin;
import dev.worldsketch.pack.PackSource;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises and finds the stack of packs that a save or a share code recorded. */
final class PackSearch {
    private PackSearch() {}

    /** Whether a pack is the recorded stack, perhaps in another version. */
    static boolean isSameStack(List<PackOrigin> recorded, Pack pack) {
        List<PackOrigin> stack = pack.stack();
        return recorded.size() == stack.size()
                && IntStream.range(0, stack.size()).allMatch(i -> isSamePack(recorded.get(i), stack.get(i)));
    }

    /** A modder's copy of a built-in pack may keep its name, and the built-in pack is then no version of it. */
    private static boolean isSamePack(PackOrigin recorded, PackOrigin actual) {
        return Text.same(recorded.name(), actual.name())
                && (isBuiltIn(recorded) || !isBuiltIn(actual) || isUnchanged(recorded, actual));
    }

    static boolean isUnchanged(PackOrigin recorded, PackOrigin actual) {
        return recorded.fingerprint().isEmpty() || recorded.fingerprint().equals(actual.fingerprint());
    }

    private static boolean isBuiltIn(PackOrigin pack) {
        return pack.location().startsWith(ProvenanceJson.BUILT_IN);
    }

    /** Builds the stack from the bottom. */
    static Optional<Pack> find(List<PackOrigin> recorded, List<Path> folders, List<CarriedPack> carried) {
        List<PackSource> below = List.of();
        Pack found = null;
        for (PackOrigin wanted : recorded) {
            found = findOnTop(below, wanted, folders);
            Pack copy = carriedOnTop(below, wanted, carried);
            if (found == null || (copy != null && !found.structures().containsAll(copy.structures()))) found = copy;
            if (found == null) return Optional.empty();
            below = found.sources();
        }
        return Optional.ofNullable(found);
    }

    /** An unchanged pack wins wherever it is. A changed one counts only where it was, since a name proves little. */
    private static @Nullable Pack findOnTop(List<PackSource> below, PackOrigin wanted, List<Path> folders) {
        Pack changed = null;
        Map<String, Path> nearby = nearby(wanted, folders);
        Set<String> locations = new LinkedHashSet<>(List.of(wanted.location()));
        locations.addAll(nearby.keySet());
        for (String location : locations) {
            // The user chose the folders, so unlike the recorded location they may be on a network.
            Path near = nearby.get(location);
            Pack pack = load(
                    below,
                    near == null
                            ? PackSource.find(location)
                            : Optional.of(near).filter(Locations::mayBePack).map(PackSource::of));
            if (pack == null) continue;
            PackOrigin top = pack.stack().get(pack.stack().size() - 1);
            if (!isSamePack(wanted, top)) continue;
            if (isUnchanged(wanted, top)) return pack;
            if (location.equals(wanted.location())) changed = pack;
        }
        return changed;
    }

    private static @Nullable Pack carriedOnTop(List<PackSource> below, PackOrigin wanted, List<CarriedPack> carried) {
        Pack changed = null;
        for (CarriedPack copy : carried) {
            Pack pack = Text.same(copy.name(), wanted.name()) ? load(below, Optional.of(copy.source())) : null;
            if (pack == null) continue;
            if (isUnchanged(wanted, pack.stack().get(pack.stack().size() - 1))) return pack;
            changed = pack;
        }
        return changed;
    }

    /** Where a pack of that name could be in the folders, by location. */
    private static Map<String, Path> nearby(PackOrigin wanted, List<Path> folders) {
        Map<String, Path> locations = new LinkedHashMap<>();
        List<String> names = new ArrayList<>(List.of(wanted.name(), wanted.name() + ".zip"));
        if (ProvenanceJson.isPath(wanted.location()))
            names.add(wanted.location()
                    .substring(Math.max(
                                    wanted.location().lastIndexOf('/'),
                                    wanted.location().lastIndexOf('\\'))
                            + 1));
        names.removeIf(name -> name.matches("(?s)\\.*|.*[/\\\\:].*"));
        for (Path folder : folders) {
            Path absolute = folder.toAbsolutePath();
            for (String name : names) {
                try {
                    for (Path path : List.of(
                            absolute.resolve(name), absolute.resolve("packs").resolve(name)))
                        locations.put(path.toString(), path);
                } catch (InvalidPathException noFileName) {
                    // A pack's name need not be one that a file can have.
                }
            }
        }
        return locations;
    }

    private static @Nullable Pack load(List<PackSource> below, Optional<PackSource> source) {
        try {
            if (source.isEmpty()) return null;
            List<PackSource> stack = new ArrayList<>(below);
            stack.add(source.get());
            Pack pack = Pack.load(stack);
            // No real stack has a pack twice, and a save that lists one many times would have it loaded as often.
            return pack.stack().size() > below.size() ? pack : null;
        } catch (BadInputException noPack) {
            return null;
        }
    }
}
