package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.data.References;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.LiquidTraits;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A world's objects and regions as a Tiled map has them. Objects are numbered from 1 in order, and regions go on from
 * there. References follow the new numbers, and one to an object that is gone becomes 0.
 */
public final class TiledData {
    public static final String OBJECT_LAYER = "objects";
    public static final String REGION_LAYER = "regions";

    private static final String LOOT = "loot";

    private final Map<Object, Integer> mapIds = new HashMap<>();
    private final List<WorldObject> objects = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    public TiledData(World world) {
        List<WorldObject> own = world.objects();
        for (int index = 0; index < own.size(); index++) {
            if (own.get(index).id() != 0) mapIds.putIfAbsent(own.get(index).id(), index + 1);
        }
        for (WorldObject object : own) {
            CustomProperties properties = renumbered(object.properties());
            if (object.type().equals(WorldObject.CHEST) && properties.find(LOOT).isEmpty())
                properties = properties.with(LOOT, "");
            // libGDX looks objects up by name, so one without a name takes that of its type.
            String name = object.name().isEmpty() ? object.type() : object.name();
            objects.add(new WorldObject(object.type(), object.x(), object.y(), name, properties, objects.size() + 1));
        }
        for (Region region : world.regions())
            regions.add(new Region(region.type(), region.name(), region.bounds(), renumbered(region.properties())));
    }

    /** A tile's custom properties, with those that every tile has. Where both have a name, ours wins. */
    public static CustomProperties propertiesOf(Tile tile) {
        return propertiesOf(tile, tile.properties());
    }

    /** The same with other custom properties in place of the tile's. */
    public static CustomProperties propertiesOf(Tile tile, CustomProperties custom) {
        CustomProperties properties = custom.with("name", tile.name())
                .with("solid", tile.solid())
                .with("platform", tile.kind() == Tile.Kind.PLATFORM)
                .with("climbable", tile.climbable());
        if (!tile.liquid()) return properties.without("liquid");
        LiquidTraits traits = tile.liquidTraits();
        // A game that knows only these two words must still keep out of whatever harms.
        properties = properties.with("liquid", traits.harmful() ? "lava" : "water");
        if (traits.equals(LiquidTraits.of(tile.kind()))) return properties;
        for (Map.Entry<String, String> pair : traits.meets().entrySet())
            properties = properties.with("liquidMeets." + pair.getKey(), pair.getValue());
        return properties
                .with("liquidHarm", traits.harm())
                .with("liquidDrag", traits.drag())
                .with("liquidBuoyancy", traits.buoyancy())
                .with("liquidFlow", traits.flow())
                .with("liquidOpacity", traits.opacity())
                .with("liquidSwimmable", traits.swimmable())
                .with("liquidPlants", traits.plants())
                .with("liquidGroup", traits.group())
                .with("liquidCrust", traits.crust());
    }

    /** Properties from a tile set, whose references cannot mean any object of a world. */
    public static CustomProperties withoutReferences(CustomProperties properties) {
        return References.withoutObjects(properties);
    }

    /** The map's own properties: a biome's {@code music} becomes {@code biome.NAME.music}, as a map has no biomes. */
    public static CustomProperties propertiesOf(List<Biome> biomes) {
        Map<String, Property> byName = new HashMap<>();
        for (Biome biome : biomes)
            biome.properties()
                    .asMap()
                    .forEach((name, value) -> byName.put("biome." + biome.name() + "." + name, value));
        return CustomProperties.of(byName);
    }

    /** Each with its id in the map. */
    public List<WorldObject> objects() {
        return objects;
    }

    public List<Region> regions() {
        return regions;
    }

    public int regionId(int index) {
        return objects.size() + index + 1;
    }

    /** The first id that no object or region has. */
    public int nextId() {
        return regionId(regions.size());
    }

    private CustomProperties renumbered(CustomProperties properties) {
        return References.replace(
                properties,
                Property.Type.OBJECT,
                reference -> new Property(
                        Property.Type.OBJECT, mapIds.getOrDefault(reference.value(), 0), reference.customType()));
    }
}
