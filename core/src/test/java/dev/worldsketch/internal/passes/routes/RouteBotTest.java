package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the routes and the movement model against the real physics, on samples of floors in three fixed worlds with the default body. */
class RouteBotTest {
    private static final int TARGETS = 100;
    private static final int MAX_FAILURES = 5;
    /** The bot is no perfect player: after a slip it plans again from where it landed. */
    private static final int MAX_SLIPS = 20;

    /** Targets are any floor of the joined caves, whether or not the model has a route to it. */
    @ParameterizedTest
    @CsvSource({"classic, 2048x1024, 1", "classic, 1024x512, 2", "islands, 1024x512, 3"})
    void theBotMakes95Of100RoundTripsWithAtMost20RetriesAndNoBurn(String sketch, String size, long seed) {
        World world = Scenes.generated(sketch, size, seed);
        Walkability walkability = PlayerMoves.walkability(world);
        List<GridPoint2> floors = caveFloors(world);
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
        assertThat(failures).hasSizeLessThanOrEqualTo(MAX_FAILURES).noneMatch(failure -> failure.contains("burnt"));
        assertThat(slips).isLessThanOrEqualTo(MAX_SLIPS);
    }

    /** From the world's tiles alone, so that a floor which the generator's model overlooks is still a target. */
    private static List<GridPoint2> caveFloors(World world) {
        Playability joined = new Playability(world);
        List<GridPoint2> floors = new ArrayList<>();
        for (int y = 1; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++) {
                if (joined.reaches(x, y) && world.isSolid(x, y - 1) && world.tileId(TileLayer.WALLS, x, y) != 0)
                    floors.add(new GridPoint2(x, y));
            }
        }
        return floors;
    }

    /** Takes the character's word for it, not the bot's. */
    private static boolean arrives(RouteBot bot, int x, int y) {
        return bot.goTo(x, y)
                && Math.abs(bot.player().x() - (x + 0.5f)) < 1
                && Math.abs(bot.player().y() - y) < 0.5f;
    }
}
