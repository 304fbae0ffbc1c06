package dev.worldsketch.gdx.play;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.World;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** {@code -Dplay.worlds=classic:768x384:1,islands:768x384:2} plays those sketches, sizes and seeds instead of the small world. */
class PlaythroughTest {
    /** A small world may have no relic, so this many seeds are tried from the given one on. */
    private static final int SEEDS = 20;

    @Test
    void theGoalNeedsOnlyThePublicApi() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAPackage("dev.worldsketch..internal..")
                        .and(resideOutsideOfPackage(Quest.class.getPackageName())))
                .check(new ClassFileImporter().importPackagesOf(Quest.class));
    }

    @Test
    void realKeysBringEveryRelicHome() throws Exception {
        SoftAssertions softly = new SoftAssertions();
        try (SteppedGame game = new SteppedGame(960, 540)) {
            for (String name :
                    System.getProperty("play.worlds", "meadow:256x128:1").split(",", -1)) {
                String[] parts = name.split(":", -1);
                World world = LongStream.range(0, SEEDS)
                        .mapToObj(later -> Scenes.generated(parts[0], parts[1], Long.parseLong(parts[2]) + later))
                        .filter(made -> made.objects().stream()
                                .anyMatch(object ->
                                        Loot.of(object).relic(Pack.standard()).isPresent()))
                        .findFirst()
                        .orElseThrow();
                AtomicInteger endings = new AtomicInteger();
                Playthrough run = new Playthrough(
                        game,
                        parts[0],
                        game.start(() -> new PlayScreen(world).onGoalReached(endings::incrementAndGet)));
                game.window.press("h");
                run.play();
                System.out.println(run.report());
                if (Boolean.getBoolean("screenshots")) {
                    game.window.press("m");
                    game.screenshot("run-" + parts[0] + "-map");
                }
                softly.assertThat(run.isWon()).as(run.report()).isTrue();
                softly.assertThat(endings).hasValue(1);
            }
        }
        softly.assertAll();
    }
}
