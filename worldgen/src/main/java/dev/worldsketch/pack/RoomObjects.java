package dev.worldsketch.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.tiled.MapObject;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.Tilesets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Moves a Tiled map's objects from pixels, counted from the top, to tiles, counted from the bottom. */
final class RoomObjects {
    private final TileMap map;
    private final BiPredicate<Integer, Integer> solid;
    private final Function<Tilesets.Cell, String> tileName;

    /** @param solid is asked only of tiles of the map */
    RoomObjects(TileMap map, BiPredicate<Integer, Integer> solid, Function<Tilesets.Cell, String> tileName) {
        this.map = map;
        this.solid = solid;
        this.tileName = tileName;
    }

    List<Prefab.Item> items() {
        Set<Integer> referenced = new HashSet<>();
        addReferences(map.properties(), referenced);
        for (MapObject object : map.objects()) addReferences(object.properties(), referenced);
        List<Prefab.Item> items = new ArrayList<>();
        for (MapObject object : map.objects()) {
            Tilesets.Cell tile = object.tile();
            String type = object.type().isEmpty() && tile != null ? tileName.apply(tile) : object.type();
            int x = cellOf(object.centre().x() / map.tileWidth(), map.width());
            items.add(new Prefab.Item(
                    type,
                    x,
                    heightOf(object, type, x),
                    object.name(),
                    object.properties(),
                    referenced.remove(object.id()) ? object.id() : 0));
        }
        return List.copyOf(items);
    }

    private static void addReferences(CustomProperties properties, Set<Integer> ids) {
        for (Property property : properties.asMap().values()) {
            if (property.value() instanceof CustomProperties members) addReferences(members, ids);
            else if (property.type() == Property.Type.OBJECT) ids.add((Integer) property.value());
        }
    }

    /** The row of an object's middle, except that a door is its lowest tile. */
    private int heightOf(MapObject object, String type, int x) {
        double down = object.centre().y() / map.tileHeight();
        if (type.equals("door") && object.rotation() == 0)
            down += Math.max(0, object.height() / map.tileHeight() - 1) / 2;
        int y = map.height() - 1 - cellOf(down, map.height());
        // A point that was snapped to the top of a floor stands on it.
        boolean snapped = down == Math.rint(down) && x >= 0 && x < map.width() && y >= 0 && y + 1 < map.height();
        return snapped && solid.test(x, y) && !solid.test(x, y + 1) ? y + 1 : y;
    }

    /** The far edge belongs to the last cell. Strays are kept within a prefab's length of the map. */
    private static int cellOf(double position, int cells) {
        if (position == cells) return cells - 1;
        return (int) Math.floor(Math.max(-Blueprint.MAX_SIDE, Math.min(cells + Blueprint.MAX_SIDE, position)));
    }

    /** The rectangles of type "room", rounded to whole tiles and cut to the map. */
    List<Prefab.Room> rooms() {
        List<Prefab.Room> rooms = new ArrayList<>();
        for (MapObject object : map.objects()) {
            if (!Text.same(object.type(), "room") || object.shape() != MapObject.Shape.RECTANGLE) continue;
            double cos = Math.abs(StrictMath.cos(StrictMath.toRadians(object.rotation())));
            double sin = Math.abs(StrictMath.sin(StrictMath.toRadians(object.rotation())));
            double halfWidth = (object.width() * cos + object.height() * sin) / 2;
            double halfHeight = (object.width() * sin + object.height() * cos) / 2;
            int left = gridLine((object.centre().x() - halfWidth) / map.tileWidth(), map.width());
            int right = gridLine((object.centre().x() + halfWidth) / map.tileWidth(), map.width());
            int top = gridLine((object.centre().y() - halfHeight) / map.tileHeight(), map.height());
            int bottom = gridLine((object.centre().y() + halfHeight) / map.tileHeight(), map.height());
            if (left < right && top < bottom)
                rooms.add(new Prefab.Room(
                        object.name(), left, map.height() - bottom, right - left, bottom - top, object.properties()));
        }
        return List.copyOf(rooms);
    }

    private static int gridLine(double position, int cells) {
        return (int) Math.max(0, Math.min(cells, Math.round(position)));
    }
}
