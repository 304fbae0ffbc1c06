package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.data.NamedData;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Worlds that were opened or played in, with no window. */
@Timeout(120)
class KeptWorldTest {
    private static final Generator GENERATOR = Generator.standard();
    private static final Recipe RECIPE =
            Recipe.of(Starter.first(GENERATOR.pack()).sketch()).withSize(new Size(256, 128));

    private final Session session = new Session(GENERATOR, RECIPE, () -> {});

    @AfterEach
    void close() {
        session.close();
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) LockSupport.parkNanos(1_000_000);
    }

    private World world() {
        await(() -> !session.preview.isWorking());
        return session.preview.current().orElseThrow();
    }

    private World dig() {
        World dug = world().copy();
        dug.setTile(TileLayer.BLOCKS, 3, dug.height() - 1, "stone");
        session.keepChangesTo(dug);
        return dug;
    }

    private static Saved reread(Saved work) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WorldFile.write(work, file);
        return WorldFile.read(file.toByteArray());
    }

    private void openAndStudy(Saved work) {
        session.open(work, null, false);
        World opened = world();
        await(() -> session.preview.result().world() == opened
                && !session.preview.result().overlays().isEmpty());
    }

    @Test
    void theDataThatPlayWroteIsKept() {
        World played = world().copy();
        played.setData(played.data().with("worldsketch.explored", "seen"));
        session.keepChangesTo(played);
        assertThat(world().data().text("worldsketch.explored")).contains("seen");
    }

    static Stream<Named<Consumer<Session>>> changes() {
        return Stream.of(
                Named.of("a setting", session -> session.change(RECIPE.with("caves.amount", 0.9))),
                Named.of("a drag", session -> {
                    session.drag(RECIPE.with("caves.amount", 0.8));
                    session.drag(RECIPE.with("caves.amount", 0.9));
                }),
                Named.of("a loop of seeds", session -> session.browse(RECIPE.withSeed(77))),
                Named.of("undo", Session::undo),
                Named.of("redo", Session::redo),
                Named.of("another pack", session -> session.changePack(GENERATOR.withThreads(1), session.recipe())));
    }

    @ParameterizedTest
    @MethodSource("changes")
    void noChangeDiscardsDiggingWithoutConsent(Consumer<Session> change) {
        session.change(RECIPE.withSeed(2));
        session.change(RECIPE.withSeed(3));
        session.undo();
        World dug = dig();

        change.accept(session);
        assertThat(session.needsConsent()).isTrue();
        assertThat(world()).isSameAs(dug);
        assertThat(session.leastToRestore().world()).as("the autosave").containsSame(dug);

        session.refuse();
        assertThat(session.recipe()).isEqualTo(dug.recipe());
        assertThat(world()).isSameAs(dug);
        assertThat(session.canRedo()).isTrue();

        change.accept(session);
        session.consent();
        assertThat(session.needsConsent()).isFalse();
        assertThat(world().isSolid(3, dug.height() - 1)).isFalse();
    }

    @Test
    void aReloadedPackLeavesDiggingAlone() {
        World dug = dig();
        session.useGenerator(GENERATOR.withThreads(1));
        assertThat(world()).isSameAs(dug);
        assertThat(session.needsConsent()).isFalse();
    }

    @Test
    void diggingIsGuardedAsSoonAsItsSaveIsOpen() throws IOException {
        dig();
        session.open(reread(session.furthest()), null, false);
        session.randomiseSeed();
        assertThat(session.needsConsent()).isTrue();
    }

    @Test
    void tilesThatAnotherProgramChangedAreGuardedAndUntouchedOnesAreNot() throws IOException {
        World edited = GENERATOR.generate(RECIPE);
        openAndStudy(reread(Saved.of(edited)));
        session.change(RECIPE.withSeed(2));
        assertThat(session.needsConsent()).isFalse();

        edited.setTile(TileLayer.BLOCKS, 3, edited.height() - 1, "stone");
        openAndStudy(reread(Saved.of(edited)));
        session.change(RECIPE.withSeed(2));
        assertThat(session.needsConsent()).isTrue();
    }

    @Test
    void aReopenedSaveHasAllItsOverlaysAndNotes() throws IOException {
        Recipe noted = RECIPE.withSize(Size.MIN)
                .withMarks(List.of(
                        Mark.pin(Mark.STRUCTURE + "dungeon", 0.5, 0.5),
                        Mark.pin(Mark.STRUCTURE + "labyrinth", 0.5, 0.5)));
        Generation fresh = GENERATOR.run(noted, Progress.NONE);
        assertThat(fresh.notes()).isNotEmpty();

        openAndStudy(reread(Saved.of(fresh.world())));
        assertThat(session.preview.result().overlays()).isEqualTo(fresh.overlays());
        assertThat(session.preview.result().notes()).isEqualTo(fresh.noteMessages());
    }

    @Test
    void everyStageOfTheWorkRecordsItsPackAndKeepsAGamesData() throws IOException {
        Generator alien = GENERATOR.withPack(Pack.shipped("alien"));
        Recipe recipe = RECIPE.startedOver(Starter.first(alien.pack()).sketch());
        session.open(Saved.of(recipe).withData(NamedData.EMPTY.with("mygame.time", "dusk")), alien, null, false);
        world();
        for (Saved work : List.of(reread(session.leastToRestore()), reread(session.furthest()))) {
            assertThat(work.describePacks().toString()).isEqualTo("the pack 'alien'");
            assertThat(work.data().text("mygame.time")).contains("dusk");
        }
        session.undo();
        assertThat(session.pack()).isSameAs(GENERATOR.pack());
    }
}
