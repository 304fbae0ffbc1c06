package dev.worldsketch.internal.tiled.wfc;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.board.Side;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.tiled.Flips;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.internal.tiled.Tilesets;
import dev.worldsketch.internal.tiled.WangSet;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.internal.wfc.model.UnusableTiles;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a Wang set: two tiles fit where the colours along their shared side are the same, at its edge and both its
 * corners. "No terrain" is a colour like any other. As in Tiled, a tile's weight is its own probability times those of the
 * colours of its eight parts.
 */
public final class WangMapModel extends MapModel {
    /** The name by which a weight is given to the empty cell. */
    public static final String EMPTY = "empty";

    /** The colours of a kept tile that is not in the set. It fits beside anything. */
    private static final Bitmap UNKNOWN = Bitmap.of(3, 3, (x, y) -> -1);

    /** @param weight 0 for a tile that is there only because it is kept */
    private record State(int gid, Bitmap colours, double weight) {}

    private final WangSet set;
    private final List<State> states;

    private WangMapModel(WangSet set, TileMap style, List<State> states) {
        super(
                modelOf(states),
                style,
                states.stream().map(state -> List.of(state.gid)).toList());
        this.set = set;
        this.states = states;
    }

    /** The Wang sets that have tiles. It refuses a tile set with none. */
    public static List<WangSet> usableSets(Tileset tileset) {
        List<WangSet> sets = tileset.wangSets().stream()
                .filter(set -> !set.tiles().isEmpty())
                .toList();
        if (sets.isEmpty())
            throw new BadInputException(
                    "this tile set has no terrain (Wang) set to take rules from; mark one in Tiled's"
                            + " Terrain Sets, or give a map drawn with the tiles");
        return sets;
    }

    /**
     * Takes the rules from one Wang set of a tile set.
     *
     * @param weights by a tile's id, a terrain's name or {@link #EMPTY}, in place of the file's probabilities
     * @param keep the map that will be given to {@link #solve}. The output then has its tile sets, gids and layer name.
     */
    public static WangMapModel of(Tileset tileset, WangSet set, Map<String, Double> weights, @Nullable TileMap keep) {
        Map<Integer, Bitmap> coloursById = new LinkedHashMap<>();
        for (WangSet.WangTile tile : set.tiles()) {
            if (tileset.has(tile.tile())) coloursById.put(tile.tile(), set.coloursOf(tile));
        }
        TileMap style = TileMaps.blank(tileset, set.name().isBlank() ? "Terrain" : set.name());
        if (keep != null) style = styleOf(keep, style, tileset, coloursById.keySet());
        int firstGid = TileMaps.firstGid(style.tilesets(), tileset).orElseThrow();
        WangWeights weightOf = new WangWeights(tileset, set, weights);
        Map<Integer, State> states = new LinkedHashMap<>();
        Set<Bitmap> drawn = new HashSet<>();
        coloursById.forEach((id, colours) -> {
            if (weightOf.tile(id, colours) > 0) drawn.add(colours);
        });
        coloursById.forEach((id, colours) -> {
            double weight = weightOf.tile(id, colours);
            Set<Bitmap> covered = new HashSet<>(drawn);
            for (int flips : Flips.ALL) {
                Bitmap flipped = Flips.apply(colours, flips);
                if (weight == 0 || !Flips.areAllowed(flips, tileset)) continue;
                if (flips == 0 || !tileset.transformations().preferUntransformed() || covered.add(flipped))
                    states.put((firstGid + id) | flips, new State((firstGid + id) | flips, flipped, weight));
            }
        });
        if (states.isEmpty())
            throw new BadInputException("every tile of '" + set.name() + "' has a probability of 0; raise one");
        if (weightOf.empty() > 0) states.put(0, new State(0, Bitmap.of(3, 3, (x, y) -> 0), weightOf.empty()));
        for (int stored : Arrays.stream(style.layers().get(0).gids()).distinct().toArray()) {
            int gid = stored & (Tilesets.ID_BITS | Tilesets.FLIPS);
            Bitmap colours = coloursById.get((gid & Tilesets.ID_BITS) - firstGid);
            if ((gid & Tilesets.ID_BITS) != 0)
                states.putIfAbsent(gid, new State(gid, colours == null ? UNKNOWN : Flips.apply(colours, gid), 0));
        }
        WangMapModel model = new WangMapModel(set, style, List.copyOf(states.values()));
        model.addNotes();
        return model;
    }

    /** A map that shows each tile of a Wang set once, in rows. */
    public static TileMap catalogue(Tileset tileset, WangSet set, int columns) {
        int[] gids = set.tiles().stream().mapToInt(tile -> tile.tile() + 1).toArray();
        int width = Math.min(columns, gids.length);
        int height = (gids.length + width - 1) / width;
        TileMap blank = TileMaps.blank(tileset, set.name());
        TileMap.Layer layer = TileMaps.like(blank.layers().get(0), Arrays.copyOf(gids, width * height));
        return TileMaps.like(blank, width, height, blank.tilesets(), List.of(layer));
    }

    /** The kept map with only the layer that has the most tiles of the set. */
    private static TileMap styleOf(TileMap keep, TileMap blank, Tileset tileset, Set<Integer> ids) {
        Tilesets tilesets = TileMaps.including(keep.tilesets(), tileset);
        int firstGid = TileMaps.firstGid(tilesets, tileset).orElseThrow();
        TileMap.Layer terrain = keep.layers().stream()
                .max(Comparator.comparingLong(layer -> Arrays.stream(layer.gids())
                        .filter(gid -> ids.contains((gid & Tilesets.ID_BITS) - firstGid))
                        .count()))
                .orElse(blank.layers().get(0));
        return TileMaps.like(keep, keep.width(), keep.height(), tilesets, List.of(terrain));
    }

    /** The colours as pictures, which the tiled model then matches by their edges. */
    private static Model modelOf(List<State> states) {
        double most = states.stream().mapToDouble(State::weight).max().orElseThrow();
        Model model = new TiledModel(TileSet.of(states.stream()
                .map(state -> Piece.of(nameOf(state), Symmetry.X, state.colours)
                        .withWeight(state.weight > 0 ? state.weight : most))
                .toList()));
        for (int state = 0; state < states.size(); state++) {
            if (!states.get(state).colours.equals(UNKNOWN)) continue;
            for (int pair = 0; pair < states.size() * Grid.DIRECTIONS; pair++)
                model.rules().allow(state, pair % Grid.DIRECTIONS, pair / Grid.DIRECTIONS);
        }
        return model;
    }

    private static String nameOf(State state) {
        return Integer.toUnsignedString(state.gid);
    }

    private void addNotes() {
        notes.addAll(UnusableTiles.notes(model.rules(), this::tileOf));
        long unknown =
                states.stream().filter(state -> state.colours.equals(UNKNOWN)).count();
        if (unknown > 0)
            notes.add(
                    unknown + " of the kept map's tiles are not in the terrain set, so anything may stand beside them");
    }

    private String tileOf(int state) {
        return style.tilesets()
                .cell(states.get(state).gid)
                .map(cell -> String.valueOf(cell.id()))
                .orElse(EMPTY);
    }

    /** Whether the set borders on nothing: some tile has a side with no terrain, and no tile is wholly without. */
    public static boolean bordersOnEmpty(WangSet set) {
        List<Bitmap> tiles = set.tiles().stream().map(set::coloursOf).toList();
        return tiles.stream().noneMatch(WangMapModel::isBare)
                && tiles.stream()
                        .anyMatch(tile -> IntStream.range(0, Grid.DIRECTIONS)
                                .anyMatch(side -> isBare(TiledModel.edge(tile, side, colour -> colour))));
    }

    private static boolean isBare(Bitmap colours) {
        return Arrays.stream(colours.pixels()).allMatch(colour -> colour == 0);
    }

    @Override
    int stackAt(int state, int dx, int dy) {
        return state;
    }

    @Override
    BitSet choosable() {
        return model.statesWhere(state -> states.get(state).weight > 0);
    }

    @Override
    String remedy() {
        return "mark more tiles of '" + set.name() + "' in Tiled, or allow flips and rotation there";
    }

    /** Each terrain is a family of the tiles that have the most of it, so that one can paint with terrains. */
    @Override
    public Kit kit(Function<List<Integer>, Bitmap> art) {
        Set<String> taken = new HashSet<>();
        List<String> names = stackNames(taken);
        KitBuilder kit = Kit.builder();
        for (int state = 0; state < states.size(); state++) {
            kit.tile(
                    names.get(state),
                    art.apply(stacks.get(state)),
                    model.weights().of(0, state));
            for (int other = 0; other < states.size(); other++) {
                for (Side side : List.of(Side.RIGHT, Side.ABOVE)) {
                    if (model.rules().allows(state, side.ordinal(), other))
                        kit.allow(names.get(state), side, names.get(other));
                }
            }
        }
        for (int colour = 1; colour <= set.colours().size(); colour++) {
            WangSet.Colour terrain = set.colours().get(colour - 1);
            Map<String, Double> members = fullest(colour, names);
            String name = terrain.name().isBlank() ? "terrain " + colour : terrain.name();
            if (!members.isEmpty()) kit.family(new Family(TileMaps.unique(name, taken), terrain.rgb(), members));
        }
        return kit.build();
    }

    private Map<String, Double> fullest(int colour, List<String> names) {
        long[] parts = states.stream()
                .mapToLong(state -> Arrays.stream(state.colours.pixels())
                        .filter(part -> part == colour)
                        .count())
                .toArray();
        long most = Math.max(1, Arrays.stream(parts).max().orElse(0));
        Map<String, Double> members = new LinkedHashMap<>();
        for (int state = 0; state < parts.length; state++) {
            if (parts[state] == most)
                members.put(names.get(state), (double) model.weights().of(0, state));
        }
        return members;
    }
}
