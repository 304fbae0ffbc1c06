package dev.worldsketch.board;

import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.wfc.model.LearnedModel;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.OverlappingModel;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.internal.wfc.model.VariantModel;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.TileSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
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

    private final List<Family> families;
    private final Map<Bitmap, Integer> byPicture = new HashMap<>();

    Kit(Model model, List<String> names, List<Family> families, String root, int grain) {
        this.model = model;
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
        return grouped(model, model::name, tile -> {
            int pixel = model.face(tile).at(0, 0);
            return String.format(
                    Locale.ROOT,
                    pixel >>> 24 == 255 ? "#%06X" : "#%08X",
                    pixel >>> 24 == 255 ? pixel & 0xFFFFFF : pixel);
        });
    }

    /** A tile that can lie in several ways is a family of "name 0", "name 1" and so on. */
    public static Kit tiled(TileSet tiles) {
        return ofVariants(new TiledModel(tiles));
    }

    /** Like {@link #tiled}, with the rules learned from pictures made of the tiles. */
    public static Kit learned(TileSet tiles, List<Bitmap> examples) {
        return ofVariants(new LearnedModel(tiles, examples));
    }

    private static Kit ofVariants(VariantModel model) {
        IntFunction<String> piece = tile -> model.variant(tile).piece().name();
        Map<String, Long> ways = IntStream.range(0, model.states())
                .mapToObj(piece)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        return grouped(
                model,
                tile -> piece.apply(tile)
                        + (ways.getOrDefault(piece.apply(tile), 1L) > 1
                                ? " " + model.variant(tile).orientation()
                                : ""),
                piece);
    }

    private static Kit grouped(Model model, IntFunction<String> name, IntFunction<String> group) {
        List<String> names = IntStream.range(0, model.states()).mapToObj(name).toList();
        Map<String, Map<String, Double>> groups = new LinkedHashMap<>();
        Map<String, Integer> colours = new HashMap<>();
        for (int tile = 0; tile < names.size(); tile++) {
            String family = group.apply(tile);
            if (family.equals(names.get(tile))) continue;
            groups.computeIfAbsent(family, key -> new LinkedHashMap<>())
                    .put(names.get(tile), (double) model.weights().of(0, tile));
            colours.putIfAbsent(family, meanColour(model.face(tile)));
        }
        List<Family> families = new ArrayList<>();
        groups.forEach((family, members) -> families.add(new Family(family, colours.getOrDefault(family, 0), members)));
        return new Kit(model, names, families, "", 1);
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
        return model.picture(tile);
    }

    /** What a tile puts in its own cell: one pixel of a pattern, or all of a tile. */
    public Bitmap face(int tile) {
        return model.face(tile);
    }

    /** A family's colour or a tile's mean one, as 0xRRGGBB. */
    public int colour(String name) {
        return family(name).map(Family::colour).orElseGet(() -> meanColour(face(hierarchy.node(name))));
    }

    /** Whether the tiles are patterns that overlap, so that one paints with their colours. */
    public boolean overlaps() {
        return model instanceof OverlappingModel;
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
        Bitmap turned = picture(node).transformed(1);
        return turned.equals(picture(node)) ? name : hierarchy.names.get(byPicture.getOrDefault(turned, node));
    }
}
