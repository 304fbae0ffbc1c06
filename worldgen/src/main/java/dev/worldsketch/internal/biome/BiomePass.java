package dev.worldsketch.internal.biome;

import dev.worldsketch.Size;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.BiomeMap;
import java.util.List;

/** Infers rules from the sketch and solves the biome map. */
public final class BiomePass extends Pass {
    public static final Setting FREEDOM = Setting.decimal(
            "biomes.freedom", "Freedom", "From tracing the sketch (0) to loosely inspired by it (1).", 0, 1, 0.35);

    public BiomePass() {
        super("biomes", "Solving the biome map", List.of(FREEDOM), List.of(Layers.SKETCH), List.of(Layers.BIOME_MAP));
    }

    @Override
    public void run(PassContext context) {
        Size size = new Size(context.width(), context.height());
        BiomeSolve solve =
                new BiomeSolve(context.read(Layers.SKETCH), context.pack(), size, context.get(FREEDOM), context.seed());
        BiomeMap map = solve.finish(context::checkCancelled);
        solve.shortfall(map).ifPresent(context::note);
        context.write(Layers.BIOME_MAP, map);
    }
}
