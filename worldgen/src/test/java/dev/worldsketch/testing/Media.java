package dev.worldsketch.testing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Random;
import javax.imageio.ImageIO;

/** What crayons, cameras and file formats do to a drawing. All of it is seeded. */
public final class Media {
    private static final int[] BAYER = {0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5};

    private interface Filter {
        /** The new value of one channel, which is known by its bit shift. */
        double apply(int x, int y, int channel, int value);
    }

    private Media() {}

    private static BufferedImage filtered(BufferedImage picture, Filter filter) {
        BufferedImage result = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                int from = picture.getRGB(x, y);
                int to = 0;
                for (int channel = 0; channel < 24; channel += 8) {
                    long value = Math.round(filter.apply(x, y, channel, from >> channel & 0xFF));
                    to |= (int) Math.max(0, Math.min(255, value)) << channel;
                }
                result.setRGB(x, y, to);
            }
        }
        return result;
    }

    public static BufferedImage jpeg(BufferedImage picture) {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ImageIO.write(picture, "jpg", file);
            return ImageIO.read(new ByteArrayInputStream(file.toByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Bayer's ordered dither, to multiples of a step in each channel. */
    public static BufferedImage orderedDither(BufferedImage picture, int step) {
        return filtered(
                picture,
                (x, y, channel, value) ->
                        step * Math.floor((double) value / step + (BAYER[y % 4 * 4 + x % 4] + 0.5) / 16));
    }

    /** Floyd and Steinberg's error diffusion, to the web-safe colours. */
    public static BufferedImage diffusionDither(BufferedImage picture) {
        double[][][] errors = new double[3][picture.getHeight() + 1][picture.getWidth() + 2];
        return filtered(picture, (x, y, channel, value) -> {
            double[][] error = errors[channel / 8];
            double wanted = value + error[y][x + 1];
            double given = Math.max(0, Math.min(255, 51 * Math.round(wanted / 51)));
            error[y][x + 2] += (wanted - given) * 7 / 16;
            error[y + 1][x] += (wanted - given) * 3 / 16;
            error[y + 1][x + 1] += (wanted - given) * 5 / 16;
            error[y + 1][x + 2] += (wanted - given) / 16;
            return given;
        });
    }

    public static BufferedImage noisy(BufferedImage picture, double deviation) {
        Random random = new Random(1);
        return filtered(picture, (x, y, channel, value) -> value + deviation * random.nextGaussian());
    }

    /** Wax catches on the tooth of the paper, in streaks. */
    public static BufferedImage crayon(BufferedImage picture) {
        double[] tooth = new Random(2).doubles(1 << 16).toArray();
        return filtered(picture, (x, y, channel, value) -> {
            double height =
                    0.7 * tooth[(y * 997 + x) % tooth.length] + 0.3 * tooth[(y / 2 * 61 + x / 20) % tooth.length];
            return 255 + (value - 255) * Math.max(0, Math.min(1, 4 * (height - 0.27)));
        });
    }

    /** As seen from nearer, so that no pixel stands out alone. */
    public static BufferedImage closeUp(BufferedImage picture) {
        BufferedImage large =
                new BufferedImage(picture.getWidth() * 5 / 2, picture.getHeight() * 5 / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = large.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(picture, 0, 0, large.getWidth(), large.getHeight(), null);
        return large;
    }

    /** A spray can leaves half the pixels white. */
    public static BufferedImage sprayed(BufferedImage picture) {
        int[] dots = new Random(3).ints(1 << 16, 0, 2).toArray();
        return filtered(picture, (x, y, channel, value) -> dots[(y * 997 + x) % dots.length] == 0 ? 255 : value);
    }

    /** On tinted paper, under a light that falls off to one side by a share, with a camera's noise. */
    public static BufferedImage photographed(BufferedImage picture, int paper, double falloff) {
        return noisy(
                filtered(picture, (x, y, channel, value) -> {
                    double across = (double) x / picture.getWidth();
                    double down = (double) y / picture.getHeight();
                    double light = 1 - falloff * (0.7 * across * across + 0.3 * down);
                    return (0.1 + 0.9 * value / 255) * (paper >> channel & 0xFF) * light;
                }),
                3);
    }

    /** Lying askew on a table. */
    public static BufferedImage onTable(BufferedImage sheet, int table) {
        BufferedImage photo =
                new BufferedImage(sheet.getWidth() * 6 / 5, sheet.getHeight() * 7 / 5, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = photo.createGraphics();
        pen.setColor(new Color(table));
        pen.fillRect(0, 0, photo.getWidth(), photo.getHeight());
        pen.rotate(0.06, photo.getWidth() / 2.0, photo.getHeight() / 2.0);
        pen.drawImage(sheet, sheet.getWidth() / 10, sheet.getHeight() / 5, null);
        return noisy(photo, 3);
    }
}
