package dev.worldsketch.desktop;

import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code worldsketch pack}. */
@Command(
        name = "pack",
        subcommands = LandmarkPreview.class,
        description =
                "Start a pack of biomes and tiles, check one, preview its landmarks, or export its palette or its tiles.")
@SuppressWarnings("NullAway.Init")
final class PackCommand {
    @Spec
    private CommandSpec spec;

    @Command(name = "new", description = "Write a working starter pack.")
    void create(@Parameters(paramLabel = "DIR", description = "A new or empty folder.") Path folder)
            throws IOException {
        OutputFolder.check(folder);
        OutputFile.write(folder, StarterPack::write);
        spec.commandLine()
                .getOut()
                .println("Wrote " + folder + ". Edit its pack.json, then try: worldsketch --pack \"" + folder + "\"");
    }

    @Command(
            name = "check",
            description = "List every problem of a pack, with its file and line, and the conflicts of a stack of packs."
                    + " Exits with 2 if there is any.")
    int check(
            @Parameters(
                            paramLabel = "PACK",
                            arity = "1..*",
                            description = "A pack's folder or zip, or a built-in pack. Later packs win.")
                    List<Path> packs) {
        List<String> problems =
                PackCheck.of(sources(packs), note -> spec.commandLine().getOut().println("note: " + oneLine(note)));
        problems.forEach(problem -> spec.commandLine().getErr().println(oneLine(problem)));
        if (!problems.isEmpty()) return Failures.BAD_INPUT;
        spec.commandLine()
                .getOut()
                .println(packs.stream().map(Path::toString).collect(Collectors.joining(" + ")) + ": no problems");
        return 0;
    }

    private static String oneLine(String message) {
        return message.replaceAll("\\p{Cntrl}+", " ");
    }

    private static List<PackSource> sources(List<Path> packs) {
        return packs.stream().map(PackCommand::source).toList();
    }

    /** A folder with the name of a built-in pack wins, unless it is no pack: it may be where the worlds go. */
    static PackSource source(Path given) {
        boolean shipped = Pack.shippedNames().stream().anyMatch(given.toString()::equalsIgnoreCase)
                && AnyCase.find(given, "pack.json").isEmpty();
        return shipped ? PackSource.shipped(given.toString()) : PackSource.of(given);
    }

    @Command(name = "tileset", description = "Write a pack's tiles as a Tiled tile set, with a room to start from.")
    void tileset(
            @Parameters(
                            paramLabel = "PACK",
                            defaultValue = "default",
                            description =
                                    "A pack's folder or zip, or a built-in pack (default: default). Later packs win.")
                    List<Path> packs,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "DIR",
                            description = "Where to write (default: rooms, in the pack's folder if it has one).")
                    Optional<Path> output)
            throws IOException {
        Path last = packs.get(packs.size() - 1);
        boolean isFolder =
                Files.isDirectory(last) && AnyCase.find(last, "pack.json").isPresent();
        Path folder = output.orElse(isFolder ? last.resolve("rooms") : Path.of("rooms"));
        OutputFolder.check(folder);
        Pack pack = RoomTileset.load(sources(packs));
        RoomTileset tileset = new RoomTileset(pack, folder);
        Path room = folder.resolve(StarterRoom.FILE);
        boolean first = !Files.exists(room);
        OutputFile.writeSet(folder, staging -> {
            tileset.writePicture(staging.resolve(RoomTileset.PICTURE));
            AtomicFile.write(staging.resolve(RoomTileset.FILE), tileset::writeXml);
            if (first) AtomicFile.write(staging.resolve(StarterRoom.FILE), new StarterRoom(pack, tileset)::write);
        });
        Path inPack = isFolder && room.startsWith(last) ? last.relativize(room) : Path.of("rooms", StarterRoom.FILE);
        String advice = " Open " + room + " in Tiled and draw. To place it, add this to the pack's structures.json:"
                + System.lineSeparator() + "  {\"structures\": {\"room\": {\"model\": \"prefab\", \"map\": "
                + JsonText.of(inPack.toString().replace('\\', '/')) + ", \"exactly\": 1}}}";
        spec.commandLine().getOut().println("Wrote " + folder.resolve(RoomTileset.FILE) + "." + (first ? advice : ""));
    }

    @Command(name = "palette", description = "Write a pack's biome colours for GIMP, Krita, Aseprite or Inkscape.")
    void palette(
            @Parameters(
                            paramLabel = "PACK",
                            defaultValue = "default",
                            description =
                                    "A pack's folder or zip, or a built-in pack (default: default). Later packs win.")
                    List<Path> packs,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "FILE",
                            defaultValue = "palette.gpl",
                            description = "Where to write (default: palette.gpl).")
                    Path file)
            throws IOException {
        Pack pack = Pack.load(sources(packs));
        OutputFile.write(file, palette -> StarterPack.writePalette(pack, palette));
        spec.commandLine().getOut().println("Wrote " + file);
    }
}
