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
    /** How far flecks go into the bounds of a place, in tiles. Its outline is seldom as full as they are. */
    private static final int INSET = 12;
    /** Rows whose density is less than this are skipped. */
    private static final double FAINTEST = 0.002;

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
            int radius = clue.radius();
            double rounding = Math.min(box.width(), box.height()) / 2.0;
            double middleX = box.x() + (box.width() - 1) / 2.0;
            double middleY = box.y() + (box.height() - 1) / 2.0;
            double straight = box.width() / 2.0 - rounding;
            for (int y = Math.max(0, box.y() - radius); y < Math.min(world.top(), box.top() + radius); y++) {
                double dy = Math.max(0, Math.abs(y - middleY) - box.height() / 2.0 + rounding);
                double most = share(dy - rounding, radius);
                if (most * clue.density() < FAINTEST) continue;
                // Thinning: only tiles at random gaps, which give the row's greatest density, are looked at.
                double longestGap = 2 / (most * clue.density()) - 1;
                double outer = straight + halfChord(rounding + radius, dy);
                double inner = dy < rounding - INSET ? straight + halfChord(rounding - INSET, dy) : 0;
                Rng rng = new Rng(Hash.at(seed, box.x(), y));
                for (double at = rng.within(0, longestGap); at < 2 * (outer - inner); at += rng.within(1, longestGap)) {
                    double offset = at < outer - inner ? at - outer : at - outer + 2 * inner;
                    int x = (int) Math.round(middleX + offset);
                    double dx = Math.max(0, Math.abs(offset) - straight);
                    if (rng.unit() * most >= share(Math.sqrt(dx * dx + dy * dy) - rounding, radius)) continue;
                    if (world.contains(x, y) && !(spare && box.contains(x, y)) && isPlain(x, y))
                        blocks[y * world.width() + x] = clue.tile();
                }
            }
        }

        /** How much of a clue's density is left at a distance. */
        private static double share(double distance, int radius) {
            double nearness = distance <= 0 ? 1 : distance >= radius ? 0 : 1 - distance / radius;
            return nearness * nearness;
        }

        private static double halfChord(double radius, double fromCentre) {
            return Math.sqrt(radius * radius - fromCentre * fromCentre);
        }

        /** Floors are left alone, since plants and objects were chosen for the block that they stand on. */
        private boolean isPlain(int x, int y) {
            int tile = y * world.width() + x;
            return !structures.get(x, y)
                    && plain[biomes[tile]][blocks[tile]]
                    && !drawn.get(x, y)
                    && !crust.get(x, y)
                    && y + 1 < world.top()
                    && blocks[tile + world.width()] != 0;
        }
    }
}
