package dev.worldsketch.manual;

import dev.worldsketch.board.Board;
import dev.worldsketch.desktop.Cli;
import dev.worldsketch.desktop.PlainTmx;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Piece;
import dev.worldsketch.sample.Samples;
import dev.worldsketch.sample.Symmetry;
import dev.worldsketch.sample.TileSet;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Village;
import dev.worldsketch.wfc.Wfc;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Each model of Wave Function Collapse, with its input beside its output. */
final class WfcPictures {
    private static final int HEIGHT = 288;
    private static final int LIGHT = 0xFFEBD68E;
    private static final Map<Character, Integer> INKS = Map.of(
            '.',
            0xFFBFE3F7,
            '#',
            0xFF8A5A36,
            'g',
            0xFF4CAF50,
            't',
            0xFF1C5E32,
            'o',
            0xFFE0457B,
            '_',
            LIGHT,
            '~',
            0xFF2F78D0,
            'r',
            0xFFB5523B);

    private static Bitmap drawn(String rows) {
        Bitmap letters = Bitmap.ofRows(rows.lines().toList());
        return Bitmap.of(letters.width(), letters.height(), (x, y) -> INKS.get((char) letters.at(x, y)));
    }

    private static BufferedImage shown(Bitmap bitmap, int height) {
        return Images.toHeight(Images.upright(bitmap.width(), bitmap.height(), bitmap::at), height);
    }

    private static BufferedImage outputs(BufferedImage input, Wfc model, int height) {
        return Images.row(input, Images.arrow(), shown(model.solve(1), height), shown(model.solve(2), height));
    }

    @Makes("wfc-overlapping.png")
    BufferedImage overlapping() {
        Bitmap garden = drawn("""
                ................
                ................
                ...o............
                ..o.o......o....
                ...o......o.o...
                ...t...o...o....
                ...t..o.o..t....
                ...tt..o...t....
                ....t..t..tt....
                ....tttt..t.....
                .....t....t.....
                .....t....tt....
                ....tt.....t....
                ....t......t....
                gggggggggggggggg
                ################
                """);
        Bitmap town = drawn("""
                ggggggg_ggggggg_
                grrrrrg_g~~~~~g_
                grrrrrg_g~~~~~g_
                grrrrrg_g~~~~~g_
                grrrrrg_g~~~~~g_
                ggggggg_ggggggg_
                ________________
                gggg_gggggggggg_
                gttg_grrrrrrrrg_
                gttg_grrrrrrrrg_
                gttg_grrrrrrrrg_
                gttg_gggggggggg_
                gttg____________
                gttg_gggggggggg_
                gggg_gggggggggg_
                ________________
                """);
        return Images.column(
                outputs(
                        shown(garden, 96),
                        Wfc.overlapping(Samples.of(garden).withSymmetry(2).withGround(true))
                                .size(64, 32),
                        192),
                outputs(shown(town, 96), Wfc.overlapping(Samples.of(town)).size(64, 48), HEIGHT));
    }

    /** Canals, as tiles of 7x7 pixels with an arm toward each of the sides that is named. */
    private static TileSet canals() {
        return TileSet.of(List.of(
                Piece.of("lawn", Symmetry.X, canal("")).withWeight(3),
                Piece.of("line", Symmetry.I, canal("WE")),
                Piece.of("bend", Symmetry.L, canal("NE")),
                Piece.of("fork", Symmetry.T, canal("WES")).withWeight(0.3),
                Piece.of("cross", Symmetry.X, canal("NESW")).withWeight(0.3)));
    }

    private static Bitmap canal(String arms) {
        return Bitmap.of(7, 7, (x, y) -> {
            int distance = 3;
            if (arms.contains("N")) distance = Math.min(distance, Math.max(Math.abs(x - 3), 3 - y));
            if (arms.contains("S")) distance = Math.min(distance, Math.max(Math.abs(x - 3), y - 3));
            if (arms.contains("E")) distance = Math.min(distance, Math.max(Math.abs(y - 3), 3 - x));
            if (arms.contains("W")) distance = Math.min(distance, Math.max(Math.abs(y - 3), x - 3));
            return INKS.get("~~_g".charAt(distance));
        });
    }

    @Makes("wfc-tiles.png")
    BufferedImage tiles() {
        List<BufferedImage> pieces = canals().pieces().stream()
                .map(piece -> shown(piece.picture(0), 42))
                .toList();
        return outputs(Images.grid(2, pieces), Wfc.tiled(canals()).size(18, 14), 14 * 21);
    }

    /** The example has lines and bends only, so the outputs have no junction. */
    @Makes("wfc-learned.png")
    BufferedImage learned() {
        List<String> plan = List.of(
                "- - - - - -", "- ES WE WE WS -", "- NS - ES NW -", "- NS - NS - -", "- NE WE NW - -", "- - - - - -");
        Bitmap example = Bitmap.of(
                42, 42, (x, y) -> canal(plan.get(5 - y / 7).split(" ")[x / 7]).at(x % 7, y % 7));
        return outputs(
                shown(example, 126), Wfc.learned(canals(), List.of(example)).size(18, 14), 14 * 21);
    }

    @Makes("wfc-shapes.png")
    BufferedImage shapes() {
        TileSet caves = Wfc.microBlob(LIGHT, 0xFF5A4A66);
        Bitmap oval = Bitmap.of(
                96,
                96,
                (x, y) -> Math.hypot(x - 48, y - 48) < 38 + 7 * Math.sin(3 * Math.atan2(y - 48, x - 48))
                        ? 0xFFFFFFFF
                        : 0xFF000000);
        Bitmap ramp = Bitmap.of(96, 96, (x, y) -> 0xFF000000 | 0x010101 * (30 + 2 * x));
        Wfc path = Wfc.tiled(caves)
                .size(24, 24)
                .density(Bitmap.of(1, 1, (x, y) -> 0xFF000000))
                .path(List.of(new Wfc.Point(0, 12), new Wfc.Point(23, 12)));
        return Images.row(
                Images.labelled(shown(Wfc.tiled(caves).size(20, 20).shape(oval).solve(1), 360), "--shape"),
                Images.labelled(
                        shown(Wfc.tiled(caves).size(24, 24).density(ramp).solve(1), 360), "--density"),
                Images.labelled(shown(path.solve(1), 360), "--path, with a low density"));
    }

    /** The first example of docs/wfc.md. */
    @Makes("wfc-tiled.png")
    BufferedImage tiled() throws Exception {
        Path examples = Checkout.file("docs/examples");
        Path output = ManualPictures.scratchFolder().resolve("level.png");
        Cli.succeed("wfc", examples.resolve("caves.tsx"), "--keep", examples.resolve("hall.tmx"), "-o", output);
        BufferedImage level = Images.read(output);
        long[] drawn = PlainTmx.read(examples.resolve("hall.tmx")).only();
        int tile = 16;
        int columns = level.getWidth() / tile;
        BufferedImage hall = Images.of(
                level.getWidth(),
                level.getHeight(),
                (x, y) -> drawn[y / tile * columns + x / tile] == 0 ? 0x2F3440 : level.getRGB(x, y));
        return Images.row(Images.toHeight(Images.read(examples.resolve("caves.png")), 96), hall, Images.arrow(), level);
    }

    @Makes("families.png")
    BufferedImage families() {
        return Images.grid(
                3,
                List.of(
                        village("A forest", board -> board.apply(Edit.paint(board.box(4, 6, 22, 18), "forest"))),
                        village("A house", board -> board.apply(Edit.paint(board.box(10, 10, 9, 7), "house"))),
                        village("A wall", board -> {
                            int[] inner = board.box(7, 9, 16, 10).values(32, 32);
                            board.apply(Edit.paint(board.box(6, 8, 18, 12).where(cell -> inner[cell] < 0), "wall"));
                        }),
                        village("On water, conservatively", board -> {
                            board.apply(Edit.paint(board.box(0, 0, 32, 32), "water"));
                            board.apply(Edit.paintConservatively(board.box(10, 10, 12, 10), "house"));
                        }),
                        village("On water, destructively", board -> {
                            board.apply(Edit.paint(board.box(0, 0, 32, 32), "water"));
                            board.apply(Edit.paint(board.box(10, 10, 12, 10), "house"));
                        }),
                        village("A denser forest on the right", board -> {
                            board.apply(Edit.paint(board.box(0, 0, 32, 32), "forest"));
                            board.solve(2);
                            board.apply(Edit.setMemberWeight("forest", "tree", 40));
                            board.apply(Edit.rerollFamily(board.box(16, 0, 16, 32), "forest", 1));
                        })));
    }

    private static BufferedImage village(String label, Consumer<Board> edits) {
        Board board = new Board(Village.kit(), 32, 32, false);
        edits.accept(board);
        board.solve(4);
        return Images.labelled(shown(board.draw(), 256), label);
    }
}
