package dev.worldsketch.gdx.internal.studio.state.tool;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import java.util.List;

/** What the studio needs to list a tool: its button, its key and the policy feature that offers it. */
public abstract class Tool {
    public final Message label;
    /** The capital letter that selects it. */
    public final char key;

    public final Icon icon;
    public final Feature feature;
    /** How to use it, for the status bar and its tip. */
    public final Message hint;

    protected Tool(Message label, char key, Icon icon, Feature feature, Message hint) {
        this.label = label;
        this.key = key;
        this.icon = icon;
        this.feature = feature;
        this.hint = hint;
    }

    public final Message tip() {
        return message("studio.tool.tip", label, key, hint);
    }

    /** The one of a class among some tools. */
    public static <T extends Tool> T find(List<? extends Tool> tools, Class<T> type) {
        return tools.stream()
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }
}
