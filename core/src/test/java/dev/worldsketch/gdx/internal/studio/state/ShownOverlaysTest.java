package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.internal.math.Oklab;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShownOverlaysTest {
    @Test
    void thirtyTickedOverlaysCanAllBeToldApartAndKeepTheirTints() {
        ShownOverlays shown = new ShownOverlays();
        List<Integer> tints = new ArrayList<>();
        for (int layer = 0; layer < 30; layer++) {
            shown.flip("layer " + layer);
            int tint = shown.tint("layer " + layer).orElseThrow();
            assertThat(tints).noneMatch(earlier -> Oklab.confusable(earlier, tint));
            tints.add(tint);
        }

        shown.flip("layer 0");
        assertThat(shown.tint("layer 0")).isEmpty();
        assertThat(shown.tint("layer 1")).hasValue(tints.get(1));
    }
}
