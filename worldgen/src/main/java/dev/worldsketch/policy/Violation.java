package dev.worldsketch.policy;

/**
 * One way in which a recipe breaks a policy.
 *
 * @param rule the path of the rule in a policy's file, such as {@code biomes.share.lava.max}
 * @param problem what is wrong, in words for a player
 */
public record Violation(String rule, String problem) {
    /** The problem and the rule in one line. */
    @Override
    public String toString() {
        return problem + " (policy rule " + rule + ")";
    }
}
