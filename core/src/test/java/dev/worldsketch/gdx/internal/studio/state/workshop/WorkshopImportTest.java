package dev.worldsketch.gdx.internal.studio.state.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.tiled.TileMap;
import dev.worldsketch.internal.tiled.TiledFiles;
import dev.worldsketch.internal.tiled.TiledReader;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tiled's files, and pictures with noise in them, in the Workshop. */
class WorkshopImportTest {
    private static final int AIR = 1;

    @TempDir
    Path folder;

    private final Session session =
            new Session(Generator.standard(), Recipe.of(Sketch.blank(4, 2)).withSize(Size.MIN), () -> {});
    private final Workshop workshop = new Workshop(session);

    @AfterEach
    void close() {
        workshop.close();
        session.close();
    }

    private TiledDesign open(String name) throws IOException {
        for (String file : List.of("caves.tsx", "caves.png", "hall.tmx"))
            Files.copy(Checkout.file("docs/examples/" + file), folder.resolve(file));
        TiledDesign design = TiledDesign.open(folder.resolve(name));
        workshop.change(workshop.design().withTiled(design), false);
        return design;
    }

    private TileMap exported(TiledDesign design) throws IOException {
        design.export(
                workshop.current().snapshot(),
                Files.createDirectories(folder.resolve("out")).resolve("level.tmx"));
        return new TiledReader(TiledFiles.onDisk(folder)).map("out/level.tmx");
    }

    /** In caves.tsx a tile's id has a bit for each corner of rock, from the top left in reading order. */
    private static int corners(int gid) {
        return Math.min(15, gid - 1);
    }

    @Test
    void aTerrainIsPaintedAndTheExportKeepsTheWangRules() throws IOException {
        TiledDesign design = open("caves.tsx");
        workshop.apply(Edit.paint(workshop.current().box(0, 0, 3, 2), "Air"));

        TileMap map = exported(design);

        int[] gids = map.layers().get(0).gids();
        assertThat(List.of(map.width(), map.height(), gids[15 * 24], gids[14 * 24 + 2]))
                .containsExactly(24, 16, AIR, AIR);
        for (int cell = 0; cell < gids.length; cell++) {
            if (cell % 24 > 0) assertThat(corners(gids[cell]) & 5).isEqualTo(corners(gids[cell - 1]) >> 1 & 5);
            if (cell >= 24) assertThat(corners(gids[cell]) & 3).isEqualTo(corners(gids[cell - 24]) >> 2);
        }
    }

    private static Set<List<Integer>> squares(TileMap map) {
        int[] gids = map.layers().get(0).gids();
        int width = map.width();
        return IntStream.range(width, gids.length)
                .filter(cell -> cell % width > 0)
                .mapToObj(cell -> List.of(gids[cell], gids[cell - 1], gids[cell - width], gids[cell - width - 1]))
                .collect(Collectors.toSet());
    }

    @Test
    void aMapIsASampleThatAnExportCannotReplace() throws IOException {
        TiledDesign design = open("hall.tmx");
        workshop.apply(Edit.paint(workshop.current().box(10, 8, 2, 2), "tile 0"));

        assertThat(squares(exported(design)))
                .hasSizeGreaterThan(5)
                .isSubsetOf(squares(new TiledReader(TiledFiles.onDisk(folder)).map("hall.tmx")));
        assertThatThrownBy(() -> design.export(workshop.current().snapshot(), folder.resolve("hall.tmx")))
                .hasMessageContaining("would be lost");
    }

    @Test
    void aSavedBoardOpensAfterItsTiledFilesAreGone() throws IOException {
        Design drawn = workshop.design();
        open("caves.tsx");
        Bitmap before = workshop.current().draw();
        WorkshopFile.save(workshop.design(), workshop.lookedAt(), folder.resolve("caves.board"));
        Files.delete(folder.resolve("caves.png"));
        Files.delete(folder.resolve("caves.tsx"));
        workshop.undo();
        assertThat(workshop.design()).isEqualTo(drawn);

        WorkshopFile.open(workshop, folder.resolve("caves.board"));

        assertThat(workshop.current().draw()).isEqualTo(before);
        assertThat(workshop.design().tiled().source().missingFile().orElseThrow())
                .endsWith("caves.png");
        assertThat(workshop.design().sample()).isEqualTo(drawn.sample());
    }

    @Test
    void aBoardOfVersionTwoOpensWithItsCells() throws IOException {
        WorkshopFile.open(workshop, Checkout.frozen("tiled-2.board"));
        WorkshopFile.save(workshop.design(), workshop.lookedAt(), folder.resolve("again.board"));

        assertThat(workshop.current().isSolved()).isTrue();
        assertThat(workshop.current().kit().tiles()).hasSize(17);
        assertThat(folder.resolve("again.board")).hasSameTextualContentAs(Checkout.frozen("tiled-2.board"));
    }

    @Test
    void nearColoursOfAnAtlasAreMergedAndUndoShowsWhyTheyWere() {
        DesignEditor editor = new DesignEditor(workshop);
        editor.useModel(Design.Model.TILED, session.pack().legend());
        int side = workshop.design().get(Design.Option.TILE_SIZE);
        Bitmap atlas = Bitmap.of(
                2 * side, side, (x, y) -> x < side ? 0xFF60A060 : x == side + 1 && y == 1 ? 0xFF000000 : 0xFF61A060);

        assertThat(editor.importPicture(atlas, false, session.pack().legend()).orElseThrow())
                .contains("3 colours were merged into 2");
        assertThat(workshop.current().kit().notes()).isEmpty();

        workshop.undo();
        assertThat(workshop.current().kit().notes()).singleElement().asString().contains("never fit together");
    }
}
