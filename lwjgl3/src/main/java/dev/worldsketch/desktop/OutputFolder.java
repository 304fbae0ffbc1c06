package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.PngExport;
import dev.worldsketch.gdx.files.TmxExport;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The folder that one world's files go in. It is made only once there is something to write. */
record OutputFolder(Path path) {
    enum Format {
        PNG("world.png"),
        TMX("world.tmx"),
        WORLD("world." + WorldFile.EXTENSION),
        LABELS("labels.png");

        private final String file;

        Format(String file) {
            this.file = file;
        }
    }

    private static final String BIOMES = "biomes.png";
    private static final String SKETCH = "sketch.png";
    private static final String LAYERS = "layers";

    /** Refuses a folder that could never be written, before any work is done. */
    static void check(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) existing = existing.getParent();
        if (existing != null && !(Files.isDirectory(existing) && Files.isWritable(existing))) {
            throw new BadInputException(folder + ": cannot write there, since " + existing
                    + (Files.isDirectory(existing) ? " is read-only" : " is a file")
                    + "; choose another folder with -o");
        }
    }

    /** Refuses to write over the input, unless that is a saved world which is written back as it is. */
    void checkSpares(Path input, Set<Format> formats, boolean asSaved) throws IOException {
        OutputFile.checkSpares(input, path.resolve(BIOMES), "folder");
        if (formats.contains(Format.TMX)) OutputFile.checkSpares(input, path.resolve("world-tiles.png"), "folder");
        for (Format format : formats) {
            if (format != Format.WORLD || !asSaved) OutputFile.checkSpares(input, path.resolve(format.file), "folder");
        }
    }

    void checkSketchSpares(Path input) throws IOException {
        OutputFile.checkSpares(input, path.resolve(SKETCH), "folder");
    }

    /** Writes a pixel for each cell, in the palette's colours, so that the picture opens as the same sketch. */
    void write(Sketch sketch, Pack pack) throws IOException {
        OutputFile.writeSet(path, staging -> stage(staging, SKETCH, file -> PngExport.sketch(sketch, pack, file)));
    }

    void write(BiomeMap map) throws IOException {
        OutputFile.writeSet(path, staging -> stage(staging, BIOMES, file -> PngExport.biomes(map, file)));
    }

    /**
     * Replaces all the files of one world as a set.
     *
     * @param layers the run whose layers are wanted as pictures
     */
    void write(Saved saved, Set<Format> formats, Pack pack, Optional<Generation> layers) throws IOException {
        World world = saved.world().orElseThrow();
        OutputFile.writeSet(path, staging -> {
            stage(staging, BIOMES, file -> PngExport.biomes(world.biomeMap(), file));
            // The map takes as long as the other two together, so it is written beside them.
            FutureTask<Path> map = new FutureTask<>(() -> {
                if (formats.contains(Format.TMX))
                    stage(staging, Format.TMX.file, file -> TmxExport.write(world, pack, file));
                return path;
            });
            new Thread(map, "worldsketch-tmx").start();
            try {
                if (formats.contains(Format.WORLD))
                    stage(staging, Format.WORLD.file, file -> WorldFile.save(saved, file));
                if (formats.contains(Format.PNG)) stage(staging, Format.PNG.file, file -> PngExport.world(world, file));
                if (formats.contains(Format.LABELS))
                    stage(staging, Format.LABELS.file, file -> PngExport.labelledWorld(world, file));
                if (layers.isPresent()) stage(staging, LAYERS, folder -> PngExport.layers(layers.get(), folder));
            } finally {
                await(map);
            }
        });
    }

    private static void await(FutureTask<Path> task) throws IOException {
        try {
            task.get();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException cause) throw cause;
            if (failed.getCause() instanceof Error cause) throw cause;
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IOException("the export was interrupted", interrupted);
        }
    }

    /** A failure names the file by where it was to end up. */
    private void stage(Path staging, String name, OutputFile.Writer writer) throws IOException {
        try {
            writer.write(staging.resolve(name));
        } catch (IOException failed) {
            throw OutputFile.cannotWrite(path.resolve(name), failed);
        }
    }
}
