package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds a sky that is not in the palette's colour, by region growing from the top edge: through smooth gradients, and
 * then over bands of flat colour. Blue along the top is always sky. Another colour must give a further sign.
 */
final class Sky {
    /** The share of the width that blue must span, and that another colour must. */
    private static final double MIN_BLUE_SPAN = 0.4;

    private static final double MIN_OTHER_SPAN = 0.75;
    /** The share of the height that may be left blank above a sky. */
    private static final double MARGIN = 0.08;

    /** In RGB: a step between cells that is smooth in any picture. */
    private static final double SMOOTH = 10;
    /** In RGB: the steepest gradient would change by this much over the whole height. */
    private static final double STEEPEST = 1100;
    /** In RGB: paints further apart than this meet at an edge, however blurred it is. */
    private static final double MAX_PAINT_STEP = 70;
    /** In RGB: a sky whose colours span this much is a gradient. */
    private static final double MIN_GRADIENT = 50;
    /** In RGB: a blue this near the sky's is more of the sky, even if it is darker. */
    private static final double SAME_BLUE = 48;
    /** In RGB: a lighter blue that is further than this from a dark sky, and looks like the sea, is the sea. */
    private static final double SEA_AT_NIGHT = 130;
    /** The share of the width along which a band must touch the sky above it. */
    private static final double MIN_BAND_SPAN = 0.3;

    /** In Oklab. */
    private static final double LIGHT_SKY = 0.7;

    /** The share of a soft cloud's rim that must touch a like shade of the sky. */
    private static final double MIN_CLOUD_CONTACT = 0.25;

    private static final int MAX_CLOUD_SHADES = 8;
    private static final double MOSTLY = 0.8;
    /** The share of the height above which the bands of a sunset end. */
    private static final double LOWEST_HORIZON = 0.75;

    private static final int MIN_SUNSET_BANDS = 3;
    /** In Oklab: a gradient from blue to yellow passes through a green no stronger than this. */
    private static final double MAX_GREEN_CHROMA = 0.07;

    private static final Set<Hue> SUNSET = EnumSet.of(Hue.PURPLE, Hue.PINK, Hue.RED, Hue.ORANGE, Hue.YELLOW);

    private final Scene scene;
    private final Raster cells;
    private final boolean[] sky;
    private int bands = 1;

    private Sky(Scene scene) {
        this.scene = scene;
        cells = scene.cells;
        sky = new boolean[cells.size()];
    }

    /** Gives the sky's cells their meaning, and returns them. There are none if the pack has no air. */
    static boolean[] mark(Scene scene) {
        Sky found = new Sky(scene);
        if (!found.find()) return new boolean[found.sky.length];
        int[] all = Area.cellsOf(found.sky);
        int colour = colour(scene, found.sky).orElse(Palette.WHITE);
        Biome air = scene.matcher.nearest(Biome.Kind.AIR, colour).orElse(null);
        if (air == null) return new boolean[found.sky.length];
        boolean plain = Arrays.stream(all)
                .mapToObj(scene::meaning)
                .allMatch(meaning -> meaning.is(Biome.Kind.AIR) && meaning.reason() == Reason.CERTAIN);
        if (!plain) Arrays.stream(all).forEach(cell -> scene.set(cell, new Meaning(air, Reason.SKY)));
        return found.sky;
    }

    /** The mean colour of a sky that {@link #mark} found; empty if there is none. */
    static OptionalInt colour(Scene scene, boolean[] sky) {
        int[] paints = Arrays.stream(Area.cellsOf(sky)).map(scene.paints::at).toArray();
        return paints.length == 0 ? OptionalInt.empty() : OptionalInt.of(Channels.mean(paints));
    }

    private boolean find() {
        int[] tops = IntStream.range(0, cells.width())
                .map(this::firstPainted)
                .filter(this::mayBeSky)
                .toArray();
        int[] blue = Arrays.stream(tops)
                .filter(cell ->
                        scene.hue(cell) == Hue.BLUE || scene.meaning(cell).is(Biome.Kind.AIR))
                .toArray();
        if (blue.length >= MIN_BLUE_SPAN * cells.width()) {
            grow(blue);
            return true;
        }
        int median =
                Channels.quantile(Arrays.stream(cells.row(0)).map(cells::at).toArray(), 0.5);
        int[] other = Arrays.stream(tops)
                .filter(cell -> Rgb.distance(cells.at(cell), median) <= MAX_PAINT_STEP)
                .filter(cell ->
                        cells.y(cell) == 0 && (SUNSET.contains(scene.hue(cell)) || scene.hue(cell) == Hue.BLACK))
                .toArray();
        if (other.length < MIN_OTHER_SPAN * cells.width()) return false;
        grow(other);
        int[] all = Area.cellsOf(sky);
        // What fills the picture from top to bottom is ground.
        if (Area.shareOf(cells.row(cells.height() - 1), cell -> sky[cell]) > 0.5) return false;
        int[] colours = Arrays.stream(all).map(cells::at).toArray();
        boolean gradient =
                Rgb.distance(Channels.quantile(colours, 0.1), Channels.quantile(colours, 0.9)) >= MIN_GRADIENT;
        return (gradient && bands == 1)
                || bands >= MIN_SUNSET_BANDS
                || (!scene.matcher.isShadeOfBiome(scene.paints.at(other[0])) && (liesOnGrass(all) || hasSun()));
    }

    /** Grass grows under the sky. */
    private boolean liesOnGrass(int[] all) {
        int[] below = Arrays.stream(all)
                .map(cell -> cells.cellAt(cells.x(cell), cells.y(cell) + 1))
                .filter(cell -> !sky[cell])
                .toArray();
        return Area.shareOf(below, cell -> scene.hue(cell) == Hue.GREEN) > 0.5;
    }

    private boolean hasSun() {
        return scene.areas.stream()
                .filter(area -> scene.hue(area.first()) == Hue.YELLOW && !scene.isFixed(area.first()))
                .filter(area -> !sky[area.first()] && area.height() > 2 && area.isRoundish())
                .anyMatch(area -> Area.shareOf(area.rim(), cell -> sky[cell]) > MOSTLY);
    }

    private int firstPainted(int x) {
        int y = 0;
        while (y < MARGIN * cells.height() && scene.isUnpainted(cells.cellAt(x, y))) y++;
        return cells.cellAt(x, y);
    }

    private boolean mayBeSky(int cell) {
        if (scene.isFixed(cell)) return scene.meaning(cell).is(Biome.Kind.AIR);
        return scene.meaning(cell).reason() != Reason.PAPER
                && (scene.hue(cell) != Hue.GREEN || Hue.chroma(Oklab.of(scene.paints.at(cell))) <= MAX_GREEN_CHROMA);
    }

    private void grow(int[] seeds) {
        for (int seed : seeds) sky[seed] = true;
        boolean ownColour = Area.shareOf(seeds, scene::isFixed) > 0.5;
        if (!ownColour || isThin(seeds)) flood(seeds);
        boolean[] seeded = sky.clone();
        for (Area area : scene.areas) {
            if (Arrays.stream(seeds).anyMatch(area::contains) || area.share(cell -> seeded[cell]) > 0.5) add(area);
        }
        if (ownColour) return;
        addBands();
        addSoftClouds();
    }

    private void addBands() {
        for (Area area : scene.areas) {
            if (area.share(cell -> sky[cell]) == 1 || !isBand(area)) continue;
            add(area);
            flood(area.cells);
            bands++;
        }
    }

    private void addSoftClouds() {
        boolean grew = true;
        for (int round = 0; grew && round < MAX_CLOUD_SHADES; round++) {
            grew = false;
            for (Area area : scene.areas) {
                if (area.share(cell -> sky[cell] || !mayBeSky(cell)) == 1 || !isSoftCloud(area)) continue;
                add(area);
                grew = true;
            }
        }
    }

    /** Whether the palette's sky is only the first step of a gradient. */
    private boolean isThin(int[] seeds) {
        return Area.shareOf(seeds, cell -> cells.beside(cell, 0, cells.height() / 8) != cells.at(cell)) > 0.9;
    }

    private void add(Area area) {
        for (int cell : area.cells) sky[cell] |= mayBeSky(cell);
    }

    private void flood(int[] from) {
        Deque<Integer> queue = new ArrayDeque<>();
        for (int cell : from) queue.add(cell);
        while (!queue.isEmpty()) {
            int cell = queue.remove();
            for (int other : cells.neighbours(cell)) {
                if (sky[other] || !mayBeSky(other) || !isSmooth(cell, other)) continue;
                sky[other] = true;
                queue.add(other);
            }
        }
    }

    private boolean isSmooth(int from, int to) {
        double step = Rgb.distance(cells.at(from), cells.at(to));
        if (Rgb.distance(scene.paints.at(from), scene.paints.at(to)) > MAX_PAINT_STEP + step
                && isTrueToPaint(from)
                && isTrueToPaint(to)) return false;
        if (step <= SMOOTH) return true;
        int dy = cells.y(to) - cells.y(from);
        if (dy == 0 || step > STEEPEST / cells.height()) return false;
        // A gradient goes on changing, where an edge between two like colours is a single step.
        double before = -Rgb.dot(cells.at(from), cells.beside(from, 0, -dy), cells.at(to)) / step;
        double after = -Rgb.dot(cells.at(to), cells.beside(to, 0, dy), cells.at(from)) / step;
        return 3 * Math.max(before, after) >= step;
    }

    /** False for a cell of a steep gradient that was taken for a soft edge. */
    private boolean isTrueToPaint(int cell) {
        return Rgb.distance(cells.at(cell), scene.paints.at(cell)) <= MAX_PAINT_STEP;
    }

    /** An airbrushed cloud fades too quickly for the flood, through one narrow shade after another. */
    private boolean isSoftCloud(Area area) {
        int paint = scene.paint(area);
        Hue hue = scene.hue(area.first());
        boolean flat = area.share(cell -> Rgb.distance(cells.at(cell), paint) <= SMOOTH / 2) > 0.5;
        if (scene.posterised || (hue != Hue.WHITE && (hue != Hue.BLUE || flat))) return false;
        return Area.shareOf(
                        area.rim(), cell -> sky[cell] && Rgb.distance(scene.paints.at(cell), paint) <= MAX_PAINT_STEP)
                >= MIN_CLOUD_CONTACT;
    }

    /** Skies grow lighter towards the horizon, and the sea below it is darker. */
    private boolean isBand(Area area) {
        int[] above = Arrays.stream(area.rim(-1)).filter(cell -> sky[cell]).toArray();
        if (above.length == 0 || !mayBeSky(area.first())) return false;
        int paint = scene.paint(area);
        int upper = Channels.quantile(Arrays.stream(above).map(scene.paints::at).toArray(), 0.5);
        double step = Rgb.distance(paint, upper);
        Hue hue = scene.hue(area.first());
        Hue upperHue = scene.matcher.hue(upper);
        boolean wide = above.length >= MIN_BAND_SPAN * cells.width();
        boolean lighter = Oklab.of(paint).lightness() > Oklab.of(upper).lightness();
        boolean level = Area.shareOf(above, cell -> cells.y(cell) == cells.y(above[0])) > MOSTLY;
        if (hue == Hue.BLUE) {
            if (step <= SAME_BLUE && upperHue == Hue.BLUE) return true;
            boolean sea = scene.meaning(area.first()).is(Biome.Kind.SEA) && step > SEA_AT_NIGHT;
            // Haze makes a light sky paler. A more vivid blue below it is a tropical sea.
            sea |= Oklab.of(upper).lightness() > LIGHT_SKY && Hue.chroma(Oklab.of(paint)) > Hue.chroma(Oklab.of(upper));
            return wide && lighter && !sea && (level || area.width() > MOSTLY * cells.width());
        }
        // Sand under a blue sky is lighter and level too, so warm bands must start from purple or pink.
        boolean follows = SUNSET.contains(upperHue) || hue == Hue.PURPLE || hue == Hue.PINK;
        return SUNSET.contains(hue)
                && follows
                && lighter
                && level
                && (wide || bands > 1)
                && area.bottom < LOWEST_HORIZON * cells.height();
    }
}
