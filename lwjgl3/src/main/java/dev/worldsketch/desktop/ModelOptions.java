package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.math.ColourMerge;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.TileSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code worldsketch wfc} that choose a model and say how to read its input. */
final class ModelOptions {
    /** What the first file is. */
    enum Input {
        SAMPLE("a sample picture"),
        TILE_SET("a tile set's XML"),
        MAP("a Tiled map"),
        WANG_SET("a Tiled tile set");

        private final String phrase;

        Input(String phrase) {
            this.phrase = phrase;
        }
    }

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description =
                    "Sample pictures; a Tiled map (.tmx) or tile set (.tsx); or a tile set's XML, with its pictures in a folder of the same name. With none, the cave modules of the micro-blob set.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-n", "-N", "--pattern-size"},
            paramLabel = "N",
            description = "Samples: the side of a pattern (default: 3).")
    private @Nullable Integer patternSize;

    @Option(
            names = "--symmetry",
            paramLabel = "1|2|4|8",
            description = "Samples: as drawn, also mirrored, also upside down, also turned (default: 8).")
    private @Nullable Integer symmetry;

    @Option(names = "--ground", description = "Samples: their bottom and top are the output's too.")
    private boolean ground;

    @Option(names = "--no-wrap-input", description = "Samples: they do not go on at their opposite edges.")
    private boolean noWrap;

    @Option(names = "--wrap-input", description = "Samples: they do (the default for a picture, but not for a .tmx).")
    private boolean wrap;

    @Option(
            names = "--exclude",
            paramLabel = "PICTURE",
            description = "Samples: leave out every pattern that holds this picture.")
    private List<Path> excluded = new ArrayList<>();

    @Option(names = "--subset", paramLabel = "NAME", description = "Tiles: use only this subset.")
    private @Nullable String subset;

    @Option(
            names = "--weight",
            paramLabel = "TILE=WEIGHT",
            description =
                    "Tiles: a new weight; 0 leaves a tile out. In a .tsx, name a tile's id, a terrain or 'empty'.")
    private Map<String, Double> weights = new LinkedHashMap<>();

    @Option(names = "--no-rotate", paramLabel = "TILE", description = "Tiles: never turn this one.")
    private List<String> unturned = new ArrayList<>();

    @Option(names = "--no-flip", paramLabel = "TILE", description = "Tiles: never mirror this one.")
    private List<String> unmirrored = new ArrayList<>();

    @Option(
            names = "--learn",
            arity = "1..*",
            paramLabel = "PICTURE",
            description = "Tiles: learn the neighbours from these examples.")
    private List<Path> examples = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "0..255",
            description =
                    "How far colours may differ and count as one: at tiles' edges (default: 12), or in a sample (40 for a JPEG, else 0).")
    private @Nullable Integer tolerance;

    @Option(
            names = {"--wang-set", "--terrain-set"},
            paramLabel = "NAME",
            description = "Tiled: the terrain set of a .tsx to take the rules from (default: the first).")
    private @Nullable String wangSet;

    @Option(
            names = "--keep",
            paramLabel = "MAP.tmx",
            description = "Tiled: keep the cells that are drawn in this map, and fill the rest.")
    private @Nullable Path keep;

    List<Path> files() {
        return files;
    }

    /** What to call the input in a message. */
    String source() {
        return files.isEmpty() ? "the micro-blob set" : files.get(0).toString();
    }

    List<Path> inputs() {
        return Stream.of(files, excluded, examples, keep().stream().toList())
                .flatMap(List::stream)
                .toList();
    }

    int patternSize() {
        return Objects.requireNonNullElse(patternSize, 3);
    }

    int symmetry() {
        return Objects.requireNonNullElse(symmetry, Bitmap.TRANSFORMS);
    }

    boolean ground() {
        return ground;
    }

    /** Empty if the user left it to the default. */
    Optional<Boolean> wrap() {
        if (wrap && noWrap) throw new BadInputException("give --wrap-input or --no-wrap-input, not both");
        return wrap || noWrap ? Optional.of(wrap) : Optional.empty();
    }

    List<Path> excluded() {
        return excluded;
    }

    List<Path> examples() {
        return examples;
    }

    Map<String, Double> weights() {
        return weights;
    }

    Optional<Integer> tolerance() {
        return Optional.ofNullable(tolerance).map(ColourMerge::checkTolerance);
    }

    Optional<String> wangSet() {
        return Optional.ofNullable(wangSet);
    }

    Optional<Path> keep() {
        return Optional.ofNullable(keep);
    }

    /** A tile set with the options for single tiles applied. */
    TileSet changed(TileSet read) {
        TileSet tiles = read;
        for (Map.Entry<String, Double> weight : weights.entrySet())
            tiles = tiles.with(weight.getKey(), tile -> tile.withWeight(weight.getValue()));
        for (String name : unturned) tiles = tiles.with(name, tile -> tile.withRotate(false));
        for (String name : unmirrored) tiles = tiles.with(name, tile -> tile.withFlip(false));
        return subset == null ? tiles : tiles.subset(subset);
    }

    /** An option that would have no effect is refused, so that nobody believes that it had one. */
    void refuseOptionsNotFor(Input input) {
        if (files.size() > 1 && input != Input.SAMPLE)
            throw new BadInputException(
                    input == Input.TILE_SET
                            ? "give one tile set at a time; examples go after --learn"
                            : "give one Tiled file at a time; a map with cells to keep goes after --keep");
        only(input, patternSize != null, "-n", Input.SAMPLE, Input.MAP);
        only(input, ground, "--ground", Input.SAMPLE, Input.MAP);
        only(input, noWrap, "--no-wrap-input", Input.SAMPLE, Input.MAP);
        only(input, wrap, "--wrap-input", Input.SAMPLE, Input.MAP);
        // A map is always read as drawn, which is what a symmetry of 1 asks for.
        only(input, symmetry != null && !(input == Input.MAP && symmetry == 1), "--symmetry", Input.SAMPLE);
        only(input, !excluded.isEmpty(), "--exclude", Input.SAMPLE);
        only(input, tolerance != null, "--tolerance", Input.SAMPLE, Input.TILE_SET);
        only(input, subset != null, "--subset", Input.TILE_SET);
        only(input, !weights.isEmpty(), "--weight", Input.TILE_SET, Input.WANG_SET);
        only(input, !unturned.isEmpty(), "--no-rotate", Input.TILE_SET);
        only(input, !unmirrored.isEmpty(), "--no-flip", Input.TILE_SET);
        only(input, !examples.isEmpty(), "--learn", Input.TILE_SET);
        only(input, wangSet != null, "--wang-set", Input.WANG_SET);
        only(input, keep != null, "--keep", Input.MAP, Input.WANG_SET);
    }

    private void only(Input input, boolean given, String option, Input... allowed) {
        if (!given || List.of(allowed).contains(input)) return;
        throw new BadInputException(option + " is for "
                        + Stream.of(allowed).map(other -> other.phrase).collect(Collectors.joining(" or "))
                        + ", not for " + input.phrase)
                .in(source());
    }

    /** Puts the input's name before a refusal. */
    <T> T named(Supplier<T> work) {
        return named(source(), work);
    }

    static <T> T named(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw bad.in(file);
        }
    }
}
