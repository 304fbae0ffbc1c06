package dev.worldsketch.gdx.play;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.files.FileHandle;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.load.Worlds;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.World;
import java.io.IOException;

/** A save slot that is a libGDX file handle. */
record HandleSlot(FileHandle file, Pack pack) implements SaveSlot {
    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public void save(World world) throws IOException {
        Worlds.save(world, file);
    }

    @Override
    public World load() {
        return Importer.open(file, pack)
                .world()
                .orElseThrow(() -> new BadInputException(message("error.save.noWorld", file)));
    }
}
