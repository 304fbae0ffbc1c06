package dev.worldsketch.gdx.internal.studio.state.sketch;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.tool.Tool;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;

/** A tool that draws on the sketch. To add one, extend this and list it in {@link SketchTools}. */
public abstract class SketchTool extends Tool {
    SketchTool(Message label, char key, Icon icon, Feature feature, Message hint) {
        super(label, key, icon, feature, hint);
    }

    /** Called on the press, and once a frame while the pointer moves. Gives the recipe with the whole stroke so far. */
    abstract Recipe apply(Stroke stroke);

    /** Whether it paints with the chosen biome. Choosing a biome selects the last tool that does. */
    public boolean paints() {
        return true;
    }

    /** Whether the brush size applies, in which case the cursor shows the brush. */
    public boolean usesBrushSize() {
        return false;
    }

    /** Whether the last painting tool is selected again after one stroke. */
    boolean isOneShot() {
        return false;
    }

    /** Whether a press on a pin moves that pin instead of starting a stroke. */
    public boolean grabsPins() {
        return true;
    }

    /** False if the pack and the policy leave it nothing to do. */
    boolean isAvailable(Session session) {
        return true;
    }

    /** The names among which the player chooses when selecting it, if any. {@link Stroke#variant} is the choice. */
    public List<String> variants(Session session) {
        return List.of();
    }

    /** One of its {@link #variants}, as a player reads it. */
    public Message titleOf(String variant) {
        return Message.of(variant);
    }
}
