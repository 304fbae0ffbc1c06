package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Tracing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** {@code --colour}, shared by the commands that take a picture. */
final class ColourOptions {
    private static final Pattern CHOICE = Pattern.compile("\\s*#?(\\p{XDigit}{6})\\s*=\\s*(\\S.*?)\\s*");

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "RRGGBB=BIOME",
            arity = "1..*",
            parameterConsumer = Choices.class,
            description = "What a picture's colour stands for: a biome, a family or 'unpainted'.")
    private List<String> choices = new ArrayList<>();

    /** The pack's biomes and families, with the chosen colours. */
    Palette palette(Pack pack) {
        Palette palette = Importer.palette(pack);
        Map<Integer, String> chosen = new HashMap<>();
        for (String choice : choices) {
            Matcher parts = CHOICE.matcher(choice);
            if (!parts.matches())
                throw new BadInputException(
                        "--colour needs RRGGBB=BIOME: six hex digits, '=' and a biome's name, not '" + choice + "'");
            int rgb = Integer.parseInt(parts.group(1), 16);
            String biome = parts.group(2);
            String earlier = chosen.put(rgb, biome);
            if (earlier != null && !Text.same(earlier, biome))
                throw new BadInputException(
                        "--colour gives " + Text.colour(rgb) + " to both '" + earlier + "' and '" + biome + "'");
            try {
                palette = palette.withColour(rgb, biome);
            } catch (BadInputException unknown) {
                throw unknown.in("--colour " + choice);
            }
        }
        return palette;
    }

    /** Refuses {@code --colour} for a source that is no picture, where it would silently do nothing. */
    void requirePicture(boolean isPicture) {
        if (!choices.isEmpty() && !isPicture)
            throw new BadInputException("--colour applies only to a picture; saves and share codes name their biomes");
    }

    /** What the decoder had to say, what was guessed about the colours, and how to overrule that. */
    static Optional<String> note(OpenedFile opened) {
        List<String> notes = new ArrayList<>(new EnglishList(opened.notes()));
        opened.picture().ifPresent(tracing -> tracing.note().ifPresent(note -> notes.add(note + advice(tracing))));
        return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
    }

    private static String advice(Tracing tracing) {
        return tracing.colours().stream()
                .filter(Tracing.Colour::far)
                .findFirst()
                .map(colour -> " To choose for yourself, add --colour "
                        + Text.colour(colour.rgb()).substring(1) + "=BIOME, and likewise for any other colour.")
                .orElse("");
    }

    static final class Choices extends PairsConsumer {
        Choices() {
            super("#?\\w+=[^./\\\\]*");
        }
    }
}
