package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.internal.files.TileArt;
import dev.worldsketch.internal.io.AtomicFile;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What {@code worldsketch pack new} writes. */
final class StarterPack {
    private static final String OWN_ART = "toffee";
    private static final String MANIFEST = """
            // Only what is named here differs from the default pack. Check it with: worldsketch pack check DIR
            {
              "$schema": "pack.schema.json",
              "version": 2,
              "name": %s,
              "extends": "default",

              "tiles": {
                // Drawn in art/toffee.png.
                "toffee": { "kind": "block", "colour": "#C9803A" },
                // A tile that is "like" another has its kind and its art, in a new colour.
                "icing": { "like": "grass", "colour": "#FFF0F5" },
                "mint": { "like": "emerald", "colour": "#7DF5C8" },
                "toffee-wall": { "like": "stone-wall", "colour": "#54301A" },
                "syrup": { "like": "water", "colour": "#E8508C" },
                "candy-stick": { "like": "mushroom-stem", "colour": "#FFE3E3" },
                "candy-floss": { "like": "blossom", "colour": "#FF9ECF" },
              },

              "biomes": {
                "candy": {
                  "colour": "#FF8C1A", // Paint a sketch with this colour.
                  "turf": "icing", "rock": "toffee", "wall": "toffee-wall",
                  "ores": [{ "tile": "mint" }],
                  "caves": { "amount": 1.2, "round": 1, "halls": 1.5 },
                  "liquid": "syrup", "ponds": 1,
                  "decor": [
                    { "on": "surface", "tile": "candy-stick", "crown": "candy-floss", "shape": "round", "chance": 0.1, "size": [8, 16] },
                  ],
                },
              },
            }
            """;

    private StarterPack() {}

    static void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.list(folder)) {
            if (files.anyMatch(file -> !String.valueOf(file.getFileName()).startsWith(".")))
                throw new BadInputException(
                        folder + ": this folder is not empty; name a new one, so that nothing is overwritten");
        }
        String name = JsonText.of(String.valueOf(folder.toRealPath().getFileName()));
        write(folder.resolve("pack.json"), MANIFEST.replace("%s", name).getBytes(StandardCharsets.UTF_8));
        for (String file : List.of("pack", "structures", "landmarks", "loot")) {
            String schema = file + ".schema.json";
            write(folder.resolve(schema), Shipped.read("schemas/" + schema).orElseThrow());
        }
        Pack pack = Pack.load(folder);
        int colour = pack.legend().tiles().get(pack.legend().tileId(OWN_ART)).colour();
        Tile stone = new Tile("stone", Tile.Kind.BLOCK, colour, 0, false, "", "stone");
        Pictures.writeAndDispose(
                TileArt.of(pack, stone).orElseThrow(),
                Files.createDirectories(folder.resolve("art")).resolve(OWN_ART + ".png"));
        writePalette(pack, folder.resolve("palette.gpl"));
    }

    static void writePalette(Pack pack, Path file) throws IOException {
        write(file, Importer.palette(pack).toGpl(pack.name()).getBytes(StandardCharsets.UTF_8));
    }

    private static void write(Path file, byte[] bytes) throws IOException {
        AtomicFile.write(file, out -> out.write(bytes));
    }
}
