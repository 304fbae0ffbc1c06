package dev.worldsketch.gdx.internal.files;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import dev.worldsketch.world.World;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Prints {@link MapLabels} on a map of a pixel a tile, in libGDX's own font and with no window. */
public final class PrintedLabels {
    private static final String FONT = "com/badlogic/gdx/utils/lsans-15";
    private static final int LINE = 18;
    private static final int PADDING = 3;
    private static final int STRIP = 0x12141F;
    private static final int STRIP_OPACITY = 170;
    private static final int INK = 0xFFFFFF;

    /** @param ink how much of each pixel the letters cover, from the top left */
    private record Strip(int left, int top, int[][] ink) {}

    private final BitmapFont.BitmapFontData font = new BitmapFont.BitmapFontData(onClassPath(FONT + ".fnt"), true);
    private final List<Strip> strips = new ArrayList<>();

    public PrintedLabels(World world) {
        Pixmap page = Pictures.decode(onClassPath(FONT + ".png").readBytes());
        for (MapLabels.Label label : MapLabels.of(world, 1, text -> widthOf(text.toString()), LINE)) {
            int[][] ink = new int[LINE][widthOf(label.text().toString()) + 2 * PADDING];
            int pen = PADDING;
            for (BitmapFont.Glyph glyph : glyphsOf(label.text().toString())) {
                copy(glyph, page, ink, pen);
                pen += glyph.xadvance;
            }
            strips.add(new Strip((int) label.x() - ink[0].length / 2, (int) label.y() + LINE / 2 - 1, ink));
        }
        page.dispose();
    }

    private static FileHandle onClassPath(String path) {
        return new FileHandle(path, FileType.Classpath) {};
    }

    /** A letter that the font lacks loses its accent, or else becomes a question mark. */
    private List<BitmapFont.Glyph> glyphsOf(String text) {
        List<BitmapFont.Glyph> glyphs = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            char plain = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                    .charAt(0);
            glyphs.add(font.getGlyph(font.hasGlyph(letter) ? letter : font.hasGlyph(plain) ? plain : '?'));
        }
        return glyphs;
    }

    private int widthOf(String text) {
        return glyphsOf(text).stream().mapToInt(glyph -> glyph.xadvance).sum();
    }

    private static void copy(BitmapFont.Glyph glyph, Pixmap page, int[][] ink, int pen) {
        for (int y = 0; y < glyph.height; y++) {
            for (int x = 0; x < glyph.width; x++) {
                int row = glyph.yoffset + y;
                int column = pen + glyph.xoffset + x;
                if (row >= 0 && row < LINE && column >= 0 && column < ink[row].length)
                    ink[row][column] |= Pictures.argb(page, glyph.srcX + x, glyph.srcY + y) >>> 24;
            }
        }
    }

    /** Prints over one row of the map, whose pixels are 0xRRGGBBAA. */
    public void print(int y, int[] row) {
        for (Strip strip : strips) {
            if (y > strip.top || y <= strip.top - LINE) continue;
            int[] ink = strip.ink[strip.top - y];
            for (int x = Math.max(0, strip.left); x < Math.min(row.length, strip.left + ink.length); x++) {
                int shaded = MapColours.mix(row[x] >>> 8, STRIP, STRIP_OPACITY);
                row[x] = MapColours.mix(shaded, INK, ink[x - strip.left]) << 8 | 0xFF;
            }
        }
    }
}
