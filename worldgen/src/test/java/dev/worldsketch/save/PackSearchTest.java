package dev.worldsketch.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pack.PackOrigin;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackSearchTest {
    @Test
    void aStackThatRepeatsAPackIsNotFound() {
        PackOrigin alien = new PackOrigin("alien", "", "builtin:alien");
        assertThat(PackSearch.find(List.of(alien), List.of(), List.of())).isPresent();
        assertThat(PackSearch.find(Collections.nCopies(30, alien), List.of(), List.of()))
                .isEmpty();
    }
}
