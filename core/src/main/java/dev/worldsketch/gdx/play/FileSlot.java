package dev.worldsketch.gdx.play;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.file.Path;

/** A save slot that is one file. */
record FileSlot(Path file, Pack pack) implements SaveSlot {
    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public void save(World world) throws IOException {
        WorldFile.save(world, file);
    }

    @Override
    public World load() {
        return Importer.open(file, pack)
                .world()
                .orElseThrow(() -> new BadInputException(message("error.save.noWorld", file)));
    }
}
