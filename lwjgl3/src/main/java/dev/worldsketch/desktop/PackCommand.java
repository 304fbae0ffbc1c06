package dev.worldsketch.desktop;

import dev.worldsketch.pack.Pack;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code worldsketch pack}. */
@Command(name = "pack", description = "Start a pack of biomes and tiles, check one, or export its palette.")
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
            description = "List every problem of a pack, with its file and line. Exits with 2 if there is any.")
    int check(@Parameters(paramLabel = "DIR", description = "The pack's folder.") Path folder) {
        List<String> problems = PackCheck.of(folder);
        problems.forEach(problem -> spec.commandLine().getErr().println(problem.replaceAll("\\p{Cntrl}+", " ")));
        if (problems.isEmpty()) spec.commandLine().getOut().println(folder + ": no problems");
        return problems.isEmpty() ? 0 : Failures.BAD_INPUT;
    }

    @Command(name = "palette", description = "Write a pack's biome colours for GIMP, Krita, Aseprite or Inkscape.")
    void palette(
            @Parameters(
                            paramLabel = "DIR",
                            defaultValue = "default",
                            description = "A pack's folder, or a built-in pack (default: default).")
                    Path folder,
            @Option(
                            names = {"-o", "--output"},
                            paramLabel = "FILE",
                            defaultValue = "palette.gpl",
                            description = "Where to write (default: palette.gpl).")
                    Path file)
            throws IOException {
        Pack pack = GeneratorOptions.pack(folder);
        OutputFile.write(file, palette -> StarterPack.writePalette(pack, palette));
        spec.commandLine().getOut().println("Wrote " + file);
    }
}
