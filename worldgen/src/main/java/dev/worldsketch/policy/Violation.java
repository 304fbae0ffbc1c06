package dev.worldsketch.policy;

import dev.worldsketch.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a recipe breaks a policy.
 *
 * @param rule the path of the rule in a policy's file, such as {@code biomes.share.lava.max}
 * @param problem what is wrong, in English words for a player
 * @param message the problem in any language; since 0.2.0
 */
public record Violation(String rule, String problem, Message message) {
    /** With a problem that is the same in every language. */
    public Violation(String rule, String problem) {
        this(rule, problem, Message.of(problem));
    }

    /**
     * With a problem that can be translated.
     *
     * @since 0.2.0
     */
    public Violation(String rule, Message message) {
        this(rule, message.toString(), message);
    }

    /**
     * The refusal that a generator throws for it, which names the problem and the rule.
     *
     * @since 0.2.0
     */
    public Message refusal() {
        return Message.message("policy.rule", message, rule);
    }

    /** By the rule and the English problem. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Violation that && rule.equals(that.rule) && problem.equals(that.problem);
    }

    @Override
    public int hashCode() {
        return 31 * rule.hashCode() + problem.hashCode();
    }

    /** The problem and the rule in one line. */
    @Override
    public String toString() {
        return refusal().toString();
    }
}
