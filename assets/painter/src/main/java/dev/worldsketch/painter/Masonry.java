package dev.worldsketch.painter;

import static java.lang.Math.floorMod;

import java.util.Optional;
import java.util.function.Function;

/** Built blocks and walls: bricks, boards, roofs, plaster and windows. Unlike rock, they have straight edges. */
final class Masonry {
    private static final int LAST = Tile.SIZE - 1;

    private Masonry() {}

    /** Nothing for a tile that is not masonry. */
    static Optional<Picture> sheet(Tile tile) {
        Ramp ramp = tile.ramp(tile.kind().equals("wall") ? 0.55 : 0.75);
        if (tile.name().endsWith("-brick") || tile.name().endsWith("-brick-wall")) {
            return edged(tile, grain -> bricks(ramp, grain, tile.kind().equals("wall") ? 4 : 8));
        }
        return switch (tile.name()) {
            case "planks" -> edged(tile, grain -> Picture.tile((x, y) -> board(ramp, grain, x, y)));
            case "plank-wall" -> edged(tile, grain -> Picture.tile((x, y) -> board(ramp, grain, y, x)));
            case "roof-tile", "roof-slate" -> edged(tile, grain -> shingles(ramp, grain));
            case "roof-thatch" -> edged(tile, grain -> thatch(ramp, grain));
            case "plaster-wall" -> edged(tile, grain -> plaster(tile.ramp(0.25), grain));
            case "panel-wall" -> edged(tile, grain -> diamonds(ramp));
            case "window" -> edged(tile, grain -> window(ramp));
            default -> Optional.empty();
        };
    }

    private static Optional<Picture> edged(Tile tile, Function<Grain, Picture> texture) {
        Ramp ramp = tile.ramp(1);
        int outline = ramp.tone(tile.kind().equals("wall") ? -2 : -4);
        return Optional.of(Sheet.joined(
                tile,
                1,
                (joins, grain) -> texture.apply(grain).paint((x, y) -> {
                    if (joins.depth(x, y, 0, 0) < 1) {
                        return outline;
                    }
                    return y == 1 && !joins.above() && tile.kind().equals("block") ? ramp.tone(2) : Picture.CLEAR;
                })));
    }

    /** Courses in stretcher bond. A brick that crosses the tile's side has one shade on both. */
    private static Picture bricks(Ramp ramp, Grain grain, int height) {
        int length = 2 * height;
        return Picture.tile((x, y) -> {
            int course = y / height;
            int shifted = x + course % 2 * height;
            int along = shifted % length;
            int brick = shifted / length;
            if (along == length - 1 || y % height == height - 1) {
                return ramp.tone(-3);
            }
            boolean crosses = course % 2 == 1 && (brick == 0 || brick == Tile.SIZE / length);
            double shade = crosses ? grain.sharedAt(0, course) : grain.ownAt(brick, course);
            int tone = shade < 0.3 ? -1 : 0;
            if (y % height == 0 || along == 0) {
                return ramp.tone(tone + 1);
            }
            boolean shadow = height > 4 && (y % height == height - 2 || along == length - 2);
            return ramp.tone(shadow || grain.ownAt(x + 8, y + 8) < 0.06 ? tone - 1 : tone);
        });
    }

    private static int board(Ramp ramp, Grain grain, int along, int across) {
        int board = across / 4;
        if (across % 4 == 3 || along == (board * 7 + 3) % Tile.SIZE) {
            return ramp.tone(-3);
        }
        int streak = grain.ownAt(along / 4, across) < 0.2 ? -1 : 0;
        return ramp.tone(across % 4 == 0 ? 1 : streak - board % 2);
    }

    private static Picture shingles(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> {
            int along = (x + y / 8 * 4) % 8;
            int down = y % 8;
            int lip = along == 0 || along == 7 ? 5 : along == 1 || along == 6 ? 6 : 7;
            if (down >= lip || along == 7) {
                return ramp.tone(-3);
            }
            return ramp.tone(down < 2 ? -1 : along < 3 ? 1 : grain.ownAt(x, y) < 0.08 ? -1 : 0);
        });
    }

    private static Picture thatch(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> {
            int down = floorMod(y + (int) (grain.sharedAt(x, 0) * 3), 8);
            return ramp.tone(down == 7 ? -3 : down == 0 ? -2 : (int) (grain.ownAt(x, y / 8) * 3) - 1 + down / 5);
        });
    }

    private static Picture plaster(Ramp ramp, Grain grain) {
        return Picture.tile(
                (x, y) -> ramp.tone(grain.ownAt(x, y) < 0.05 ? -2 : grain.noise(x, y, 8, 4) < 0.4 ? -1 : 0));
    }

    private static Picture diamonds(Ramp ramp) {
        return Picture.tile((x, y) -> {
            int fromCentre = Math.abs(x - 8) + Math.abs(y - 8);
            return ramp.tone(fromCentre == 8 ? 2 : fromCentre < 2 ? 3 : fromCentre < 8 ? 0 : -1);
        });
    }

    private static Picture window(Ramp glass) {
        Ramp frame = new Ramp(0x6A4628);
        return Picture.tile((x, y) -> {
            if (x == 0 || y == 0 || x == LAST || y == LAST) {
                return frame.tone(x == LAST || y == LAST ? -1 : 1);
            }
            return glass.tone(x == 1 || y == 1 ? -2 : x + y == 12 || x + y == 13 || x + y == 17 ? 3 : 0);
        });
    }
}
