package dev.worldsketch.gdx.internal.studio.state.board;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Timeline;
import dev.worldsketch.internal.passes.edits.MapEditor;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cells of a biome map that its edits have changed or locked, and which therefore do not follow the sketch.
 *
 * @param biomes the biome id of each such cell, by its index
 */
public record EditedCells(int width, int height, Map<Integer, Integer> biomes) {
    /** Compares the map before its first edit with the map after its last. The timeline ends where it was. */
    static EditedCells of(MapEditor editor) {
        Board board = editor.board();
        Timeline timeline = board.timeline();
        int lookedAt = timeline.position();
        int cells = board.width() * board.height();
        timeline.seek(editor.positions().get(0));
        int[] solved = IntStream.range(0, cells).map(board::tileAt).toArray();
        BitSet fixedByPolicy = new BitSet();
        IntStream.range(0, cells).filter(board::isKept).forEach(fixedByPolicy::set);
        timeline.seek(timeline.length());
        Map<Integer, Integer> biomes = new HashMap<>();
        for (int cell = 0; cell < cells; cell++) {
            if (board.tileAt(cell) != solved[cell] || (board.isKept(cell) && !fixedByPolicy.get(cell)))
                biomes.put(cell, editor.biomeOf(board.tileAt(cell)));
        }
        timeline.seek(lookedAt);
        return new EditedCells(board.width(), board.height(), biomes);
    }

    /** The biome id at a place given as shares of the map, if that cell is edited. */
    public Optional<Integer> biomeAt(float across, float up) {
        int x = (int) (across * width);
        int y = (int) (up * height);
        return Optional.ofNullable(biomes.get(y * width + x));
    }
}
