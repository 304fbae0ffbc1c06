package dev.worldsketch.internal.passes.routes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.generator.Progress;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.movement.Abilities;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.testing.LockedDoors;
import dev.worldsketch.testing.Playability;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Checks the routes' promise against the real physics. The bot makes one tour from the spawn through every key, chest,
 * landmark's reward and entrance and back, which shows a way to each and a way back from each in the fewest steps.
 * With {@code -Dbot.home=true} it goes home after every one. {@code -Dbot.size=2048x1024} and {@code -Dbot.seed} give other worlds.
 */
class RouteBotTest {
    private static final List<String> SKETCHES = List.of("classic", "islands", "hollow-earth");
    private static final String LOCK = "lock";
    private static final Generator GENERATOR = Generator.standard();

    /** The default; a small jumper who cannot climb; and a heavy one who cannot swim or dig and is hurt by falls. */
    static Stream<Abilities> characters() {
        return Stream.of(
                new Abilities(2, 3, 4, 4, 0, true, true, true),
                new Abilities(1, 2, 7, 6, 0, false, true, true),
                new Abilities(3, 4, 3, 2, 8, true, false, false));
    }

    @ParameterizedTest
    @MethodSource("characters")
    void theBotMakes98PercentOfItsTrips(Abilities character) {
        Tally tally = new Tally();
        for (String sketch : SKETCHES) {
            Recipe recipe =
                    Scenes.recipe(sketch, System.getProperty("bot.size", "640x320"), Long.getLong("bot.seed", 1));
            try (Tour tour = new Tour(sketch, GENERATOR.run(character.applyTo(recipe), Progress.NONE), tally)) {
                tour.visitAll();
            }
        }
        int trips = tally.trips.values().stream().mapToInt(Integer::intValue).sum();
        System.out.printf(
                Locale.ROOT,
                "%s: %d of %d trips %s, %d retries in %d of them%n",
                character,
                trips - tally.failures.size(),
                trips,
                tally.trips,
                tally.retries,
                tally.retried);
        tally.failures.forEach(System.out::println);
        assertThat(tally.trips).containsKeys("chest", "entrance", "landmark");
        assertThat(tally.failures).hasSizeLessThanOrEqualTo(trips / 50);
    }

    private static final class Tally {
        /** By the kind of place that they go to. */
        final Map<String, Integer> trips = new TreeMap<>();

        final List<String> failures = new ArrayList<>();
        int retries;
        int retried;
    }

    /** The trips in one world. */
    private static final class Tour implements AutoCloseable {
        private final String name;
        private final Generation generation;
        private final World world;
        private final Walkability walkability;
        private final Tally tally;
        private final Adventure adventure;
        /** The locks whose keys have been fetched. A door with no lock of its own takes any key. */
        private final Set<String> unlocked = new HashSet<>(Set.of(""));

        private final LockedDoors doors;

        Tour(String name, Generation generation, Tally tally) {
            this.name = name;
            this.generation = generation;
            this.tally = tally;
            world = generation.world();
            walkability = PlayerMoves.walkability(world);
            doors = new LockedDoors(
                    world, door -> !unlocked.contains(door.properties().getString(LOCK, "")));
            adventure = new Adventure(world);
        }

        void visitAll() {
            List<WorldObject> keys = new ArrayList<>();
            List<WorldObject> others = new ArrayList<>(entrances());
            for (WorldObject object : world.objects()) {
                if (Playability.isReward(object)) (object.type().equals(WorldObject.KEY) ? keys : others).add(object);
            }
            // Keys come first, as they open the way to the rest, and one may lie behind another's door.
            while (!keys.isEmpty()) {
                WorldObject key = takeNext(keys, this::isInReach);
                visit(key);
                unlocked.add(key.properties().getString(LOCK, ""));
            }
            while (!others.isEmpty()) visit(takeNext(others, place -> true));
            if (!Boolean.getBoolean("bot.home")) visit(world.spawn());
        }

        /** The nearest place that is ready, or any if none is. */
        private WorldObject takeNext(List<WorldObject> places, Predicate<WorldObject> ready) {
            Player player = adventure.player();
            places.sort(Comparator.comparingDouble(
                    place -> Math.abs(place.x() - player.x()) + Math.abs(place.y() - player.y())));
            WorldObject next = places.stream().filter(ready).findFirst().orElse(places.get(0));
            places.remove(next);
            return next;
        }

        private boolean isInReach(WorldObject place) {
            return doors.movement().canReach(world.spawn().x(), world.spawn().y(), place.x(), place.y());
        }

        /** The lowest place to stand in each porch. The single tiles that landmarks ask a passage to are no porches. */
        private List<WorldObject> entrances() {
            Runs runs = new Runs(generation.overlays().get(Layers.ENTRANCES));
            int[] porches = runs.regions();
            int[] areas = runs.areas(porches);
            Map<Integer, WorldObject> entrances = new TreeMap<>();
            for (int run = 0; run < runs.count(); run++) {
                int y = runs.y(run);
                for (int x = runs.start(run); x < runs.end(run) && areas[porches[run]] > 1; x++) {
                    if (walkability.fits(x, y) && walkability.stands(x, y))
                        entrances.putIfAbsent(porches[run], new WorldObject("entrance", x, y));
                }
            }
            return List.copyOf(entrances.values());
        }

        private void visit(WorldObject place) {
            RouteBot bot = new RouteBot(doors.movement(), walkability, adventure, adventure::step);
            if (!arrives(bot, place)) fail("to", place, bot);
            else if (Boolean.getBoolean("bot.home") && !arrives(bot, world.spawn())) fail("back from", place, bot);
            tally.retries += bot.slips();
            if (bot.slips() > 0) tally.retried++;
            tally.trips.merge(
                    place.properties().find(Region.LANDMARK).isPresent() ? "landmark" : place.type(), 1, Integer::sum);
        }

        private void fail(String way, WorldObject place, RouteBot bot) {
            tally.failures.add(name + ", " + way + " the " + place.type() + " at " + place.x() + ", " + place.y() + ": "
                    + bot.trouble());
            adventure.respawn();
        }

        @Override
        public void close() {
            adventure.dispose();
        }
    }

    /** Takes the character's word for it, not the bot's. */
    private static boolean arrives(RouteBot bot, WorldObject target) {
        return bot.goTo(target.x(), target.y())
                && Math.abs(bot.player().x() - (target.x() + 0.5f))
                        < bot.player().width() / 2f + 0.3f
                && Math.abs(bot.player().y() - target.y()) < 0.5f;
    }
}
