package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.PackStacks;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.JsonSplice;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackSource;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A structure and the new objects that it needs, for a pack's structures.json. The rest of that file stays as it was typed. */
public record PackEntries(String name, Map<String, Object> structure, Map<String, Object> objects) {
    private static final String FILE = "structures.json";
    private static final int MAX_BYTES = 16 << 20;

    /**
     * Saves them, and returns the generator with the pack that has them. A folder with no pack gets one. The folder joins
     * the generator's stack, on top. If the stack would not load, the folder's files are put back as they were.
     */
    public Generator saveIn(Path folder, Generator generator) throws IOException {
        if (name.isBlank()) throw new BadInputException(message("workshop.save.needsName"));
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
        if (isNew) startPack(folder, manifest, generator.pack());
        write(file, text);
        try {
            return generator.withPack(Pack.load(stackWith(folder, generator.pack())));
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

    /** A pack that extends the built-in one in use already includes it. */
    private static List<PackSource> stackWith(Path folder, Pack inUse) {
        if (PackStacks.includes(inUse, folder)) return inUse.sources();
        Path manifest = fileIn(folder, "pack.json");
        boolean includesIt = PackStacks.isBuiltIn(inUse)
                && Json.parse(InputFile.read(manifest, MAX_BYTES), manifest.toString())
                        .find("extends")
                        .filter(parent -> Text.same(parent.text(), inUse.name()))
                        .isPresent();
        List<PackSource> stack = new ArrayList<>(includesIt ? List.of() : inUse.sources());
        stack.add(PackSource.of(folder));
        return stack;
    }

    private static void startPack(Path folder, Path manifest, Pack inUse) throws IOException {
        Files.createDirectories(folder);
        String parent = PackStacks.isBuiltIn(inUse) ? ",\n  \"extends\": " + JsonText.of(inUse.name()) : "";
        write(manifest, "{\n  \"version\": 1" + parent + "\n}\n");
    }

    private static void write(Path file, String text) throws IOException {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }
}
