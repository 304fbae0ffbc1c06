package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.tiled.wfc.TiledInput;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.wfc.Wfc;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code worldsketch wfc}. */
@Command(
        name = "wfc",
        sortOptions = false,
        description = "Make a picture or a Tiled map that is everywhere like a sample or a tile set.")
@SuppressWarnings("NullAway.Init")
final class WfcCommand implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[xX\u00d7]\\s*(\\d{1,9})\\s*)?");
    private static final Pattern POINT = Pattern.compile("\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*");

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "Where to write (default: out.png). For a Tiled input, a name that ends in .tmx gives a map.")
    private Path output = Path.of("out.png");

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same picture (default: 1).")
    private long seed = 1;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description =
                    "In pixels for a sample (default: 48x48), in tiles otherwise (24x24, or the size of a kept map).")
    private @Nullable String size;

    @Option(names = "--periodic", description = "Make the output seamless.")
    private boolean periodic;

    @Mixin
    private ModelOptions model;

    @Option(
            names = "--shape",
            paramLabel = "PICTURE",
            description = "Bend the cells to fill the light part of this picture; lighter is finer.")
    private @Nullable Path shape;

    @Option(
            names = "--density",
            paramLabel = "PICTURE",
            description = "Prefer open cells where this picture is white, solid where black.")
    private @Nullable Path density;

    @Option(
            names = "--path",
            arity = "1..*",
            paramLabel = "X,Y",
            description = "Join these cells by a winding open path (origin top left).")
    private List<String> path = new ArrayList<>();

    @Option(
            names = "--open",
            paramLabel = "RRGGBB",
            split = ",",
            description = "The colours that count as open (default: the lighter ones).")
    private List<String> open = new ArrayList<>();

    @Option(names = "--json", description = "Print one line of JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        if (model.files().isEmpty() && shape == null && density == null && path.isEmpty())
            throw new BadInputException(
                    "name a sample picture, a tile set's XML, or a .tmx or .tsx; see 'worldsketch wfc --help'");
        checkOutput();
        WfcJob job = read();
        WfcJob.Cells cells = size == null ? job.usualSize() : cells(size);
        long began = System.nanoTime();
        WfcJob.Result result;
        try {
            result = job.solve(cells, periodic, seed);
        } catch (GenerationException unsolved) {
            throw new GenerationException(model.source() + ": " + unsolved.getMessage());
        }
        double millis = Math.round((System.nanoTime() - began) / 1e4) / 100.0;
        OutputFile.write(output, result.writer());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonText.of(JsonText.object(
                    "model",
                    result.model(),
                    "seed",
                    seed,
                    "width",
                    cells.width(),
                    "height",
                    cells.height(),
                    "states",
                    result.states(),
                    "rules",
                    result.rules(),
                    "solveMillis",
                    millis,
                    "notes",
                    result.notes())));
        } else {
            out.println("Wrote " + output + " (" + result.size() + ", " + result.states() + " states, " + result.rules()
                    + " rules, seed " + seed + ")");
            result.notes().forEach(note -> out.println("Note: " + note));
        }
        return 0;
    }

    private WfcJob read() {
        boolean writesMap = Text.fold(output.toString()).endsWith(".tmx");
        byte[] first = model.files().isEmpty()
                ? new byte[0]
                : model.named(() -> Bitmaps.bytes(model.files().get(0)));
        Optional<TiledInput> tiled = model.files().stream().findFirst().flatMap(file -> TiledInput.of(file, first));
        if (!writesMap && TiledInput.ofName(output).isPresent())
            throw new BadInputException(
                    output + ": of Tiled's formats only a .tmx can be written; name one, or a .png");
        if (tiled.isEmpty()) {
            if (writesMap)
                throw new BadInputException(
                        output + ": a Tiled map can be made only from a .tsx or a .tmx; name a .png");
            return new WfcPictureJob(model, first, steering());
        }
        if (shape != null || density != null || !path.isEmpty() || !open.isEmpty())
            throw new BadInputException(
                            "--shape, --density, --path and --open are not for Tiled's files; steer those with --keep")
                    .in(model.source());
        return new WfcTiledJob(model, tiled.get(), writesMap);
    }

    private WfcPictureJob.Steering steering() {
        Optional<Bitmap> shapePicture = Optional.ofNullable(shape).map(Bitmaps::readLevels);
        Optional<Bitmap> densityPicture = Optional.ofNullable(density).map(Bitmaps::readLevels);
        List<Integer> colours = open.stream().map(WfcCommand::colour).toList();
        return (wfc, cells) -> {
            wfc.path(path.stream().map(text -> point(text, cells.height())).toList());
            shapePicture.ifPresent(wfc::shape);
            densityPicture.ifPresent(wfc::density);
            if (!colours.isEmpty()) wfc.open(pixel -> colours.contains(pixel & 0xFFFFFF));
        };
    }

    private void checkOutput() throws IOException {
        if (Files.isDirectory(output)) throw new BadInputException(output + ": this is a folder; name a file with -o");
        OutputFolder.check(Objects.requireNonNullElse(output.toAbsolutePath().getParent(), output));
        for (Path input : Stream.concat(
                        model.inputs().stream(), Stream.of(shape, density).filter(Objects::nonNull))
                .toList()) {
            OutputFile.checkSpares(input, output, "file");
        }
    }

    private static WfcJob.Cells cells(String size) {
        Matcher sides = SIZE.matcher(size);
        if (!sides.matches())
            throw new BadInputException("'" + size + "' is not a size; write it as WIDTHxHEIGHT, such as 48x48");
        return new WfcJob.Cells(
                Integer.parseInt(sides.group(1)),
                Integer.parseInt(Objects.requireNonNullElse(sides.group(2), sides.group(1))));
    }

    private static Wfc.Point point(String text, int height) {
        Matcher place = POINT.matcher(text);
        if (!place.matches())
            throw new BadInputException("'" + text + "' is not a point of a path; write it as X,Y, such as 0,12");
        return new Wfc.Point(Integer.parseInt(place.group(1)), height - 1 - Integer.parseInt(place.group(2)));
    }

    private static int colour(String text) {
        if (!text.matches("#?\\p{XDigit}{6}"))
            throw new BadInputException("'" + text + "' is not a colour; write it as RRGGBB, such as FFFFFF");
        return Integer.parseInt(text.replace("#", ""), 16);
    }
}
