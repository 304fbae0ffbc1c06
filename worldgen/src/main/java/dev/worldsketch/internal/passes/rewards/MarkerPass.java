package dev.worldsketch.internal.passes.rewards;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Condition;
import dev.worldsketch.internal.pack.Condition.Spot;
import dev.worldsketch.internal.pack.Condition.Surroundings;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Places the pack's markers, which a host turns into enemies and characters. Each room, place and square of the wild
 * has its own random numbers, so an edit elsewhere moves none of its markers.
 */
public final class MarkerPass extends Pass {
    /** The side in tiles of the squares that the wild is cut into. */
    private static final int SQUARE = 64;
    /** A square's biomes are sampled at this spacing, which is that of the biome map's cells. */
    private static final int SAMPLE_STEP = 16;

    private static final int TRIES_IN_SQUARE = 8;
    /** More than in a square, since a pack that asks for a boss in a room counts on it. */
    private static final int TRIES_IN_REGION = 96;

    public MarkerPass() {
        super(builder("markers", "Placing markers")
                .reads(
                        Layers.BIOMES,
                        Layers.REGIONS,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS,
                        Layers.STRUCTURES)
                .edits(Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        List<Rewards.Marker> markers = Spots.rewards(context).markers();
        if (markers.isEmpty()) return;
        Placer placer = new Placer(context);
        List<Square> squares = squares(context, placer.spots);
        for (Rewards.Marker marker : markers) {
            context.checkCancelled();
            long seed = context.seed(Hash.ofText(marker.name()));
            Condition when = marker.when();
            BitSet biomes = placer.spots.biomesFor(when);
            for (Region region : placer.spots.regionsFor(when)) {
                long luck = Hash.at(seed, region.bounds().x(), region.bounds().y());
                placer.group(marker, region.bounds(), Optional.of(region), new Rng(luck));
            }
            if (!when.rooms().isEmpty() || !when.allowsPlace(Surroundings.WILD, "")) continue;
            for (Square square : squares) {
                if (square.maySuit(when, biomes))
                    placer.group(
                            marker,
                            square.box(),
                            Optional.empty(),
                            new Rng(Hash.at(seed, square.box().x(), square.box().y())));
            }
        }
        context.write(Layers.OBJECTS, placer.objects);
    }

    private record Square(TileRect box, int leastDepth, int mostDepth, BitSet biomes) {
        boolean maySuit(Condition when, BitSet allowed) {
            return biomes.intersects(allowed)
                    && mostDepth >= when.depth().least()
                    && leastDepth <= when.depth().most();
        }
    }

    private static List<Square> squares(PassContext context, Spots spots) {
        List<Square> squares = new ArrayList<>();
        for (int y = 0; y < context.height(); y += SQUARE) {
            for (int x = 0; x < context.width(); x += SQUARE) {
                TileRect box = new TileRect(
                        x, y, Math.min(SQUARE, context.width() - x), Math.min(SQUARE, context.height() - y));
                BitSet biomes = new BitSet();
                for (int row = y; row < box.top(); row += SAMPLE_STEP) {
                    for (int column = x; column < box.right(); column += SAMPLE_STEP) {
                        biomes.set(spots.biomeIdAt(column, row));
                    }
                }
                squares.add(new Square(box, spots.depthAt(box.top() - 1), spots.depthAt(y), biomes));
            }
        }
        return squares;
    }

    private static final class Placer {
        final Spots spots;
        private final Footings footings;
        final List<WorldObject> objects;
        private final TileRect world;

        Placer(PassContext context) {
            spots = new Spots(context);
            // A host's pass may have written a list that cannot be changed.
            objects = new ArrayList<>(context.read(Layers.OBJECTS));
            footings = new Footings(context);
            world = new TileRect(0, 0, context.width(), context.height());
        }

        /** @param region the room or place whose bounds the area is, or none for a square of the wild */
        void group(Rewards.Marker marker, TileRect area, Optional<Region> region, Rng rng) {
            if (!rng.chance(marker.chance())) return;
            TileRect box = area.intersection(world);
            int wanted = box.isEmpty() ? 0 : marker.count().roll(rng);
            int tries = wanted * (region.isPresent() ? TRIES_IN_REGION : TRIES_IN_SQUARE);
            for (; wanted > 0 && tries > 0; tries--) {
                int x = box.x() + rng.below(box.width());
                int y = footings.settle(marker, x, box.y() + rng.below(box.height()), box);
                if (y != Footings.NONE && put(marker, x, y, region)) wanted--;
            }
        }

        private boolean put(Rewards.Marker marker, int x, int y, Optional<Region> region) {
            Spot spot = spots.of(new WorldObject(marker.type(), x, y));
            if (!marker.when().holds(spot)) return false;
            if (region.isEmpty() && spot.in() == Surroundings.STRUCTURE) return false;
            // A structure's bounds also hold the caves that happen to lie beside its rooms.
            boolean inStructure = region.isPresent() && region.get().type().equals(Region.STRUCTURE);
            if (inStructure && !footings.isBuiltOn(x, y)) return false;
            CustomProperties properties = CustomProperties.EMPTY
                    .with("on", Json.word(marker.on()))
                    .with("danger", spot.danger())
                    .withAll(marker.properties());
            objects.add(new WorldObject(marker.type(), x, y, marker.name(), properties));
            footings.take(x, y);
            return true;
        }
    }
}
