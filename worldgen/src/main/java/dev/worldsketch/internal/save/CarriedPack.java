package dev.worldsketch.internal.save;

import dev.worldsketch.BadInputException;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A pack of nothing but structures, as the Workshop makes one, or loot tables. It is small and has no art, so a save carries a copy, and
 * the world keeps its structures when the folder is lost or the save is sent to someone else.
 *
 * @param manifest the text of its pack.json
 * @param structures the text of its structures.json, or empty if it has none
 * @param loot the same for its loot.json
 */
public record CarriedPack(String name, String manifest, String structures, String loot) {
    /** The name of the block in a save's data. */
    public static final String DATA = "worldsketch.packs";

    private static final int VERSION = 1;
    private static final int MAX_FILE_BYTES = 4 << 20;
    private static final String MANIFEST = "pack.json";
    private static final String STRUCTURES = "structures.json";
    private static final String LOOT = "loot.json";
    private static final Set<Set<String>> CARRIED_FILES =
            Set.of(Set.of(MANIFEST, STRUCTURES), Set.of(MANIFEST, LOOT), Set.of(MANIFEST, STRUCTURES, LOOT));
    private static final Set<String> MANIFEST_KEYS = Set.of("$schema", "version", "name", "extends");

    /** A pack with no loot tables. */
    public CarriedPack(String name, String manifest, String structures) {
        this(name, manifest, structures, "");
    }

    /** Those of a stack that can be carried. One with no folder is taken from {@code known}, where it was loaded from. */
    public static List<CarriedPack> of(Pack pack, List<CarriedPack> known) {
        List<CarriedPack> carried = new ArrayList<>();
        for (PackSource source : pack.sources()) {
            source.path()
                    .flatMap(CarriedPack::read)
                    .or(() -> known.stream()
                            .filter(earlier -> earlier.path().equals(source.toString()))
                            .findFirst())
                    .ifPresent(carried::add);
        }
        return carried;
    }

    /** The pack in a folder, if it holds only structures and loot tables. */
    public static Optional<CarriedPack> read(Path folder) {
        String[] files = folder.toFile().list((in, file) -> !file.startsWith("."));
        if (files == null || !CARRIED_FILES.contains(Set.of(files))) return Optional.empty();
        try {
            String manifest = text(folder, MANIFEST);
            String name = parse(manifest)
                    .find("name")
                    .map(Json::text)
                    .orElse(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
            return Optional.of(new CarriedPack(name, manifest, text(folder, STRUCTURES), text(folder, LOOT)))
                    .filter(CarriedPack::addsOnlyStructures);
        } catch (BadInputException brokenOrTooLarge) {
            return Optional.empty();
        }
    }

    private static String text(Path folder, String file) {
        Path path = folder.resolve(file);
        return path.toFile().exists() ? Text.decode(InputFile.read(path, MAX_FILE_BYTES)) : "";
    }

    /** Those that a save's data holds. A damaged block holds none, so the save then needs its pack like any other. */
    public static List<CarriedPack> in(NamedData data) {
        Optional<byte[]> block = data.bytes(DATA);
        if (block.isEmpty()) return List.of();
        try {
            Json json = Json.parse(block.get());
            json.checkVersion(VERSION);
            return json.list("packs").stream()
                    .map(pack -> new CarriedPack(
                            pack.get("name").text(),
                            pack.get(MANIFEST).text(),
                            pack.get(STRUCTURES).text(),
                            pack.find(LOOT).map(Json::text).orElse("")))
                    .filter(CarriedPack::addsOnlyStructures)
                    .toList();
        } catch (BadInputException damaged) {
            return List.of();
        }
    }

    /** The data with exactly these packs in it. */
    public static NamedData put(List<CarriedPack> packs, NamedData data) {
        if (packs.isEmpty()) return data.without(DATA);
        List<Map<String, Object>> entries = packs.stream()
                .map(pack -> JsonText.object(
                        "name", pack.name, MANIFEST, pack.manifest, STRUCTURES, pack.structures, LOOT, pack.loot))
                .toList();
        return data.with(DATA, JsonText.of(JsonText.object("version", VERSION, "packs", entries)));
    }

    /** The built-in pack that it extends, or empty if it only lies on top of others. */
    public Optional<String> parent() {
        return parse(manifest).find("extends").map(Json::text);
    }

    private boolean addsOnlyStructures() {
        return parse(manifest).members().stream().allMatch(key -> MANIFEST_KEYS.contains(key.name()))
                && parent().map(Pack.shippedNames()::contains).orElse(true);
    }

    private static Json parse(String text) {
        return Json.parse(text.getBytes(StandardCharsets.UTF_8));
    }

    /** It ends in the pack's name, which is where a pack that states none gets it. */
    private String path() {
        return "(copy " + Integer.toHexString((structures + loot).hashCode()) + " in the save)/"
                + name.replaceAll("[/\\\\]", "-");
    }

    public PackSource source() {
        Map<String, String> files = Map.of(
                path() + "/" + MANIFEST, manifest, path() + "/" + STRUCTURES, structures, path() + "/" + LOOT, loot);
        return PackSource.of(path(), file -> {
            String text = files.get(file);
            return text == null || text.isEmpty()
                    ? null
                    : new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        });
    }
}
