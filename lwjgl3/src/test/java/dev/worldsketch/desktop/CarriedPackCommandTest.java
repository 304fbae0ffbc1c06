package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.gdx.internal.studio.state.Starter;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line with a save that carries the Workshop's structures. */
class CarriedPackCommandTest {
    @Test
    void eachSaveThatIsGeneratedFromItHasThemToo(@TempDir Path folder) throws IOException {
        CarriedPack carried = new CarriedPack("mod", "{\"extends\": \"default\"}", """
                {"objects": {"bee": {"colour": "#FFD000", "count": 200}}}""");
        Pack pack = Pack.load(List.of(carried.source()));
        Path save = folder.resolve("mine.worldsketch");
        WorldFile.save(
                Saved.of(Recipe.of(Starter.first(pack).sketch()).withSize(new Size(256, 128)))
                        .madeWith(pack)
                        .withData(CarriedPack.put(List.of(carried), NamedData.EMPTY)),
                save);
        for (String seed : List.of("5", "6")) {
            Cli.succeed("generate", save, "--seed", seed, "-o", folder.resolve(seed));
            save = folder.resolve(seed).resolve("world.worldsketch");
            assertThat(WorldFile.read(Files.readAllBytes(save))
                            .world()
                            .orElseThrow()
                            .objectsOfType("bee"))
                    .isNotEmpty();
        }
    }
}
