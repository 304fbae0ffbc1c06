package dev.worldsketch.pack;

import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Problems;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reports the files of a pack that look meant for Worldsketch but that nothing reads. Notes, a painter's source files and
 * a game's own data in other folders are left alone.
 */
final class IgnoredFiles {
    private static final Pattern DATA = Pattern.compile("(?s).*\\.(json[c5]?|ya?ml|toml)(\\.txt)?");
    private static final Pattern PICTURE = Pattern.compile("(?s).*\\.(png|jpe?g|gif|bmp|webp|tga)");
    private static final Pattern TILED = Pattern.compile("(?s).*\\.t[ms]x");

    private final PackLayer layer;
    private final Map<String, Json> tiles;
    private final List<String> paths;

    private IgnoredFiles(Lineage lineage) {
        layer = lineage.layer;
        tiles = PackFormat.entries(lineage.manifest(), "tiles");
        paths = layer.files.list();
    }

    /** Looks at the top layer's files. */
    static void report(Lineage lineage, Problems problems) {
        IgnoredFiles files = new IgnoredFiles(lineage);
        if (files.paths.isEmpty()) return;
        // Art is read on demand, so this asks for it all. What is wrong with it is reported elsewhere.
        for (Json tile : files.tiles.values()) new Problems().check(() -> new ArtReader(lineage).find(tile.name()));
        Set<String> inTiledFiles = files.picturesOfTiledFiles(problems);
        for (String path : files.paths) {
            String folded = Text.fold(path);
            if (lineage.layer.wasRead(path) || inTiledFiles.contains(PackFiles.lastStep(folded))) continue;
            Optional<String> advice = PICTURE.matcher(folded).matches() ? files.forPicture(folded) : forData(folded);
            advice.ifPresent(
                    text -> problems.warn(lineage.layer.files.describe(path) + ": this file is ignored; " + text));
        }
    }

    /** The file names of pictures that Tiled needs to show a map or tile set, whether or not the pack uses that. */
    private Set<String> picturesOfTiledFiles(Problems problems) {
        Set<String> names = new HashSet<>();
        for (String path : paths) {
            if (!TILED.matcher(Text.fold(path)).matches()) continue;
            problems.check(() -> layer.files.read(path).ifPresent(bytes -> {
                Matcher source = Pattern.compile("source=\"([^\"]*)\"").matcher(Text.decode(bytes));
                while (source.find()) names.add(PackFiles.lastStep(Text.fold(source.group(1))));
            }));
        }
        return names;
    }

    private static Optional<String> forData(String path) {
        String file = PackFiles.lastStep(path);
        if (file.endsWith(".schema.json")) return Optional.empty();
        List<String> stems = PackFormat.FILES.stream().map(IgnoredFiles::stem).toList();
        Optional<String> meant =
                Suggestions.nearest(stem(file).replaceFirst("y$", "ies"), stems).map(stem -> stem + ".json");
        boolean atTop = file.equals(path);
        if (!DATA.matcher(path).matches())
            return meant.filter(name -> atTop && stems.contains(file.replaceFirst("\\.(txt|js|jsn|josn)$", "")))
                    .map(name -> "did you mean '" + name + "'?");
        if (path.equals(PackFormat.LOOT))
            return Optional.of("it has keys that loot tables do not. If it holds loot tables, add \"version\": 2 to see"
                    + " what is wrong. Keep a game's own data in a subfolder");
        // Games often have a loot.json of their own.
        if (!atTop)
            return meant.filter(name -> stems.contains(stem(file)) && !name.equals(PackFormat.LOOT))
                    .map(name -> "'" + name + "' is read only in the pack's top folder");
        return Optional.of(meant.map(name -> "did you mean '" + name + "'?")
                .orElse("only " + String.join(", ", PackFormat.FILES)
                        + " are read. Keep a game's own data in a subfolder"));
    }

    private Optional<String> forPicture(String path) {
        String stem = stem(PackFiles.lastStep(path));
        Json tile = tiles.get(stem);
        boolean inArt = path.startsWith("art/");
        if (tile != null) {
            boolean named = PackFormat.member(
                            PackFormat.entries(layer.manifest(), "tiles").get(stem), "art")
                    .isPresent();
            String usual = "art/" + stem + ".png";
            if (!inArt && (named || layer.wasRead(usual))) return Optional.empty();
            return Optional.of(
                    named
                            ? "the tile '" + stem + "' names other 'art'"
                            : "the art of '" + stem + "' is read from " + usual
                                    + ", or from the file that its 'art' names");
        }
        if (!inArt) return Optional.empty();
        return Optional.of("no tile is named '" + stem + "' or names it as its 'art'"
                + Suggestions.nearest(stem, tiles.keySet())
                        .map(name -> "; did you mean 'art/" + name + ".png'?")
                        .orElse(""));
    }

    /** Up to the first dot, since Windows hides extensions and people then type a second one. */
    private static String stem(String file) {
        return file.indexOf('.') < 0 ? file : file.substring(0, file.indexOf('.'));
    }
}
