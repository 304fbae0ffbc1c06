package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.wfc.model.NearColours;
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
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** {@code worldsketch wfc} on sample pictures, on a tile set's XML, or on the micro-blob set. */
final class WfcPictureJob implements WfcJob {
    private static final int BLOB_OPEN = 0xFFF4F1E8;
    private static final int BLOB_SOLID = 0xFF39405A;

    /** Sets the options that steer any model. */
    interface Steering {
        void apply(Wfc wfc, Cells size);
    }

    private final ModelOptions options;
    private final Steering steering;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Supplier<Wfc> builder;
    private String model = "tiled";
    private boolean matchesEdges;

    /** @param first the bytes of the first file, if there is one */
    WfcPictureJob(ModelOptions options, byte[] first, Steering steering) {
        this.options = options;
        this.steering = steering;
        if (options.files().isEmpty()) {
            builder = fromTiles(Wfc.microBlob(BLOB_OPEN, BLOB_SOLID));
        } else if (Text.decode(Arrays.copyOf(first, Math.min(first.length, 256)))
                .stripLeading()
                .startsWith("<")) {
            builder = fromTiles(options.named(() -> TileSetXml.read(first, this::tilePicture)));
        } else {
            builder = fromSamples(first);
        }
    }

    private Supplier<Wfc> fromSamples(byte[] first) {
        options.refuseOptionsNotFor(ModelOptions.Input.SAMPLE);
        model = "overlapping";
        List<Bitmap> pictures = new ArrayList<>();
        boolean jpeg = false;
        for (Path file : options.files()) {
            byte[] bytes = pictures.isEmpty() ? first : ModelOptions.named(file.toString(), () -> Bitmaps.bytes(file));
            jpeg |= NearColours.isJpeg(bytes);
            pictures.add(ModelOptions.named(
                    file.toString(), () -> Bitmaps.decode(bytes, note -> notes.add(file + ": " + note))));
        }
        Samples drawn = new Samples(
                pictures,
                options.patternSize(),
                options.symmetry(),
                options.wrap().orElse(true),
                options.ground(),
                options.excluded().stream().map(this::picture).toList());
        if (NearColours.areTooLarge(pictures)) return () -> Wfc.overlapping(drawn);
        int tolerance = options.tolerance().orElse(jpeg ? NearColours.JPEG : 0);
        Samples merged = drawn.mergingColours(tolerance);
        if (options.tolerance().isEmpty()) noteNoise(drawn, merged, jpeg);
        return () -> Wfc.overlapping(merged);
    }

    private void noteNoise(Samples drawn, Samples merged, boolean jpeg) {
        if (!jpeg) {
            NearColours.noise(merged.pictures())
                    .ifPresent(noise -> notes.add(noise + "; --tolerance " + NearColours.JPEG + " merges them"));
            return;
        }
        long before = NearColours.count(drawn.pictures());
        long after = NearColours.count(merged.pictures());
        if (after < before)
            notes.add("JPEG adds noise, so the sample's " + before + " colours were merged into " + after
                    + "; change that with --tolerance, or save it as a PNG");
    }

    private Supplier<Wfc> fromTiles(TileSet read) {
        options.refuseOptionsNotFor(ModelOptions.Input.TILE_SET);
        TileSet tiles = options.named(() -> options.changed(read));
        matchesEdges = options.examples().isEmpty() && tiles.neighbours().isEmpty();
        if (!matchesEdges && options.tolerance().isPresent())
            throw new BadInputException("--tolerance is for tiles that fit by their edges, and these have "
                            + (options.examples().isEmpty() ? "listed" : "learned") + " neighbours")
                    .in(options.source());
        if (options.examples().isEmpty()) return () -> Wfc.tiled(tiles, tolerance());
        model = "learned";
        List<Bitmap> pictures = options.examples().stream().map(this::picture).toList();
        return () -> Wfc.learned(tiles, pictures);
    }

    private int tolerance() {
        return options.tolerance().orElse(NearColours.SLIGHT);
    }

    /** From the folder named like the XML, or else from beside it, where older sets keep them. */
    private Bitmap tilePicture(String name) {
        Path xml = options.files().get(0);
        Path folder = xml.resolveSibling(FileNames.stem(xml));
        try {
            Path beside = xml.resolveSibling(name + ".png");
            return picture(!Files.isDirectory(folder) && Files.exists(beside) ? beside : folder.resolve(name + ".png"));
        } catch (InvalidPathException unnameable) {
            throw new BadInputException("tile '" + name + "' cannot be the name of a file here", unnameable);
        }
    }

    private Bitmap picture(Path file) {
        return Bitmaps.withOneClear(Bitmaps.read(file, notes::add));
    }

    @Override
    public Cells usualSize() {
        return model.equals("overlapping") ? new Cells(48, 48) : new Cells(24, 24);
    }

    @Override
    public Result solve(Cells size, boolean periodic, long seed) {
        Wfc wfc;
        try {
            wfc = options.named(builder);
        } catch (BadInputException bad) {
            // A note on noise may be the very cause of too many patterns.
            throw notes.isEmpty()
                    ? bad
                    : new BadInputException(bad.getMessage() + " (" + String.join("; ", notes) + ")", bad);
        }
        steering.apply(wfc.size(size.width(), size.height()).periodic(periodic), size);
        String edgeAdvice =
                "edges fit where their colours differ by " + tolerance() + " or less; --tolerance changes that";
        Bitmap picture;
        try {
            picture = wfc.solve(seed);
        } catch (GenerationException unsolved) {
            if (!matchesEdges || options.files().isEmpty()) throw unsolved;
            throw new GenerationException(unsolved.getMessage() + " (" + edgeAdvice + ")");
        }
        notes.addAll(wfc.notes());
        if (matchesEdges && !wfc.notes().isEmpty()) notes.add(edgeAdvice);
        return new Result(
                model,
                wfc.states(),
                wfc.rules(),
                List.copyOf(notes),
                picture + " pixels",
                file -> Bitmaps.write(picture, argb -> argb, file));
    }
}
