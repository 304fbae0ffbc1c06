package dev.worldsketch.gdx.internal.session;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.biome.BiomePass;
import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Recipe;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the biome pass, to be handed the very sketch, pack and seed that it would be, whatever the policy makes
 * of them. It sets the solve up and stops the run there.
 */
final class BiomePreview extends Pass {
    private @Nullable BiomeSolve solve;

    private BiomePreview(Pass real) {
        super(real.id(), real.label(), real.settings(), real.reads(), real.writes());
    }

    static Optional<BiomeSolve> start(Generator generator, Recipe recipe) {
        return generator.passes().stream()
                .filter(BiomePass.class::isInstance)
                .findFirst()
                .flatMap(real -> {
                    BiomePreview preview = new BiomePreview(real);
                    try {
                        generator.withPassReplaced(real.id(), preview).solveBiomes(recipe);
                    } catch (CancellationException | BadInputException expected) {
                        // Stopped below, or refused, which the world's pane explains.
                    }
                    return Optional.ofNullable(preview.solve);
                });
    }

    @Override
    public void run(PassContext context) {
        solve = new BiomeSolve(
                context.read(Layers.SKETCH),
                context.pack(),
                new Size(context.width(), context.height()),
                context.get(BiomePass.FREEDOM),
                context.seed());
        throw new CancellationException();
    }
}
