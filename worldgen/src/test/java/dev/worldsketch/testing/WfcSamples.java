package dev.worldsketch.testing;

import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.sample.TileSetXml;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.imageio.ImageIO;

/** Gumin's samples and tile sets, read with a decoder that is not the product's. */
public final class WfcSamples {
    private WfcSamples() {}

    public static Bitmap png(Path file) {
        try {
            BufferedImage image = ImageIO.read(file.toFile());
            return Bitmap.of(image.getWidth(), image.getHeight(), (x, y) -> image.getRGB(x, image.getHeight() - 1 - y));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static Path write(Bitmap bitmap, Path file) throws IOException {
        BufferedImage image = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < bitmap.height(); y++) {
            for (int x = 0; x < bitmap.width(); x++) image.setRGB(x, bitmap.height() - 1 - y, bitmap.at(x, y));
        }
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    public static Path sampleFile(String name) {
        return Checkout.shared("wfc-samples/samples/" + name + ".png");
    }

    public static Path tileFile(String name) {
        return Checkout.shared("wfc-samples/tilesets/" + name + ".xml");
    }

    public static TileSet tiles(String name) {
        try {
            return TileSetXml.read(
                    Files.readAllBytes(tileFile(name)),
                    tile -> png(Checkout.shared("wfc-samples/tilesets/" + name + "/" + tile + ".png")));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** A row of the table on which fast-wfc was measured. The files are read now, and the model is built on demand. */
    public static Supplier<Model> peerRow(String name) {
        if (List.of("Knots", "Circuit", "Castle", "Summer").contains(name)) {
            TileSet all = tiles(name);
            TileSet used = name.equals("Knots")
                    ? all.subset("Standard")
                    : name.equals("Circuit") ? all.subset("Turnless") : all;
            return () -> new TiledModel(used);
        }
        Samples plain = Samples.of(png(sampleFile(name)));
        Samples used = List.of("Flowers", "Platformer", "Skyline").contains(name)
                ? plain.withSymmetry(2).withGround(true)
                : plain;
        return () -> new OverlappingModel(used);
    }

    public static Grid peerGrid(String name, int side) {
        return new Grid(side, side, !name.equals("Castle") && !name.equals("Summer"));
    }
}
