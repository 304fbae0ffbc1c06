package dev.worldsketch.save;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackOrigin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stack of packs as JSON, and as far as it can be told from what format 1 recorded. */
final class ProvenanceJson {
    /** How the location of a pack that ships in the jar starts. */
    static final String BUILT_IN = "builtin:";

    private static final String CLASS_PATH = "classpath:";
    private static final int MAX_PACKS = 64;
    /** A pack's name and hash, and then perhaps a policy's hash. */
    private static final Pattern GENERATOR_FINGERPRINT =
            Pattern.compile("((.*)-\\p{XDigit}{1,16})(\\+\\p{XDigit}{1,16})?");

    private ProvenanceJson() {}

    static List<Map<String, Object>> write(List<PackOrigin> packs) {
        return packs.stream()
                .map(pack -> JsonText.object(
                        "name", pack.name(), "fingerprint", pack.fingerprint(), "location", pack.location()))
                .toList();
    }

    static Optional<List<PackOrigin>> read(Json root) {
        return root.find("packs").map(packs -> {
            if (packs.items().size() > MAX_PACKS) throw packs.error(message("error.save.tooManyPacks", MAX_PACKS));
            return packs.items().stream()
                    .map(pack -> new PackOrigin(
                            pack.get("name").text(),
                            pack.find("fingerprint").map(Json::text).orElse(""),
                            pack.find("location").map(Json::text).orElse("")))
                    .toList();
        });
    }

    /** A path would tell a stranger the user's name and folders, and would find nothing on another computer. */
    static List<PackOrigin> withoutPaths(List<PackOrigin> packs) {
        return packs.stream()
                .map(pack -> isPath(pack.location()) ? new PackOrigin(pack.name(), pack.fingerprint(), "") : pack)
                .toList();
    }

    static boolean isPath(String location) {
        return !location.isEmpty() && !location.startsWith(BUILT_IN) && !location.startsWith(CLASS_PATH);
    }

    /** A saved world of format 1 has only its pack's name. */
    static List<PackOrigin> fromName(String name) {
        return name.isEmpty() ? List.of() : List.of(origin(name, ""));
    }

    /** A share code of format 1 has only its generator's fingerprint. */
    static List<PackOrigin> fromGeneratorFingerprint(String fingerprint) {
        Matcher parts = GENERATOR_FINGERPRINT.matcher(fingerprint);
        return parts.matches() ? List.of(origin(parts.group(2), parts.group(1))) : List.of();
    }

    private static PackOrigin origin(String name, String fingerprint) {
        boolean shipped = Pack.shippedNames().stream().anyMatch(other -> Text.same(other, name));
        return new PackOrigin(name, fingerprint, shipped ? BUILT_IN + name : "");
    }
}
