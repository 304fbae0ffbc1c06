package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.XmlElement;
import dev.worldsketch.internal.io.XmlParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the XML tile sets of Maxim Gumin's WaveFunctionCollapse. A tile may also say rotate="false" or flip="false". */
public final class TileSetXml {
    private static final int MAX_TILES = 4096;

    private TileSetXml() {}

    /**
     * Reads nothing but {@code xml}: a DOCTYPE that declares entities, by which XML could pull in other files, is
     * refused.
     *
     * @param pictures gives the picture of a name such as "corner", or "cliff 2" in a unique set. No name holds a slash.
     */
    public static TileSet read(byte[] xml, Function<String, Bitmap> pictures) {
        XmlElement set = XmlParser.parse(xml, "");
        if (!set.name().equals("set"))
            throw set.fault("this is not a tile set: it begins with <" + set.name() + ">, not <set>");
        Elements elements = new Elements(pictures, set.flag("unique", false));
        elements.read(set, null);
        return new TileSet(elements.pieces, elements.neighbours(), elements.subsets);
    }

    private static final class Elements {
        private final Function<String, Bitmap> pictures;
        private final List<Piece> pieces = new ArrayList<>();
        /** The left and the right name of each pair in turn, as written. */
        private final List<String> neighbourNames = new ArrayList<>();

        private final Map<String, List<String>> subsets = new LinkedHashMap<>();
        private final boolean unique;

        Elements(Function<String, Bitmap> pictures, boolean unique) {
            this.pictures = pictures;
            this.unique = unique;
        }

        /** Reads an element and all within it. Inside a subset, a tile is only named. */
        void read(XmlElement element, @Nullable List<String> subset) {
            switch (element.name()) {
                case "neighbor", "neighbour" -> {
                    neighbourNames.add(element.required("left").strip());
                    neighbourNames.add(element.required("right").strip());
                }
                case "tile" -> {
                    if (subset == null) pieces.add(piece(element));
                    else subset.add(element.required("name"));
                }
                default -> {}
            }
            List<String> inner = element.name().equals("subset")
                    ? subsets.computeIfAbsent(element.required("name"), name -> new ArrayList<>())
                    : subset;
            for (XmlElement child : element.children()) read(child, inner);
        }

        /**
         * "road 1" is the tile of that name if there is one, and else "road" turned once. A set that ever writes "road 1 0"
         * spells out that tile's orientations, so there "road 1" is left to mean "road" turned.
         */
        List<TileSet.Neighbours> neighbours() {
            Set<String> written = new HashSet<>(neighbourNames);
            Set<String> wholeNames = pieces.stream()
                    .map(Piece::name)
                    .filter(name -> !written.contains(name + " 0"))
                    .collect(Collectors.toSet());
            List<String> oriented = neighbourNames.stream()
                    .map(name -> wholeNames.contains(name) ? name + " 0" : name)
                    .toList();
            return IntStream.range(0, oriented.size() / 2)
                    .mapToObj(pair -> TileSet.Neighbours.of(oriented.get(2 * pair), oriented.get(2 * pair + 1)))
                    .toList();
        }

        private Piece piece(XmlElement tile) {
            if (pieces.size() == MAX_TILES) throw tile.fault("a set may have at most " + MAX_TILES + " tiles");
            String name = tile.required("name");
            if (name.chars().anyMatch(letter -> letter < ' ' || "/\\:".indexOf(letter) >= 0))
                throw tile.fault("tile '" + name + "' must be named as a plain file is, with no folder");
            double weight = tile.decimal("weight", 1);
            boolean rotate = tile.flag("rotate", true);
            boolean flip = tile.flag("flip", true);
            try {
                Symmetry symmetry = Symmetry.parse(tile.string("symmetry", "X"));
                List<Bitmap> drawn = IntStream.range(0, unique ? symmetry.orientations() : 1)
                        .mapToObj(orientation -> pictures.apply(unique ? name + " " + orientation : name))
                        .toList();
                return new Piece(name, symmetry, weight, rotate, flip, drawn);
            } catch (BadInputException bad) {
                throw bad.in(tile.place());
            }
        }
    }
}
