package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object of a map, with all that it inherits from its template and its tile. Lengths are in pixels.
 *
 * @param id what other objects' properties call it, or 0 in old files
 * @param layer the name of its object layer
 * @param x with {@code y}, the point that it turns about, from the map's top left
 * @param rotation in degrees, clockwise
 * @param points the corners of a polygon or polyline, from ({@code x}, {@code y})
 * @param centre the middle of the shape as Tiled draws it, from the map's top left
 * @param visible false if it, its layer or a group around that is hidden
 */
public record MapObject(
        int id,
        String name,
        String type,
        String layer,
        Shape shape,
        double x,
        double y,
        double width,
        double height,
        double rotation,
        List<Point> points,
        Point centre,
        Tilesets.@Nullable Cell tile,
        String text,
        boolean visible,
        CustomProperties properties) {

    public enum Shape {
        RECTANGLE,
        ELLIPSE,
        CAPSULE,
        POINT,
        POLYGON,
        POLYLINE,
        TEXT,
        TILE
    }

    public record Point(double x, double y) {}
}
