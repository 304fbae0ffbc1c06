package dev.worldsketch.gdx.internal.studio.view.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.ui.Ramp;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The pictures that a board is drawn from, in 0xAARRGGBB. */
final class BoardLook {
    private static final int MOST_PIXELS = 1024;
    private static final int MOST_BLENDED = 24;

    final Board board;
    private final Kit kit;
    private final int[] colours;
    private final int fullDomain;
    private final int panel;
    private final int backdrop;

    /** @param fullDomain how many options a cell has before anything is known about it */
    BoardLook(Board board, int fullDomain, Theme theme) {
        panel = theme.rgb(Role.PANEL);
        backdrop = theme.rgb(Role.BACKDROP);
        this.board = board;
        this.fullDomain = fullDomain;
        kit = board.kit();
        colours = kit.tiles().stream().mapToInt(kit::colour).toArray();
    }

    /** A tile's own colour, or the mean of several, dimmed. */
    int colourOf(BitSet options) {
        int count = options.cardinality();
        if (count == 1) return colours[options.nextSetBit(0)];
        int mean = 0;
        int seen = 0;
        int stride = Math.max(1, count / MOST_BLENDED);
        for (int tile = options.nextSetBit(0), at = 0; tile >= 0; tile = options.nextSetBit(tile + 1), at++) {
            if (at % stride == 0) mean = MapColours.mix(mean, colours[tile], 256 / ++seen);
        }
        return MapColours.mix(mean, panel, count == fullDomain ? 225 : kit.overlaps() ? 60 : 150);
    }

    /** Clear where a cell is decided. A cell that is narrowed to a family shows that family's colour. */
    Bitmap undecided() {
        return Bitmap.of(board.width(), board.height(), (x, y) -> {
            int cell = y * board.width() + x;
            if (board.tileAt(cell) >= 0) return 0;
            List<String> path = board.path(cell);
            return 0xFF000000
                    | (path.isEmpty()
                            ? colourOf(board.options(cell))
                            : MapColours.mix(kit.colour(path.get(path.size() - 1)), panel, (x + y) % 2 == 0 ? 30 : 80));
        });
    }

    /** Each cell's face, downsampled if the picture would be too large to redraw on every step. */
    static Bitmap faces(Kit kit, int width, int height, IntUnaryOperator tileAt) {
        Bitmap[] faces =
                IntStream.range(0, kit.tiles().size()).mapToObj(kit::face).toArray(Bitmap[]::new);
        int side = Math.max(1, Math.min(faces[0].width(), MOST_PIXELS / Math.max(width, height)));
        int[] tiles = IntStream.range(0, width * height).map(tileAt).toArray();
        return Bitmap.of(width * side, height * side, (x, y) -> {
            int tile = tiles[y / side * width + x / side];
            return tile < 0
                    ? 0
                    : faces[tile].at(x % side * faces[tile].width() / side, y % side * faces[tile].height() / side);
        });
    }

    /** Nearly opaque where a cell is undecided, and clear elsewhere. */
    Bitmap veil() {
        return Bitmap.of(
                board.width(),
                board.height(),
                (x, y) -> board.tileAt(y * board.width() + x) < 0 ? 0xE8000000 | panel : 0);
    }

    Bitmap entropy() {
        return Bitmap.of(board.width(), board.height(), (x, y) -> {
            double entropy = board.entropy(y * board.width() + x);
            return entropy == 0 ? 0x90000000 | Ramp.at(0) : 0xFF000000 | Ramp.at((int) (255 * entropy));
        });
    }

    /** The further a weight is from neutral, the more opaque it is drawn. */
    Bitmap weights(String name, Patch stroke) {
        int[] levels = board.weights(name).pixels();
        stroke.forEach(board.width(), board.height(), (cell, level) -> levels[cell] = level);
        return Bitmap.of(
                board.width(),
                board.height(),
                Arrays.stream(levels)
                        .map(level -> (70 + Math.abs(level - Edit.NEUTRAL)) << 24 | Ramp.at(level))
                        .toArray());
    }

    /** Dims all that did not come from a family. */
    Bitmap outside(String family) {
        return Bitmap.of(
                board.width(),
                board.height(),
                (x, y) -> board.path(y * board.width() + x).contains(family) ? 0 : 0xA0000000 | backdrop);
    }

    /** A template, a pixel a cell. */
    static Bitmap of(Patch template, Kit kit) {
        int[] colours = template.names().stream().mapToInt(kit::colour).toArray();
        return Bitmap.of(
                template.width(),
                template.height(),
                Arrays.stream(template.values(template.width(), template.height()))
                        .map(value -> value < 0 ? 0 : 0xFF000000 | colours[value])
                        .toArray());
    }
}
