package dev.worldsketch.generator;

import dev.worldsketch.internal.biome.BiomePass;
import dev.worldsketch.internal.ground.ExpandPass;
import dev.worldsketch.internal.ground.GroundPass;
import dev.worldsketch.internal.material.ClumpPass;
import dev.worldsketch.internal.material.CrystalPass;
import dev.worldsketch.internal.material.DecorPass;
import dev.worldsketch.internal.material.MaterialPass;
import dev.worldsketch.internal.material.OrePass;
import dev.worldsketch.internal.material.TreasurePass;
import dev.worldsketch.internal.route.RoutePass;
import dev.worldsketch.internal.structure.MasonryPass;
import dev.worldsketch.internal.structure.ObjectPass;
import dev.worldsketch.internal.structure.StructurePass;
import dev.worldsketch.internal.terrain.CavePass;
import dev.worldsketch.internal.terrain.DrawnTunnelPass;
import dev.worldsketch.internal.terrain.FeatherPass;
import dev.worldsketch.internal.terrain.LiquidPass;
import dev.worldsketch.internal.terrain.PassagePass;
import dev.worldsketch.internal.terrain.SpawnPass;
import dev.worldsketch.internal.terrain.TunnelPass;
import dev.worldsketch.pass.Pass;
import java.util.ArrayList;
import java.util.List;

/** The built-in passes in their order. docs/architecture.md says why it is this one. */
final class StandardPasses {
    private StandardPasses() {}

    static List<Pass> all() {
        List<Pass> passes =
                new ArrayList<>(List.of(new BiomePass(), new ExpandPass(), new GroundPass(), new CavePass()));
        passes.addAll(TunnelPass.all());
        passes.addAll(List.of(
                new DrawnTunnelPass(),
                new FeatherPass(),
                new LiquidPass(),
                new SpawnPass(),
                new StructurePass(),
                new PassagePass()));
        passes.addAll(ClumpPass.all());
        passes.addAll(
                List.of(new MaterialPass(), new OrePass(), new TreasurePass(), new CrystalPass(), new DecorPass()));
        passes.addAll(List.of(new MasonryPass(), new ObjectPass(), new RoutePass()));
        return passes;
    }
}
