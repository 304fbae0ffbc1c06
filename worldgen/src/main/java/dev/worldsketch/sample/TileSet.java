package dev.worldsketch.sample;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tiles of one size, and which may stand side by side.
 *
 * @param neighbours each pair also holds turned and mirrored. With none, tiles fit where their edges are alike.
 * @param subsets the names of the tiles in each named subset
 */
public record TileSet(List<Piece> pieces, List<Neighbours> neighbours, Map<String, List<String>> subsets) {
    /** Two tiles that may stand side by side, each in an orientation: see {@link Symmetry}. */
    public record Neighbours(String left, int leftOrientation, String right, int rightOrientation) {
        private static final Pattern ORIENTED = Pattern.compile("(.*\\S)\\s+([0-7])");

        /**
         * From names that may end in a space and an orientation, as {@code "corner 1"} does. If a set has a tile named
         * "Tile 1" and none named "Tile", it takes the number as part of the name.
         */
        public static Neighbours of(String left, String right) {
            return new Neighbours(name(left), orientation(left), name(right), orientation(right));
        }

        /** Reads "Tile 1" as a whole name again, where there is a tile of that name and none named "Tile". */
        private Neighbours among(Set<String> names) {
            String wholeLeft = left + " " + leftOrientation;
            String wholeRight = right + " " + rightOrientation;
            boolean leftIsWhole = !names.contains(left) && names.contains(wholeLeft);
            boolean rightIsWhole = !names.contains(right) && names.contains(wholeRight);
            return new Neighbours(
                    leftIsWhole ? wholeLeft : left,
                    leftIsWhole ? 0 : leftOrientation,
                    rightIsWhole ? wholeRight : right,
                    rightIsWhole ? 0 : rightOrientation);
        }

        private static String name(String text) {
            Matcher parts = ORIENTED.matcher(text.strip());
            return parts.matches() ? parts.group(1) : text.strip();
        }

        private static int orientation(String text) {
            Matcher parts = ORIENTED.matcher(text.strip());
            return parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
        }
    }

    public TileSet {
        pieces = List.copyOf(pieces);

        Map<String, List<String>> copies = new LinkedHashMap<>(subsets);
        copies.replaceAll((name, members) -> List.copyOf(members));
        subsets = Collections.unmodifiableMap(copies);
        if (pieces.isEmpty()) throw new BadInputException(message("error.model.emptySet"));
        Set<String> names = new LinkedHashSet<>();
        for (Piece piece : pieces) {
            if (!names.add(piece.name()))
                throw new BadInputException("there are two tiles named '" + piece.name() + "'");
        }
        neighbours = neighbours.stream().map(pair -> pair.among(names)).toList();
        for (Neighbours pair : neighbours) {
            require(pair.left(), names);
            require(pair.right(), names);
        }
        for (List<String> subset : subsets.values()) {
            for (String name : subset) require(name, names);
        }
    }

    private static void require(String name, Collection<String> names) {
        if (!names.contains(name)) throw new BadInputException(Suggestions.unknown("tile", name, names));
    }

    /** Tiles that fit where their edges are alike, or whose rules are to be learned. */
    public static TileSet of(List<Piece> pieces) {
        return new TileSet(pieces, List.of(), Map.of());
    }

    /** The same set with every tile outside a subset left out. */
    public TileSet subset(String name) {
        List<String> kept = subsets.get(name);
        if (kept == null) {
            throw new BadInputException(
                    subsets.isEmpty()
                            ? "this tile set has no subsets"
                            : Suggestions.unknown("subset", name, subsets.keySet()));
        }
        return changing(piece -> kept.contains(piece.name()) ? piece : piece.withWeight(0));
    }

    /** The same set with one tile changed, as in {@code with("line", tile -> tile.withRotate(false))}. */
    public TileSet with(String name, UnaryOperator<Piece> change) {
        require(name, pieces.stream().map(Piece::name).toList());
        return changing(piece -> piece.name().equals(name) ? change.apply(piece) : piece);
    }

    private TileSet changing(UnaryOperator<Piece> change) {
        return new TileSet(pieces.stream().map(change).toList(), neighbours, subsets);
    }
}
