package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.internal.grid.DistanceTransform;
import dev.worldsketch.internal.grid.UnionFind;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Draws a grid of biomes: each in its colour, with its sign in the cells and its name on its larger regions. */
public final class CellPicture implements Disposable {
    /** What a cell with no biome holds. */
    public static final byte NONE = -1;

    private static final int LEAST_SIGN_SPACING = 15;
    private static final int MOST_CAPTIONS = 40;

    private record Caption(Message text, float x, float y, float room, float depth) {}

    private final int width;
    private final int height;
    private final byte[] cells;
    private final List<Biome> biomes;
    private final Texture colours;
    private final List<Caption> captions = new ArrayList<>();

    /** Takes each cell's place in {@code biomes}, row by row from the bottom left. */
    public CellPicture(int width, int height, byte[] cells, List<Biome> biomes, int noneColour, boolean named) {
        this.width = width;
        this.height = height;
        this.cells = cells;
        this.biomes = biomes;
        int[] rgba = new int[cells.length];
        Arrays.setAll(
                rgba,
                cell -> (cells[cell] == NONE
                                        ? noneColour
                                        : biomes.get(cells[cell]).colour())
                                << 8
                        | 0xFF);
        colours = PixelTexture.upload(width, height, rgba);
        if (named) nameRegions();
    }

    /** Each name goes where its region is thickest. */
    private void nameRegions() {
        DistanceTransform border = new DistanceTransform(width, height, cell -> {
            int x = cell % width;
            boolean inner = x > 0 && x < width - 1 && cell >= width && cell < cells.length - width;
            return !inner
                    || cells[cell] != cells[cell - 1]
                    || cells[cell] != cells[cell + 1]
                    || cells[cell] != cells[cell - width]
                    || cells[cell] != cells[cell + width];
        });
        UnionFind regions = UnionFind.ofEqualCells(width, cells);
        Map<Integer, Integer> hearts = new HashMap<>();
        IntToDoubleFunction depth = cell -> border.distance(cell) - Math.abs(cell % width - width / 2.0) / width / 4;
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] != NONE && border.distance(cell) > 0)
                hearts.merge(
                        regions.find(cell),
                        cell,
                        (best, other) -> depth.applyAsDouble(other) > depth.applyAsDouble(best) ? other : best);
        }
        hearts.values().stream()
                .sorted(Comparator.comparingDouble(cell -> -border.distance(cell)))
                .limit(MOST_CAPTIONS)
                .forEach(cell -> {
                    int from = cell;
                    int to = cell;
                    while (from % width > 0 && cells[from - 1] == cells[cell]) from--;
                    while (to % width < width - 1 && cells[to + 1] == cells[cell]) to++;
                    int row = cell / width;
                    float x = to - from < width / 4 ? (from % width + to % width + 1) / 2f : cell % width + 0.5f;
                    captions.add(new Caption(
                            Names.BIOME.title(biomes.get(cells[cell]).name()),
                            x,
                            row + 0.5f,
                            to - from + 1f,
                            border.distance(cell)));
                });
    }

    public void draw(Batch batch, MapView view) {
        batch.setColor(Color.WHITE);
        batch.draw(
                colours,
                view.screenX(0),
                view.screenY(0),
                width * view.unitWidth(),
                height * view.unitHeight(),
                0,
                0,
                1,
                1);
        float smaller = Math.min(view.unitWidth(), view.unitHeight());
        int stride = (int) Math.ceil(LEAST_SIGN_SPACING / smaller);
        float size = MathUtils.clamp(smaller * 0.7f, 9, 20);
        int right = Math.min(width, (int) view.contentX(view.getWidth()) + 1);
        int top = Math.min(height, (int) view.contentY(view.getHeight()) + 1);
        for (int y = Math.max(0, (int) view.contentY(0)) / stride * stride + stride / 2; y < top; y += stride) {
            for (int x = Math.max(0, (int) view.contentX(0)) / stride * stride + stride / 2; x < right; x += stride) {
                int biome = cells[y * width + x];
                if (biome == NONE) continue;
                view.tint(batch, view.ui.theme.inkOn(biomes.get(biome).colour()), 0.3f);
                view.icon(batch, Icon.sign(biome), x + 0.5f, y + 0.5f, size);
            }
        }
        for (Caption caption : captions) {
            // A name must not hide the shape that it names.
            if ((2 * caption.depth + 1) * view.unitHeight() >= 40)
                view.caption(batch, caption.text, caption.x, caption.y, caption.room * view.unitWidth() - 8);
        }
    }

    @Override
    public void dispose() {
        colours.dispose();
    }
}
