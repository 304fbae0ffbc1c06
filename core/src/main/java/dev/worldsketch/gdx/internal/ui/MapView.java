package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.GlyphLayout;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Align;
import com.badlogic.gdx.utils.Array;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pass.Mask;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** A {@link ZoomView} with ways to draw boxes, lines, icons and captions at places of its content. */
public abstract class MapView extends ZoomView {
    protected static final int CAPTION_HEIGHT = 16;

    private final Color ink = new Color();
    private final GlyphLayout layout = new GlyphLayout();

    protected MapView(Ui ui) {
        super(ui);
    }

    public void tint(Batch batch, Role role, float alpha) {
        tint(batch, ui.theme.rgb(role), alpha);
    }

    public void tint(Batch batch, int rgb, float alpha) {
        Color.rgb888ToColor(ink, rgb);
        batch.setColor(ink.r, ink.g, ink.b, alpha);
    }

    /** Fills a box of content in the batch's colour. */
    public void fill(Batch batch, float x, float y, float width, float height) {
        batch.draw(
                ui.theme.pixel,
                screenX(x),
                screenY(y),
                screenX(x + width) - screenX(x),
                screenY(y + height) - screenY(y));
    }

    /** Says which cells belong to a shape. */
    public interface Shape {
        boolean has(int x, int y);
    }

    /** A line round a shape's cells, over a line of the backdrop's colour so that it shows on any colour. */
    public void outline(Batch batch, Consumer<Mask.Visitor> eachCell, Shape shape, Role role) {
        outline(batch, eachCell, shape, role, 1, 1);
    }

    /** The same for cells, by index, of a grid that is stretched over the content. */
    public void outlineCells(Batch batch, Set<Integer> cells, int columns, int rows, Role role) {
        outline(
                batch,
                visitor -> cells.forEach(cell -> visitor.visit(cell % columns, cell / columns)),
                (x, y) -> x >= 0 && x < columns && cells.contains(y * columns + x),
                role,
                (float) contentWidth() / columns,
                (float) contentHeight() / rows);
    }

    private void outline(
            Batch batch, Consumer<Mask.Visitor> eachCell, Shape shape, Role role, float width, float height) {
        for (float thickness : new float[] {3, 1.4f}) {
            tint(batch, thickness > 2 ? Role.BACKDROP : role, 0.9f);
            eachCell.accept((x, y) -> {
                float left = x * width;
                float bottom = y * height;
                float right = left + width;
                float top = bottom + height;
                if (!shape.has(x, y - 1)) line(batch, left, bottom, right, bottom, thickness);
                if (!shape.has(x, y + 1)) line(batch, left, top, right, top, thickness);
                if (!shape.has(x - 1, y)) line(batch, left, bottom, left, top, thickness);
                if (!shape.has(x + 1, y)) line(batch, right, bottom, right, top, thickness);
            });
        }
    }

    /** A line between two places of content, with a thickness on the screen. */
    public void line(Batch batch, float x0, float y0, float x1, float y1, float thickness) {
        float dx = screenX(x1) - screenX(x0);
        float dy = screenY(y1) - screenY(y0);
        batch.draw(
                ui.theme.pixel,
                screenX(x0),
                screenY(y0) - thickness / 2,
                0,
                thickness / 2,
                Vector2.len(dx, dy),
                thickness,
                1,
                1,
                (float) Math.toDegrees(Math.atan2(dy, dx)));
    }

    public void icon(Batch batch, Icon icon, float x, float y, float size) {
        batch.draw(ui.theme.icon(icon), screenX(x) - size / 2, screenY(y) - size / 2, size, size);
    }

    /** An icon on a disc, which reads on anything. */
    public void badge(Batch batch, Icon icon, Role role, float x, float y) {
        tint(batch, Role.BACKDROP, 0.9f);
        icon(batch, Icon.DOT, x, y, 26);
        tint(batch, role, 1);
        icon(batch, icon, x, y, 15);
    }

    /** In pixels. */
    protected float captionWidth(CharSequence text) {
        layout.setText(ui.theme.smallFont, ui.text(text));
        return layout.width;
    }

    /** A text, broken as a label would break it into lines of at most so many pixels. */
    protected List<String> captionLines(CharSequence text, float widest) {
        layout.setText(ui.theme.smallFont, ui.text(text), ink, widest, Align.left, true);
        List<String> lines = new ArrayList<>();
        for (int run = 0; run < layout.runs.size; run++) {
            Array<BitmapFont.Glyph> glyphs = layout.runs.get(run).glyphs;
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < glyphs.size; i++) line.append((char) glyphs.get(i).id);
            lines.add(line.toString());
        }
        return lines;
    }

    /** A caption on a strip, centred on a place, unless it is wider than so many pixels. */
    public void caption(Batch batch, CharSequence text, float x, float y, float widest) {
        BitmapFont font = ui.theme.smallFont;
        font.setColor(ui.theme.colour(Role.TEXT));
        layout.setText(font, ui.text(text));
        if (layout.width > widest) return;
        float left = Math.round(screenX(x) - layout.width / 2);
        float middle = Math.round(screenY(y));
        tint(batch, Role.BACKDROP, ui.theme.isDark() ? 0.62f : 0.8f);
        batch.draw(ui.theme.pixel, left - 4, middle - CAPTION_HEIGHT / 2f, layout.width + 8, CAPTION_HEIGHT);
        font.draw(batch, layout, left, middle + 5);
    }
}
