package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.gdx.internal.play.Whereabouts;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Lays out the names of a world's landmarks for a map, so that none covers another. The largest go first. */
public final class MapLabels {
    private static final int PADDING = 4;

    /** A name, centred on a place in tiles. */
    public record Label(Message text, float x, float y) {}

    private MapLabels() {}

    /**
     * Each name goes above its landmark, or else below it, or else is left out.
     *
     * @param pixelsPerTile the map's scale; widths and the height are in pixels
     */
    public static List<Label> of(World world, float pixelsPerTile, ToDoubleFunction<Message> widthOf, int lineHeight) {
        return of(world, world.regionsOfType(Region.LANDMARK), pixelsPerTile, widthOf, lineHeight);
    }

    /** The same for chosen places. */
    public static List<Label> of(
            World world, List<Region> places, float pixelsPerTile, ToDoubleFunction<Message> widthOf, int lineHeight) {
        List<Region> landmarks = new ArrayList<>(places);
        landmarks.sort(Comparator.comparingLong(
                region -> -(long) region.bounds().width() * region.bounds().height()));
        List<Label> labels = new ArrayList<>();
        List<TileRect> taken = new ArrayList<>();
        int height = (int) Math.ceil(lineHeight / pixelsPerTile);
        for (Region landmark : landmarks) {
            Message text = Whereabouts.nameOf(landmark);
            TileRect bounds = landmark.bounds();
            int width = (int) Math.ceil((widthOf.applyAsDouble(text) + 2 * PADDING) / pixelsPerTile);
            int left = Math.max(0, Math.min(world.width() - width, bounds.x() + (bounds.width() - width) / 2));
            for (int bottom : new int[] {bounds.top(), bounds.y() - height}) {
                TileRect box = new TileRect(left, bottom, width, height);
                if (!world.bounds().contains(box) || taken.stream().anyMatch(box::overlaps)) continue;
                taken.add(box);
                labels.add(new Label(text, left + width / 2f, bottom + height / 2f));
                break;
            }
        }
        return labels;
    }
}
