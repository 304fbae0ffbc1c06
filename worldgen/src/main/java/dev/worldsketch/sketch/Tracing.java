package dev.worldsketch.sketch;

import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A picture on its way to a sketch: cut into cells, each in one of a few main colours. Immutable. */
public final class Tracing {
    private static final int MOST_NOTED = 6;

    /**
     * One of the colours that a picture was painted in.
     *
     * @param rgb as 0xRRGGBB; transparent counts as white
     * @param share of the picture, from 0 to 1
     * @param biome what it matched, or null for unpainted
     * @param far whether it is unlike every biome, so that the match is a guess
     */
    public record Colour(int rgb, double share, @Nullable Biome biome, boolean far) {}

    private final Raster cells;
    private final List<Colour> colours;

    Tracing(Palette palette, Raster picture) {
        cells = MainColours.of(picture, palette);
        Map<Integer, Integer> counts = new TreeMap<>();
        for (int colour : cells.colours()) counts.merge(colour, 1, Integer::sum);
        colours = counts.entrySet().stream()
                .map(count -> new Colour(
                        count.getKey(),
                        (double) count.getValue() / cells.colours().length,
                        palette.match(0xFF000000 | count.getKey()),
                        palette.isFar(count.getKey())))
                .sorted(Comparator.comparingDouble(colour -> -colour.share()))
                .toList();
    }

    /** The commonest first. */
    public List<Colour> colours() {
        return colours;
    }

    /** A sentence on the colours that are far from any biome and what they became, if there are any. */
    public Optional<String> note() {
        List<Colour> far = colours.stream().filter(Colour::far).toList();
        if (far.isEmpty()) return Optional.empty();
        return Optional.of("Some colours are far from any biome's: "
                + far.stream()
                        .limit(MOST_NOTED)
                        .map(colour -> Text.colour(colour.rgb) + " (" + Text.percent(colour.share) + ") became "
                                + (colour.biome == null ? "unpainted" : colour.biome.name()))
                        .collect(Collectors.joining(", "))
                + (far.size() > MOST_NOTED ? ", and " + (far.size() - MOST_NOTED) + " more." : "."));
    }

    public Sketch toSketch() {
        return toSketch(Map.of());
    }

    /** A sketch in which some colours, by {@link Colour#rgb}, stand for another biome's name, or for unpainted. */
    public Sketch toSketch(Map<Integer, Optional<String>> reassigned) {
        Map<Integer, Optional<String>> names = new HashMap<>(reassigned);
        for (Colour colour : colours)
            names.putIfAbsent(colour.rgb, Optional.ofNullable(colour.biome).map(Biome::name));
        return Sketch.of(
                cells.width(),
                cells.height(),
                (x, y) -> names.getOrDefault(cells.at(x, cells.height() - 1 - y), Optional.empty())
                        .orElse(null));
    }
}
