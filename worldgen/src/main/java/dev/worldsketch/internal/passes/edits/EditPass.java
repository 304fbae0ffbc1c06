package dev.worldsketch.internal.passes.edits;

import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.policy.Policy;
import java.util.List;
import java.util.function.UnaryOperator;

/** Does a recipe's edits to its biome map. It comes after the policy's pass, so that nothing far from an edit moves. */
public final class EditPass extends Pass {
    /** There from the start. */
    public static final Layer<MapEditor.Input> INPUT =
            Layer.of("edits", MapEditor.Input.class, UnaryOperator.identity());

    private final Policy policy;

    public EditPass(Policy policy) {
        super(
                "edits",
                "Editing the biome map",
                List.of(),
                List.of(INPUT, Layers.SKETCH, Layers.BIOME_MAP),
                List.of(Layers.BIOME_MAP));
        this.policy = policy;
    }

    @Override
    public void run(PassContext context) {
        MapEditor editor = new MapEditor(
                context.read(INPUT),
                context.read(Layers.SKETCH),
                context.read(Layers.BIOME_MAP),
                context.pack(),
                policy,
                null);
        editor.replayForMap(context::checkCancelled).ifPresent(context::note);
        context.write(Layers.BIOME_MAP, editor.map());
    }
}
