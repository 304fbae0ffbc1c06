package dev.worldsketch.testing;

import dev.worldsketch.BadInputException;
import dev.worldsketch.GenerationException;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a trial's world, and checks it against what the manual promises of every world. */
public final class Promises {
    private static final int LONGEST_ROPE = 48;
    private static final int TRIALS_PER_SAVE = 10;
    private static final int TRIALS_PER_RERUN = 16;
    private static final double ROUNDING = 1e-9;

    private final Trial trial;
    private final Generation run;
    private final World world;
    private final List<String> faults;

    /** @param result the world's hash, or the reason for a refusal that the manual allows */
    public record Outcome(String result, boolean refused, List<String> faults) {}

    private Promises(Trial trial, Generation run) {
        this.trial = trial;
        this.run = run;
        world = run.world();
        faults = new Playability(world).faultsOfEveryRoute();
    }

    public static Outcome check(Trial trial) throws IOException {
        Generation run;
        try {
            run = trial.generator().run(trial.recipe(), Progress.NONE);
        } catch (BadInputException | GenerationException refusal) {
            // A small world may have too few cells for a policy's shares, or no room for a required structure.
            String reason = String.valueOf(refusal.getMessage());
            if (!reason.contains("policy rule biomes.") && !reason.contains("the required structure")) throw refusal;
            return new Outcome(reason, true, List.of());
        }
        Promises promises = new Promises(trial, run);
        promises.checkPins();
        promises.checkRopes();
        promises.checkLoot();
        promises.checkPolicy(trial.generator().policy());
        if (trial.seed() % TRIALS_PER_SAVE == 0) promises.checkSave();
        if (trial.seed() % TRIALS_PER_RERUN == 1) promises.checkThreads();
        return new Outcome(run.world().hash(), false, promises.faults);
    }

    private void checkPins() {
        Map<String, Integer> spare = new HashMap<>();
        for (Region region : world.regions()) spare.merge(region.type() + ":" + region.name(), 1, Integer::sum);
        for (Mark pin : trial.recipe().marks()) {
            if (!pin.kind().startsWith(Mark.STRUCTURE) && !pin.kind().startsWith(Mark.LANDMARK)) continue;
            if (pin.failureIn(run.noteMessages()).isEmpty() && spare.merge(pin.kind(), -1, Integer::sum) < 0)
                faults.add("neither built nor explained: " + pin);
        }
    }

    private void checkRopes() {
        for (int x = 0; x < world.width(); x++) {
            int length = 0;
            for (int y = 0; y < world.height(); y++) {
                length = world.tileAt(TileLayer.DECOR, x, y).name().equals("rope") ? length + 1 : 0;
                if (length == LONGEST_ROPE + 1) faults.add("too long a rope at " + x + ", " + y);
            }
        }
    }

    private void checkLoot() {
        boolean hasItems = !trial.generator().pack().items().isEmpty();
        for (WorldObject object : world.objects()) {
            if (!world.contains(object.x(), object.y())) faults.add("outside the world: " + object);
            if (!object.type().equals(WorldObject.CHEST) && !object.type().equals(WorldObject.TREASURE)) continue;
            if (hasItems && Loot.of(object).stacks().isEmpty()) faults.add("no loot in " + object);
        }
    }

    private void checkPolicy(Policy policy) {
        trial.generator()
                .violations(world.recipe())
                .forEach(violation -> faults.add("against the policy: " + violation));
        for (Region region : world.regions()) {
            if ((region.type().equals(Region.STRUCTURE) && !policy.allowsStructure(region.name()))
                    || (region.type().equals(Region.LANDMARK) && !policy.allowsLandmark(region.name())))
                faults.add("against the policy: the " + region.name());
        }
        BiomeMap map = world.biomeMap();
        List<String> cells = new ArrayList<>();
        for (int y = 0; y < map.height(); y++) {
            for (int x = 0; x < map.width(); x++) {
                String biome = map.biomeAt(x, y).name();
                cells.add(biome);
                if (!policy.fixedBiome(x, y, map.width(), map.height())
                        .orElse(biome)
                        .equals(biome))
                    faults.add("against the policy: " + biome + " in the fixed cell " + x + ", " + y);
            }
        }
        for (Biome biome : world.legend().biomes()) {
            String name = biome.name();
            double share = Collections.frequency(cells, name) / (double) cells.size();
            boolean wanted = share > 0 ? policy.allows(name) : !policy.requires(name);
            if (!wanted
                    || share < policy.share(name).min() - ROUNDING
                    || share > policy.share(name).max() + ROUNDING)
                faults.add("against the policy: a share of " + share + " of " + name);
        }
    }

    private void checkSave() throws IOException {
        World opened = WorldFile.read(Saves.bytes(Saved.of(world))).world().orElseThrow();
        if (!opened.hash().equals(world.hash())
                || !opened.recipe().equals(world.recipe())
                || !opened.objects().equals(world.objects())
                || !opened.regions().equals(world.regions())) faults.add("its save opens as another world");
    }

    private void checkThreads() {
        int threads = 2 + (int) (trial.seed() % 7);
        World again = trial.generator().withThreads(threads).generate(trial.recipe());
        if (!again.hash().equals(world.hash())) faults.add("another world on " + threads + " threads");
    }
}
