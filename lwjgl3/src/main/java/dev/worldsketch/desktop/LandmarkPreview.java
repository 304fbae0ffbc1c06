package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.graphics.WorldPicture;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Plans;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code worldsketch pack preview}. */
@Command(
        name = "preview",
        description = "Draw landmarks by themselves: a row for each kind, with several seeds side by side.")
@SuppressWarnings("NullAway.Init")
final class LandmarkPreview implements Callable<Integer> {
    private static final int SURROUNDINGS = 14;
    private static final int GUTTER = 6;
    private static final int BACKGROUND = 0x1C1E26FF;
    private static final int MAX_ZOOM = 16;
    private static final int MAX_SEEDS = 16;
    private static final long MAX_PIXELS = 200_000_000;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "LANDMARK", arity = "0..*", description = "Names from landmarks.json (default: all).")
    private List<String> names = List.of();

    @Option(
            names = "--pack",
            paramLabel = "PACK",
            defaultValue = "default",
            description = "A pack's folder or zip, or a built-in pack. Repeat it to stack packs.")
    private List<Path> packs;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            defaultValue = "3",
            description = "How many of each, 1 to 16 (default: 3).")
    private int seeds;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "The first seed (default: 1).")
    private long firstSeed;

    @Option(
            names = "--zoom",
            paramLabel = "PIXELS",
            defaultValue = "4",
            description = "Pixels a tile, 1 to 16 (default: 4).")
    private int zoom;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            defaultValue = "landmarks.png",
            description = "Where to write (default: landmarks.png).")
    private Path file;

    private record Panel(World world, TileRect area, int left, int top) {}

    @Override
    public Integer call() throws IOException {
        if (seeds < 1 || seeds > MAX_SEEDS) throw new BadInputException("--seeds must be from 1 to " + MAX_SEEDS);
        if (zoom < 1 || zoom > MAX_ZOOM) throw new BadInputException("--zoom must be from 1 to " + MAX_ZOOM);
        Pack pack = Pack.load(packs.stream().map(PackCommand::source).toList());
        LandmarkTrial trial = new LandmarkTrial(Generator.standard().withPack(pack));
        WorldPicture picture = new WorldPicture(pack, zoom);
        List<Panel> panels = new ArrayList<>();
        int width = 0;
        int height = 0;
        for (Landmark kind : chosen(pack)) {
            int left = 0;
            int top = height;
            for (int each = 0; each < seeds; each++) {
                Generation run = trial.run(kind, firstSeed + each);
                TileRect area = report(kind, firstSeed + each, run);
                panels.add(new Panel(run.world(), area, left, top));
                left += area.width() * zoom + GUTTER;
                width = Math.max(width, left);
                height = Math.max(height, top + area.height() * zoom + GUTTER);
            }
            if ((long) width * height > MAX_PIXELS)
                throw new BadInputException(
                        "the picture would be too large; use fewer landmarks or seeds, or a lower --zoom");
        }
        write(picture, panels, width - GUTTER, height - GUTTER);
        spec.commandLine().getOut().println("Wrote " + file);
        return 0;
    }

    private List<Landmark> chosen(Pack pack) {
        Plans plans = pack.internals(PackData.class).plans();
        if (plans.landmarks().isEmpty())
            throw new BadInputException("the pack '" + pack.name() + "' has no landmarks; they go in landmarks.json");
        if (names.isEmpty()) return plans.landmarks();
        return names.stream()
                .map(name -> plans.landmark(name)
                        .orElseThrow(
                                () -> new BadInputException(Suggestions.unknown("landmark", name, pack.landmarks()))))
                .toList();
    }

    /** Prints what was built, and returns the area to show. */
    private TileRect report(Landmark kind, long seed, Generation run) {
        World world = run.world();
        Optional<TileRect> built = world.regionsOfType(Region.LANDMARK).stream()
                .map(Region::bounds)
                .findFirst();
        List<String> facts = new ArrayList<>();
        built.ifPresent(box -> facts.add(box.width() + "x" + box.height() + " tiles, objects: "
                + LandmarkTrial.objectsOf(world).size() + "."));
        facts.addAll(run.notes());
        spec.commandLine().getOut().println(kind.name() + ", seed " + seed + ": " + String.join(" ", facts));
        return built.map(box -> new TileRect(
                                box.x() - SURROUNDINGS,
                                box.y() - SURROUNDINGS,
                                box.width() + 2 * SURROUNDINGS,
                                box.height() + 2 * SURROUNDINGS)
                        .intersection(world.bounds()))
                .orElse(world.bounds());
    }

    private void write(WorldPicture picture, List<Panel> panels, int width, int height) throws IOException {
        OutputFile.write(
                file,
                png -> Pictures.write(
                        width,
                        height,
                        (y, row) -> {
                            Arrays.fill(row, BACKGROUND);
                            for (Panel panel : panels) {
                                int rows = panel.area.height() * zoom;
                                int pixelRow = y - (height - panel.top - rows);
                                if (pixelRow >= 0 && pixelRow < rows)
                                    picture.row(panel.world, panel.area, pixelRow, row, panel.left);
                            }
                        },
                        png));
    }
}
