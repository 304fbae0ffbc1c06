package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Says what the colours of a picture stand for. A biome's exact colour is that biome, and white and transparent mean
 * unpainted. Any other colour is judged by its hue and its place in the picture. Immutable.
 *
 * <pre>{@code
 * Palette palette = new Palette(pack.legend().biomes()).withColour(0xAB5236, "desert");
 * Sketch sketch = palette.trace(width, height, image::getRGB).toSketch();
 * }</pre>
 */
public final class Palette {
    static final int WHITE = 0xFFFFFF;

    private static final String UNPAINTED = "unpainted";

    private final List<Biome> biomes;
    /** A sketch names a family as it names a biome, so each is held as a biome of its name and colour. */
    private final List<Biome> families;

    private final Map<Integer, Optional<Biome>> choices;

    /** A palette of these biomes, with no families and no chosen colours. */
    public Palette(List<Biome> biomes) {
        this(biomes, List.of(), Map.of());
    }

    private Palette(List<Biome> biomes, List<Biome> families, Map<Integer, Optional<Biome>> choices) {
        this.biomes = List.copyOf(biomes);
        this.families = List.copyOf(families);
        this.choices = choices;
    }

    /**
     * A copy in which each family's own colour stands for that family. A colour that merely resembles it does not.
     *
     * @since 0.2.0
     */
    public Palette withFamilies(List<Family> families) {
        List<Biome> asBiomes = families.stream()
                .map(family -> new Biome(family.name(), Biome.Kind.LAND, family.colour()))
                .toList();
        return new Palette(biomes, asBiomes, choices);
    }

    /**
     * A copy in which a colour stands for a biome wherever it is in a picture, even if it is another biome's colour.
     * If a picture lacks the exact colour, as a JPEG may, the choice applies to the colours close to it.
     *
     * @param rgb as 0xRRGGBB; an alpha byte is ignored
     * @param biome the name of a biome or family in any letter case; null or "unpainted" for unpainted
     * @throws BadInputException if the palette has no such name
     * @since 0.2.0
     */
    public Palette withColour(int rgb, @Nullable String biome) {
        Map<Integer, Optional<Biome>> more = new LinkedHashMap<>(choices);
        more.put(rgb & WHITE, named(biome));
        return new Palette(biomes, families, more);
    }

    /**
     * All that a colour may stand for: the biomes, then each family as a biome of its name and colour.
     *
     * @since 0.2.0
     */
    public List<Biome> biomes() {
        List<Biome> all = new ArrayList<>(biomes);
        all.addAll(families);
        return List.copyOf(all);
    }

    /**
     * Finds a picture's cells and main colours, which the player may reassign before it becomes a sketch.
     *
     * @param argbAt gives the colour at (x, y) of the picture, whose row 0 is the top
     */
    public Tracing trace(int width, int height, IntBinaryOperator argbAt) {
        if (width < 1 || height < 1) throw new BadInputException(message("error.sketch.noPixels"));
        ColourMatcher matcher = new ColourMatcher(biomes, families, choices.keySet());
        return Tracing.of(this, PictureReader.read(Opacity.flattened(width, height, argbAt), matcher), choices);
    }

    /** The palette as a .gpl file, which GIMP, Krita, Aseprite and Inkscape read. Families follow the biomes. */
    public String toGpl(String name) {
        StringBuilder text =
                new StringBuilder("GIMP Palette\nName: " + name.replaceAll("\\R", " ") + "\nColumns: 0\n#\n");
        for (Biome biome : biomes()) text.append(gplLine(biome.colour(), biome.name()));
        return text.append(gplLine(WHITE, "(" + UNPAINTED + ")")).toString();
    }

    /** The biome or family of this name; empty for unpainted. */
    Optional<Biome> named(@Nullable String name) {
        if (name == null) return Optional.empty();
        Optional<Biome> found =
                biomes().stream().filter(biome -> Text.same(biome.name(), name)).findFirst();
        if (found.isPresent() || Text.same(name, UNPAINTED)) return found;
        List<String> names = new ArrayList<>();
        for (Biome biome : biomes()) names.add(biome.name());
        names.add(UNPAINTED);
        throw new BadInputException(Suggestions.unknown(message("error.unknown.biome"), name, names));
    }

    private static String gplLine(int rgb, String name) {
        return String.format(Locale.ROOT, "%3d %3d %3d\t%s", rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF, name) + "\n";
    }
}
