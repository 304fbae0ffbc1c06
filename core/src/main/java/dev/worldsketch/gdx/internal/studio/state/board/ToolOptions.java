package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.text.Message;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The panel in which a board tool describes its controls, so that the tool itself needs no widgets. */
public interface ToolOptions {
    void hint(Message text);

    void checkBox(Message label, Message tip, BooleanSupplier checked, Runnable flip);

    /** The command gives a message for the player, which may be empty. */
    void button(Icon icon, Message label, Supplier<? extends CharSequence> command);

    /** The weight brush, the weight of the whole board, and weights as pictures. */
    void weights(WeightsTool tool);

    /** The captured template and the saved ones. */
    void templates(TemplateTool tool);

    /** The objects of this board, and the rule of the chosen one. */
    void objects();
}
