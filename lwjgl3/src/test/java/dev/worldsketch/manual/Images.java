package dev.worldsketch.manual;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Scales, labels and arranges pictures. Pixels are counted from the top left. */
public final class Images {
    static final int BACKGROUND = 0x1C1E26;
    static final int INK = 0xF4F1E8;
    private static final int GAP = 6;
    private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

    private Images() {}

    static BufferedImage of(int width, int height, IntBinaryOperator rgbAt) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) row[x] = rgbAt.applyAsInt(x, y);
            image.getRaster().setDataElements(0, y, width, 1, row);
        }
        return image;
    }

    /** From a grid whose y goes up. */
    static BufferedImage upright(int width, int height, IntBinaryOperator rgbAt) {
        return of(width, height, (x, y) -> rgbAt.applyAsInt(x, height - 1 - y));
    }

    static BufferedImage blank(int width, int height) {
        return of(width, height, (x, y) -> BACKGROUND);
    }

    /** With its transparent parts filled. */
    static BufferedImage read(Path file) throws IOException {
        return row(ImageIO.read(file.toFile()));
    }

    static Graphics2D pen(BufferedImage image) {
        Graphics2D pen = image.createGraphics();
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setFont(LABEL);
        pen.setColor(new Color(INK));
        return pen;
    }

    /** Enlarged with hard edges, or reduced smoothly. */
    public static BufferedImage toHeight(BufferedImage image, int height) {
        BufferedImage source = image.getHeight() > 2 * height ? toHeight(image, (image.getHeight() + 1) / 2) : image;
        int width = Math.round((float) image.getWidth() * height / image.getHeight());
        BufferedImage scaled = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = scaled.createGraphics();
        if (height < image.getHeight())
            pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.drawImage(source, 0, 0, width, height, null);
        return scaled;
    }

    /** A copy with a caption in its top left corner. */
    public static BufferedImage labelled(BufferedImage image, String text) {
        BufferedImage copy = row(image);
        Graphics2D pen = pen(copy);
        pen.setColor(new Color(0xCC000000 | BACKGROUND, true));
        pen.fillRect(0, 0, pen.getFontMetrics().stringWidth(text) + 12, 22);
        pen.setColor(new Color(INK));
        pen.drawString(text, 6, 16);
        return copy;
    }

    static BufferedImage arrow() {
        BufferedImage arrow = blank(40, 30);
        pen(arrow).fillPolygon(new int[] {4, 20, 20, 36, 20, 20, 4}, new int[] {11, 11, 3, 15, 27, 19, 19}, 7);
        return arrow;
    }

    /** Side by side, and centred in height. */
    public static BufferedImage row(BufferedImage... images) {
        int height = Stream.of(images).mapToInt(BufferedImage::getHeight).max().orElseThrow();
        BufferedImage row = blank(
                Stream.of(images).mapToInt(image -> image.getWidth() + GAP).sum() - GAP, height);
        int left = 0;
        for (BufferedImage image : images) {
            row.getGraphics().drawImage(image, left, (height - image.getHeight()) / 2, null);
            left += image.getWidth() + GAP;
        }
        return row;
    }

    /** One under another, and centred in width. */
    public static BufferedImage column(BufferedImage... images) {
        int width = Stream.of(images).mapToInt(BufferedImage::getWidth).max().orElseThrow();
        BufferedImage column = blank(
                width,
                Stream.of(images).mapToInt(image -> image.getHeight() + GAP).sum() - GAP);
        int top = 0;
        for (BufferedImage image : images) {
            column.getGraphics().drawImage(image, (width - image.getWidth()) / 2, top, null);
            top += image.getHeight() + GAP;
        }
        return column;
    }

    public static BufferedImage grid(int columns, List<BufferedImage> images) {
        return column(rowsOf(columns, images).map(Images::row).toArray(BufferedImage[]::new));
    }

    /** A grid of pictures of any shape, in which each row is scaled to one width. */
    static BufferedImage justified(int columns, int width, List<BufferedImage> images, List<String> labels) {
        List<BufferedImage> scaled = new ArrayList<>();
        rowsOf(columns, images).forEach(row -> {
            double aspect = Stream.of(row)
                    .mapToDouble(image -> (double) image.getWidth() / image.getHeight())
                    .sum();
            int height = (int) ((width - GAP * (columns - 1)) * row.length / (columns * aspect));
            for (BufferedImage image : row) scaled.add(labelled(toHeight(image, height), labels.get(scaled.size())));
        });
        return grid(columns, scaled);
    }

    private static Stream<BufferedImage[]> rowsOf(int columns, List<BufferedImage> images) {
        return IntStream.iterate(0, first -> first < images.size(), first -> first + columns)
                .mapToObj(first -> images.subList(first, Math.min(first + columns, images.size()))
                        .toArray(BufferedImage[]::new));
    }
}
