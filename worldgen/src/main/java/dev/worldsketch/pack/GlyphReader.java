package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Glyph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Numbers the characters that one structure uses, and finds their tiles in each biome's materials. */
final class GlyphReader {
    static final List<String> KEYS = List.of("block", "wall", "liquid", "decor", "object", "chance");

    private static final String TERRAIN = "terrain";

    private static final int MAX_GLYPHS = 16_384;

    private final Legend legend;
    private final List<String> objects;

    private final Map<Integer, Json> entries = new HashMap<>();
    /** For each biome, the sets of materials to look in, in order. */
    private final List<List<Json>> materials;

    private final Map<Integer, Integer> numbers = new HashMap<>(Map.of((int) ' ', Glyph.BLANK));
    private final Map<Glyph, Integer> numbersOfCells = new HashMap<>();
    private final List<List<Glyph>> byBiome;

    GlyphReader(Json root, Json structure, Legend legend, Json biomes, List<String> objects) {
        this.legend = legend;
        this.objects = objects;
        materials = new ArrayList<>();
        byBiome = new ArrayList<>();
        readLegend(root);
        readLegend(structure);
        for (Biome biome : legend.biomes()) {
            String model = biomes.get(biome.name()).find("like").map(Json::text).orElse("default");
            materials.add(Stream.of(biome.name(), model, "default")
                    .flatMap(name -> root.find("materials").flatMap(all -> all.find(name)).stream())
                    .toList());
            byBiome.add(new ArrayList<>(List.of(Glyph.NOTHING)));
        }
    }

    private GlyphReader(GlyphReader outer) {
        legend = outer.legend;
        objects = outer.objects;
        materials = outer.materials;
        byBiome = outer.byBiome;
        entries.putAll(outer.entries);
    }

    /** A reader for a part of the structure that has a legend of its own on top. Both number into one list. */
    GlyphReader withLegendOf(Json part) {
        GlyphReader inner = new GlyphReader(this);
        inner.readLegend(part);
        return inner;
    }

    private void readLegend(Json owner) {
        for (Json entry : PlansReader.entries(owner, "legend"))
            entries.put(character(entry), entry.allowing(KEYS.toArray(new String[0])));
    }

    /** Keys match in any letter case, so a picture's letters do too. */
    static int fold(int character) {
        return Character.toLowerCase(character);
    }

    static int character(Json entry) {
        if (entry.name().codePointCount(0, entry.name().length()) != 1)
            throw entry.error("'" + entry.name() + "' must be one character");
        return fold(entry.name().codePointAt(0));
    }

    boolean has(int character) {
        return entries.containsKey(fold(character));
    }

    /** The number of a character. */
    int of(int written) {
        int character = fold(written);
        Integer known = numbers.get(character);
        if (known != null) return known;
        Json entry = entries.get(character);
        if (entry == null)
            throw new BadInputException("the character '" + Character.toString(written) + "' is not in the legend");
        List<Glyph> glyphs = materials.stream().map(sets -> glyph(entry, sets)).toList();
        if (glyphs.stream().anyMatch(glyph -> glyph.solid() != glyphs.get(0).solid()))
            throw entry.error("'" + entry.name() + "' must be solid in every biome or in none");
        numbers.put(character, byBiome.get(0).size());
        return add(glyphs::get);
    }

    /** The number of a character that the generator itself draws with; failing that, plain rock, or the inside. */
    int role(char character, boolean solid) {
        if (has(character) && solid(of(character)) == solid) return of(character);
        if (!solid && character != '.') return role('.', false);
        return add(biome -> new Glyph(solid, (short) 0, (short) 0, (short) 0, (short) 0, "", 1));
    }

    /** The number of decayed masonry; failing that, of the sound. */
    int worn() {
        return has('m') && solid(of('m')) ? of('m') : role('#', true);
    }

    /** The number of a map's cell, which has no character and no materials. */
    int inEveryBiome(Glyph cell) {
        if (numbersOfCells.size() > MAX_GLYPHS)
            throw new BadInputException("a structure's maps may have at most " + MAX_GLYPHS + " different cells");
        return numbersOfCells.computeIfAbsent(cell, unseen -> add(biome -> cell));
    }

    private int add(IntFunction<Glyph> inBiome) {
        for (int biome = 0; biome < byBiome.size(); biome++) byBiome.get(biome).add(inBiome.apply(biome));
        return byBiome.get(0).size() - 1;
    }

    boolean solid(int number) {
        return byBiome.get(0).get(number).solid();
    }

    boolean isLiquid(int number) {
        return byBiome.get(0).get(number).liquid() != 0;
    }

    List<List<Glyph>> byBiome() {
        return byBiome.stream().map(List::copyOf).toList();
    }

    private Glyph glyph(Json entry, List<Json> sets) {
        boolean terrain = entry.find("block")
                .map(block -> Text.same(named(block, sets).text(), TERRAIN))
                .orElse(false);
        short block = terrain ? 0 : tile(entry, "block", sets, Set.of(Tile.Kind.BLOCK, Tile.Kind.PLATFORM));
        String object = entry.find("object").map(Json::text).orElse("");
        if (!object.isEmpty() && objects.stream().noneMatch(known -> Text.same(known, object)))
            throw entry.error(Suggestions.unknown("object", object, objects));
        boolean solid = terrain || legend.tiles().get(block).solid();
        if (solid && !object.isEmpty()) throw entry.error("an object cannot stand inside a block");
        return new Glyph(
                solid,
                block,
                tile(entry, "wall", sets, Set.of(Tile.Kind.WALL)),
                tile(entry, "liquid", sets, Set.of(Tile.Kind.WATER, Tile.Kind.LAVA)),
                tile(entry, "decor", sets, Set.of(Tile.Kind.DECOR)),
                Text.fold(object),
                entry.number("chance", 1, 0, 1));
    }

    private short tile(Json entry, String key, List<Json> sets, Set<Tile.Kind> kinds) {
        if (entry.find(key).isEmpty()) return 0;
        Json name = named(entry.get(key), sets);
        int id = name.locating(() -> legend.tileId(name.text()));
        if (!kinds.contains(legend.tiles().get(id).kind()))
            throw name.error("'" + name.text() + "' is of the kind "
                    + Json.word(legend.tiles().get(id).kind()) + ", so it cannot be a " + key);
        return (short) id;
    }

    private static Json named(Json name, List<Json> sets) {
        if (!name.text().startsWith("$")) return name;
        String material = name.text().substring(1);
        return sets.stream()
                .flatMap(set -> set.find(material).stream())
                .findFirst()
                .orElseThrow(() ->
                        name.error("there is no material '" + material + "'; add it to \"default\" under 'materials'"));
    }
}
