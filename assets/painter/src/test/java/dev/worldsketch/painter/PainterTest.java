package dev.worldsketch.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PainterTest {
    private static final Path ASSETS = Path.of(System.getProperty("worldsketch.root"), "assets");
    private static final Path ART = ASSETS.resolve("packs/default/art");

    @Test
    void committedPicturesAreWhatTheProgramPaints() throws IOException {
        for (Map.Entry<String, Picture> entry : Painter.paintAll(ASSETS).entrySet()) {
            BufferedImage committed = read(ASSETS.resolve(entry.getKey()));
            BufferedImage painted = entry.getValue().toImage();
            assertThat(committed.getWidth()).as(entry.getKey()).isEqualTo(painted.getWidth());
            assertThat(pixels(committed)).as(entry.getKey()).isEqualTo(pixels(painted));
        }
    }

    @Test
    void everyTileHasArtAndAllArtHasATile() throws IOException {
        try (Stream<Path> files = Files.list(ART)) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(
                            tiles().stream().map(tile -> tile.name() + ".png").toList());
        }
    }

    @Test
    void sheetsHoldFewerThanFiveThousandWholeFrames() throws IOException {
        int frames = 0;
        for (Tile tile : tiles()) {
            BufferedImage sheet = read(ART.resolve(tile.name() + ".png"));
            assertThat(sheet.getWidth()).as(tile.name()).isIn(Tile.SIZE, Tile.SIZE * Joins.MASKS);
            assertThat(sheet.getHeight() % Tile.SIZE).as(tile.name()).isZero();
            frames += sheet.getWidth() * sheet.getHeight() / (Tile.SIZE * Tile.SIZE);
        }
        assertThat(frames).isLessThan(5000);
    }

    @Test
    void enclosedBlocksAndWallsHaveNoHoles() throws IOException {
        for (Tile tile : tiles()) {
            if (List.of("block", "wall").contains(tile.kind())) {
                BufferedImage sheet = read(ART.resolve(tile.name() + ".png"));
                int[] enclosed = pixels(sheet.getSubimage(15 * Tile.SIZE, 0, Tile.SIZE, sheet.getHeight()));
                assertThat(IntStream.of(enclosed).map(pixel -> pixel >>> 24).distinct())
                        .as(tile.name())
                        .containsExactly(255);
            }
        }
    }

    @Test
    void groundLayersEndInOneOpaqueColour() throws IOException {
        for (String band : "hills dunes peaks mesas spires volcanoes islands waves woods pines canopy snags mushrooms"
                .split(" ", -1)) {
            BufferedImage hills = read(ASSETS.resolve("play/backdrop/" + band + ".png"));
            int[] row = pixels(hills.getSubimage(0, hills.getHeight() - 1, hills.getWidth(), 1));
            assertThat(row).as(band).containsOnly(row[0] | 0xFF000000);
        }
    }

    private static List<Tile> tiles() throws IOException {
        return Pack.read(ASSETS.resolve("packs/default/pack.json")).tiles();
    }

    private static BufferedImage read(Path file) throws IOException {
        assertThat(file).exists();
        return ImageIO.read(file.toFile());
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
