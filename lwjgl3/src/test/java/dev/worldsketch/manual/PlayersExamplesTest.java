package dev.worldsketch.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.desktop.Cli;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Landscape;
import dev.worldsketch.world.Recipe;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the {@code generate} commands on the players' pages as far as the biome map, which reads every input and option. */
class PlayersExamplesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"first-world", "pictures", "picture-formats", "continuing", "editing", "command-line"})
    void theCommandsWork(String page) throws IOException {
        BufferedImage drawing = new Landscape(1)
                .sky(0x639BFF)
                .ground(0x22B14C, 0xAB5236, 0x7F7F7F, 0x1E64D0)
                .draw(64);
        ImageIO.write(drawing, "png", folder.resolve("drawing.png").toFile());
        ImageIO.write(drawing, "jpg", folder.resolve("photo-of-my-drawing.jpg").toFile());
        Recipe recipe = Views.starter("classic");
        Saved saved = Saved.of(recipe, Generator.standard().solveBiomes(recipe).map());
        WorldFile.save(saved, Files.createDirectory(folder.resolve("out")).resolve("world.worldsketch"));
        List<String> commands = Examples.in(page + ".md").stream()
                .flatMap(block -> block.text().lines())
                .filter(line -> line.startsWith("./worldsketch generate "))
                .toList();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            List<String> words = new ArrayList<>(List.of(command.split(" +")));
            String input = words.get(2);
            words.set(2, (input.startsWith("assets/") ? Checkout.file(input) : folder.resolve(input)).toString());
            int output = words.indexOf("-o") + 1;
            words.set(output, folder.resolve(words.get(output)).toString());
            words.addAll(List.of("--until", "biomes"));
            Cli.succeed(words.subList(1, words.size()).toArray());
        }
    }
}
