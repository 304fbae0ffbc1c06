package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Opens the packs of a stack, and puts each above the packs that it extends. A pack that several need is there once. */
final class PackStack {
    private static final int MAX_PACKS = 32;
    private static final int MAX_PARENTS = 8;
    private static final int MAX_HELD_BYTES = 128 << 20;

    /** From the bottom up, parents included. */
    final List<PackLayer> layers = new ArrayList<>();

    /** The layer of each source, less those that an earlier source had brought in already. */
    final List<PackLayer> chosen = new ArrayList<>();

    /** Every pack that was reached, even if it or a later one is broken. */
    final List<PackFiles> visited = new ArrayList<>();

    private final Problems problems;

    PackStack(Problems problems) {
        this.problems = problems;
    }

    void open(List<PackSource> sources) {
        if (sources.isEmpty()) throw new BadInputException("no pack was given");
        if (sources.size() > MAX_PACKS)
            throw new BadInputException("at most " + MAX_PACKS + " packs can be stacked, not " + sources.size());
        for (PackSource source : sources) {
            int before = layers.size();
            PackLayer layer = add(source.open(), List.of());
            if (layers.size() > before) chosen.add(layer);
            else
                problems.warn(source + ": this pack is in the stack already, given earlier or extended by an earlier"
                        + " pack, so naming it here changes nothing");
        }
    }

    /** @param children the packs whose "extends" led here, the first of them a source */
    private PackLayer add(PackFiles files, List<PackFiles> children) {
        for (PackLayer layer : layers) {
            if (layer.files.location().equals(files.location())) return layer;
        }
        visited.add(files);
        String shown = files.describe(PackFormat.MANIFEST);
        if (visited.stream().mapToLong(PackFiles::heldBytes).sum() > MAX_HELD_BYTES)
            throw new BadInputException(shown + ": the zips of this stack together pass the limit of "
                    + (MAX_HELD_BYTES >> 20) + " MiB; unpack some into folders");
        byte[] manifest = files.read(PackFormat.MANIFEST).orElseThrow(() -> noManifest(files));
        // A layer's values carry its index, which is known only once its parents are in. So this reads just "extends".
        Json first = Json.parse(manifest, shown);
        first.checkVersion(PackFormat.VERSION);
        List<PackFiles> chain =
                Stream.concat(children.stream(), Stream.of(files)).toList();
        PackLayer parent = first.find("extends")
                .map(name -> add(parent(name, chain), chain))
                .orElse(null);
        PackLayer layer = new PackLayer(files, manifest, parent, layers.size(), problems);
        layers.add(layer);
        return layer;
    }

    private static BadInputException noManifest(PackFiles files) {
        String advice = files.list().stream()
                .filter(path -> Suggestions.nearest(PackFiles.lastStep(path), List.of(PackFormat.MANIFEST))
                                .isPresent()
                        || Text.fold(path).startsWith(PackFormat.MANIFEST))
                .findFirst()
                .map(path -> "did you mean " + files.describe(path) + "?")
                .orElse("'worldsketch pack new' writes one");
        return new BadInputException(files.describe(PackFormat.MANIFEST) + ": no such file; " + advice);
    }

    /** A built-in pack, else one beside the child, else an earlier pack of the stack with that name. */
    private PackFiles parent(Json written, List<PackFiles> chain) {
        String name = written.text();
        PackFiles parent = StreamFiles.shipped(name)
                .or(() -> chain.get(chain.size() - 1).sibling(name.replaceFirst("^\\.\\.[/\\\\]", "")))
                .or(() -> layers.stream()
                        .filter(layer -> Text.same(layer.name(), name))
                        .map(layer -> layer.files)
                        .findFirst())
                .orElseThrow(() -> written.error("there is no pack '" + name + "' to extend; name "
                        + String.join(" or ", StreamFiles.SHIPPED)
                        + ", a folder or zip beside this pack, or an earlier pack of the stack"));
        if (chain.stream().anyMatch(child -> child.location().equals(parent.location())))
            throw written.error("the packs extend each other in a cycle ("
                    + Stream.concat(chain.stream(), Stream.of(parent))
                            .map(PackFiles::name)
                            .collect(Collectors.joining(" -> "))
                    + "); let one of them extend 'default'");
        if (chain.size() > MAX_PARENTS)
            throw written.error("a pack may have at most " + MAX_PARENTS + " parents above it");
        return parent;
    }
}
