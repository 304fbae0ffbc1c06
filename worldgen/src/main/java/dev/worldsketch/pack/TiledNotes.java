package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * Names what a modder drew in Tiled that no world will have. None of it is a fault: a pack may hold drafts, the sample maps
 * that came with a tile set, or the maps of its game.
 */
final class TiledNotes {
    private TiledNotes() {}

    /** From the top of the stack down. */
    static List<String> of(Lineage top) {
        List<String> notes = new ArrayList<>();
        for (Lineage lineage = top; lineage != null; lineage = lineage.below) notes.addAll(of(lineage.layer));
        return notes;
    }

    private static List<String> of(PackLayer layer) {
        List<String> notes = new ArrayList<>();
        List<String> tilesets = new ArrayList<>();
        StringBuilder unusedMaps = new StringBuilder();
        for (String path : layer.files.list()) {
            if (Text.fold(path).endsWith(".tsx") && !layer.wasRead(path)) tilesets.add(path);
            if (!Text.fold(path).endsWith(".tmx")) continue;
            String xml = new Problems()
                    .attempt(() -> layer.files.read(path).map(Text::decode).orElse(""), "");
            if (!layer.wasRead(path)) {
                Text.lines(xml).filter(line -> line.contains("<tileset")).forEach(unusedMaps::append);
                notes.add(layer.files.describe(path)
                        + ": no structure uses this map; name it as the 'map' of a prefab in " + PackFormat.STRUCTURES);
            } else if (xml.contains("<imagelayer")) {
                notes.add(layer.files.describe(path)
                        + ": its image layers are left out; a room has only tiles and objects");
            }
        }
        for (String path : tilesets) {
            // The note on a map covers its tile sets.
            String name = PackFiles.lastStep(path) + '"';
            if (unusedMaps.indexOf('"' + name) >= 0 || unusedMaps.indexOf('/' + name) >= 0) continue;
            notes.add(layer.files.describe(path) + ": no tile or room uses this tile set; name it in a tile's 'art' in "
                    + PackFormat.MANIFEST);
        }
        return notes;
    }
}
