package dev.worldsketch.internal.passes.rewards;

import dev.worldsketch.data.Property;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Condition;
import dev.worldsketch.internal.pack.Condition.Spot;
import dev.worldsketch.internal.pack.Condition.Surroundings;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Answers what conditions ask about a tile. Its pass must read {@link Layers#BIOMES} and {@link Layers#REGIONS}. */
final class Spots {
    private static final String ROLE = "role";
    /** The side in tiles of the squares that regions are indexed by. */
    private static final int BUCKET = 128;

    private final int width;
    private final int height;
    private final byte[] biomes;
    private final boolean[] air;
    private final List<String> biomeNames;
    private final Rewards.Danger danger;
    private final List<Region> regions;
    private final int bucketsAcross;
    private final List<List<Region>> buckets;

    Spots(PassContext context) {
        width = context.width();
        height = context.height();
        biomes = context.read(Layers.BIOMES);
        List<Biome> legend = context.pack().legend().biomes();
        biomeNames = legend.stream().map(biome -> Text.fold(biome.name())).toList();
        air = new boolean[legend.size()];
        for (int id = 0; id < air.length; id++) air[id] = legend.get(id).kind() == Biome.Kind.AIR;
        danger = rewards(context).danger();
        regions = context.read(Layers.REGIONS);
        bucketsAcross = width / BUCKET + 1;
        buckets = new ArrayList<>(Collections.nCopies(bucketsAcross * (height / BUCKET + 1), List.of()));
        TileRect world = new TileRect(0, 0, width, height);
        for (Region region : regions) {
            TileRect box = region.bounds().intersection(world);
            if (box.isEmpty()) continue;
            for (int row = box.y() / BUCKET; row <= (box.top() - 1) / BUCKET; row++) {
                for (int column = box.x() / BUCKET; column <= (box.right() - 1) / BUCKET; column++) {
                    int bucket = row * bucketsAcross + column;
                    if (buckets.get(bucket).isEmpty()) buckets.set(bucket, new ArrayList<>());
                    buckets.get(bucket).add(region);
                }
            }
        }
    }

    static Rewards rewards(PassContext context) {
        return context.pack().internals(PackData.class).rewards();
    }

    /** A room with no role goes by its name. */
    static String roleOf(Region room) {
        return Text.fold(room.properties().find(ROLE).map(Property::text).orElse(room.name()));
    }

    static Surroundings kindOf(Region place) {
        return place.type().equals(Region.STRUCTURE) ? Surroundings.STRUCTURE : Surroundings.LANDMARK;
    }

    /** Whether a condition asks for a room or a place. */
    static boolean asksForRegions(Condition when) {
        return !when.rooms().isEmpty()
                || !when.places().isEmpty()
                || when.in().contains(Surroundings.STRUCTURE)
                || when.in().contains(Surroundings.LANDMARK);
    }

    /** The rooms that a condition asks for, or if it asks for none, the places. */
    List<Region> regionsFor(Condition when) {
        List<Region> found = new ArrayList<>();
        if (!asksForRegions(when)) return found;
        for (Region region : regions) {
            boolean asked = switch (region.type()) {
                case Region.ROOM -> !when.rooms().isEmpty() && when.rooms().contains(roleOf(region));
                case Region.STRUCTURE, Region.LANDMARK ->
                    when.rooms().isEmpty() && when.allowsPlace(kindOf(region), Text.fold(region.name()));
                default -> false;
            };
            if (asked) found.add(region);
        }
        return found;
    }

    int depthAt(int y) {
        return Rewards.SCALE * (height - y) / height;
    }

    /** What stands on the ground under open sky counts as in that ground's biome. */
    int biomeIdAt(int x, int y) {
        int id = biomes[y * width + x];
        return y > 0 && air[id] ? biomes[(y - 1) * width + x] : id;
    }

    /** The ids of the biomes that a condition allows. */
    BitSet biomesFor(Condition when) {
        BitSet ids = new BitSet();
        for (int id = 0; id < air.length; id++) ids.set(id, when.allowsBiome(biomeNames.get(id)));
        return ids;
    }

    boolean contains(WorldObject object) {
        return object.x() >= 0 && object.x() < width && object.y() >= 0 && object.y() < height;
    }

    private List<Region> near(int x, int y) {
        return buckets.get(y / BUCKET * bucketsAcross + x / BUCKET);
    }

    Optional<Region> placeOf(WorldObject object) {
        return Loot.placeOf(object, near(object.x(), object.y()));
    }

    Spot of(WorldObject object) {
        return at(object.x(), object.y(), placeOf(object));
    }

    /** A place or a room is judged at its middle. */
    Spot of(Region region) {
        TileRect box = region.bounds();
        int x = Math.max(0, Math.min(width - 1, box.x() + box.width() / 2));
        int y = Math.max(0, Math.min(height - 1, box.y() + box.height() / 2));
        return region.type().equals(Region.ROOM) ? of(new WorldObject("", x, y)) : at(x, y, Optional.of(region));
    }

    Spot at(int x, int y, Optional<Region> place) {
        String biome = biomeNames.get(biomeIdAt(x, y));
        String name = place.map(region -> Text.fold(region.name())).orElse("");
        String room = roleAt(x, y);
        int sum = danger.biomes().getOrDefault(biome, 0)
                + danger.places().getOrDefault(name, 0)
                + danger.rooms().getOrDefault(room, 0);
        Surroundings in = place.map(Spots::kindOf).orElse(Surroundings.WILD);
        return new Spot(biome, depthAt(y), Math.min(Rewards.SCALE, sum), in, name, room);
    }

    /** That of the smallest room round a tile. */
    private String roleAt(int x, int y) {
        String role = "";
        long least = Long.MAX_VALUE;
        for (Region region : near(x, y)) {
            TileRect box = region.bounds();
            long area = (long) box.width() * box.height();
            if (!box.contains(x, y) || !region.type().equals(Region.ROOM) || area >= least) continue;
            least = area;
            role = roleOf(region);
        }
        return role;
    }
}
