package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads or checks a stack of packs, of which a single pack is the simplest case. */
final class StackReader {
    /**
     * What to try if the merged pack is refused. A parent may have gained a structure, character or object whose name
     * the pack uses, without listing it under "added", and the two need not make sense together.
     */
    private static final List<Set<String>> SECTIONS_TO_REPLACE =
            List.of(Set.of("structures"), Set.of("structures", "legend", "objects"));

    private final List<PackSource> sources;
    private final boolean deferring;
    private final Problems opening = new Problems();
    private final PackStack stack = new PackStack(opening);
    private final List<PackOrigin> beneath = new ArrayList<>();
    private Problems problems = opening;
    private boolean opened;
    private @Nullable LoadedPack pack;

    private StackReader(List<PackSource> sources, boolean deferring) {
        this.deferring = deferring;
        this.sources = List.copyOf(sources);
        opening.gather(() -> {
            stack.open(this.sources);
            opened = true;
        });
        if (!opened) return;
        for (int count = 1; count <= stack.chosen.size(); count++) {
            read(count);
            PackLayer top = stack.chosen.get(count - 1);
            // The lower part of a stack need not be a whole pack by itself.
            if (count < stack.chosen.size()) beneath.add(origin(top, pack == null ? top.name() : pack.fingerprint()));
        }
    }

    static Pack load(List<PackSource> sources) {
        return new StackReader(sources, false).toPack();
    }

    /** For a pack that is known to be sound. Its structures, landmarks and loot are read when they are first needed. */
    static Pack loadLazily(PackSource source) {
        return new StackReader(List.of(source), true).toPack();
    }

    private Pack toPack() {
        problems.throwIfErrors();
        return new Pack(Objects.requireNonNull(pack));
    }

    static List<String> check(List<PackSource> sources, Function<Pack, List<String>> further) {
        StackReader reader = new StackReader(sources, false);
        LoadedPack pack = reader.pack;
        List<String> theirs = pack == null ? List.of() : further.apply(new Pack(pack));
        if (pack != null) reader.problems.gather(() -> PackLint.check(pack, reader.stack.layers, reader.problems));
        return Stream.concat(reader.problems.all().stream(), theirs.stream())
                .distinct()
                .toList();
    }

    static PackOrigin origin(PackLayer layer, String fingerprint) {
        String location = layer.files.location();
        return new PackOrigin(layer.name(), fingerprint, location.startsWith(StreamFiles.HOST) ? "" : location);
    }

    /** Reads the first so many of the chosen packs. */
    private void read(int count) {
        problems = opening.copy();
        pack = attempt(count, Set.of(), problems);
        for (Set<String> sections : SECTIONS_TO_REPLACE) {
            if (!problems.hasErrorIn(PackFormat.STRUCTURES) || opening.hasErrors() || stack.layers.size() == 1) return;
            Problems again = opening.copy();
            LoadedPack replaced = attempt(count, sections, again);
            if (again.hasErrors()) continue;
            problems = again;
            pack = replaced;
        }
    }

    private @Nullable LoadedPack attempt(int count, Set<String> replacing, Problems found) {
        List<PackLayer> chosen = stack.chosen.subList(0, count);
        List<PackLayer> layers = stack.layers.subList(0, chosen.get(count - 1).index + 1);
        String name = chosen.stream().map(PackLayer::name).collect(Collectors.joining(" + "));
        LoadedPack.Stacked stacked = new LoadedPack.Stacked(sources, List.copyOf(beneath));
        List<LoadedPack> read = new ArrayList<>();
        found.gather(() ->
                read.add(new PackReader(Lineage.of(layers, replacing, found), found).read(name, stacked, deferring)));
        return read.isEmpty() ? null : read.get(0);
    }
}
