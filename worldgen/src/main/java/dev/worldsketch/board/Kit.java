package dev.worldsketch.board;

import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.io.EnglishList;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.internal.wfc.model.UnusableTiles;
import dev.worldsketch.internal.wfc.model.VariantModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The tile rules of a {@link Board}: its tiles with their pictures and weights, which tiles may be adjacent, and the
 * families that group them. In Wave Function Collapse terms it is the model. A pattern of the overlapping model counts
 * as a tile. Tiles are identified by number or by name. Immutable.
 */
public final class Kit {
    final Model model;
    final Hierarchy hierarchy;

    /** The family from which unpainted cells descend, or -1 if they go by the model's weights. */
    final int root;

    /** As {@link KitBuilder#grain}. */
    final int grain;

    private final Looks looks;
    private final List<Family> families;
    private final Map<Bitmap, Integer> byPicture = new HashMap<>();

    /** How each tile is shown: whole, and in its own cell. */
    private record Looks(IntFunction<Bitmap> picture, IntFunction<Bitmap> face) {
        Looks(Model model) {
            this(model::picture, model::face);
        }
    }

    Kit(Model model, List<String> names, List<Family> families, String root, int grain) {
        this(model, new Looks(model), names, families, root, grain);
    }

    private Kit(Model model, Looks looks, List<String> names, List<Family> families, String root, int grain) {
        this.model = model;
        this.looks = looks;
        this.families = List.copyOf(families);
        this.grain = grain;
        hierarchy = new Hierarchy(names, families);
        this.root = root.isEmpty() ? -1 : hierarchy.node(root);
        for (int tile = 0; tile < names.size(); tile++) byPicture.putIfAbsent(model.picture(tile), tile);
    }

    /** For tiles whose rules are listed by hand, and may name families. */
    public static KitBuilder builder() {
        return new KitBuilder();
    }

    /** Each colour, named as "#RRGGBB", is a family of the patterns that put it in their cell. */
    public static Kit overlapping(Samples samples) {
        Model model = new OverlappingModel(samples);
        return grouped(model, new Looks(model), tile -> model.name(tile).toString(), tile -> {
            int pixel = model.face(tile).at(0, 0);
            return String.format(
                    Locale.ROOT,
                    pixel >>> 24 == 255 ? "#%06X" : "#%08X",
                    pixel >>> 24 == 255 ? pixel & 0xFFFFFF : pixel);
        });
    }

    /**
     * For samples whose pixels are a game's own tile ids. Each id is a family of the patterns that put it in their cell,
     * and {@link Board#draw} gives ids.
     *
     * @param name a different name for each id
     * @param art each id's picture, all of one size, which {@link #face} and {@link #picture} then show
     * @since 0.2.0
     */
    public static Kit overlapping(Samples samples, IntFunction<String> name, IntFunction<Bitmap> art) {
        Model model = new OverlappingModel(samples);
        IntUnaryOperator id = tile -> model.face(tile).at(0, 0);
        Looks looks = new Looks(tile -> mosaic(model.picture(tile), art), tile -> art.apply(id.applyAsInt(tile)));
        return grouped(model, looks, tile -> model.name(tile).toString(), tile -> name.apply(id.applyAsInt(tile)));
    }

    private static Bitmap mosaic(Bitmap ids, IntFunction<Bitmap> art) {
        List<Bitmap> parts = Arrays.stream(ids.pixels()).mapToObj(art).toList();
        int across = parts.get(0).width();
        int up = parts.get(0).height();
        return Bitmap.of(
                ids.width() * across,
                ids.height() * up,
                (x, y) -> parts.get(y / up * ids.width() + x / across).at(x % across, y % up));
    }

    /** A tile that can lie in several ways is a family of "name 0", "name 1" and so on. */
    public static Kit tiled(TileSet tiles) {
        return ofVariants(new TiledModel(tiles));
    }

    /**
     * Like {@link #tiled(TileSet)}, with edges that fit if no channel of their colours differs by more than a tolerance.
     *
     * @since 0.2.0
     */
    public static Kit tiled(TileSet tiles, int tolerance) {
        return ofVariants(new TiledModel(tiles, tolerance));
    }

    /** Like {@link #tiled(TileSet)}, with the rules learned from pictures made of the tiles. */
    public static Kit learned(TileSet tiles, List<Bitmap> examples) {
        return ofVariants(new LearnedModel(tiles, examples));
    }

    private static Kit ofVariants(VariantModel model) {
        IntFunction<String> piece = tile -> model.variant(tile).piece().name();
        Map<String, Long> ways = IntStream.range(0, model.states())
                .mapToObj(piece)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        IntFunction<String> name = tile -> {
            if (ways.getOrDefault(piece.apply(tile), 1L) == 1) return piece.apply(tile);
            int orientation = model.variant(tile).orientation();
            String plain = piece.apply(tile) + " " + orientation;
            // Another tile may itself be named "road 1".
            return ways.containsKey(plain) ? piece.apply(tile) + " (" + orientation + ")" : plain;
        };
        return grouped(model, new Looks(model), name, piece);
    }

    private static Kit grouped(Model model, Looks looks, IntFunction<String> name, IntFunction<String> group) {
        List<String> names = IntStream.range(0, model.states()).mapToObj(name).toList();
        Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
        Map<String, Integer> colours = new HashMap<>();
        for (int tile = 0; tile < names.size(); tile++) {
            String family = group.apply(tile);
            if (family.equals(names.get(tile))) continue;
            groups.computeIfAbsent(family, key -> new LinkedHashMap<>())
                    .put(names.get(tile), (double) model.weights().of(0, tile));
            if (!colours.containsKey(family)) colours.put(family, meanColour(looks.face.apply(tile)));
        }
        List<Family> families = new ArrayList<>();
        groups.forEach((family, members) -> families.add(new Family(family, colours.getOrDefault(family, 0), members)));
        return new Kit(model, looks, names, families, "", 1);
    }

    private static int meanColour(Bitmap picture) {
        int[] pixels = picture.pixels();
        int mean = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            long sum = 0;
            for (int pixel : pixels) sum += pixel >> shift & 255;
            mean |= (int) (sum / pixels.length) << shift;
        }
        return mean;
    }

    /** The tiles' names, by number. */
    public List<String> tiles() {
        return hierarchy.names.subList(0, hierarchy.tiles);
    }

    public List<Family> families() {
        return families;
    }

    /** The family of this name in any letter case, if it is one. */
    public Optional<Family> family(String name) {
        int node = hierarchy.find(name);
        return node < hierarchy.tiles ? Optional.empty() : Optional.of(families.get(node - hierarchy.tiles));
    }

    /** Whether a tile or a family has this name. */
    public boolean knows(String name) {
        return hierarchy.find(name) >= 0;
    }

    /** The numbers of the tiles that a name stands for. */
    public BitSet tilesOf(String name) {
        return BitSet.valueOf(hierarchy.sets[hierarchy.node(name)]);
    }

    /** Whether {@code neighbour} may stand on that side of {@code tile}. */
    public boolean allows(int tile, Side side, int neighbour) {
        return model.rules().allows(tile, side.ordinal(), neighbour);
    }

    /** A whole pattern or tile. */
    public Bitmap picture(int tile) {
        return looks.picture.apply(tile);
    }

    /** What a tile puts in its own cell: one pixel of a pattern, or all of a tile. */
    public Bitmap face(int tile) {
        return looks.face.apply(tile);
    }

    /** A family's colour or a tile's mean one, as 0xRRGGBB. */
    public int colour(String name) {
        return family(name).map(Family::colour).orElseGet(() -> meanColour(face(hierarchy.node(name))));
    }

    /** Whether the tiles are patterns that overlap, so that one paints with their colours. */
    public boolean overlaps() {
        return model instanceof OverlappingModel;
    }

    /**
     * Warnings for the user about tiles that the rules keep off a board. There are none for patterns.
     *
     * @since 0.2.0
     */
    public List<String> notes() {
        if (model instanceof VariantModel tiles) return tiles.unusableTiles();
        return overlaps() ? List.of() : UnusableTiles.notes(model.rules(), tiles()::get);
    }

    /**
     * The {@link #notes} in any language.
     *
     * @since 0.2.0
     */
    public List<Message> noteMessages() {
        return EnglishList.messagesOf(notes());
    }

    /** The name to paint with to get a cell that looks like this tile. */
    public String paintOf(int tile) {
        for (int node = hierarchy.tiles; overlaps() && node < hierarchy.sets.length; node++) {
            if (hierarchy.holds(node, tile)) return hierarchy.names.get(node);
        }
        return hierarchy.names.get(tile);
    }

    /** The tile that looks like this one after a quarter turn left. A family, or a tile with none, stays itself. */
    public String turned(String name) {
        int node = hierarchy.find(name);
        if (node < 0 || node >= hierarchy.tiles) return name;
        Bitmap turned = model.picture(node).transformed(1);
        return turned.equals(model.picture(node)) ? name : hierarchy.names.get(byPicture.getOrDefault(turned, node));
    }
}
