package dev.worldsketch.manual;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;

/** Writes pictures small: a JPEG, or a PNG whose colours are reduced to 256 by median cut. */
final class ImageFiles {
    private static final float JPEG_QUALITY = 0.8f;
    private static final int PALETTE_SIZE = 256;

    private ImageFiles() {}

    static void write(BufferedImage picture, Path file) throws IOException {
        boolean jpeg = file.toString().endsWith(".jpg");
        ImageWriter writer =
                ImageIO.getImageWritersByFormatName(jpeg ? "jpeg" : "png").next();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionQuality(jpeg ? JPEG_QUALITY : 0);
        if (jpeg) options.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        Files.deleteIfExists(file);
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(jpeg ? picture : indexed(picture), null, null), options);
        } finally {
            writer.dispose();
        }
    }

    /** A colour, and how many pixels have it. */
    private record Shade(int rgb, double weight) {
        int channel(int shift) {
            return rgb >> shift & 0xFF;
        }
    }

    /** Shades that share a palette entry, and the channel in which they differ most. */
    private record Box(List<Shade> shades, int widest, double error) {
        static Box of(List<Shade> shades) {
            Box worst = new Box(shades, 0, 0);
            for (int shift = 0; shift <= 16 && shades.size() > 1; shift += 8) {
                double mean = worst.mean(shift);
                double error = 0;
                for (Shade shade : shades) error += shade.weight * Math.pow(shade.channel(shift) - mean, 2);
                if (error > worst.error) worst = new Box(shades, shift, error);
            }
            return worst;
        }

        double mean(int shift) {
            double sum = 0;
            double weight = 0;
            for (Shade shade : shades) {
                sum += shade.weight * shade.channel(shift);
                weight += shade.weight;
            }
            return sum / weight;
        }

        int colour() {
            return (int) (Math.round(mean(16)) << 16 | Math.round(mean(8)) << 8 | Math.round(mean(0)));
        }
    }

    private static BufferedImage indexed(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        int[] pixels = picture.getRGB(0, 0, width, height, null, 0, width);
        List<Box> boxes = cut(pixels);
        Map<Integer, Integer> indexOf = new HashMap<>();
        for (int index = 0; index < boxes.size(); index++) {
            for (Shade shade : boxes.get(index).shades) indexOf.put(shade.rgb, index);
        }
        int[] palette = boxes.stream().mapToInt(Box::colour).toArray();
        IndexColorModel model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        BufferedImage result = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
        result.getRaster()
                .setPixels(
                        0,
                        0,
                        width,
                        height,
                        Arrays.stream(pixels).map(indexOf::get).toArray());
        return result;
    }

    private static List<Box> cut(int[] pixels) {
        Map<Integer, Integer> counts = new HashMap<>();
        for (int rgb : pixels) counts.merge(rgb, 1, Integer::sum);
        List<Shade> shades = new ArrayList<>();
        counts.forEach((rgb, count) -> shades.add(new Shade(rgb, count)));
        List<Box> boxes = new ArrayList<>(List.of(Box.of(shades)));
        while (boxes.size() < Math.min(PALETTE_SIZE, shades.size())) {
            boxes.sort(Comparator.comparingDouble(Box::error));
            Box box = boxes.remove(boxes.size() - 1);
            double mean = box.mean(box.widest);
            box.shades.stream()
                    .collect(Collectors.partitioningBy(shade -> shade.channel(box.widest) < mean))
                    .values()
                    .forEach(half -> boxes.add(Box.of(half)));
        }
        return boxes;
    }
}
