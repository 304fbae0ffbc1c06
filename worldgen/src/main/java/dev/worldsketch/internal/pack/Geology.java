package dev.worldsketch.internal.pack;

import java.util.List;

/**
 * A biome's large features, which docs/landforms.md explains. Lengths are in tiles, for a world of the default size.
 *
 * @param skyline applied to the surface in order
 * @param entrance dug one after another from the surface; with none, the way down is a plain tunnel
 * @param regionalRock replaces the rock in some districts; 0 for none
 * @param deepRock replaces it more and more with depth; 0 for none
 */
public record Geology(List<Relief> skyline, List<Stage> entrance, short regionalRock, short deepRock) {
    public static final Geology NONE = new Geology(List.of(), List.of(), (short) 0, (short) 0);

    /** One layer of a skyline: a shape that recurs about once in its width. */
    public record Relief(Relief.Shape shape, double height, double width) {
        /** Each has its usual height and width. */
        public enum Shape {
            HILLS(16, 90),
            DUNES(14, 56),
            MESAS(30, 170),
            PEAKS(44, 90),
            DOMES(28, 70),
            SPIRES(30, 40),
            CLIFFS(32, 90),
            CRATERS(20, 110),
            TERRACES(6, 40),
            FLATS(12, 60);

            public final int height;
            public final int width;

            Shape(int height, int width) {
                this.height = height;
                this.width = width;
            }
        }
    }

    /** One part of a way down. */
    public record Stage(Stage.Shape shape, int depth, int width) {
        /** Each has its usual depth and width. */
        public enum Shape {
            SLOPE(50, 110),
            ZIGZAG(80, 36),
            SINKHOLE(24, 56),
            SHAFT(60, 9),
            CHAMBER(16, 40),
            ROOTS(40, 60);

            public final int depth;
            public final int width;

            Shape(int depth, int width) {
                this.depth = depth;
                this.width = width;
            }
        }
    }
}
