package dev.worldsketch.gdx.internal.studio.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.studio.state.DraftPreview.Draft;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.GeneratorInternals;
import dev.worldsketch.internal.passes.draft.DraftTerrain;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.Recipe;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DraftPreviewTest {
    /** Places and the ways to them cost most of a world's time, and no draft shows them. */
    private static final Generator GENERATOR = Generator.standard()
            .withoutPass("landmarks")
            .withoutPass("structures")
            .withoutPass("routes")
            .withoutPass("passages");

    private static final Recipe CLASSIC = Starter.example(GENERATOR);
    /** The pictures are compared as so many squares across, since a draft has caves and clumps in other places. */
    private static final int SQUARES = 32;

    private final Semaphore news = new Semaphore(0);
    private final DraftPreview drafts = new DraftPreview(news::release);

    @AfterEach
    void close() {
        drafts.close();
    }

    @Test
    void aDraftLooksLikeItsWorldAndAStrokeCoversOnlyWhatItChanges() throws InterruptedException {
        Pixels before = finished(CLASSIC);
        assertThat(distance(draftOf(CLASSIC).picture(), before, 0, SQUARES)).isLessThan(12);

        drafts.finished(GENERATOR, CLASSIC, before);
        assertThat(drafts.draft()).isNull();
        Recipe stroked = painted(CLASSIC, "desert", 20, 28);
        Pixels draft = draftOf(stroked).picture();
        Pixels after = finished(stroked);
        assertThat(distance(over(draft, before), after, 10, 14))
                .as("where the stroke is, against the old picture's distance")
                .isLessThan(distance(before, after, 10, 14) / 3);
        assertThat(covered(draft)).isBetween(0.05, 0.25);

        Mark tunnel = new Mark(Mark.TUNNEL, List.of(new Mark.Point(0.3, 0.3), new Mark.Point(0.7, 0.3)));
        Pixels dug = draftOf(CLASSIC.withMarks(List.of(tunnel))).picture();
        assertThat(dug.rgba()[(int) (0.3 * dug.height()) * dug.width() + dug.width() / 2] & 0xFF)
                .isEqualTo(0xFF);
        assertThat(covered(dug)).isLessThan(0.01);

        drafts.request(GENERATOR, CLASSIC.with("caves.amount", 0.6));
        assertThat(drafts.draft()).as("a setting keeps the old picture").isNull();
    }

    @Test
    void everySizeHasADraftOfBoundedSize() {
        for (Size size : List.of(Size.MAX, new Size(16384, 64), new Size(64, 8192), new Size(3001, 777))) {
            DraftTerrain terrain = GENERATOR
                    .internals(GeneratorInternals.class)
                    .draft(CLASSIC.withSize(size), () -> false)
                    .orElseThrow();
            int samples = terrain.width() * terrain.height();
            assertThat(samples).isLessThan(3 * DraftTerrain.MAX_SAMPLES / 2);
            assertThat((double) terrain.ground().count() / samples).isBetween(0.5, 0.95);
        }
    }

    @Test
    void aDraftDoesNotWaitForARunThatIgnoresItsCancellation() throws InterruptedException {
        CountDownLatch started = new CountDownLatch(1);
        Semaphore gate = new Semaphore(0);
        Generator stuck = GENERATOR.withPassAfter(
                "ground", new Pass("stuck", "Stuck", List.of(), List.of(Layers.GROUND), List.of()) {
                    @Override
                    public void run(PassContext context) {
                        started.countDown();
                        gate.acquireUninterruptibly();
                    }
                });
        try (Preview preview = Preview.withDrafts(news::release)) {
            preview.request(stuck, CLASSIC.withSize(Size.MIN), null, false);
            started.await();
            preview.request(stuck, CLASSIC.withSize(Size.MAX), null, false);
            assertThat(news.tryAcquire(2, TimeUnit.MINUTES)).isTrue();
            assertThat(preview.draft().world()).isEqualTo(Size.MAX);
            preview.cancel();
        } finally {
            gate.release();
        }
    }

    private Draft draftOf(Recipe recipe) throws InterruptedException {
        drafts.request(GENERATOR, recipe);
        assertThat(news.tryAcquire(2, TimeUnit.MINUTES)).isTrue();
        return drafts.draft();
    }

    private static Pixels finished(Recipe recipe) {
        return Preview.Result.of(GENERATOR.generate(recipe), Map.of(), List.of())
                .overview();
    }

    /** A tower from deep in the ground up into the sky. */
    private static Recipe painted(Recipe recipe, String biome, int fromX, int toX) {
        Sketch old = recipe.sketch();
        return recipe.withSketch(Sketch.of(
                old.width(),
                old.height(),
                (x, y) -> x >= fromX && x < toX && y > 5 && y < old.height() - 2 ? biome : old.biomeAt(x, y)));
    }

    private static double covered(Pixels draft) {
        return (double) Arrays.stream(draft.rgba())
                        .filter(rgba -> (rgba & 0xFF) != 0)
                        .count()
                / draft.rgba().length;
    }

    private static Pixels over(Pixels top, Pixels under) {
        int[] rgba = new int[top.rgba().length];
        Arrays.setAll(rgba, at -> (top.rgba()[at] & 0xFF) == 0 ? under.rgba()[at] : top.rgba()[at]);
        return new Pixels(top.width(), top.height(), rgba);
    }

    /** The mean difference of a colour channel, out of 255, between the squares of some columns. */
    private static double distance(Pixels one, Pixels other, int firstColumn, int endColumn) {
        double sum = 0;
        int count = 0;
        for (int column = firstColumn; column < endColumn; column++) {
            for (int row = 0; row < SQUARES / 2; row++) {
                for (int shift = 8; shift < 32; shift += 8, count++)
                    sum += Math.abs(mean(one, column, row, shift) - mean(other, column, row, shift));
            }
        }
        return sum / count;
    }

    private static double mean(Pixels picture, int column, int row, int shift) {
        int side = picture.width() / SQUARES;
        double sum = 0;
        for (int y = row * side; y < (row + 1) * side; y++) {
            for (int x = column * side; x < (column + 1) * side; x++)
                sum += picture.rgba()[y * picture.width() + x] >>> shift & 0xFF;
        }
        return sum / (side * side);
    }
}
