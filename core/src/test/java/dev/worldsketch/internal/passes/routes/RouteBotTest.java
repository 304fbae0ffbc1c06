package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Proves the movement model against the physics. */
class RouteBotTest {
    private static final int TARGETS = 100;

    /** Targets are any floor of the joined caves, whether or not the model has a route to it. */
    @ParameterizedTest
    @CsvSource({"classic, 2048x1024, 1", "classic, 1024x512, 2", "islands, 1024x512, 3"})
    void theBotReachesRandomCaveFloorsAndComesBack(String sketch, String size, long seed) {
        World world = Scenes.generated(sketch, size, seed);
        Walkability walkability = PlayerMoves.walkability(world);
        List<GridPoint2> floors = Scenes.caveFloors(world, walkability);
        Collections.shuffle(floors, new Random(seed));
        List<String> failures = new ArrayList<>();
        long steps = 0;
        int slips = 0;
        for (GridPoint2 target : floors.subList(0, TARGETS)) {
            try (RouteBot bot = new RouteBot(world, walkability)) {
                if (!arrives(bot, target.x, target.y)) failures.add("to " + target + ": " + bot.trouble());
                else if (!arrives(bot, world.spawn().x(), world.spawn().y()))
                    failures.add("back from " + target + ": " + bot.trouble());
                steps += bot.steps();
                slips += bot.slips();
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s %s: %d of %d round trips, %d steps, %d slips%n",
                sketch,
                size,
                TARGETS - failures.size(),
                TARGETS,
                steps,
                slips);
        assertThat(failures).hasSizeLessThanOrEqualTo(TARGETS / 20);
    }

    /** Takes the character's word for it, not the bot's. */
    private static boolean arrives(RouteBot bot, int x, int y) {
        return bot.goTo(x, y)
                && Math.abs(bot.player().x() - (x + 0.5f)) < 1
                && Math.abs(bot.player().y() - y) < 0.5f;
    }
}
