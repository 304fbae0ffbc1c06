package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.sample.Bitmap;
import java.util.List;

/**
 * One room that was drawn by hand. Positions are tiles from its bottom left.
 *
 * @param source how messages name it: its file, or its place in the list of maps
 * @param weight how often it is chosen among the maps of its structure
 * @param cells places in the structure's list of glyphs
 * @param properties the map's own, which its region gets
 */
public record Prefab(
        String source, double weight, Bitmap cells, List<Item> items, List<Room> rooms, CustomProperties properties) {
    /**
     * An object of the map.
     *
     * @param id what the map's other objects call it, or 0 if none does
     */
    public record Item(String type, int x, int y, String name, CustomProperties properties, int id) {}

    /** A rectangle of the map that becomes a region. */
    public record Room(String name, int x, int y, int width, int height, CustomProperties properties) {}

    public int width() {
        return cells.width();
    }

    public int height() {
        return cells.height();
    }

    /** With left and right swapped. */
    public Prefab mirrored() {
        return new Prefab(
                source,
                weight,
                cells.transformed(Bitmap.MIRROR),
                items.stream()
                        .map(item ->
                                new Item(item.type, width() - 1 - item.x, item.y, item.name, item.properties, item.id))
                        .toList(),
                rooms.stream()
                        .map(room -> new Room(
                                room.name,
                                width() - room.x - room.width,
                                room.y,
                                room.width,
                                room.height,
                                room.properties))
                        .toList(),
                properties);
    }
}
