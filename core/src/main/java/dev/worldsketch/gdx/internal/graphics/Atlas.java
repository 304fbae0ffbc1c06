package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.internal.tiled.Tileset;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frames that tiles can show, on the graphics card, in as many textures (pages) as they need. Art that is enlarged
 * by a whole factor is kept at its own size, or the default pack's would take 64 times the memory at 128 pixels a tile.
 */
public final class Atlas implements Disposable {
    /** A frame that is to be stored with so many pixels a side. */
    private record Entry(FrameSet set, int frame, int side) {}

    /** Where the border of an entry starts on its page. */
    private record Slot(Entry entry, int left, int top) {}

    private final Frames frames;
    private final List<Texture> pages = new ArrayList<>();
    private final TextureRegion[] regions;

    /** Kept only while the pages are first painted. After a lost GL context the art is read again. */
    private @Nullable FramePixels firstArt;

    public Atlas(Legend legend, Pack pack) {
        frames = new Frames(legend, pack);
        regions = new TextureRegion[frames.count()];
        FramePixels art = new FramePixels(frames);
        firstArt = art;
        List<Entry> entries = entries(art);
        int pageSide = Math.min(Frames.PAGE_SIDE, GlState.maxTextureSize());
        GlState hostState = new GlState();
        hostState.save();
        try {
            for (int placed = 0; placed < entries.size(); ) {
                List<Slot> slots = shelve(entries.subList(placed, entries.size()), pageSide);
                addPage(slots);
                placed += slots.size();
            }
        } catch (RuntimeException brokenArt) {
            dispose();
            throw brokenArt;
        } finally {
            firstArt = null;
            hostState.restore();
        }
    }

    /** The frames of tiles and of their animations, smallest first. The rest of a tile set is left out. */
    private List<Entry> entries(FramePixels art) {
        List<Entry> entries = new ArrayList<>();
        for (FrameSet set : frames.sets()) {
            BitSet shown = new BitSet();
            for (int id = 0; id < set.count(); id++) {
                if (frames.ownerOf(set.first() + id) == 0) continue;
                shown.set(id);
                for (Tileset.Frame step : frames.animationOf(set, set.first() + id)) shown.set(step.tile());
            }
            shown.stream()
                    .map(id -> set.first() + id)
                    .forEach(frame -> entries.add(new Entry(set, frame, art.leastSide(set, frame))));
        }
        entries.sort(Comparator.comparingInt(Entry::side));
        return entries;
    }

    /** Shelf packing: as many of the entries as fit on one page, in rows. */
    private static List<Slot> shelve(List<Entry> entries, int pageSide) {
        double area = entries.stream()
                .mapToDouble(entry -> Math.pow(TileSheet.pitch(entry.side), 2))
                .sum();
        int largest = TileSheet.pitch(entries.get(entries.size() - 1).side);
        int width = (int) Math.min(pageSide, Math.ceil(Math.sqrt(area) / largest) * largest);
        List<Slot> slots = new ArrayList<>();
        int left = 0;
        int top = 0;
        int bottom = 0;
        for (Entry entry : entries) {
            int pitch = TileSheet.pitch(entry.side);
            if (left + pitch > width) {
                left = 0;
                top = bottom;
            }
            bottom = top + pitch;
            if (bottom > pageSide && !slots.isEmpty()) break;
            slots.add(new Slot(entry, left, top));
            left += pitch;
        }
        return slots;
    }

    private void addPage(List<Slot> slots) {
        Texture page = PixelTexture.managed(() -> paint(slots));
        pages.add(page);
        page.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Nearest);
        for (Slot slot : slots) regions[slot.entry.frame] = new TileRegion(page, slot, frames.tileSize());
    }

    private Pixmap paint(List<Slot> slots) {
        FramePixels art = firstArt != null ? firstArt : new FramePixels(frames);
        int width = 0;
        int height = 0;
        for (Slot slot : slots) {
            width = Math.max(width, slot.left + TileSheet.pitch(slot.entry.side));
            height = Math.max(height, slot.top + TileSheet.pitch(slot.entry.side));
        }
        TileSheet sheet = new TileSheet(width, height);
        try {
            for (Slot slot : slots) {
                Entry entry = slot.entry;
                sheet.place(art.of(entry.set, entry.frame, entry.side), entry.side, slot.left, slot.top);
            }
            return sheet.pixmap();
        } catch (RuntimeException brokenArt) {
            sheet.dispose();
            throw brokenArt;
        }
    }

    public Frames frames() {
        return frames;
    }

    /** For a frame that stands for a tile, or is a step of such a frame's animation. */
    public TextureRegion region(int frame) {
        return regions[frame];
    }

    @Override
    public void dispose() {
        pages.forEach(Texture::dispose);
    }

    /** Reports the pack's tile size whatever size it is stored at, since libGDX's map renderers draw it at that. */
    private static final class TileRegion extends TextureRegion {
        private final int tileSize;

        TileRegion(Texture page, Slot slot, int tileSize) {
            super(page, slot.left + TileSheet.BORDER, slot.top + TileSheet.BORDER, slot.entry.side, slot.entry.side);
            this.tileSize = tileSize;
        }

        @Override
        public int getRegionWidth() {
            return tileSize;
        }

        @Override
        public int getRegionHeight() {
            return tileSize;
        }
    }
}
