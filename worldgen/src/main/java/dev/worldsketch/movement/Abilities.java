package dev.worldsketch.movement;

import dev.worldsketch.internal.passes.routes.Moves;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.world.Recipe;

/**
 * A character's size and what it can do. Lengths are in tiles, and each has the range of its setting.
 *
 * @param jumpHeight how far it can rise from a floor, a rope or the surface of water
 * @param jumpDistance how far it can move in a level jump
 * @param safeFall the longest harmless drop, or 0 if no drop does harm
 * @param climbs whether climbable decor holds it
 * @param swims whether water holds it; if not, it sinks and walks on the bottom
 * @param digs whether it can dig itself out of a pit; paths never dig
 * @since 0.2.0
 */
public record Abilities(
        int width,
        int height,
        int jumpHeight,
        int jumpDistance,
        int safeFall,
        boolean climbs,
        boolean swims,
        boolean digs) {
    /** Refuses a length outside the range of its setting. */
    public Abilities {
        Body.WIDTH.check(width);
        Body.HEIGHT.check(height);
        Body.JUMP_HEIGHT.check(jumpHeight);
        Body.JUMP_DISTANCE.check(jumpDistance);
        Body.SAFE_FALL.check(safeFall);
    }

    /** The character that a recipe's settings describe. Pass {@code world.recipe()} for the one that a world was made for. */
    public static Abilities of(Recipe recipe) {
        Body body = Moves.bodyOf(recipe);
        return new Abilities(
                body.width(),
                body.height(),
                body.jumpHeight(),
                body.jumpDistance(),
                body.safeFall(),
                body.climbs(),
                body.swims(),
                body.digs());
    }

    /** A recipe whose world is made for this character. */
    public Recipe applyTo(Recipe recipe) {
        return recipe.with(Body.WIDTH.key(), width)
                .with(Body.HEIGHT.key(), height)
                .with(Body.JUMP_HEIGHT.key(), jumpHeight)
                .with(Body.JUMP_DISTANCE.key(), jumpDistance)
                .with(Body.SAFE_FALL.key(), safeFall)
                .with(Body.CLIMB.key(), climbs ? 1 : 0)
                .with(Body.SWIM.key(), swims ? 1 : 0)
                .with(Body.DIG.key(), digs ? 1 : 0);
    }

    Body body() {
        return new Body(width, height, jumpHeight, jumpDistance, safeFall, climbs, swims, digs);
    }
}
