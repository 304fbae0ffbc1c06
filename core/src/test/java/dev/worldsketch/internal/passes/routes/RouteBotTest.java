package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the routes' promise against the real physics: from the spawn to every chest and key, and back.
 * {@code -Dbot.size=2048x1024} is the long run.
 */
class RouteBotTest {
    private static final List<String> SKETCHES = List.of("classic", "islands", "hollow-earth");

    /** The default; a small jumper who cannot climb; and a heavy one who cannot swim or dig and is hurt by falls. */
    static Stream<Abilities> characters() {
        return Stream.of(
                new Abilities(2, 3, 4, 4, 0, true, true, true),
                new Abilities(1, 2, 7, 6, 0, false, true, true),
                new Abilities(3, 4, 3, 2, 8, true, false, false));
    }

    @ParameterizedTest
    @MethodSource("characters")
    void theBotFetches98PercentOfTheRewards(Abilities character) {
        List<String> failures = new ArrayList<>();
        int trips = 0;
        int retries = 0;
        for (String sketch : SKETCHES) {
            World world = Generator.standard()
                    .generate(character.applyTo(Scenes.recipe(sketch, System.getProperty("bot.size", "768x384"), 1)));
            Walkability walkability = PlayerMoves.walkability(world);
            List<WorldObject> rewards = rewards(world);
            assertThat(rewards).isNotEmpty();
            for (WorldObject reward : rewards) {
                // The world keeps the keys that were found, so each trip can start afresh.
                try (RouteBot bot = new RouteBot(world, walkability)) {
                    if (!arrives(bot, reward)) failures.add(sketch + ", to " + reward + ": " + bot.trouble());
                    else if (!arrives(bot, world.spawn()))
                        failures.add(sketch + ", back from " + reward + ": " + bot.trouble());
                    retries += bot.slips();
                }
                trips++;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %d of %d round trips, %d retries%n",
                character,
                trips - failures.size(),
                trips,
                retries);
        assertThat(failures).hasSizeLessThanOrEqualTo(trips / 50);
    }

    /** Keys come first, as they open the way to chests. */
    private static List<WorldObject> rewards(World world) {
        return world.objects().stream()
                .filter(Playability::isReward)
                .sorted(Comparator.comparing(object -> !object.type().equals(WorldObject.KEY)))
                .toList();
    }

    /** Takes the character's word for it, not the bot's. */
    private static boolean arrives(RouteBot bot, WorldObject target) {
        return bot.goTo(target.x(), target.y())
                && Math.abs(bot.player().x() - (target.x() + 0.5f))
                        < bot.player().width() / 2f + 0.3f
                && Math.abs(bot.player().y() - target.y()) < 0.5f;
    }
}
