package dev.worldsketch.internal.passes.rewards;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Rewards;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/** Flecks the plain rock round objects and places with the pack's clues, more thickly the nearer it is. */
public final class CluePass extends Pass {
    public CluePass() {
        super(builder("clues", "Leaving clues")
                .reads(Layers.BIOMES, Layers.REGIONS, Layers.OBJECTS, Layers.STRUCTURES, Layers.PROTECTED, Layers.CRUST)
                .edits(Layers.BLOCKS));
    }

    @Override
    public void run(PassContext context) {
        List<Rewards.Clue> clues = Spots.rewards(context).clues();
        if (clues.isEmpty()) return;
        Spots spots = new Spots(context);
        Rock rock = new Rock(context);
        for (Rewards.Clue clue : clues) {
            context.checkCancelled();
            long seed = context.seed(Hash.ofText(clue.name()));
            if (clue.objects().isEmpty()) {
                for (Region region : spots.regionsFor(clue.when())) {
                    if (clue.when().holds(spots.of(region))) rock.fleck(clue, region.bounds(), false, seed);
                }
                continue;
            }
            for (WorldObject object : context.read(Layers.OBJECTS)) {
                if (clue.objects().contains(Text.fold(object.type()))
                        && spots.contains(object)
                        && clue.when().holds(spots.of(object)))
                    rock.fleck(clue, new TileRect(object.x() - 1, object.y() - 1, 3, 3), true, seed);
            }
        }
    }

    private static final class Rock {
        private final TileRect world;
        private final byte[] biomes;
        private final short[] blocks;
        private final Mask structures;
        private final Mask drawn;
        private final Mask crust;
        /** By biome and tile: whether the block is the biome's plain ground, rather than turf, ore or anything built. */
        private final boolean[][] plain;

        Rock(PassContext context) {
            world = new TileRect(0, 0, context.width(), context.height());
            biomes = context.read(Layers.BIOMES);
            blocks = context.edit(Layers.BLOCKS);
            structures = context.read(Layers.STRUCTURES);
            drawn = context.read(Layers.PROTECTED);
            crust = context.read(Layers.CRUST);
            int tiles = context.pack().legend().tiles().size();
            plain = context.pack().internals(PackData.class).content().styles().stream()
                    .map(style -> plainBlocks(style, tiles))
                    .toArray(boolean[][]::new);
        }

        private static boolean[] plainBlocks(BiomeStyle style, int tiles) {
            boolean[] plain = new boolean[tiles];
            BiomeStyle.Materials ground = style.materials();
            for (short tile : new short[] {
                ground.soil(),
                ground.rock(),
                ground.strata(),
                ground.lining(),
                ground.largeClumps(),
                ground.smallClumps(),
                style.geology().regionalRock(),
                style.geology().deepRock()
            }) plain[tile] = tile != 0;
            return plain;
        }

        /**
         * Distance is measured from the box with its ends rounded, so that the flecks do not draw a rectangle.
         *
         * @param spare whether the box itself stays as it is, as the bed of a buried treasure must
         */
        void fleck(Rewards.Clue clue, TileRect box, boolean spare, long seed) {
            if (clue.density() == 0) return;
            int radius = clue.radius();
            TileRect area = new TileRect(
                            box.x() - radius, box.y() - radius, box.width() + 2 * radius, box.height() + 2 * radius)
                    .intersection(world);
            double rounding = Math.min(box.width(), box.height()) / 2.0;
            double middleX = box.x() + (box.width() - 1) / 2.0;
            double middleY = box.y() + (box.height() - 1) / 2.0;
            // Thinning: only tiles at random gaps, which give the full density, are looked at.
            double longestGap = 2 / clue.density() - 1;
            for (int y = area.y(); y < area.top(); y++) {
                Rng rng = new Rng(Hash.at(seed, box.x(), y));
                double dy = Math.max(0, Math.abs(y - middleY) - box.height() / 2.0 + rounding);
                for (double at = area.x() + rng.within(0, longestGap);
                        at < area.right();
                        at += rng.within(1, longestGap)) {
                    int x = (int) at;
                    double dx = Math.max(0, Math.abs(x - middleX) - box.width() / 2.0 + rounding);
                    double nearness = 1 - (Math.sqrt(dx * dx + dy * dy) - rounding) / radius;
                    if (rng.unit() >= nearness * Math.abs(nearness) || (spare && box.contains(x, y))) continue;
                    if (isPlain(x, y)) blocks[y * world.width() + x] = clue.tile();
                }
            }
        }

        private boolean isPlain(int x, int y) {
            int tile = y * world.width() + x;
            return !structures.get(x, y) && plain[biomes[tile]][blocks[tile]] && !drawn.get(x, y) && !crust.get(x, y);
        }
    }
}
