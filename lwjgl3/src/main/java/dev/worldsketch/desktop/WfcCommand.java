package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.gdx.internal.files.Bitmaps;
import dev.worldsketch.internal.io.JsonText;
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
import java.util.function.Supplier;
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
        description = "Make a picture that is everywhere like a sample or a tile set.")
@SuppressWarnings("NullAway.Init")
final class WfcCommand implements Callable<Integer> {
    private static final Pattern SIZE = Pattern.compile("\\s*(\\d{1,9})\\s*(?:[xX\u00d7]\\s*(\\d{1,9})\\s*)?");
    private static final Pattern POINT = Pattern.compile("\\s*(\\d{1,9})\\s*,\\s*(\\d{1,9})\\s*");

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "Where to write (default: out.png).")
    private Path output = Path.of("out.png");

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same picture (default: 1).")
    private long seed = 1;

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description = "In pixels for a sample (default: 48x48), in tiles for a tile set (24x24).")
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
        if (!model.hasFile() && shape == null && density == null && path.isEmpty())
            throw new BadInputException("name a sample picture or a tile set's XML; see 'worldsketch wfc --help'");
        checkOutput();
        Supplier<Wfc> builder = model.read();
        Optional<Bitmap> shapePicture = Optional.ofNullable(shape).map(Bitmaps::readLevels);
        Optional<Bitmap> densityPicture = Optional.ofNullable(density).map(Bitmaps::readLevels);
        int[] cells = cells();
        long began = System.nanoTime();
        Wfc wfc = builder.get()
                .size(cells[0], cells[1])
                .periodic(periodic)
                .path(path.stream().map(text -> point(text, cells[1])).toList());
        shapePicture.ifPresent(wfc::shape);
        densityPicture.ifPresent(wfc::density);
        if (!open.isEmpty()) {
            List<Integer> colours = open.stream().map(WfcCommand::colour).toList();
            wfc.open(pixel -> colours.contains(pixel & 0xFFFFFF));
        }
        Bitmap picture;
        try {
            picture = wfc.solve(seed);
        } catch (GenerationException unsolved) {
            throw new GenerationException(model.source() + ": " + unsolved.getMessage());
        }
        double millis = Math.round((System.nanoTime() - began) / 1e4) / 100.0;
        OutputFile.write(output, file -> Bitmaps.write(picture, argb -> argb, file));
        List<String> notes = Stream.concat(model.pictureNotes().stream(), wfc.notes().stream())
                .toList();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonText.of(JsonText.object(
                    "model",
                    model.kind(),
                    "seed",
                    seed,
                    "width",
                    cells[0],
                    "height",
                    cells[1],
                    "states",
                    wfc.states(),
                    "rules",
                    wfc.rules(),
                    "solveMillis",
                    millis,
                    "notes",
                    notes)));
        } else {
            out.println("Wrote " + output + " (" + picture + " pixels, " + wfc.states() + " states, " + wfc.rules()
                    + " rules, seed " + seed + ")");
            notes.forEach(note -> out.println("Note: " + note));
        }
        return 0;
    }

    private void checkOutput() throws IOException {
        if (Files.isDirectory(output))
            throw new BadInputException(output + ": this is a folder; name a PNG file with -o");
        OutputFolder.check(Objects.requireNonNullElse(output.toAbsolutePath().getParent(), output));
        for (Path input : Stream.concat(
                        model.inputs().stream(), Stream.of(shape, density).filter(Objects::nonNull))
                .toList()) {
            OutputFile.checkSpares(input, output, "file");
        }
    }

    private int[] cells() {
        Matcher sides =
                SIZE.matcher(Objects.requireNonNullElse(size, model.kind().equals("overlapping") ? "48" : "24"));
        if (!sides.matches())
            throw new BadInputException("'" + size + "' is not a size; write it as WIDTHxHEIGHT, such as 48x48");
        return new int[] {
            Integer.parseInt(sides.group(1)),
            Integer.parseInt(Objects.requireNonNullElse(sides.group(2), sides.group(1)))
        };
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
