package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileRect;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A small world that shows one kind of landmark by itself, for previews and for checking a pack.
 *
 * @param recipe a world with the landmark pinned in its own surroundings, and no other place
 */
public record Showcase(Recipe recipe) {
    private static final int MARGIN = 56;
    private static final int ROWS = 32;
    private static final int SAMPLES = 6;
    private static final int LEAST_SIDE = 192;

    /** Each seed takes the next of the biomes that the landmark is for. */
    public static Showcase of(Landmark kind, Pack pack, long seed) {
        TileRect extent = new TileRect(-1, -1, 2, 2);
        try {
            for (int sample = 0; sample < SAMPLES; sample++)
                extent = Rects.union(extent, Instance.roll(kind, sample, 1).extent());
        } catch (WorkLimit.Exceeded tooMuch) {
            // The run will say so in a note.
        }
        Blueprint.Place place = kind.habitat().place();
        int below = MARGIN - extent.y();
        int above = MARGIN + extent.top();
        int extra = place == Blueprint.Place.SURFACE ? 0 : MARGIN;
        int height = Math.max(LEAST_SIDE, below + above + extra);
        int origin = place == Blueprint.Place.SKY ? below + extra : below;
        int landTop = switch (place) {
            case UNDERGROUND -> height - MARGIN * 3 / 4;
            case SKY -> MARGIN * 3 / 4;
            case SURFACE, SEAFLOOR -> origin;
        };
        int seaTop = place == Blueprint.Place.SEAFLOOR ? height - MARGIN * 3 / 4 : 0;
        Content content = pack.internals(PackData.class).content();
        List<Biome> biomes = pack.legend().biomes();
        String air = biomes.get(content.ordinaryAir()).name();
        String land = choose(kind, biomes, Biome.Kind.LAND, seed)
                .orElse(biomes.get(content.ordinaryLand()).name());
        String sea = choose(kind, biomes, Biome.Kind.SEA, seed)
                .or(() -> biomes.stream()
                        .filter(biome -> biome.kind() == Biome.Kind.SEA)
                        .map(Biome::name)
                        .findFirst())
                .orElse(air);
        Sketch sketch = Sketch.of(1, ROWS, (x, row) -> {
            double y = (row + 0.5) * height / ROWS;
            return y < landTop ? land : y < seaTop ? sea : air;
        });
        // The spawn is pinned near the edge, out of the way.
        int width = Math.max(LEAST_SIDE, 2 * (Math.max(-extent.x(), extent.right()) + MARGIN));
        return new Showcase(Recipe.of(sketch)
                .withSize(new Size(width, height))
                .withSeed(seed)
                .withMarks(List.of(
                        Mark.pin(Mark.SPAWN, 14.0 / width, Math.min(1, (Math.max(landTop, seaTop) + 16.0) / height)),
                        Mark.pin(Mark.LANDMARK + kind.name(), 0.5, (double) origin / height))));
    }

    private static Optional<String> choose(Landmark kind, List<Biome> biomes, Biome.Kind wanted, long seed) {
        List<String> names = IntStream.range(0, biomes.size())
                .filter(id -> kind.habitat().biomes().get(id) && biomes.get(id).kind() == wanted)
                .mapToObj(id -> biomes.get(id).name())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(names.get((int) Math.floorMod(seed - 1, (long) names.size())));
    }
}
