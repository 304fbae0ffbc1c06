package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Streams;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.PackOrigin;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Provenance;
import dev.worldsketch.world.Recipe;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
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
 * @param packs its maker's stack of packs, bottom first, with no path of any folder (since 0.2.0)
 */
public record ShareCode(Recipe recipe, int generator, String pack, List<PackOrigin> packs) {
    private static final int VERSION = 2;
    private static final int MAX_UNPACKED_BYTES = 8 << 20;
    private static final int MOST_STARTS_TRIED = 16;
    private static final Pattern START = Pattern.compile("(?i:WS)(\\d{1,6})-(?=[\\w-])");
    /** At the very start anything goes. Within other text, the "e" is how Base64 starts a zlib stream. */
    private static final Pattern LIKELY_CODE = Pattern.compile("^WS\\d{1,6}-|(?i:WS)\\d{1,6}-e[\\w-]{16}");

    private static final int SEARCHED_BYTES = 1 << 16;
    private static final Pattern LETTERS = Pattern.compile("[\\w-]+");

    /** Drops the path of each pack. */
    public ShareCode {
        packs = ProvenanceJson.withoutPaths(packs);
    }

    /** A code for the one pack that the fingerprint names. */
    public ShareCode(Recipe recipe, int generator, String pack) {
        this(recipe, generator, pack, ProvenanceJson.fromGeneratorFingerprint(pack));
    }

    /** Records the maker's pack, and its policy, whose defaults and shares shape the world. */
    public static ShareCode of(Recipe recipe, Generator maker) {
        return new ShareCode(
                recipe, Generator.VERSION, maker.fingerprint(), maker.pack().stack());
    }

    /**
     * Whether the start of a file is text with a share code in it.
     *
     * @since 0.2.0
     */
    public static boolean recognises(byte[] file) {
        String text = withoutSpaces(Text.decode(Arrays.copyOf(file, Math.min(file.length, SEARCHED_BYTES))));
        return text.chars().noneMatch(letter -> letter < ' ')
                && LIKELY_CODE.matcher(text).find();
    }

    private static String withoutSpaces(String text) {
        return text.replaceAll("[\\s\\p{Z}\\p{Cf}]+", "");
    }

    /** Reads a code as it was pasted: line breaks in it, and quotes round it, do no harm. */
    public static ShareCode parse(String text) {
        if (text.length() > MAX_UNPACKED_BYTES)
            throw new BadInputException(message("error.code.tooLong", MAX_UNPACKED_BYTES >> 20));
        byte[] unpacked = unpack(withoutSpaces(text));
        if (unpacked.length > MAX_UNPACKED_BYTES)
            throw new BadInputException(message("error.code.tooLarge", MAX_UNPACKED_BYTES >> 20));
        Json root = Json.parse(unpacked);
        String pack = root.get("pack").text();
        return new ShareCode(
                RecipeJson.read(root),
                root.get("generator").whole(1, Integer.MAX_VALUE),
                pack,
                ProvenanceJson.read(root).orElseGet(() -> ProvenanceJson.fromGeneratorFingerprint(pack)));
    }

    /**
     * The recipe with what it was made with, to {@linkplain Saved#findPack find its pack} and generate it.
     *
     * @since 0.2.0
     */
    public Saved saved() {
        return new Saved(recipe, Optional.empty(), Optional.empty(), new Provenance(generator, packs), NamedData.EMPTY);
    }

    /** With the spaces gone, words such as "Windows 11 -" look like the start of a code, so each start is tried. */
    private static byte[] unpack(String text) {
        BadInputException refusal = new BadInputException(message("error.code.notACode", VERSION));
        // An error describes the first "WS" in capitals, since that is most likely the real code.
        boolean meant = false;
        Matcher start = START.matcher(text);
        for (int tried = 0; tried < MOST_STARTS_TRIED && start.find(); tried++) {
            boolean capitals = start.group().startsWith("WS");
            if (Integer.parseInt(start.group(1)) <= VERSION) {
                try {
                    return inflate(text, start.end());
                } catch (IOException | IllegalArgumentException broken) {
                    if (!meant) refusal = new BadInputException(message("error.code.damaged"), broken);
                }
            } else if (capitals && !meant) {
                refusal = new BadInputException(message("error.code.newer"));
            }
            meant |= capitals;
        }
        throw refusal;
    }

    private static byte[] inflate(String text, int from) throws IOException {
        Matcher code = LETTERS.matcher(text);
        String letters = code.find(from) ? code.group() : "";
        // Words pasted after a code run on into it. They do no harm, but Base64 cannot end with one odd letter.
        byte[] packed = Base64.getUrlDecoder().decode(letters.length() % 4 == 1 ? letters + "A" : letters);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return Streams.readUpTo(in, MAX_UNPACKED_BYTES + 1);
        }
    }

    /** A sentence for the player if this generator, pack or policy is not the one that the code was made with. */
    public Optional<String> warning(Generator current) {
        return warningMessage(current).map(Message::toString);
    }

    /**
     * The {@link #warning} in any language.
     *
     * @since 0.2.0
     */
    public Optional<Message> warningMessage(Generator current) {
        if (generator == Generator.VERSION && pack.equals(current.fingerprint())) return Optional.empty();
        if (!saved().isFor(current.pack()))
            return Optional.of(message("generator.opened.codeOtherPack", saved().describePacks()));
        return Optional.of(
                generator == Generator.VERSION
                        ? message("generator.opened.codeOtherRules")
                        : message("generator.opened.codeOtherVersion"));
    }

    /**
     * The code itself.
     *
     * @throws BadInputException if {@link #parse} would refuse it, as one past a limit
     */
    @Override
    public String toString() {
        Map<String, Object> json = RecipeJson.write(recipe);
        json.putAll(JsonText.object("generator", generator, "pack", pack, "packs", ProvenanceJson.write(packs)));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(SizeLimits.within(MAX_UNPACKED_BYTES, json, message("error.limit.code")));
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        String code =
                "WS" + VERSION + "-" + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
        if (code.length() > MAX_UNPACKED_BYTES)
            throw SizeLimits.tooLong(MAX_UNPACKED_BYTES, json, message("error.limit.code"));
        return code;
    }
}
