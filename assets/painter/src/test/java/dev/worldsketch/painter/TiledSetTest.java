package dev.worldsketch.painter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TiledSetTest {
    @Test
    void committedTileSetsAreWhatTheProgramWrites() {
        Path art = Path.of(System.getProperty("worldsketch.root"), "assets", Painter.STORYBOOK_ART);
        for (TiledSet set : Painter.storybookSets()) {
            assertThat(art.resolve(set.name + ".tsx")).hasContent(set.tsx());
        }
    }

    @Test
    void aBlobHasFortySevenCasesAndAnEdgeTerrainSixteen() {
        assertThat(Blob.all()).hasSize(47).contains(Blob.LEVEL, Blob.ENCLOSED);
        assertThat(Blob.edges()).hasSize(16);
    }
}
