package dev.worldsketch.testing;

import dev.worldsketch.board.Kit;
import dev.worldsketch.board.KitBuilder;
import dev.worldsketch.board.Side;
import dev.worldsketch.edit.Family;
import dev.worldsketch.sample.Bitmap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tile set of appendix B of Alaka's HSWFC, with floor also touching floor. The art and the weights are ours. */
public final class Village {
    private static final int SIDE = 8;
    private static final int GRASS = 0xFF5DAE4B;

    private Village() {}

    public static Kit kit() {
        KitBuilder kit = Kit.builder()
                .tile("grass", Bitmap.of(SIDE, SIDE, (x, y) -> (3 * x + 5 * y) % 13 == 0 ? 0xFF74C460 : GRASS))
                .tile("water", Bitmap.of(SIDE, SIDE, (x, y) -> y % 4 == 1 && (x + y) % 8 < 3 ? 0xFF6FB0F0 : 0xFF2F78D0))
                .tile("sand", Bitmap.of(SIDE, SIDE, (x, y) -> (5 * x + 3 * y) % 11 == 0 ? 0xFFD2B868 : 0xFFEBD68E))
                .tile(
                        "tree",
                        Bitmap.of(
                                SIDE,
                                SIDE,
                                (x, y) -> y > 1 && Math.abs(2 * x - 7) < 10 - y
                                        ? 0xFF1C5E32
                                        : y < 2 && x / 2 == 2 - x % 2 ? 0xFF6B4424 : GRASS))
                .tile("floor", Bitmap.of(SIDE, SIDE, (x, y) -> (x / 4 + y / 4) % 2 == 0 ? 0xFFD9A873 : 0xFFC48F58));
        List<String> walls =
                List.of("top", "bottom", "left", "right", "top left", "top right", "bottom left", "bottom right");
        Map<String, Double> members = new LinkedHashMap<>();
        for (String wall : walls) {
            members.put(wall, 1.0);
            kit.tile(
                    wall,
                    Bitmap.of(
                            SIDE,
                            SIDE,
                            (x, y) -> (wall.contains("top") && y > 5)
                                            || (wall.contains("bottom") && y < 2)
                                            || (wall.contains("left") && x < 2)
                                            || (wall.contains("right") && x > 5)
                                    ? GRASS
                                    : (x + y / 2 * 2) % 4 == 0 ? 0xFF6E3B33 : 0xFF9C5244));
            if (wall.contains("top")) kit.allow(wall, Side.ABOVE, "grass");
            if (wall.contains("bottom")) kit.allow(wall, Side.BELOW, "grass");
            if (wall.contains("left")) kit.allow(wall, Side.LEFT, "grass");
            if (wall.contains("right")) kit.allow(wall, Side.RIGHT, "grass");
        }
        for (String level : List.of("top", "bottom"))
            kit.allow(level, Side.RIGHT, level)
                    .allow(level, Side.LEFT, level + " left")
                    .allow(level, Side.RIGHT, level + " right");
        for (String upright : List.of("left", "right"))
            kit.allow(upright, Side.ABOVE, upright)
                    .allow(upright, Side.ABOVE, "top " + upright)
                    .allow(upright, Side.BELOW, "bottom " + upright);
        return kit.touch("grass", "grass")
                .touch("grass", "tree")
                .touch("grass", "sand")
                .touch("sand", "sand")
                .touch("sand", "water")
                .touch("water", "water")
                .touch("floor", "floor")
                .allow("floor", Side.ABOVE, "top")
                .allow("floor", Side.BELOW, "bottom")
                .allow("floor", Side.LEFT, "left")
                .allow("floor", Side.RIGHT, "right")
                .family(new Family("wall", 0x9C5244, members))
                .family(Family.of("house", 0xC48F58, "floor", 6).and("wall", 1))
                .family(Family.of("forest", 0x1C5E32, "grass", 4).and("tree", 1))
                .family(Family.of("village", 0xB08040, "house", 1).and("grass", 3))
                .family(Family.of("land", 0x5DAE4B, "forest", 10)
                        .and("village", 1)
                        .and("sand", 2))
                .family(Family.of("all", 0x808080, "land", 2).and("water", 1))
                .root("all")
                .build();
    }
}
