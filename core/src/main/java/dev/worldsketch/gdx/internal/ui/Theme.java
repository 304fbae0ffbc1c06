package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.NinePatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Skin;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.NinePatchDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Disposable;
import com.kotcrab.vis.ui.VisUI;
import dev.worldsketch.gdx.internal.files.Pictures;
import java.util.HashMap;
import java.util.Map;

/**
 * Colours, fonts and shapes. Everything is laid out in the units of a 1280x720 window, and drawn from pictures of
 * single or double resolution.
 */
public final class Theme implements Disposable {
    public static final int BACKDROP = 0x12151C;
    public static final int PANEL = 0x1C212B;
    public static final int RAISED = 0x2A313F;
    public static final int HOVER = 0x374052;
    public static final int EDGE = 0x414B60;
    public static final int TEXT = 0xE9EDF4;
    public static final int MUTED = 0x9DA8BB;
    public static final int ACCENT = 0x3C7CF0;
    public static final int GO = 0x23965A;
    public static final int GOOD = 0x5FD08B;
    public static final int ALERT = 0xFFB454;

    private static final int RADIUS = 6;
    /** Icons across and down the sheet, whose first row holds the rounded box. */
    private static final int COLUMNS = 16;

    public final BitmapFont font;
    public final BitmapFont smallFont;
    /** One white pixel, for lines and boxes. */
    public final TextureRegion pixel;

    private final int resolution;
    private final Skin fonts;
    private final Texture shapes;
    private final TextureRegion rounded;
    private final Map<Icon, TextureRegion> icons = new HashMap<>();

    public Theme(int resolution) {
        this.resolution = resolution;
        // VisUI's global skin is never loaded, since it is the host's: every widget is given its style.
        fonts = new Skin((resolution == 1 ? VisUI.SkinScale.X1 : VisUI.SkinScale.X2).getSkinFile());

        font = Fonts.prepared(fonts, "default-font", resolution);
        smallFont = Fonts.prepared(fonts, "small-font", resolution);
        int pitch = (Icon.SIZE + 2) * resolution;
        Pixmap sheet = Pictures.blank(COLUMNS * pitch, COLUMNS * pitch, Pixmap.Format.RGBA8888);
        sheet.setColor(white(0));
        sheet.fill();
        int side = (2 * RADIUS + 2) * resolution;
        drawRounded(sheet, side);

        shapes = new Texture(sheet);
        sheet.dispose();
        shapes.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        rounded = new TextureRegion(shapes, 0, 0, side, side);
        pixel = new TextureRegion(shapes, side / 2, side / 2, 1, 1);
    }

    private void drawRounded(Pixmap sheet, int side) {
        double radius = RADIUS * resolution;
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                double dx = Math.max(0, Math.abs(x + 0.5 - side / 2.0) - resolution);
                double dy = Math.max(0, Math.abs(y + 0.5 - side / 2.0) - resolution);
                sheet.drawPixel(x, y, white(0.5 + radius - Math.sqrt(dx * dx + dy * dy)));
            }
        }
    }

    static int white(double alpha) {
        return 0xFFFFFF00 | (int) (255 * Math.max(0, Math.min(1, alpha)));
    }

    public static Color colour(int rgb) {
        return new Color(rgb << 8 | 0xFF);
    }

    public static Color colour(int rgb, float alpha) {
        return new Color(rgb << 8 | Math.round(255 * alpha));
    }

    /** Black or white, whichever reads better on a colour. */
    static int inkOn(int rgb) {
        return 3 * (rgb >> 16 & 0xFF) + 6 * (rgb >> 8 & 0xFF) + (rgb & 0xFF) > 1250 ? 0x10131A : 0xFFFFFF;
    }

    public int resolution() {
        return resolution;
    }

    /** An icon is drawn onto the sheet when it is first used, so a tool can bring its own. */
    public TextureRegion icon(Icon icon) {
        return icons.computeIfAbsent(icon, this::addToSheet);
    }

    private TextureRegion addToSheet(Icon icon) {
        int slot = COLUMNS + icons.size();
        if (slot >= COLUMNS * COLUMNS) throw new IllegalStateException("the icon sheet is full");
        int side = Icon.SIZE * resolution;
        int pitch = (Icon.SIZE + 2) * resolution;
        TextureRegion region =
                new TextureRegion(shapes, slot % COLUMNS * pitch + 1, slot / COLUMNS * pitch, side, side);
        Pixmap picture = Pictures.blank(side, side, Pixmap.Format.RGBA8888);
        icon.draw(picture, resolution);
        shapes.draw(picture, region.getRegionX(), region.getRegionY());
        picture.dispose();
        return region;
    }

    public Drawable icon(Icon icon, int rgb, float size) {
        return sized(new TextureRegionDrawable(icon(icon)).tint(colour(rgb)), size, size);
    }

    public Drawable flat(int rgb, float alpha) {
        return sized(new TextureRegionDrawable(pixel).tint(colour(rgb, alpha)), 0, 0);
    }

    /** A rounded box with so much room round what it holds. */
    public Drawable box(int rgb, float padX, float padY) {
        return box(colour(rgb), RADIUS, padX, padY);
    }

    public Drawable box(Color colour, float radius, float padX, float padY) {
        int corner = RADIUS * resolution;
        NinePatch patch = new NinePatch(rounded, corner, corner, corner, corner);
        patch.setColor(colour);
        patch.scale(radius / corner, radius / corner);
        NinePatchDrawable box = new NinePatchDrawable(patch);
        box.setPadding(padY, padX, padY, padX);
        return box;
    }

    /** A rounded box with a thin edge. */
    public Drawable framed(int rgb, int edge, float padX, float padY) {
        Drawable outer = box(edge, 0, 0);
        Drawable inner = box(colour(rgb), RADIUS - 1, 0, 0);
        BaseDrawable framed = new BaseDrawable() {
            @Override
            public void draw(Batch batch, float x, float y, float width, float height) {
                outer.draw(batch, x, y, width, height);
                inner.draw(batch, x + 1, y + 1, width - 2, height - 2);
            }
        };
        framed.setPadding(padY, padX, padY, padX);
        return framed;
    }

    static Drawable sized(Drawable drawable, float width, float height) {
        drawable.setMinWidth(width);
        drawable.setMinHeight(height);
        return drawable;
    }

    @Override
    public void dispose() {
        fonts.dispose();
        shapes.dispose();
    }
}
