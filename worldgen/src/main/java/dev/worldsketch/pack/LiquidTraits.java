package dev.worldsketch.pack;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a liquid behaves. A tile's kind only chooses the defaults: {@link #WATER} or {@link #LAVA}.
 *
 * @param harm the percentage of health that a touch takes, and each half second after it; any makes it a hazard
 * @param drag how many times more slowly a body moves in it than in water, from 1 to 8
 * @param buoyancy from 0 to 2: an idle swimmer sinks below 1, and rises above it
 * @param flow how fast it spreads in play, from 0.01 to 1 times as fast as water
 * @param opacity from 0 to 1: how much it hides what is behind it, and dims light
 * @param swimmable whether a body swims in it; otherwise it falls through
 * @param plants whether a biome's underwater plants grow in it
 * @param group a name that keeps it from mixing with liquids that behave alike, or empty
 * @param crust the block that forms where it meets another liquid, or empty for the pack's
 * @param meets the block that forms against particular liquids, by their names
 * @since 0.2.0
 */
public record LiquidTraits(
        double harm,
        double drag,
        double buoyancy,
        double flow,
        double opacity,
        boolean swimmable,
        boolean plants,
        String group,
        String crust,
        Map<String, String> meets) {
    /** The harm that takes all health at a touch. */
    public static final double DEADLY = 100;

    /** The traits of a tile that is no liquid: it does nothing to a body. */
    public static final LiquidTraits NONE = new LiquidTraits(0, 1, 0, 1, 0, false, false, "", "", Map.of());

    /** The defaults of {@link Tile.Kind#WATER}. */
    public static final LiquidTraits WATER = new LiquidTraits(0, 1, 0.8, 1, 0.667, true, true, "", "", Map.of());

    /** The defaults of {@link Tile.Kind#LAVA}. */
    public static final LiquidTraits LAVA = new LiquidTraits(DEADLY, 1, 0.8, 1, 1, false, false, "", "", Map.of());

    /** Keeps a sorted copy of {@code meets}. */
    public LiquidTraits {
        meets = Collections.unmodifiableMap(new TreeMap<>(meets));
    }

    /** The traits of a tile of this kind that states none. */
    public static LiquidTraits of(Tile.Kind kind) {
        return switch (kind) {
            case WATER -> WATER;
            case LAVA -> LAVA;
            default -> NONE;
        };
    }

    /** Whether it is a hazard, which routes and the spawn keep out of. */
    public boolean harmful() {
        return harm > 0;
    }

    /** Whether a route may lead through it by swimming. */
    public boolean safeToSwim() {
        return swimmable && !harmful();
    }

    boolean behavesLike(LiquidTraits other) {
        return harm == other.harm
                && drag == other.drag
                && buoyancy == other.buoyancy
                && flow == other.flow
                && swimmable == other.swimmable
                && group.equals(other.group);
    }
}
