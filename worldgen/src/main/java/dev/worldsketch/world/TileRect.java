package dev.worldsketch.world;

/**
 * A rectangle of tiles, which may be empty or reach outside a world.
 *
 * @param x its leftmost column
 * @param y its lowest row
 * @since 0.2.0
 */
public record TileRect(int x, int y, int width, int height) {
    /** Refuses a negative size, and a far edge that an int cannot hold. */
    public TileRect {
        if (width < 0 || height < 0 || (long) x + width > Integer.MAX_VALUE || (long) y + height > Integer.MAX_VALUE)
            throw new IllegalArgumentException("no rectangle is " + width + "x" + height + " at " + x + "," + y);
    }

    /** One tile; or none at the very last coordinate, where its far edge would overflow. */
    static TileRect ofTile(int x, int y) {
        return new TileRect(x, y, x == Integer.MAX_VALUE ? 0 : 1, y == Integer.MAX_VALUE ? 0 : 1);
    }

    /** The first column past its right edge. */
    public int right() {
        return x + width;
    }

    /** The first row above it. */
    public int top() {
        return y + height;
    }

    /** Whether it has no tile. */
    public boolean isEmpty() {
        return width == 0 || height == 0;
    }

    /** Whether this tile is one of its own. */
    public boolean contains(int tileX, int tileY) {
        return tileX >= x && tileX < right() && tileY >= y && tileY < top();
    }

    /** Whether the other lies wholly within it. */
    public boolean contains(TileRect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.top() <= top();
    }

    /** Whether the two share a tile. */
    public boolean overlaps(TileRect other) {
        return Math.max(x, other.x) < Math.min(right(), other.right())
                && Math.max(y, other.y) < Math.min(top(), other.top());
    }

    /** The tiles that the two share, which may be none. */
    public TileRect intersection(TileRect other) {
        if (!overlaps(other)) return new TileRect(0, 0, 0, 0);
        int left = Math.max(x, other.x);
        int bottom = Math.max(y, other.y);
        return new TileRect(
                left, bottom, Math.min(right(), other.right()) - left, Math.min(top(), other.top()) - bottom);
    }
}
