package dev.worldsketch.gdx.play;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.movement.Movement;
import dev.worldsketch.testing.PlayerMoves;
import dev.worldsketch.testing.RouteBot;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a world from the spawn to the ending with key events from the X server. The route bot chooses the keys, and only those
 * that move: it never digs, flies or goes back to the spawn by a key.
 */
final class Playthrough {
    /** Most steps are not drawn, which would take ten times as long. */
    private static final int STEPS_A_FRAME = 60;

    private static final int MOST_FAILED_TRIPS = 8;

    private final SteppedGame game;
    private final String name;
    private final World world;
    private final Adventure adventure;
    private final List<String> failures = new ArrayList<>();
    private final PlayScreen screen;
    private final RealKeys keys;
    private long steps;
    private int trips;
    private int retries;

    Playthrough(SteppedGame game, String name, PlayScreen screen) throws IOException {
        this.screen = screen;
        keys = new RealKeys();
        this.game = game;
        this.name = name;
        world = screen.world();
        adventure = screen.visit().adventure;
    }

    /** Fetches the nearest relic that is not locked away, or else the nearest key, and at last goes home. */
    void play() throws Exception {
        assertThat(adventure.quest().relics()).as("the relics of " + name).isNotEmpty();
        int mostTrips = adventure.quest().relics().size()
                + world.objectsOfType(WorldObject.KEY).size()
                + MOST_FAILED_TRIPS
                + 1;
        try {
            while (!adventure.quest().isWon() && trips < mostTrips && failures.size() < MOST_FAILED_TRIPS) {
                World map = withLockedDoorsAsRock();
                Movement movement = Movement.of(map);
                List<Quest.Relic> hidden = adventure.quest().relics(Quest.Stage.HIDDEN);
                Optional<WorldObject> next = hidden.isEmpty()
                        ? Optional.of(world.spawn())
                        : nearest(movement, hidden.stream().map(Quest.Relic::holder))
                                .or(() -> nearest(movement, world.objectsOfType(WorldObject.KEY).stream()));
                if (next.isEmpty()) {
                    failures.add("no way from " + footX() + ", " + footY() + " to " + hidden);
                    return;
                }
                travel(new RouteBot(movement, PlayerMoves.walkability(map), adventure, this::hold), next.get());
            }
        } finally {
            keys.close();
        }
    }

    private void travel(RouteBot bot, WorldObject target) throws Exception {
        FutureTask<Boolean> trip = new FutureTask<>(() -> {
            try {
                boolean arrived = bot.goTo(target.x(), target.y());
                for (int rest = 0; rest < 8; rest++) hold(Controls.NONE);
                return arrived;
            } catch (CancellationException won) {
                return true;
            } finally {
                retries += bot.slips();
            }
        });
        Gdx.app.postRunnable(trip);
        if (!trip.get())
            failures.add("to the " + target.type() + " at " + target.x() + ", " + target.y() + ": " + bot.trouble());
        game.steps(24);
        trips++;
        if (Boolean.getBoolean("screenshots")) game.screenshot(String.format(Locale.ROOT, "run-%s-%02d", name, trips));
    }

    /** Paths take doors to be open, so those whose keys still lie about are walled up on the bot's map. */
    private World withLockedDoorsAsRock() {
        World map = world.copy();
        int rock = IntStream.range(0, world.legend().tiles().size())
                .filter(id -> world.legend().tiles().get(id).solid())
                .findFirst()
                .orElseThrow();
        for (WorldObject door : world.objectsOfType(WorldObject.DOOR)) {
            if (adventure.holdsKeyTo(door)) continue;
            for (int y = door.y(); y < door.y() + WorldObject.MAX_DOOR_HEIGHT && !world.isSolid(door.x(), y); y++)
                map.setTile(TileLayer.BLOCKS, door.x(), y, rock);
        }
        return map;
    }

    private Optional<WorldObject> nearest(Movement movement, Stream<WorldObject> objects) {
        return objects.sorted(
                        Comparator.comparingDouble(object -> Math.hypot(object.x() - footX(), object.y() - footY())))
                .filter(object -> movement.canReach(footX(), footY(), object.x(), object.y()))
                .findFirst();
    }

    private int footX() {
        return Math.round(adventure.player().x() - adventure.player().width() / 2f);
    }

    private int footY() {
        return Math.round(adventure.player().y());
    }

    private void hold(Controls controls) {
        // The ending stops the game a few tiles short of the bot's aim.
        if (isWon()) throw new CancellationException();
        keys.hold(controls);
        if (++steps % STEPS_A_FRAME == 0) screen.render(0);
        screen.advance(Player.STEP);
    }

    boolean isWon() {
        return adventure.quest().isWon();
    }

    String report() {
        return String.format(
                Locale.ROOT,
                "%s: %d of %d relics home in %d s of play; %d trips, %d key events, %d doors opened, %d retries, failed trips: %s",
                name,
                adventure.quest().relics(Quest.Stage.HOME).size(),
                adventure.quest().relics().size(),
                steps / 60,
                trips,
                keys.events(),
                world.objectsOfType("open-door").size(),
                retries,
                failures);
    }
}
