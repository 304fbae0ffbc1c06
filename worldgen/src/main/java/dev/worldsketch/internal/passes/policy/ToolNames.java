package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.policy.Feature;

/** How refusals name the tools whose work a recipe can hold. */
final class ToolNames {
    private ToolNames() {}

    static CharSequence of(Feature tool) {
        return switch (tool) {
            case PENCIL -> message("policy.tool.pencil");
            case TEMPLATE -> message("policy.tool.template");
            case RESET -> message("policy.tool.reset");
            case KEEP -> message("policy.tool.keep");
            case WEIGHTS -> message("policy.tool.weights");
            case FAMILIES -> message("policy.tool.families");
            case STRUCTURE -> message("policy.tool.structure");
            case TUNNEL -> message("policy.tool.tunnel");
            case SPAWN -> message("policy.tool.spawn");
            default -> tool.word();
        };
    }
}
