package dev.worldsketch.internal.passes;

import dev.worldsketch.internal.passes.biomes.BiomePass;
import dev.worldsketch.internal.passes.caves.CavePass;
import dev.worldsketch.internal.passes.caves.DrawnTunnelPass;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.internal.passes.caves.TunnelPass;
import dev.worldsketch.internal.passes.decor.DecorPass;
import dev.worldsketch.internal.passes.ground.ExpandPass;
import dev.worldsketch.internal.passes.ground.GroundPass;
import dev.worldsketch.internal.passes.landmarks.LandmarkPass;
import dev.worldsketch.internal.passes.landmarks.LandmarkTilePass;
import dev.worldsketch.internal.passes.liquids.LiquidPass;
import dev.worldsketch.internal.passes.materials.ClumpPass;
import dev.worldsketch.internal.passes.materials.CrystalPass;
import dev.worldsketch.internal.passes.materials.MaterialPass;
import dev.worldsketch.internal.passes.materials.OrePass;
import dev.worldsketch.internal.passes.materials.TreasurePass;
import dev.worldsketch.internal.passes.objects.ObjectPass;
import dev.worldsketch.internal.passes.passages.PassagePass;
import dev.worldsketch.internal.passes.rewards.CluePass;
import dev.worldsketch.internal.passes.rewards.LootPass;
import dev.worldsketch.internal.passes.rewards.MarkerPass;
import dev.worldsketch.internal.passes.routes.RoutePass;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.internal.passes.structures.MasonryPass;
import dev.worldsketch.internal.passes.structures.StructurePass;
import dev.worldsketch.pass.Pass;
import java.util.ArrayList;
import java.util.List;

/**
 * The built-in passes in their order; docs/architecture.md says why it is this one. Two more steps, "policy" and "edits",
 * depend on the policy and the recipe and cannot be removed: {@code Engine.schedule} puts them after "biomes".
 */
public final class StandardPasses {
    private StandardPasses() {}

    public static List<Pass> all() {
        List<Pass> passes =
                new ArrayList<>(List.of(new BiomePass(), new ExpandPass(), new GroundPass(), new CavePass()));
        passes.addAll(TunnelPass.all());
        passes.addAll(List.of(
                new DrawnTunnelPass(),
                new FeatherPass(),
                new LiquidPass(),
                new SpawnPass(),
                new StructurePass(),
                new LandmarkPass(),
                new PassagePass()));
        passes.addAll(ClumpPass.all());
        passes.addAll(List.of(
                new MaterialPass(),
                new OrePass(),
                new LandmarkTilePass(),
                new TreasurePass(),
                new CrystalPass(),
                new DecorPass()));
        passes.addAll(List.of(new MasonryPass(), new ObjectPass(), new RoutePass()));
        passes.addAll(List.of(new CluePass(), new MarkerPass(), new LootPass()));
        return passes;
    }
}
