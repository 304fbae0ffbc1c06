package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sketch.Meaning.Reason;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A picture on its way to a sketch: cut into cells, each in one of a few main colours. Immutable. */
public final class Tracing {
    /** Colours listed in one sentence of the note. */
    private static final int MAX_NOTED = 16;

    /**
     * One of the colours that a picture was painted in. The shades of a gradient sky or of unevenly lit paper count as
     * one colour. A colour is listed twice if its place gives it two meanings, as with the same blue for sky and lake.
     *
     * @param rgb as 0xRRGGBB; transparent counts as white
     * @param share of the picture, from 0 to 1
     * @param biome what it matched, or null for unpainted and for an {@link Tracing#isOutline outline}. A family is
     *     given as a biome of its name and colour
     * @param far whether the match is a guess, for the reason that {@link Tracing#doubt} gives
     */
    public record Colour(int rgb, double share, @Nullable Biome biome, boolean far) {}

    private final Palette palette;
    private final Reading reading;
    /** By part of the reading, after the user's choices. */
    private final List<Meaning> meanings;

    private final List<Colour> colours;
    /** Chosen colours that the picture lacks. */
    private final List<Integer> absent;

    private Tracing(Palette palette, Reading reading, List<Meaning> meanings, List<Integer> absent) {
        this.palette = palette;
        this.reading = reading;
        this.meanings = meanings;
        this.absent = absent;
        List<Colour> listed = new ArrayList<>();
        for (Reading.Part part : reading.parts()) {
            Meaning meaning = meanings.get(listed.size());
            double share = (double) part.area() / reading.cells().size();
            listed.add(new Colour(part.rgb(), share, meaning.biome(), meaning.reason() != Reason.CERTAIN));
        }
        colours = List.copyOf(listed);
    }

    static Tracing of(Palette palette, Reading reading, Map<Integer, Optional<Biome>> choices) {
        ChosenColours chosen = new ChosenColours(reading, choices);
        return new Tracing(palette, reading, chosen.meanings(), chosen.absent());
    }

    /** The commonest first. */
    public List<Colour> colours() {
        return colours;
    }

    /**
     * The picture's own colour, as 0xRRGGBB, in a cell of its sketch. Row 0 is the bottom, as in a {@link Sketch}.
     *
     * @since 0.2.0
     */
    public int rgbAt(int x, int y) {
        return reading.cells().at(cellAt(x, y));
    }

    /**
     * Why the match of one of {@link #colours} is a guess, in a few words such as "along the top" or "paper"; empty if
     * it is none.
     *
     * @since 0.2.0
     */
    public Optional<Message> doubt(Colour colour) {
        return Optional.of(reasonFor(colour).phrase).filter(phrase -> !phrase.isEmpty());
    }

    /**
     * Whether one of {@link #colours} was taken for an outline, whose cells get the biomes beside them.
     *
     * @since 0.2.0
     */
    public boolean isOutline(Colour colour) {
        return reasonFor(colour) == Reason.OUTLINE;
    }

    /**
     * A copy in which one of {@link #colours} stands for something else. The list keeps its order.
     *
     * @param biome as for {@link Palette#withColour}
     * @throws BadInputException if the palette has no such name
     * @since 0.2.0
     */
    public Tracing with(Colour colour, @Nullable String biome) {
        List<Meaning> changed = new ArrayList<>(meanings);
        changed.set(indexOf(colour), new Meaning(palette.named(biome).orElse(null), Reason.CERTAIN));
        return new Tracing(palette, reading, changed, absent);
    }

    /** A few sentences on the colours that were guessed at and the chosen colours that the picture lacks, if any. */
    public Optional<String> note() {
        return noteMessage().map(Message::toString);
    }

    /**
     * The {@link #note} in any language.
     *
     * @since 0.2.0
     */
    public Optional<Message> noteMessage() {
        List<Message> byColour = new ArrayList<>();
        List<Message> byPlace = new ArrayList<>();
        for (int part = 0; part < colours.size(); part++) {
            Colour colour = colours.get(part);
            Reason reason = meanings.get(part).reason();
            String rgb = Text.colour(colour.rgb);
            Message share = Phrases.percent(colour.share);
            Message name =
                    colour.biome == null ? message("generator.unpainted") : Names.BIOME.plain(colour.biome.name());
            if (reason == Reason.OUTLINE) name = message("generator.picture.beside");
            if (reason == Reason.GUESS) byColour.add(message("generator.picture.became", rgb, share, name));
            else if (reason != Reason.CERTAIN)
                byPlace.add(message("generator.picture.became", rgb, Message.join(", ", share, reason.phrase), name));
        }
        List<Message> sentences = new ArrayList<>();
        if (!byPlace.isEmpty()) sentences.add(message("generator.picture.byPlace", listed(byPlace)));
        if (!byColour.isEmpty()) sentences.add(message("generator.picture.far", listed(byColour)));
        if (!absent.isEmpty())
            sentences.add(message(
                    "generator.picture.absent",
                    listed(absent.stream().map(Text::colour).toList())));
        return sentences.isEmpty() ? Optional.empty() : Optional.of(Message.join(" ", sentences));
    }

    /** The sketch in which every colour stands for its match. */
    public Sketch toSketch() {
        return toSketch(Map.of());
    }

    /** A sketch in which some colours, by {@link Colour#rgb}, stand for another biome's name, or for unpainted. */
    public Sketch toSketch(Map<Integer, Optional<String>> reassigned) {
        List<Optional<String>> names = colours.stream()
                .map(colour -> reassigned.getOrDefault(
                        colour.rgb, Optional.ofNullable(colour.biome).map(Biome::name)))
                .toList();
        Raster cells = reading.cells();
        return Sketch.of(cells.width(), cells.height(), (x, y) -> {
            int cell = cellAt(x, y);
            int part = reading.partOf()[cell];
            boolean outline =
                    meanings.get(part).reason() == Reason.OUTLINE && !reassigned.containsKey(colours.get(part).rgb);
            return names.get(outline ? reading.partBehind()[cell] : part).orElse(null);
        });
    }

    private int cellAt(int x, int y) {
        Raster cells = reading.cells();
        return cells.cellAt(
                Objects.checkIndex(x, cells.width()), cells.height() - 1 - Objects.checkIndex(y, cells.height()));
    }

    private Reason reasonFor(Colour colour) {
        return meanings.get(indexOf(colour)).reason();
    }

    @SuppressWarnings("ReferenceEquality")
    private int indexOf(Colour colour) {
        // Two colours may be equal in every component, so the very object is looked for first.
        for (int index = 0; index < colours.size(); index++) {
            if (colours.get(index) == colour) return index;
        }
        int index = colours.indexOf(colour);
        if (index < 0) throw new IllegalArgumentException(colour + " is not one of this tracing's colours");
        return index;
    }

    private static Message listed(List<? extends CharSequence> items) {
        Message first = Message.join(", ", items.subList(0, Math.min(MAX_NOTED, items.size())));
        return items.size() > MAX_NOTED ? message("generator.picture.more", first, items.size() - MAX_NOTED) : first;
    }
}
