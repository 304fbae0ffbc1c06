package dev.worldsketch.internal.tiled;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.io.XmlElement;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an {@code <object>}. What it leaves out comes from its template, and then from its tile. */
final class ObjectReader {
    record Template(XmlElement object, Tilesets tilesets) {}

    private static final Map<String, MapObject.Shape> SHAPES = Map.of(
            "ellipse", MapObject.Shape.ELLIPSE,
            "capsule", MapObject.Shape.CAPSULE,
            "point", MapObject.Shape.POINT,
            "polygon", MapObject.Shape.POLYGON,
            "polyline", MapObject.Shape.POLYLINE,
            "text", MapObject.Shape.TEXT);

    /** Templates and tiles multiply what a small file holds, so the limit is on the points and properties that result. */
    private static final int MAX_PARTS = 1_000_000;

    private final TiledReader reader;
    private final String path;
    private final Tilesets tilesets;
    private int parts;

    ObjectReader(TiledReader reader, String path, Tilesets tilesets) {
        this.reader = reader;
        this.path = path;
        this.tilesets = tilesets;
    }

    /** The offset is that of the layer and its groups, in pixels. */
    MapObject read(XmlElement own, String layer, boolean layerVisible, double offsetX, double offsetY) {
        Template template = own.has("template") ? reader.templateOf(own, path) : new Template(own, tilesets);
        XmlElement inherited = template.object;
        Function<String, XmlElement> holder = attribute -> own.has(attribute) ? own : inherited;
        Tilesets.Cell tile = own.has("gid") ? tileOf(own, tilesets) : tileOf(inherited, template.tilesets);
        Tileset.TileDetails details = tile == null ? Tileset.TileDetails.NONE : tile.details();
        Tileset.Source picture = tile == null ? null : tile.tileset().sourceOf(tile.id());
        Optional<XmlElement> outline = outlineOf(own).or(() -> outlineOf(inherited));
        MapObject.Shape shape = tile != null
                ? MapObject.Shape.TILE
                : outline.map(element -> SHAPES.get(element.name())).orElse(MapObject.Shape.RECTANGLE);
        List<MapObject.Point> points = outline.map(ObjectReader::pointsOf).orElse(List.of());
        double x = own.decimal("x", 0) + offsetX;
        double y = own.decimal("y", 0) + offsetY;
        double width = holder.apply("width").decimal("width", picture == null ? 0 : picture.width());
        double height = holder.apply("height").decimal("height", picture == null ? 0 : picture.height());
        double rotation = holder.apply("rotation").decimal("rotation", 0);
        MapObject.Point middle = tile != null
                ? middleOfTile(tile.tileset(), width, height)
                : shape == MapObject.Shape.POINT ? new MapObject.Point(0, 0) : middleOf(points, width, height);
        double sin = StrictMath.sin(StrictMath.toRadians(rotation));
        double cos = StrictMath.cos(StrictMath.toRadians(rotation));
        CustomProperties properties = PropertyReader.overlay(
                PropertyReader.overlay(details.properties(), PropertyReader.read(inherited)), PropertyReader.read(own));
        parts += points.size() + PropertyReader.count(properties);
        if (parts > MAX_PARTS)
            throw own.fault("the objects have more points and properties than the limit of " + MAX_PARTS);
        return new MapObject(
                own.integer("id", 0, Integer.MAX_VALUE, 0),
                holder.apply("name").string("name", ""),
                Stream.of(own.typeOrClass(), inherited.typeOrClass(), details.type())
                        .filter(type -> !type.isEmpty())
                        .findFirst()
                        .orElse(""),
                layer,
                shape,
                x,
                y,
                width,
                height,
                rotation,
                points,
                new MapObject.Point(x + middle.x() * cos - middle.y() * sin, y + middle.x() * sin + middle.y() * cos),
                tile,
                shape == MapObject.Shape.TEXT ? outline.map(XmlElement::text).orElse("") : "",
                layerVisible && holder.apply("visible").flag("visible", true),
                properties);
    }

    private static Tilesets.@Nullable Cell tileOf(XmlElement object, Tilesets tilesets) {
        int gid = LayerData.gid(object, object.string("gid", "0"));
        if ((gid & Tilesets.ID_BITS) == 0) return null;
        return tilesets.cell(gid).orElseThrow(() -> object.fault(Tilesets.unknown(gid)));
    }

    private static Optional<XmlElement> outlineOf(XmlElement object) {
        return object.children().stream()
                .filter(child -> SHAPES.containsKey(child.name()))
                .findFirst();
    }

    private static List<MapObject.Point> pointsOf(XmlElement outline) {
        List<MapObject.Point> points = new ArrayList<>();
        for (String pair : outline.string("points", "").split("\\s+", -1)) {
            if (pair.isEmpty()) continue;
            String[] both = pair.split(",", -1);
            if (both.length != 2) throw outline.wrong("points", "pairs such as 0,0 16,8");
            points.add(new MapObject.Point(outline.number("points", both[0]), outline.number("points", both[1])));
        }
        return List.copyOf(points);
    }

    private static MapObject.Point middleOf(List<MapObject.Point> points, double width, double height) {
        if (points.isEmpty()) return new MapObject.Point(width / 2, height / 2);
        DoubleSummaryStatistics across =
                points.stream().mapToDouble(MapObject.Point::x).summaryStatistics();
        DoubleSummaryStatistics down =
                points.stream().mapToDouble(MapObject.Point::y).summaryStatistics();
        return new MapObject.Point((across.getMin() + across.getMax()) / 2, (down.getMin() + down.getMax()) / 2);
    }

    /** A tile object's position is its bottom left, unless its tile set names another alignment. */
    private static MapObject.Point middleOfTile(Tileset tileset, double width, double height) {
        String named = tileset.xml().string("objectalignment", "unspecified");
        String alignment = named.equals("unspecified") ? "bottomleft" : named;
        return new MapObject.Point(
                alignment.endsWith("left") ? width / 2 : alignment.endsWith("right") ? -width / 2 : 0,
                alignment.startsWith("top") ? height / 2 : alignment.startsWith("bottom") ? -height / 2 : 0);
    }
}
