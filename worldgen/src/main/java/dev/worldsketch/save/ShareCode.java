package dev.worldsketch.save;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.text.Json;
import dev.worldsketch.internal.text.JsonText;
import dev.worldsketch.world.Recipe;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A recipe as one line of text, with a record of the generator and pack that it was made with.
 *
 * @param generator the {@link Generator#VERSION} of its maker
 * @param pack the {@link Generator#fingerprint()} of its maker
 */
public record ShareCode(Recipe recipe, int generator, String pack) {
    private static final int VERSION = 1;
    private static final int MAX_UNPACKED_BYTES = 8 << 20;
    private static final Pattern CODE = Pattern.compile("(?i:WS)(\\d{1,6})-([\\w-]+)");

    /** Records the maker's pack, and its policy, whose defaults and shares shape the world. */
    public static ShareCode of(Recipe recipe, Generator maker) {
        return new ShareCode(recipe, Generator.VERSION, maker.fingerprint());
    }

    /** Reads a code as it was pasted: line breaks in it, and quotes round it, do no harm. */
    public static ShareCode parse(String text) {
        if (text.length() > MAX_UNPACKED_BYTES)
            throw new BadInputException(
                    "this text is longer than a share code's limit of " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
        Matcher code = CODE.matcher(text.replaceAll("[\\s\\p{Z}\\p{Cf}]+", ""));
        if (!code.find()) throw new BadInputException("this is not a share code; one starts with WS" + VERSION + "-");
        if (Integer.parseInt(code.group(1)) > VERSION)
            throw new BadInputException("this share code comes from a newer Worldsketch; update to open it");
        // Words pasted after a code run on into it. They do no harm, but Base64 cannot end with one odd letter.
        String letters = code.group(2).length() % 4 == 1 ? code.group(2) + "A" : code.group(2);
        byte[] unpacked;
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(letters)))) {
            unpacked = in.readNBytes(MAX_UNPACKED_BYTES + 1);
        } catch (IOException | IllegalArgumentException broken) {
            throw new BadInputException("this share code is cut off or mistyped; copy all of it again", broken);
        }
        if (unpacked.length > MAX_UNPACKED_BYTES)
            throw new BadInputException(
                    "this share code unpacks to more than the limit of " + (MAX_UNPACKED_BYTES >> 20) + " MiB");
        Json root = Json.parse(unpacked);
        return new ShareCode(
                RecipeJson.read(root),
                root.get("generator").whole(1, Integer.MAX_VALUE),
                root.get("pack").text());
    }

    /** A sentence for the player if this generator, pack or policy is not the one that the code was made with. */
    public Optional<String> warning(Generator current) {
        if (generator == Generator.VERSION && pack.equals(current.fingerprint())) return Optional.empty();
        return Optional.of("This code was made with another "
                + (generator == Generator.VERSION ? "pack or policy" : "version of the generator")
                + ", so the terrain may differ.");
    }

    /** The code itself. */
    @Override
    public String toString() {
        Map<String, Object> json = RecipeJson.write(recipe);
        json.putAll(JsonText.object("generator", generator, "pack", pack));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(JsonText.of(json).getBytes(StandardCharsets.UTF_8));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return "WS" + VERSION + "-" + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    }
}
