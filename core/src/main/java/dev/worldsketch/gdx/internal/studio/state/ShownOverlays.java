package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.internal.math.Oklab;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The overlays that are ticked, each with a tint that no other ticked one has. */
public final class ShownOverlays {
    /** From Okabe and Ito's palette, which the colour-blind can tell apart; the most different come first. */
    private static final List<Integer> FIRST_TINTS = List.of(0xF0E442, 0x56B4E9, 0xD55E00, 0x00C28E, 0xE88BC4);
    /** The step between the channel values of the candidates for further tints. */
    private static final int CHANNEL_STEP = 0x33;
    /** Darker tints would vanish on the dimmed world. */
    private static final double MIN_LIGHTNESS = 0.55;

    private final Map<String, Integer> tints = new HashMap<>();

    /** The tint of an overlay, if it is ticked. It stays the same until the overlay is unticked. */
    public OptionalInt tint(String key) {
        Integer tint = tints.get(key);
        return tint == null ? OptionalInt.empty() : OptionalInt.of(tint);
    }

    public void flip(String key) {
        if (tints.remove(key) == null) tints.put(key, freeTint());
    }

    private int freeTint() {
        return FIRST_TINTS.stream()
                .filter(tint -> !tints.containsValue(tint))
                .findFirst()
                .orElseGet(this::farthestTint);
    }

    /** Farthest-point sampling in Oklab: the colour that is least like any in use. */
    private int farthestTint() {
        int levels = 0xFF / CHANNEL_STEP + 1;
        return IntStream.range(0, levels * levels * levels)
                .mapToObj(index -> CHANNEL_STEP
                        * ((index / levels / levels) << 16 | (index / levels % levels) << 8 | (index % levels)))
                .filter(rgb -> Oklab.of(rgb).lightness() >= MIN_LIGHTNESS)
                .max(Comparator.comparingDouble(this::distanceToNearest))
                .orElseThrow();
    }

    private double distanceToNearest(int rgb) {
        return tints.values().stream()
                .mapToDouble(tint -> Oklab.of(tint).distance(Oklab.of(rgb)))
                .min()
                .orElse(0);
    }
}
