package dev.worldsketch.internal.passes.materials;

import dev.worldsketch.internal.passes.shared.Districts;
import dev.worldsketch.internal.passes.shared.NoiseSettings;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import java.util.List;
import java.util.Locale;

/** Marks where a biome's rock gives way to another of its materials, at one of three scales. */
public final class ClumpPass extends Pass {

    private final NoiseSettings noise;
    private final Setting districts;
    private final Layer<Mask> layer;

    private ClumpPass(String id, NoiseSettings noise, Layer<Mask> layer) {
        this(id, noise, Districts.setting(id, "From an even scatter (0) to crowded and bare districts (1)."), layer);
    }

    private ClumpPass(String id, NoiseSettings noise, Setting districts, Layer<Mask> layer) {
        super(builder(id, "Scattering " + layer.label().toLowerCase(Locale.ROOT))
                .settings(noise.after(districts))
                .reads(Layers.GROUND)
                .edits(layer));
        this.noise = noise;
        this.districts = districts;
        this.layer = layer;
    }

    public static List<Pass> all() {
        return List.of(
                new ClumpPass("largeClumps", new NoiseSettings("largeClumps", 74, 40, 4, 0.66), Layers.LARGE_CLUMPS),
                new ClumpPass("smallClumps", new NoiseSettings("smallClumps", 24, 16, 3, 0.91), Layers.SMALL_CLUMPS),
                new ClumpPass("dots", new NoiseSettings("dots", 10, 9, 2, 0.98), Layers.DOTS));
    }

    @Override
    public void run(PassContext context) {
        context.edit(layer)
                .or(Districts.pattern(
                        context,
                        noise.noise(context),
                        noise.share(context),
                        Districts.factor(context, context.seed(1), Districts.strength(context, districts)),
                        context.read(Layers.GROUND)));
    }
}
