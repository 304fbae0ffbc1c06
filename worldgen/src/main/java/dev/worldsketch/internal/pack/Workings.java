package dev.worldsketch.internal.pack;

import dev.worldsketch.sample.Bitmap;
import java.util.Optional;

/** What a buried structure has in the ground round it: the ore that it follows, and its own way in. */
public record Workings(Optional<Lode> lode, Optional<WayIn> wayIn) {
    public static final Workings NONE = new Workings(Optional.empty(), Optional.empty());

    /**
     * A seam of ore along each gallery, in tiles.
     *
     * @param thickness the most that is left over a roof or under a floor
     * @param beyond how far it runs on past a gallery's end
     * @param dip how far the seam rises and falls, and the galleries with it
     */
    public record Lode(int thickness, int beyond, int dip) {}

    /**
     * An adit or a shaft from a gate.
     *
     * @param reach the most tiles that it may run
     * @param headframe the glyphs that stand over a shaft
     */
    public record WayIn(int reach, Timbering timbering, Optional<Bitmap> headframe) {}

    /** The glyphs that a way in is fitted with. */
    public record Timbering(int beam, int post, int lagging, int bare, int track, int landing, int hoist, int lamp) {}
}
