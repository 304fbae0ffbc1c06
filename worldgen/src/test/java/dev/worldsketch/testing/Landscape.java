package dev.worldsketch.testing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;

/** A landscape as people draw one: hills of grass over soil and rock, a lake, and perhaps a sun and clouds. */
public final class Landscape {
    /** What a place in the landscape shows. */
    public enum Part {
        SKY,
        GRASS,
        SOIL,
        ROCK,
        WATER
    }

    private static final int WIDTH = 400;
    private static final int HEIGHT = 200;
    private static final Shape LAKE = new Ellipse2D.Double(160, 122, 80, 28);
    private static final Shape SEA = new Rectangle2D.Double(0, 84, WIDTH, HEIGHT);

    private final Shape[] layers = new Shape[3];
    private int[] sky = {0x9CD3F0};
    private int[] ground = {0x4DB848, 0x7A6238, 0x808080};
    private int water = 0x1F6FD6;
    private int strip = -1;
    private boolean banded;
    private boolean sun;
    private boolean clouds;
    private boolean outlined;
    private boolean sea;

    /** The seed shapes the hills. */
    public Landscape(long seed) {
        Random random = new Random(seed);
        double phase = random.nextDouble(7);
        double waves = random.nextDouble(8, 13);
        double[] tops = {84, 112, 162};
        for (int layer = 0; layer < layers.length; layer++) {
            Path2D path = new Path2D.Double();
            path.moveTo(-9, HEIGHT + 9);
            for (int x = -9; x <= WIDTH + 9; x++)
                path.lineTo(x, tops[layer] + (16 - 6 * layer) * Math.sin(phase + waves * x / WIDTH));
            path.lineTo(WIDTH + 9, HEIGHT + 9);
            layers[layer] = path;
        }
    }

    /** One colour, or a gradient from the top down to the hills. */
    public Landscape sky(int... colours) {
        sky = colours;
        return this;
    }

    public Landscape bandedSky(int... colours) {
        banded = true;
        return sky(colours);
    }

    /** A child's sky: a strip along the top of white paper. */
    public Landscape skyStrip(int colour) {
        strip = colour;
        return sky(0xFFFFFF);
    }

    public Landscape ground(int grass, int soil, int rock, int lake) {
        ground = new int[] {grass, soil, rock};
        water = lake;
        return this;
    }

    public Landscape withSun() {
        sun = true;
        return this;
    }

    public Landscape withClouds() {
        clouds = true;
        return this;
    }

    public Landscape outlined() {
        outlined = true;
        return this;
    }

    /** Water in the valleys, touching the sky. */
    public Landscape withSea() {
        sea = true;
        return this;
    }

    /** At shares of the width and height, from the top left. */
    public Part partAt(double across, double down) {
        double x = across * WIDTH;
        double y = down * HEIGHT;
        if (LAKE.contains(x, y)) return Part.WATER;
        if (layers[2].contains(x, y)) return Part.ROCK;
        if (layers[1].contains(x, y)) return Part.SOIL;
        if (layers[0].contains(x, y)) return Part.GRASS;
        return sea && SEA.contains(x, y) ? Part.WATER : Part.SKY;
    }

    /** Twice as wide as high. Pictures of up to 128 pixels are pixel art, with no soft edges. */
    public BufferedImage draw(int width) {
        BufferedImage picture = new BufferedImage(width, width / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D pen = picture.createGraphics();
        if (width > 128) pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.scale((double) width / WIDTH, (double) width / WIDTH);
        pen.setStroke(new BasicStroke(2));
        drawSky(pen);
        if (sun) {
            pen.setColor(new Color(0xFFF200));
            for (int ray = 0; ray < 10; ray++)
                pen.draw(new Line2D.Double(330, 32, 330 + 25 * Math.cos(ray * 0.63), 32 + 25 * Math.sin(ray * 0.63)));
            fill(pen, new Ellipse2D.Double(315, 17, 30, 30), 0xFFF200);
        }
        for (int puff = 0; clouds && puff < 3; puff++)
            fill(pen, new Ellipse2D.Double(50 + 22 * puff, 22 - puff % 2 * 7, 42, 20), 0xFFFFFF);
        if (sea) fill(pen, SEA, water);
        for (int layer = 0; layer < layers.length; layer++) fill(pen, layers[layer], ground[layer]);
        fill(pen, LAKE, water);
        return picture;
    }

    private void drawSky(Graphics2D pen) {
        if (banded || sky.length == 1) {
            for (int band = 0; band < sky.length; band++) {
                pen.setColor(new Color(sky[band]));
                pen.fillRect(0, band * 76 / sky.length, WIDTH, HEIGHT);
            }
        } else {
            float[] stops = new float[sky.length];
            for (int stop = 0; stop < stops.length; stop++) stops[stop] = (float) stop / (stops.length - 1);
            Color[] colours = Arrays.stream(sky).mapToObj(Color::new).toArray(Color[]::new);
            pen.setPaint(new LinearGradientPaint(0, 0, 0, 100, stops, colours));
            pen.fillRect(0, 0, WIDTH, HEIGHT);
        }
        if (strip < 0) return;
        pen.setColor(new Color(strip));
        pen.fillRoundRect(6, 5, WIDTH - 12, 24, 14, 14);
    }

    private void fill(Graphics2D pen, Shape shape, int rgb) {
        pen.setColor(new Color(rgb));
        pen.fill(shape);
        pen.setColor(Color.BLACK);
        if (outlined) pen.draw(shape);
    }
}
