package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.content.Content;
import dev.worldsketch.internal.text.Json;
import java.util.ArrayList;
import java.util.List;

/** Reads pack.json. */
final class PackReader {
    private static final int VERSION = 1;

    private PackReader() {}

    static Pack read(Pack.Source source) {
        Json root = Json.parse(
                        source.read("pack.json").orElseThrow(() -> new BadInputException("pack.json is missing")))
                .allowing("version", "name", "ordinaryWorld", "roles", "tiles", "biomes");
        root.get("version").whole(1, VERSION);
        List<Json> biomes = root.get("biomes").members();
        Legend legend = LegendJson.read(root);
        StyleReader styles = new StyleReader(legend);
        Content content = new Content(
                biomes.stream().map(styles::read).toList(),
                bands(root.get("ordinaryWorld"), legend),
                styles.roles(root.get("roles")));
        return new Pack(root.get("name").text(), legend, content, source);
    }

    private static List<Content.Band> bands(Json list, Legend legend) {
        List<Content.Band> bands = new ArrayList<>();
        double above = 0;
        for (Json band : list.items()) {
            int biome = legend.biomeId(band.allowing("biome", "to").get("biome").text());
            if (legend.biomes().get(biome).kind() != (bands.isEmpty() ? Biome.Kind.AIR : Biome.Kind.LAND)) {
                throw band.error("the first band must be open air, and the others land");
            }
            above = band.get("to").number(above, 1);
            bands.add(new Content.Band(biome, above));
        }
        if (bands.size() < 2) throw list.error("'ordinaryWorld' needs a band of air and one of land");
        return List.copyOf(bands);
    }
}
