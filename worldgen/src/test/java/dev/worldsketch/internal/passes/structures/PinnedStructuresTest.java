package dev.worldsketch.internal.passes.structures;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PinnedStructuresTest {
    private static final Size SIZE = new Size(768, 448);
    private static final Recipe VALLEY =
            Recipe.of(Sketches.VALLEY).withSize(SIZE).with("structures.amount", 0);

    private static Generation run(Recipe recipe, Mark... pins) {
        return Generator.standard().run(recipe.withMarks(List.of(pins)), Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"village", "ruin", "mine", "dungeon", "labyrinth"})
    void pinsAnywhereAreBuiltAndCanBePlayed(String name) {
        Random random = new Random(name.hashCode());
        Mark[] pins = Stream.generate(() -> Mark.pin(Mark.STRUCTURE + name, random.nextDouble(), random.nextDouble()))
                .limit(3)
                .toArray(Mark[]::new);
        World world = run(VALLEY.withSeed(name.length()), pins).world();
        assertThat(world.objectsOfType(Mark.STRUCTURE + name)).hasSize(pins.length);
        assertThat(new Playability(world).faults()).as("%s", List.of(pins)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.95})
    void aVillageStaysAtAPinDeepInTheRockOrHighInTheSky(double y) {
        World world = run(VALLEY, Mark.pin("structure:village", 0.4, y)).world();
        TileRect village = world.regionsOfType(Region.STRUCTURE).get(0).bounds();
        assertThat(Math.abs(village.y() + village.height() / 2 - y * SIZE.height()))
                .isLessThan(48);
    }

    @Test
    void aVillageHasDoorsForALargeBody() {
        Recipe recipe = VALLEY.withSize(new Size(256, 128))
                .with("passages.bodyWidth", 3)
                .with("passages.bodyHeight", 5);
        assertThat(run(recipe, Mark.pin("structure:village", 0.3, 0.7)).world().objectsOfType("structure:village"))
                .hasSize(1);
    }

    @Test
    void onlyThePinThatFailsHasAReason() {
        Mark good = Mark.pin("structure:ruin", 0.2, 0.7);
        Mark bad = Mark.pin("structure:mien", 0.2, 0.7);
        List<Message> notes =
                run(VALLEY.withSize(new Size(256, 128)), good, bad).noteMessages();
        assertThat(good.failureIn(notes)).isEmpty();
        assertThat(bad.failureIn(notes).orElseThrow()).contains("did you mean 'mine'");
    }

    @Test
    void pinsThatCrowdEachOtherOutAreEachBuiltOrExplained() {
        Mark[] pins = Stream.iterate(0.3, x -> x + 0.01)
                .limit(12)
                .map(x -> Mark.pin("structure:mine", x, 0.3))
                .toArray(Mark[]::new);
        Generation run = run(VALLEY.withSize(new Size(200, 100)), pins);
        List<String> reasons = Stream.of(pins)
                .flatMap(pin -> pin.failureIn(run.noteMessages()).stream())
                .map(Message::toString)
                .toList();
        assertThat(reasons)
                .isNotEmpty()
                .hasSize(pins.length
                        - run.world().objectsOfType("structure:mine").size());
    }

    @Test
    void theVaultsLampsAndBannersHangOnItsPanelling() {
        World world = run(VALLEY, Mark.pin("structure:dungeon", 0.4, 0.3)).world();
        TileRect vault = world.regionsOfType(Region.ROOM).stream()
                .filter(room -> room.name().equals("vault"))
                .findFirst()
                .orElseThrow()
                .bounds();
        int hung = 0;
        for (int y = vault.y(); y < vault.top(); y++) {
            for (int x = vault.x(); x < vault.right(); x++) {
                if (!List.of("lantern", "chain", "banner")
                        .contains(world.tileAt(TileLayer.DECOR, x, y).name())) continue;
                assertThat(world.tileAt(TileLayer.WALLS, x, y).name()).isEqualTo("panel-wall");
                hung++;
            }
        }
        assertThat(hung).isPositive();
    }
}
