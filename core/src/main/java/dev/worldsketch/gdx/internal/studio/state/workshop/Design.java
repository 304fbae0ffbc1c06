package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Board;
import dev.worldsketch.board.Example;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a modder has set up in the Workshop, from which the board's kit follows.
 *
 * @param sample a picture in 0xAARRGGBB, which the models with tiles cut up as an atlas
 * @param materials the pack's tile that each colour stands for; empty leaves the terrain as it is
 * @param layers for {@link Model#FAMILIES}, the root's first
 * @param tiled a Tiled file that gives the board while it is open. The rest of the design then waits unchanged.
 */
public record Design(
        Model model,
        Bitmap sample,
        Map<Option, Integer> options,
        Map<Integer, String> materials,
        List<Example> layers,
        @Nullable TiledDesign tiled) {
    private static final int MAX_SAMPLE_SIDE = 512;
    static final int LAYER_WIDTH = 14;
    static final int LAYER_HEIGHT = 10;
    private static final int MAX_TILES = 256;

    /** Where the rules come from. */
    public enum Model {
        OVERLAPPING(message("workshop.model.sample"), message("workshop.model.sampleHint")),
        TILED(message("workshop.model.tiles"), message("workshop.model.tilesHint")),
        LEARNED(message("workshop.model.learned"), message("workshop.model.learnedHint")),
        FAMILIES(message("workshop.model.families"), message("workshop.model.familiesHint"));

        public final Message label;
        public final Message hint;

        Model(Message label, Message hint) {
            this.label = label;
            this.hint = hint;
        }
    }

    /** A whole number, or a switch if it goes from 0 to 1. */
    public enum Option {
        PATTERN_SIZE(message("workshop.option.patternSize"), 2, 5, 3),
        TILE_SIZE(message("workshop.option.tileSize"), 1, 32, 5),
        WIDTH(message("workshop.option.width"), 6, 128, 48),
        HEIGHT(message("workshop.option.height"), 6, 128, 32),
        ROTATE(message("workshop.option.rotate"), 0, 1, 0),
        FLIP(message("workshop.option.flip"), 0, 1, 1),
        WRAP(message("workshop.option.wrap"), 0, 1, 1),
        SEAMLESS(message("workshop.option.seamless"), 0, 1, 0);

        public final Message label;
        public final int min;
        public final int max;
        private final int usual;

        Option(Message label, int min, int max, int usual) {
            this.label = label;
            this.min = min;
            this.max = max;
            this.usual = usual;
        }

        public boolean appliesTo(Model model) {
            return switch (this) {
                case PATTERN_SIZE, WRAP -> model == Model.OVERLAPPING;
                case TILE_SIZE -> model != Model.OVERLAPPING;
                case ROTATE, FLIP -> model != Model.FAMILIES;
                default -> true;
            };
        }
    }

    public Design(
            Model model,
            Bitmap sample,
            Map<Option, Integer> options,
            Map<Integer, String> materials,
            List<Example> layers) {
        this(model, sample, options, materials, layers, null);
    }

    public Design withTiled(@Nullable TiledDesign other) {
        return new Design(model, sample, options, materials, layers, other);
    }

    public int get(Option option) {
        return options.getOrDefault(option, option.usual);
    }

    public boolean has(Option option) {
        return get(option) == 1;
    }

    public Design with(Option option, int value) {
        Map<Option, Integer> changed = new TreeMap<>(options);
        changed.put(option, value);
        return new Design(model, sample, changed, materials, layers, tiled);
    }

    Design withSample(Bitmap other) {
        if (other.width() > MAX_SAMPLE_SIDE || other.height() > MAX_SAMPLE_SIDE)
            throw new BadInputException(message("workshop.design.tooLarge", other, MAX_SAMPLE_SIDE));
        return new Design(model, other, options, materials, layers, tiled);
    }

    public Design withMaterial(int colour, String tile) {
        Map<Integer, String> changed = new LinkedHashMap<>(materials);
        changed.put(colour, tile);
        return new Design(model, sample, options, changed, layers, tiled);
    }

    Design withLayers(List<Example> others) {
        return new Design(model, sample, options, materials, List.copyOf(others), tiled);
    }

    Design withLayer(int index, Example layer) {
        List<Example> changed = new ArrayList<>(layers);
        changed.set(index, layer);
        return withLayers(changed);
    }

    private boolean permits(int transform) {
        return transform == 0
                || (model != Model.FAMILIES
                        && (has(Option.ROTATE) || transform % 4 == 0)
                        && (has(Option.FLIP) || transform < Bitmap.MIRROR));
    }

    /** The different tiles of the sample, each named by the first place where it lies, as in reading. */
    public Map<String, Bitmap> tiles() {
        Map<String, Bitmap> tiles = new LinkedHashMap<>();
        Set<Bitmap> seen = new HashSet<>();
        for (int at = 0; at < places(); at++) {
            Bitmap tile = tileAt(at);
            if (seen.contains(tile)) continue;
            IntStream.range(0, Bitmap.TRANSFORMS)
                    .filter(this::permits)
                    .forEach(transform -> seen.add(tile.transformed(transform)));
            tiles.put(nameAt(at), tile);
            if (tiles.size() > MAX_TILES)
                throw new BadInputException(message("workshop.design.tooManyTiles", MAX_TILES));
        }
        if (tiles.isEmpty()) throw new BadInputException(message("workshop.design.tooSmall"));
        return tiles;
    }

    /** How many whole tiles the picture has room for. */
    private int places() {
        int side = get(Option.TILE_SIZE);
        return sample.width() / side * (sample.height() / side);
    }

    private Bitmap tileAt(int place) {
        int side = get(Option.TILE_SIZE);
        int columns = sample.width() / side;
        return sample.window(place % columns * side, sample.height() - (place / columns + 1) * side, side, side);
    }

    private static String nameAt(int place) {
        return "tile-" + (place + 1);
    }

    public TileSet tileSet() {
        List<Piece> pieces = new ArrayList<>();
        tiles().forEach((name, picture) -> pieces.add(Piece.of(name, symmetryOf(picture), picture)
                .withRotate(permits(1))
                .withFlip(permits(Bitmap.MIRROR))));
        return TileSet.of(pieces);
    }

    private static Symmetry symmetryOf(Bitmap tile) {
        return Stream.of(Symmetry.values())
                .filter(symmetry -> IntStream.range(0, Bitmap.TRANSFORMS)
                        .allMatch(transform ->
                                tile.transformed(transform).equals(tile.transformed(symmetry.apply(0, transform)))))
                .findFirst()
                .orElse(Symmetry.F);
    }

    /** The model has no symmetry that turns without mirroring, so then the sample itself is turned. */
    public Samples samples() {
        boolean turnedOnly = has(Option.ROTATE) && !has(Option.FLIP);
        return new Samples(
                IntStream.range(0, turnedOnly ? 4 : 1)
                        .mapToObj(sample::transformed)
                        .toList(),
                get(Option.PATTERN_SIZE),
                !has(Option.FLIP) ? 1 : has(Option.ROTATE) ? Bitmap.TRANSFORMS : 2,
                has(Option.WRAP),
                false,
                List.of());
    }

    public Board newBoard() {
        if (tiled != null) return tiled.newBoard();
        Kit kit = switch (model) {
            case OVERLAPPING -> Kit.overlapping(samples());
            case TILED -> Kit.tiled(tileSet());
            case LEARNED -> Kit.learned(tileSet(), List.of(sample));
            case FAMILIES -> Example.teach(tiles(), layersOfPresentTiles());
        };
        return new Board(kit, get(Option.WIDTH), get(Option.HEIGHT), has(Option.SEAMLESS));
    }

    /**
     * Layers name tiles by their place in the picture, which may have changed since. A tile that has become a copy of
     * another stands for that one, and one whose place is gone is left out.
     */
    private List<Example> layersOfPresentTiles() {
        Map<Bitmap, String> byPicture = new HashMap<>();
        tiles().forEach((name, picture) -> byPicture.put(picture, name));
        Map<String, @Nullable String> present = new HashMap<>();
        for (int place = 0; place < places(); place++) present.put(nameAt(place), byPicture.get(tileAt(place)));
        for (Example layer : layers) present.put(layer.name(), layer.name());
        return layers.stream()
                .map(layer -> {
                    Patch cells = layer.cells();
                    int[] values = cells.values(cells.width(), cells.height());
                    Patch renamed = Patch.named(
                            cells.width(),
                            cells.height(),
                            cell -> values[cell] < 0
                                    ? null
                                    : present.get(cells.names().get(values[cell])));
                    return new Example(layer.name(), layer.colour(), renamed, layer.context(), layer.overrides());
                })
                .toList();
    }

    /** Whether another design gives the same board. */
    boolean solvesLike(Design other) {
        return model == other.model
                && sample.equals(other.sample)
                && options.equals(other.options)
                && layers.equals(other.layers)
                && Objects.equals(tiled, other.tiled);
    }

    /** The tile that a colour was given, or else the block or wall of the nearest colour. */
    public String material(int colour, Legend legend) {
        String given = materials.get(colour);
        if (given != null
                && (given.isEmpty()
                        || legend.tiles().stream().anyMatch(tile -> tile.name().equals(given)))) return given;
        if (colour >>> 24 < 128) return "";
        return legend.tiles().stream()
                .filter(tile -> (tile.solid() && tile.prize().isEmpty()) || tile.kind() == Tile.Kind.WALL)
                .min(Comparator.comparingDouble(tile -> Oklab.of(tile.colour()).distance(Oklab.of(colour & 0xFFFFFF))))
                .map(Tile::name)
                .orElse("");
    }
}
