package dev.worldsketch.internal.passes.biomes;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.BiomeMap;
import java.util.Optional;

/** Infers rules from the sketch and solves the biome map. */
public final class BiomePass extends Pass {
    public static final Setting FREEDOM = Setting.decimal(
            "biomes.freedom", "Freedom", "From tracing the sketch (0) to loosely inspired by it (1).", 0, 1, 0.35);

    public static final Setting PATTERN = Setting.integer(
            "biomes.pattern",
            "Repeat as a texture",
            "At 1 the map keeps the sketch's layout; from 2 up it repeats the sketch's squares of that size.",
            1,
            3,
            1);

    public BiomePass() {
        super(builder("biomes", "Solving the biome map")
                .settings(FREEDOM, PATTERN)
                .couples(FREEDOM, Coupling.Kind.RAISES, PATTERN)
                .reads(Layers.SKETCH)
                .writes(Layers.BIOME_MAP));
    }

    @Override
    public void run(PassContext context) {
        Size size = new Size(context.width(), context.height());
        Optional<BiomeMap> texture = context.whole(PATTERN) > 1 ? texture(context, size) : Optional.empty();
        if (texture.isPresent()) {
            context.write(Layers.BIOME_MAP, texture.get());
            return;
        }
        BiomeSolve solve = new BiomeSolve(
                context.read(Layers.SKETCH),
                context.pack(),
                size,
                context.get(FREEDOM),
                context.seed(),
                context::forEach);
        BiomeMap map = solve.finish(context::checkCancelled);
        solve.shortfall(map).ifPresent(context::note);
        context.write(Layers.BIOME_MAP, map);
    }

    private static Optional<BiomeMap> texture(PassContext context, Size size) {
        Message reason = message("generator.biomes.patternsUnfit");
        try {
            Optional<BiomeMap> map = new TextureSolve(
                            context.read(Layers.SKETCH), context.pack(), size, context.whole(PATTERN), context.seed())
                    .solve(context.seed(), context::checkCancelled);
            if (map.isPresent()) return map;
        } catch (BadInputException unfit) {
            reason = unfit.message();
        }
        context.note(message("generator.biomes.noTexture", reason));
        return Optional.empty();
    }
}
