package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Matches colours to biomes by colour alone, wherever they are in a picture. For one thread, as it caches. */
final class ColourMatcher {
    /** In {@link Oklab#distance}: up to this a colour is a shade of a biome's, and is matched without question. */
    private static final double SHADE = 0.035;
    /** Beyond this a match is a guess. */
    private static final double FAR = 0.075;
    /** A match is also a guess if the second best is less than this many times as far. */
    private static final double CLEAR_LEAD = 1.25;
    /** In RGB: how far compression moves the colour of a flat area. */
    private static final double COMPRESSION_ERROR = 6;
    /** Paper is white or nearly so; a darker grey was painted. */
    private static final double MIN_WHITE_LIGHTNESS = 0.9;

    /** The lightness that parts light greens from dark ones. */
    private static final double LIGHT = 0.59;
    /** A darker yellow is olive. */
    private static final double MIN_SAND_LIGHTNESS = 0.75;
    /** A lighter grey may as well be ice or snow. */
    private static final double MAX_STONE_LIGHTNESS = 0.75;

    /** In RGB: a biome that is only had by drawing it takes no colour further off than this. */
    private static final double DELIBERATE = 18;

    /** The biomes that a colour may be taken for by resemblance. */
    private final List<Biome> biomes;

    private final List<Biome> onlyIfDrawn;
    private final List<Biome> families;
    private final Set<Integer> chosen;
    private final Set<Integer> exact = new HashSet<>();
    private final Map<Integer, Meaning> matches = new HashMap<>();
    private final Map<Integer, Oklab> biomeColours = new HashMap<>();
    private final Map<Integer, Hue> hues = new HashMap<>();

    /** @param chosen colours to which the user gave a meaning, and which must therefore be kept apart */
    ColourMatcher(List<Biome> biomes, List<Biome> families, Set<Integer> chosen) {
        this.biomes = biomes.stream().filter(biome -> !biome.onlyIfDrawn()).toList();
        onlyIfDrawn = biomes.stream().filter(Biome::onlyIfDrawn).toList();
        this.families = families;
        this.chosen = chosen;
        exact.add(Palette.WHITE);
        for (Biome biome : biomes) exact.add(biome.colour());
        for (Biome family : families) exact.add(family.colour());
    }

    /** Whether a colour is white, a biome's or a family's. */
    boolean isExact(int rgb) {
        return exact.contains(rgb);
    }

    /** Whether a colour is exact or chosen, so that it must not be grouped with another such. */
    boolean isNamed(int rgb) {
        return isExact(rgb) || chosen.contains(rgb);
    }

    /** Whether a colour is within a distance, in RGB, of a biome's. */
    boolean isNearBiome(int rgb, double distance) {
        for (Biome biome : biomes) {
            if (Rgb.distance(biome.colour(), rgb) < distance) return true;
        }
        for (Biome biome : onlyIfDrawn) {
            if (Rgb.distance(biome.colour(), rgb) < Math.min(distance, DELIBERATE)) return true;
        }
        return false;
    }

    /** Whether a colour is a lighter, darker or duller form of a biome's. */
    boolean isShadeOfBiome(int rgb) {
        Biome biome = match(rgb).biome();
        return biome != null && distance(biome, Oklab.of(rgb)) <= SHADE;
    }

    /** Whether two colours match the same biome. */
    boolean matchAlike(int one, int other) {
        return Objects.equals(match(one).biome(), match(other).biome());
    }

    Hue hue(int rgb) {
        return hues.computeIfAbsent(rgb, Hue::of);
    }

    Meaning match(int rgb) {
        return matches.computeIfAbsent(rgb, this::findMatch);
    }

    /** The biome of a kind that looks most like a colour, if the pack has any of that kind. */
    Optional<Biome> nearest(Biome.Kind kind, int rgb) {
        return nearest(Oklab.of(rgb), biome -> biome.kind() == kind);
    }

    private Meaning findMatch(int rgb) {
        Oklab colour = Oklab.of(rgb);
        Biome nearest = nearest(colour, any -> true).orElse(null);
        double distance = nearest == null ? Double.MAX_VALUE : distance(nearest, colour);
        if (distance == 0) return new Meaning(nearest, Reason.CERTAIN);
        double toBiome = nearest == null ? Double.MAX_VALUE : Rgb.distance(nearest.colour(), rgb);
        for (Biome family : families) {
            if (rgb != Palette.WHITE && Rgb.distance(family.colour(), rgb) < Math.min(COMPRESSION_ERROR, toBiome))
                return new Meaning(family, Reason.CERTAIN);
        }
        Optional<Biome> drawn = onlyIfDrawn.stream()
                .filter(biome ->
                        rgb != Palette.WHITE && Rgb.distance(biome.colour(), rgb) < Math.min(DELIBERATE, toBiome))
                .min(Comparator.comparingDouble(biome -> Rgb.distance(biome.colour(), rgb)));
        if (drawn.isPresent()) return new Meaning(drawn.get(), Reason.CERTAIN);
        double toWhite = colour.distance(Oklab.of(Palette.WHITE));
        boolean white = toWhite < distance && colour.lightness() >= MIN_WHITE_LIGHTNESS;
        if (nearest == null || white) return new Meaning(null, toWhite > FAR ? Reason.GUESS : Reason.CERTAIN);
        if (distance <= SHADE) return new Meaning(nearest, Reason.CERTAIN);
        Biome best = ofSameHue(rgb, colour).orElse(nearest);
        // Earth comes in every brown, and no biome stands for earth as such.
        boolean clear = distance <= FAR
                && hue(rgb) != Hue.BROWN
                && biomes.stream()
                        .allMatch(other -> other.equals(best) || distance(other, colour) > CLEAR_LEAD * distance);
        return new Meaning(best, clear ? Reason.CERTAIN : Reason.GUESS);
    }

    /** A reddish brown is nearer to red than to most browns, and a pale green to pale blue, but nobody sees them so. */
    private Optional<Biome> ofSameHue(int rgb, Oklab colour) {
        return switch (hue(rgb)) {
            // With no brown biome, earth is what lies under the grass.
            case BROWN -> nearestLand(colour, Hue.BROWN).or(() -> nearestLand(colour, Hue.GREEN));
            case GREEN -> nearestLight(colour, Hue.GREEN).or(() -> nearestLand(colour, Hue.GREEN));
            case YELLOW ->
                colour.lightness() >= MIN_SAND_LIGHTNESS ? nearestLand(colour, Hue.YELLOW) : Optional.empty();
            case GREY -> colour.lightness() < MAX_STONE_LIGHTNESS ? nearestStone(colour) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Optional<Biome> nearestStone(Oklab colour) {
        return nearest(colour, biome -> isLand(biome, Hue.GREY) || isLand(biome, Hue.BLACK));
    }

    /** Dullness alone does not make a light green a dark one. Empty for a dark colour. */
    private Optional<Biome> nearestLight(Oklab colour, Hue hue) {
        if (colour.lightness() < LIGHT) return Optional.empty();
        return nearest(
                colour, biome -> isLand(biome, hue) && Oklab.of(biome.colour()).lightness() >= LIGHT);
    }

    private boolean isLand(Biome biome, Hue hue) {
        return biome.kind() == Biome.Kind.LAND && hue(biome.colour()) == hue;
    }

    private Optional<Biome> nearestLand(Oklab colour, Hue hue) {
        return nearest(colour, biome -> isLand(biome, hue));
    }

    private Optional<Biome> nearest(Oklab colour, Predicate<Biome> among) {
        return biomes.stream().filter(among).min(Comparator.comparingDouble(biome -> distance(biome, colour)));
    }

    private double distance(Biome biome, Oklab colour) {
        return colour.distance(biomeColours.computeIfAbsent(biome.colour(), Oklab::of));
    }
}
