package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.TestPacks;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code pack preview}, what {@code pack check} says of landmarks, and the labelled map. */
class LandmarkCommandsTest {
    private static final String BAR =
            "{`landmarks`: {`bar`: {`weight`: 100, `steps`: [{`box`: [40, 10], `block`: `flat`}]}}}";
    private static final String FLAT = "`tiles`: {`flat`: {`kind`: `block`, `colour`: `#FF00FF`, `art`: false}}";

    @TempDir
    Path folder;

    private Path pack(String members, String landmarks) throws IOException {
        return new TestPacks(folder).mod("mod", members, "landmarks.json", landmarks);
    }

    @Test
    void aPreviewShowsEachSeedSideBySideInItsSurroundings() throws IOException {
        Path file = folder.resolve("bars.png");
        Cli run =
                Cli.succeed("pack", "preview", "BAR", "--pack", pack(FLAT, BAR), "--seeds", 2, "--zoom", 2, "-o", file);
        assertThat(run.out()).contains("bar, seed 1: 40x10 tiles", "bar, seed 2: 40x10 tiles");
        BufferedImage picture = ImageIO.read(file.toFile());
        assertThat(picture.getHeight()).isGreaterThan(2 * 10);
        for (int quarter : new int[] {1, 3})
            assertThat(picture.getRGB(picture.getWidth() * quarter / 4, picture.getHeight() / 2))
                    .isEqualTo(0xFFFF00FF);
        assertThat(picture.getRGB(2, 2)).isNotEqualTo(0xFFFF00FF);
    }

    @Test
    void theManualsExampleIsAValidPackAndHoldsItsChest() throws IOException {
        Path pack = pack("`version`: 2", Examples.first("landmarks.md", "json"));
        assertThat(Cli.succeed("pack", "preview", "grotto", "--pack", pack, "--seeds", 1, "-o", folder.resolve("a.png"))
                        .out())
                .contains("objects: 1.");
    }

    @Test
    void theCheckReportsALandmarkThatIsNeverBuiltOrLosesItsObjects() throws IOException {
        Path pack = pack("`version`: 2", """
                {`landmarks`: {
                  `vast`: {`steps`: [{`box`: 3000, `fill`: `air`}]},
                  `shut`: {`steps`: [{`box`: 2, `block`: `stone`, `object`: `chest`}]}}}
                """);
        assertThat(PackCheck.of(pack))
                .satisfiesExactly(
                        vast -> assertThat(vast).contains("landmarks.json: line 2", "over 1024 tiles across"),
                        shut -> assertThat(shut).contains("landmarks.json: line 3", "chest", "can be reached"));
    }

    @Test
    void theLabelledMapDiffersFromThePlainOneOnlyBesideLandmarks() throws IOException {
        Path out = folder.resolve("out");
        Path sketch = folder.resolve("rock.worldsketch");
        WorldFile.save(Saved.of(Recipe.of(Sketches.of(".\nr\nr\nr\n")).withSize(new Size(512, 256))), sketch);
        Cli.succeed("generate", sketch, "--pack", pack(FLAT, BAR), "--format", "png,labels,world", "-o", out);
        World world = WorldFile.read(Files.readAllBytes(out.resolve("world.worldsketch")))
                .world()
                .orElseThrow();
        BufferedImage plain = ImageIO.read(out.resolve("world.png").toFile());
        BufferedImage labelled = ImageIO.read(out.resolve("labels.png").toFile());
        int white = 0;
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++) {
                if (plain.getRGB(x, y) == labelled.getRGB(x, y)) continue;
                assertThat(world.regionsIn(new TileRect(x - 70, world.height() - y - 20, 140, 40)))
                        .extracting(Region::type)
                        .contains(Region.LANDMARK);
                if ((labelled.getRGB(x, y) & 0xFF) > 200) white++;
            }
        }
        assertThat(white).as("pixels of letters").isGreaterThan(20);
    }
}
