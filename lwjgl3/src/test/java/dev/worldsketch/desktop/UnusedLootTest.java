package dev.worldsketch.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.TestPacks;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnusedLootTest {
    @Test
    void onlyWhatNothingNamesIsNoted(@TempDir Path folder) throws IOException {
        Pack pack = Pack.load(new TestPacks(folder).mod("mod", "`version`: 2", "loot.json", """
                {`items`: {`Fudge`: {}, `toffee`: {}, `lost`: {}},
                 `tables`: {`chests`: {`entries`: {`fudge`: {}}}, `drops`: {`entries`: {`coin`: {}}}, `gems`: {`rolls`: 2}},
                 `markers`: {`imp`: {`type`: `enemy`, `properties`: {`lootTable`: `Drops`, `loot`: `coin:1, toffee:2`}}}}"""));

        assertThat(UnusedLoot.notes(pack))
                .satisfiesExactly(
                        note -> assertThat(note).contains("loot.json: line 2: nothing rolls the table 'chests'"),
                        note -> assertThat(note).contains("loot.json: line 1: no table gives the item 'lost'"));
    }
}
