package dev.worldsketch.gdx.play;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.physics.Controls;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plays a world from the spawn to the ending with key events from the X server. The route bot chooses the keys, and only those
 * that move: it never digs, flies or goes back to the spawn by a key.
 */
final class Playthrough {
    private static final List<String> KEY_NAMES = List.of("a", "d", "w", "s", "space");
    private static final List<Integer> KEY_CODES = List.of(Keys.A, Keys.D, Keys.W, Keys.S, Keys.SPACE);
    private static final int MOST_FAILED_TRIPS = 8;

    private final SteppedGame game;
    private final String name;
    private final World world;
    private final Adventure adventure;
    private final List<String> failures = new ArrayList<>();
    private List<Boolean> held = flags(Controls.NONE);
    private long steps;
    private int keyEvents;
    private int trips;
    private int retries;

    Playthrough(SteppedGame game, String name, PlayScreen screen) {
        this.game = game;
        this.name = name;
        world = screen.world();
        adventure = screen.visit().adventure;
    }

    /** Fetches the nearest relic that is not locked away, or else the nearest key, and at last goes home. */
    void play() throws IOException {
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
            hold(Controls.NONE);
        }
    }

    private void travel(RouteBot bot, WorldObject target) throws IOException {
        if (!bot.goTo(target.x(), target.y()))
            failures.add("to the " + target.type() + " at " + target.x() + ", " + target.y() + ": " + bot.trouble());
        for (int rest = 0; rest < 8; rest++) hold(Controls.NONE);
        retries += bot.slips();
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

    private static List<Boolean> flags(Controls controls) {
        return List.of(controls.left(), controls.right(), controls.up(), controls.down(), controls.jump());
    }

    private void hold(Controls controls) {
        List<Boolean> wanted = flags(controls);
        List<String> events = new ArrayList<>();
        for (int key = 0; key < wanted.size(); key++) {
            if (wanted.get(key).equals(held.get(key))) continue;
            events.addAll(List.of(wanted.get(key) ? "keydown" : "keyup", "--delay", "0", KEY_NAMES.get(key)));
            keyEvents++;
        }
        held = wanted;
        if (!events.isEmpty()) {
            game.window.xdotool(events.toArray(String[]::new));
            game.window.await(
                    "the keys arrive",
                    () -> KEY_CODES.stream()
                            .map(Gdx.input::isKeyPressed)
                            .toList()
                            .equals(wanted));
        }
        game.steps(1);
        steps++;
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
                keyEvents,
                world.objectsOfType("open-door").size(),
                retries,
                failures);
    }
}
