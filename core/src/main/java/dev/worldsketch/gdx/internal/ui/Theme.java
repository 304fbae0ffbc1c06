package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.NinePatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.PixmapTextureData;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.NinePatchDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.files.Pictures;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A {@link UiTheme} made ready to draw with, at so many pixels to a unit of the layout. Its textures are managed, so they
 * come back after the OpenGL context is lost.
 */
public final class Theme implements Disposable {
    private static final int RADIUS = 6;

    /** The brightness above which a colour needs dark ink. */
    private static final float LIGHT_GROUND = 0.49f;
    /** Icons across and down the sheet, whose first row holds the rounded box. */
    private static final int COLUMNS = 16;

    private static final int ROWS = 8;

    public final BitmapFont font;
    public final BitmapFont smallFont;
    /** One white pixel, for lines and boxes. */
    public final TextureRegion pixel;

    private final int resolution;
    private final UiTheme source;
    private final int[] colours;
    private final Fonts fonts;
    private final Pixmap sheet;
    private final Texture shapes;
    private final TextureRegion rounded;
    private final Map<Icon, TextureRegion> icons = new HashMap<>();

    public Theme(UiTheme source, int resolution) {
        this.source = source;
        this.resolution = resolution;
        colours = Stream.of(Role.values())
                .mapToInt(role -> Color.rgb888(source.colour(role)))
                .toArray();
        fonts = new Fonts(source, resolution);
        font = fonts.regular;
        smallFont = fonts.small;
        int pitch = (Icon.SIZE + 2) * resolution;
        sheet = Pictures.blank(COLUMNS * pitch, ROWS * pitch, Pixmap.Format.RGBA8888);
        sheet.setColor(white(0));
        sheet.fill();
        int side = (2 * RADIUS + 2) * resolution;
        drawRounded(side);

        shapes = managed(sheet);
        shapes.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        rounded = new TextureRegion(shapes, 0, 0, side, side);
        pixel = new TextureRegion(shapes, side / 2, side / 2, 1, 1);
    }

    /** A texture that is filled from the pixmap again when the context is lost. The caller disposes of both. */
    static Texture managed(Pixmap pixels) {
        return new Texture(new PixmapTextureData(pixels, null, false, false, true));
    }

    private void drawRounded(int side) {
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

    /** As 0xRRGGBB. */
    public int rgb(Role role) {
        return colours[role.ordinal()];
    }

    public Color colour(Role role) {
        return colour(rgb(role));
    }

    /** One role's colour with so many 256ths of another's. */
    public int mix(Role role, Role other, int share) {
        return MapColours.mix(rgb(role), rgb(other), share);
    }

    /** Whether its text is lighter than its panels. */
    public boolean isDark() {
        return brightness(rgb(Role.TEXT)) > brightness(rgb(Role.PANEL));
    }

    public static Color colour(int rgb) {
        return new Color(rgb << 8 | 0xFF);
    }

    public static Color colour(int rgb, float alpha) {
        return new Color(rgb << 8 | Math.round(255 * alpha));
    }

    /** The darker or the lighter of the text and the panels, whichever reads better on a colour. */
    int inkOn(int rgb) {
        return rgb(brightness(rgb) > LIGHT_GROUND == isDark() ? Role.PANEL : Role.TEXT);
    }

    private static float brightness(int rgb) {
        return (0.3f * (rgb >> 16 & 0xFF) + 0.6f * (rgb >> 8 & 0xFF) + 0.1f * (rgb & 0xFF)) / 255;
    }

    boolean isOf(UiTheme other, int otherResolution) {
        return source.equals(other) && resolution == otherResolution;
    }

    public int resolution() {
        return resolution;
    }

    /** An icon is drawn onto the sheet when it is first used, so a tool can bring its own. */
    public TextureRegion icon(Icon icon) {
        return source.icon(icon.name()).orElseGet(() -> icons.computeIfAbsent(icon, this::addToSheet));
    }

    private TextureRegion addToSheet(Icon icon) {
        int slot = COLUMNS + icons.size();
        if (slot >= COLUMNS * ROWS) throw new IllegalStateException("the icon sheet is full");
        int side = Icon.SIZE * resolution;
        int pitch = (Icon.SIZE + 2) * resolution;
        TextureRegion region =
                new TextureRegion(shapes, slot % COLUMNS * pitch + 1, slot / COLUMNS * pitch, side, side);
        Pixmap picture = Pictures.blank(side, side, Pixmap.Format.RGBA8888);
        icon.draw(picture, resolution);
        sheet.drawPixmap(picture, region.getRegionX(), region.getRegionY());
        shapes.bind();
        Gdx.gl.glTexSubImage2D(
                GL20.GL_TEXTURE_2D,
                0,
                region.getRegionX(),
                region.getRegionY(),
                side,
                side,
                picture.getGLFormat(),
                picture.getGLType(),
                picture.getPixels());
        picture.dispose();
        return region;
    }

    public Drawable icon(Icon icon, int rgb, float size) {
        return sized(new TextureRegionDrawable(icon(icon)).tint(colour(rgb)), size, size);
    }

    public Drawable flat(Role role, float alpha) {
        return flat(rgb(role), alpha);
    }

    public Drawable flat(int rgb, float alpha) {
        return sized(new TextureRegionDrawable(pixel).tint(colour(rgb, alpha)), 0, 0);
    }

    /** A rounded box with so much room round what it holds. */
    public Drawable box(Role role, float padX, float padY) {
        return box(rgb(role), padX, padY);
    }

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
    public Drawable framed(Role role, Role edge, float padX, float padY) {
        return framed(rgb(role), rgb(edge), padX, padY);
    }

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
        sheet.dispose();
    }
}
