package dev.worldsketch.painter;

import java.util.Optional;
import java.util.function.Function;

/** The decor of built places, and the chest, key and door. */
final class Furniture {
    private static final int INK = 0xFF2B1D2E;
    private static final Ramp WOOD = new Ramp(0x8C5A30);
    private static final Ramp IRON = new Ramp(0x6C7488);
    private static final Ramp GOLD = new Ramp(0xF2B630);
    private static final Ramp FLAME = new Ramp(0xFF9A28);
    private static final int[] BOOKS = {0xB83C40, 0x3C6CB0, 0x4C9050, 0xD0A848, 0x8050A0};

    private static final String TORCH =
            "..3... ..43.. .3543. .46642 356653 .4664. .BCCB. ..ed.. ..ed.. .CDCB. ..dc.. ..dc.. ..c...";
    private static final String LANTERN =
            "...dd... ..ceec.. .cdeedc. cddddddc .c4554c. .c5665c. .c5665c. .c4554c. .c3443c. cddeeddc .cccccc.";
    private static final String URN =
            ".455443. ..2322.. ..4432.. .454332. 45433321 4e3e3e21 43333221 .333221. ..3221.. .43321..";
    private static final String COINS = "......56...... ....54634..... ...4535453.... .54354634354.. 43535343535432";
    private static final String KEY =
            ".4554........ 45..54....... 5....45555554 4....33333432 34..32...3.3. .3332....2.2.";
    private static final String CHEST = """
            ..4eeeeeeee4..
            .54ffffffff45.
            45feeeeeeeef43
            44eeeeeeeeee33
            43dddd55dddd32
            44444566544432
            22222511422221
            43dddd41dddd32
            43eeee33eeee32
            43dddddddddd32
            43cccccccccc32
            44433333333221
            """;
    private static final String OPEN_CHEST = """
            .444444444444.
            43cccccccccc32
            43bbbbbbbbbb32
            43bbbbbbbbbb32
            .3aaaaaaaaaa2.
            .2aaaaaaaaaa1.
            44444444444432
            43dddd41dddd32
            43eeee33eeee32
            43dddddddddd32
            43cccccccccc32
            44433333333221
            """;
    private static final String CART = """
            ....ef.de.....
            ..defedefed...
            55555555555554
            23333333333321
            .343333333432.
            .333333333332.
            .343333333431.
            ..2222222221..
            ..040....040..
            ..000....000..
            """;

    private Furniture() {}

    /** Nothing for a tile that is not furniture. */
    static Optional<Picture> sheet(Tile tile) {
        Ramp ramp = tile.ramp(1);
        return switch (tile.name()) {
            case "torch" -> fixed(placed(Sprite.of(TORCH, FLAME, WOOD, IRON), 1));
            case "lantern" -> fixed(chain(IRON, 5).draw(placed(Sprite.of(LANTERN, FLAME, IRON), 1), 0, 0));
            case "standing-lantern" -> fixed(placed(Sprite.of(LANTERN, FLAME, IRON), 0));
            case "urn" -> fixed(placed(Sprite.of(URN, ramp, GOLD), 0));
            case "coins" -> fixed(placed(Sprite.of(COINS, ramp), 0));
            case "key" -> fixed(placed(Sprite.of(KEY, GOLD), 4));
            case "chest" -> fixed(placed(Sprite.of(CHEST, GOLD, WOOD), 0));
            case "open-chest" -> fixed(placed(Sprite.of(OPEN_CHEST, GOLD, WOOD), 0));
            case "cart" -> fixed(rail(IRON).draw(placed(Sprite.of(CART, ramp, GOLD), 4), 0, 0));
            case "rail" -> fixed(rail(ramp));
            case "chain" -> fixed(chain(ramp, Tile.SIZE));
            case "ladder" -> fixed(ladder(ramp));
            case "crate" -> fixed(crate(ramp));
            case "fence" -> fixed(fence(ramp));
            case "cobweb" -> fixed(cobweb(ramp));
            case "pillar" -> joined(tile, joins -> pillar(tile.ramp(0.7), joins));
            case "post" -> fixed(post(ramp));
            case "banner" -> joined(tile, joins -> banner(ramp, joins));
            case "table" -> fixed(table(ramp));
            case "door" -> joined(tile, joins -> door(ramp, joins));
            case "bookcase" -> Optional.of(Sheet.single(tile, grain -> bookcase(ramp, grain)));
            default -> Household.sheet(tile);
        };
    }

    private static Optional<Picture> fixed(Picture frame) {
        return Optional.of(frame);
    }

    private static Optional<Picture> joined(Tile tile, Function<Joins, Picture> frame) {
        return Optional.of(Sheet.joined(tile, 1, (joins, grain) -> frame.apply(joins)));
    }

    /** Centred, outlined, and so many pixels above the floor. */
    static Picture placed(Picture sprite, int lift) {
        return Picture.tile()
                .draw(sprite, (Tile.SIZE - sprite.width) / 2, Tile.SIZE - sprite.height - lift)
                .outlined(INK);
    }

    private static Picture chain(Ramp ramp, int length) {
        return Picture.tile((x, y) -> {
            boolean ring = y % 4 < 3 && (x == 6 || x == 9);
            boolean link = y % 4 != 1 && (x == 7 || x == 8);
            return y >= length || !(ring || link) ? Picture.CLEAR : ramp.tone(x < 8 ? 1 : -2);
        });
    }

    private static Picture rail(Ramp ramp) {
        return Picture.tile((x, y) -> {
            if (y == 12 || y == 13) {
                return ramp.tone(y == 12 ? 2 : -2);
            }
            return y > 13 && x % 8 > 1 && x % 8 < 6 ? WOOD.tone(y == 14 ? 0 : -2) : Picture.CLEAR;
        });
    }

    private static Picture ladder(Ramp ramp) {
        int[] side = {-4, 1, -1, -4};
        return Picture.tile((x, y) -> {
            if (x < 4 || x > 11) {
                return ramp.tone(side[x % 4]);
            }
            return y % 8 < 2 || y % 8 > 4 ? Picture.CLEAR : ramp.tone(y % 8 == 2 ? 2 : y % 8 == 3 ? 0 : -4);
        });
    }

    private static Picture crate(Ramp ramp) {
        return Picture.tile((x, y) -> {
            int depth = Math.min(Math.min(x, y), Tile.SIZE - 1 - Math.max(x, y));
            if (depth < 4) {
                return ramp.tone(depth == 0 ? -4 : depth == 3 ? -3 : x < 3 || y < 3 ? 1 : 0);
            }
            return ramp.tone(Math.abs(x + y - 15) < 2 ? 1 : x % 3 == 0 ? -2 : -1);
        });
    }

    private static Picture fence(Ramp ramp) {
        return Picture.tile((x, y) -> {
            int across = x % 8 - 2;
            if (across >= 0 && across < 4 && y >= (across == 0 || across == 3 ? 3 : 2)) {
                return ramp.tone(across == 3 ? -3 : across == 0 ? 1 : 0);
            }
            return y == 6 || y == 11 ? ramp.tone(-1) : y == 7 || y == 12 ? ramp.tone(-3) : Picture.CLEAR;
        });
    }

    private static Picture cobweb(Ramp ramp) {
        Picture web = Picture.tile();
        int[][] spokes = {{-8, 0}, {-7, 9}, {0, 14}, {7, 9}, {7, 0}};
        for (int spoke = 0; spoke < spokes.length; spoke++) {
            web.line(8, 0, 8 + spokes[spoke][0], spokes[spoke][1], 1, ramp.tone(-2));
            for (double out = 0.45; spoke > 0 && out < 1; out += 0.4) {
                web.line(
                        8 + out * spokes[spoke - 1][0],
                        out * spokes[spoke - 1][1],
                        8 + out * spokes[spoke][0],
                        out * spokes[spoke][1],
                        1,
                        ramp.tone(-1));
            }
        }
        return web;
    }

    private static Picture pillar(Ramp ramp, Joins joins) {
        int[] flutes = {-5, 1, 2, 0, 1, -1, 0, -2, -1, -2, -3, -5};
        return Picture.tile((x, y) -> {
            int fromEnd = Math.min(joins.above() ? Tile.SIZE : y, joins.below() ? Tile.SIZE : Tile.SIZE - 1 - y);
            if (fromEnd < 5) {
                int inset = fromEnd < 3 ? 0 : 1;
                if (x < inset || x > Tile.SIZE - 1 - inset) {
                    return Picture.CLEAR;
                }
                return ramp.tone(
                        x == inset || x == Tile.SIZE - 1 - inset || fromEnd == 2 || fromEnd == 4 ? -4 : x < 9 ? 1 : -1);
            }
            return x < 2 || x > 13 ? Picture.CLEAR : ramp.tone(flutes[x - 2]);
        });
    }

    private static Picture post(Ramp ramp) {
        int[] grain = {-4, 2, 1, 0, -1, -4};
        return Picture.tile((x, y) -> {
            return x < 5 || x > 10 ? Picture.CLEAR : ramp.tone(grain[x - 5] - ((x * 5 + y) % 11 == 0 ? 1 : 0));
        });
    }

    private static Picture banner(Ramp ramp, Joins joins) {
        return Picture.tile((x, y) -> {
            int aside = Math.abs(2 * x - 15) / 2;
            if (!joins.above() && y < 2) {
                return GOLD.tone(y == 0 ? 1 : -2);
            }
            if (aside > 5 || (!joins.below() && y > 10 + aside)) {
                return Picture.CLEAR;
            }
            boolean emblem = !joins.above() && aside + Math.abs(y - 10) < 3;
            return emblem || aside == 4 ? GOLD.tone(emblem ? 1 : -1) : ramp.tone(aside == 5 ? -3 : x > 8 ? -1 : 0);
        });
    }

    private static Picture table(Ramp ramp) {
        int[] top = {-4, 2, 0, -4};
        return Picture.tile((x, y) -> {
            if (y < top.length) {
                return ramp.tone(top[y]);
            }
            int leg = x - 6;
            return leg >= 0 && leg < 4
                    ? ramp.tone(leg == 3 ? -4 : -leg)
                    : y > 13 && x > 3 && x < 12 ? ramp.tone(-2) : Picture.CLEAR;
        });
    }

    private static Picture bookcase(Ramp ramp, Grain grain) {
        return Picture.tile((x, y) -> {
            if (y < 2 || y > 13 || x == 15) {
                return ramp.tone(y == 14 ? 2 : y == 1 ? -2 : 0);
            }
            int book = x / 3;
            Ramp cover = new Ramp(BOOKS[(int) (grain.ownAt(book, 0) * BOOKS.length)]);
            int top = 3 + (int) (grain.ownAt(book, 20) * 4);
            return y < top || x % 3 == 2 ? ramp.tone(-5) : cover.tone(y == top + 2 ? 2 : -(x % 3) - 1);
        });
    }

    private static Picture door(Ramp ramp, Joins joins) {
        Picture door = Picture.tile((x, y) -> {
            if (x == 0 || x == Tile.SIZE - 1) {
                return INK;
            }
            if (y >= 2 && y <= 4) {
                return IRON.tone(y == 3 && x % 4 == 1 ? 3 : 3 - y);
            }
            return ramp.tone(x % 5 == 0 ? -3 : x % 5 == 1 ? 1 : 0);
        });
        return joins.below() ? door : door.draw(Sprite.of(".4554. 451043 440033 441033 431032 .3322.", GOLD), 5, 0);
    }
}
