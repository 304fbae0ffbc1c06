package dev.worldsketch.desktop;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.XmlWriter;
import dev.worldsketch.internal.pack.BiomeStyle;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.tiled.MapHeader;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The map that {@code worldsketch pack tileset} writes: a room in the pack's own tiles, which works as a prefab. */
final class StarterRoom {
    static final String FILE = "room.tmx";

    private static final List<String> ROWS =
            """
              ####################
             ##..................##
            ##....................##
            #....*............*....#
            #......................#
            #..........$...........#
            #.......========.......#
            #......................#
            #......................#
            ........................
            ...=====........=====...
            ........................
            ........................
            ########################
            """.lines().map(row -> String.format(Locale.ROOT, "%-24s", row)).toList();

    private static final String CELLS = String.join("", ROWS);
    private static final int WIDTH = ROWS.get(0).length();

    private final RoomTileset tileset;
    private final short block;
    private final short wall;
    private final short lamp;
    private final short platform;
    private final short chest;

    /** It is built of what the pack's structures are, or else of its ordinary rock. */
    StarterRoom(Pack pack, RoomTileset tileset) {
        this.tileset = tileset;
        PackData data = pack.internals(PackData.class);
        int land = data.content().ordinaryLand();
        BiomeStyle.Materials natural = data.content().style(land).materials();
        Function<ToIntFunction<Blueprint.Gates>, Glyph> gate = part -> data.plans().structures().stream()
                .findFirst()
                .map(any -> any.glyphs().get(land).get(part.applyAsInt(any.gates())))
                .orElse(Glyph.NOTHING);
        short brick = gate.apply(Blueprint.Gates::lining).block();
        short brickWall = gate.apply(Blueprint.Gates::inside).wall();
        block = brick != 0 ? brick : natural.rock();
        wall = brickWall != 0 ? brickWall : natural.wall();
        lamp = gate.apply(Blueprint.Gates::lamp).decor();
        platform = data.content().roles().platform();
        chest = data.plans().object(WorldObject.CHEST).map(ObjectRule::tile).orElse((short) 0);
    }

    void write(OutputStream out) throws IOException {
        int side = tileset.tileSize();
        XmlWriter xml = new MapHeader(WIDTH, ROWS.size(), side, side).open(new XmlWriter(out), 6, 2);
        xml.open("tileset")
                .attribute("firstgid", 1)
                .attribute("source", RoomTileset.FILE)
                .close();
        writeLayer(xml, 1, "walls", cell -> cell == ' ' ? 0 : wall);
        writeLayer(xml, 2, "decor", cell -> cell == '*' ? lamp : cell == '$' ? chest : 0);
        writeLayer(xml, 3, "liquids", cell -> 0);
        writeLayer(xml, 4, "blocks", cell -> cell == '#' ? block : cell == '=' ? platform : 0);
        int prize = CELLS.indexOf('$');
        xml.open("objectgroup").attribute("id", 5).attribute("name", "objects");
        xml.open("object")
                .attribute("id", 1)
                .attribute("name", "prize")
                .attribute("type", WorldObject.CHEST)
                .attribute("x", prize % WIDTH * side + side / 2)
                .attribute("y", prize / WIDTH * side + side / 2);
        xml.open("point").close().close().close().close();
    }

    private void writeLayer(XmlWriter xml, int id, String name, IntUnaryOperator tileOf) throws IOException {
        xml.open("layer")
                .attribute("id", id)
                .attribute("name", name)
                .attribute("width", WIDTH)
                .attribute("height", ROWS.size());
        String csv = ROWS.stream()
                .map(row -> row.chars()
                        .map(tileOf)
                        .mapToObj(tile -> String.valueOf(tile == 0 ? 0 : tileset.gidOf(tile)))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining(",\n", "\n", "\n"));
        xml.open("data").attribute("encoding", "csv").rawText().write(csv.getBytes(StandardCharsets.US_ASCII));
        xml.close().close();
    }
}
