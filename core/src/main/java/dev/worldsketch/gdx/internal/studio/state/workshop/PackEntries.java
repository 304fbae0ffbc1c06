package dev.worldsketch.gdx.internal.studio.state.workshop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonSplice;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A structure and the new objects that it needs, for a pack's structures.json. The rest of that file stays as it was typed. */
public record PackEntries(String name, Map<String, Object> structure, Map<String, Object> objects) {
    private static final String FILE = "structures.json";
    private static final int MAX_BYTES = 16 << 20;

    /**
     * Saves them, and returns the generator with the pack that has them. A folder with no pack gets one that extends the
     * generator's. If the pack would not load, its files are put back as they were.
     */
    public Generator saveIn(Path folder, Generator generator) throws IOException {
        if (name.isBlank()) throw new BadInputException("give the structure a name, such as Gem Vault");
        Path file = fileIn(folder, FILE);
        boolean existed = Files.exists(file);
        byte[] before =
                existed ? InputFile.read(file, MAX_BYTES) : "{\n  \"version\": 1\n}\n".getBytes(StandardCharsets.UTF_8);
        Json.parse(before, file.toString()).members();
        String text = JsonSplice.put(Text.decode(before), "structures", name, structure);
        for (Map.Entry<String, Object> object : objects.entrySet())
            text = JsonSplice.put(text, "objects", object.getKey(), object.getValue());
        Path manifest = fileIn(folder, "pack.json");
        boolean isNew = !Files.exists(manifest);
        if (isNew) startPack(folder, manifest, generator.pack().name());
        write(file, text);
        try {
            return generator.withPack(Pack.load(folder));
        } catch (BadInputException refused) {
            if (existed) AtomicFile.write(file, out -> out.write(before));
            else Files.delete(file);
            if (isNew) Files.delete(manifest);
            throw refused;
        }
    }

    /** A new file beside one of another spelling would hide that one from the pack. */
    private static Path fileIn(Path folder, String name) {
        return AnyCase.find(folder, name).orElse(folder.resolve(name));
    }

    private static void startPack(Path folder, Path manifest, String parent) throws IOException {
        if (!Pack.shippedNames().contains(parent))
            throw new BadInputException(
                    "there is no pack in " + folder + "; name the folder of the pack '" + parent + "'");
        Files.createDirectories(folder);
        write(manifest, "{\n  \"version\": 1,\n  \"extends\": " + JsonText.of(parent) + "\n}\n");
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
