package dev.worldsketch.painter;

/** A plank along the top of the tile, with a bracket under each free end. */
final class Platform {
    private static final String BRACKET = "0432100 04210.. 0310... 010.... 00.....";

    private Platform() {}

    static Picture frame(Ramp ramp, Joins joins, Grain grain) {
        int[] rows = {-3, 2, 0, 0, -1, -4};
        Picture plank = Picture.tile((x, y) -> {
            boolean end = (x == 0 && !joins.left()) || (x == Tile.SIZE - 1 && !joins.right());
            if (y >= rows.length || (end && y == 0)) {
                return Picture.CLEAR;
            }
            int butt = x == Tile.SIZE - 1 && y < rows.length - 1 && y > 0 ? -2 : 0;
            return ramp.tone(end ? -4 : rows[y] + butt);
        });
        plank.draw(Sprite.of("222.. ...44", ramp), 4 + 3 * grain.variant(), 2);
        plank.set(2, 3, ramp.tone(-3));
        plank.set(13, 3, ramp.tone(-3));
        Picture bracket = Sprite.shifted(BRACKET, -1, ramp);
        if (!joins.left()) {
            plank.draw(bracket, 1, rows.length);
        }
        if (!joins.right()) {
            plank.draw(bracket.mirrored(), Tile.SIZE - 1 - bracket.width, rows.length);
        }
        return plank;
    }
}
