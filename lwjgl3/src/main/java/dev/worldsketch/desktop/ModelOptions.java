package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.sample.TileSetXml;
import dev.worldsketch.wfc.Wfc;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code worldsketch wfc} that choose a model and say how to read its input. */
final class ModelOptions {
    private static final int BLOB_OPEN = 0xFFF4F1E8;
    private static final int BLOB_SOLID = 0xFF39405A;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description =
                    "Sample pictures, or one tile set's XML with its pictures in a folder of the same name. With none, the cave modules of the micro-blob set.")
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

    @Option(
            names = "--exclude",
            paramLabel = "PICTURE",
            description = "Samples: leave out every pattern that holds this picture.")
    private List<Path> excluded = new ArrayList<>();

    @Option(names = "--subset", paramLabel = "NAME", description = "Tiles: use only this subset.")
    private @Nullable String subset;

    @Option(names = "--weight", paramLabel = "TILE=WEIGHT", description = "Tiles: a new weight; 0 leaves a tile out.")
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

    private String kind = "tiled";
    private final Set<String> pictureNotes = new LinkedHashSet<>();

    /** "overlapping", "tiled" or "learned", once the model is built. */
    String kind() {
        return kind;
    }

    boolean hasFile() {
        return !files.isEmpty();
    }

    /** What to call the input in a message. */
    String source() {
        return hasFile() ? files.get(0).toString() : "the micro-blob set";
    }

    List<Path> inputs() {
        return Stream.of(files, excluded, examples).flatMap(List::stream).toList();
    }

    /** Reads every file. What it returns builds the model. */
    Supplier<Wfc> read() {
        if (!hasFile()) return fromTiles(Wfc.microBlob(BLOB_OPEN, BLOB_SOLID));
        byte[] first = named(() -> Bitmaps.bytes(files.get(0)));
        if (Text.decode(Arrays.copyOf(first, Math.min(first.length, 256)))
                .stripLeading()
                .startsWith("<")) {
            if (files.size() > 1) throw new BadInputException("give one tile set at a time; examples go after --learn");
            return fromTiles(named(() -> TileSetXml.read(first, this::tilePicture)));
        }
        refuseIf(
                subset != null
                        || !weights.isEmpty()
                        || !unturned.isEmpty()
                        || !unmirrored.isEmpty()
                        || !examples.isEmpty(),
                "--subset, --weight, --no-rotate, --no-flip and --learn are for a tile set's XML, not for a sample");
        kind = "overlapping";
        List<Bitmap> pictures = new ArrayList<>(List.of(
                named(() -> Bitmaps.decode(first, note -> pictureNotes.add(source() + ": " + note)))));
        files.stream().skip(1).map(this::picture).forEach(pictures::add);
        Samples samples = new Samples(
                pictures,
                Objects.requireNonNullElse(patternSize, 3),
                Objects.requireNonNullElse(symmetry, 8),
                !noWrap,
                ground,
                excluded.stream().map(this::picture).toList());
        return () -> named(() -> Wfc.overlapping(samples));
    }

    private Supplier<Wfc> fromTiles(TileSet read) {
        refuseIf(
                patternSize != null || symmetry != null || ground || noWrap || !excluded.isEmpty(),
                "-n, --symmetry, --ground, --no-wrap-input and --exclude are for a sample, not for a tile set");
        TileSet tiles = named(() -> changed(read));
        if (examples.isEmpty()) return () -> named(() -> Wfc.tiled(tiles));
        kind = "learned";
        List<Bitmap> pictures = examples.stream().map(this::picture).toList();
        return () -> named(() -> Wfc.learned(tiles, pictures));
    }

    private TileSet changed(TileSet read) {
        TileSet tiles = read;
        for (Map.Entry<String, Double> weight : weights.entrySet())
            tiles = tiles.with(weight.getKey(), tile -> tile.withWeight(weight.getValue()));
        for (String name : unturned) tiles = tiles.with(name, tile -> tile.withRotate(false));
        for (String name : unmirrored) tiles = tiles.with(name, tile -> tile.withFlip(false));
        return subset == null ? tiles : tiles.subset(subset);
    }

    /** From the folder named like the XML, or else from beside it, where older sets keep them. */
    private Bitmap tilePicture(String name) {
        Path xml = files.get(0);
        Path folder = xml.resolveSibling(FileNames.stem(xml));
        try {
            Path beside = xml.resolveSibling(name + ".png");
            return picture(!Files.isDirectory(folder) && Files.exists(beside) ? beside : folder.resolve(name + ".png"));
        } catch (InvalidPathException unnameable) {
            throw new BadInputException("tile '" + name + "' cannot be the name of a file here", unnameable);
        }
    }

    private Bitmap picture(Path file) {
        return Bitmaps.read(file, pictureNotes::add);
    }

    /** What a viewer may show differently in the pictures that {@link #read} decoded. */
    List<String> pictureNotes() {
        return List.copyOf(pictureNotes);
    }

    private void refuseIf(boolean misused, String reason) {
        if (misused) throw new BadInputException(reason).in(source());
    }

    private <T> T named(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw bad.in(source());
        }
    }
}
