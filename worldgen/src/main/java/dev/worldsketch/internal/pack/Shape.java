package dev.worldsketch.internal.pack;

import java.util.List;

/**
 * A set of tiles: a form, changed by each filter in turn.
 *
 * @param name what later steps call it, folded, or empty
 */
public record Shape(Placing placing, Form form, List<Filter> filters, String name) {
    /** What a shape starts from. */
    public sealed interface Form {}

    public record Ellipse(Pair size) implements Form {}

    public record Box(Pair size) implements Form {}

    public record Polygon(List<Pair> corners, boolean smooth) implements Form {}

    /** A line through points, with a width at each. */
    public record Stroke(List<Pair> points, List<Quantity> widths, boolean smooth, Quantity wander) implements Form {}

    /**
     * A limb that grows up from the origin and forks. The counts and angles are rolled for each limb.
     *
     * @param shrink a child's length against its parent's
     * @param taper a limb's width at its end against that at its start
     * @param bend how many degrees a limb may curve either way
     * @param lift how many degrees a limb turns towards straight up, or if negative, down
     */
    public record Branch(
            Quantity length,
            Quantity width,
            Quantity levels,
            Quantity forks,
            Quantity spread,
            Quantity shrink,
            Quantity taper,
            Quantity bend,
            Quantity lift)
            implements Form {}

    public record Union(List<Shape> shapes) implements Form {}

    /** The shape that an earlier step named. */
    public record Named(String name) implements Form {}

    /** Changes a shape. */
    public sealed interface Filter {}

    /** Domain warping: each tile is looked up a little way off, by noise. */
    public record Warp(Quantity amount, Pair size) implements Filter {}

    /** Dilation, or erosion if negative. */
    public record Grow(Quantity tiles) implements Filter {}

    /** A band outside the outline, or inside it if negative. */
    public record Shell(Quantity tiles) implements Filter {}

    /** Keeps what lies above or below a height. */
    public record Cut(Quantity level, boolean keepsAbove) implements Filter {}

    /** Intersection, or subtraction. */
    public record Clip(Shape other, boolean keepsInside) implements Filter {}

    /** The same with the terrain as the steps so far have left it. */
    public record TerrainClip(Terrain terrain, boolean keepsInside) implements Filter {}

    /** Keeps a share of the tiles, in blobs or in thin winding lines. */
    public record Speckle(Quantity share, Pair size, boolean veins) implements Filter {}

    /** Keeps the insides of Voronoi cells on a hexagonal lattice. */
    public record Cells(Pair size, Quantity gap, Quantity jitter, Quantity share) implements Filter {}

    /** Thins the shape out towards its outline. */
    public record Fade(Quantity tiles) implements Filter {}

    /** A kind of tile that a shape can be clipped to. */
    public enum Terrain {
        SOLID,
        OPEN,
        GROUND,
        SKY,
        LIQUID
    }
}
