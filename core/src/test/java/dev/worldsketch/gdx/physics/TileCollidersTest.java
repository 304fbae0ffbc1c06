package dev.worldsketch.gdx.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.Filter;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TileCollidersTest {
    private com.badlogic.gdx.physics.box2d.World physics;
    private TileColliders colliders;

    private void start(World world, float tileSize) {
        GdxNativesLoader.load();
        Box2D.init();
        physics = new com.badlogic.gdx.physics.box2d.World(new Vector2(0, -30 * tileSize), true);
        colliders = new TileColliders(world, physics, tileSize);
        physics.setContactListener(colliders);
    }

    @AfterEach
    void stop() {
        if (physics == null) return;
        colliders.dispose();
        physics.dispose();
    }

    /** A square with sharp corners and no friction, which catches on any seam. */
    private Body crate(float x, float y, float half) {
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.fixedRotation = true;
        definition.position.set(x, y);
        Body body = physics.createBody(definition);
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(half, half);
        body.createFixture(shape, 1).setFriction(0);
        shape.dispose();
        return body;
    }

    private void run(int steps) {
        for (int step = 0; step < steps; step++) {
            colliders.update();
            physics.step(Player.STEP, 6, 3);
        }
    }

    /** A floor of 32 lies on a border between chunks. */
    @ParameterizedTest
    @CsvSource({"stone, 20, 1", "stone, 32, -1", "stone, 33, 1", "platform, 32, 1", "platform, 21, -1"})
    void aCrateSlidesOverFiveHundredTilesWithoutSnagging(String tile, int floor, int way) {
        World world = Scenes.flat(640, 64, 1);
        Scenes.fill(world, TileLayer.BLOCKS, 0, floor - 1, 640, 1, tile);
        start(world, 1);
        Body crate = crate(320 - way * 280, floor + 0.6f, 0.5f);
        run(30);
        crate.setLinearVelocity(way * 11, 0);
        for (int step = 0; step < 3000; step++) {
            run(1);
            assertThat(crate.getLinearVelocity().x).isCloseTo(way * 11f, within(0.01f));
            assertThat(crate.getPosition().y).isCloseTo(floor + 0.515f, within(0.02f));
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {1, 0.5f, 0.25f})
    void thePlayerRunsOverFiveHundredTilesWithoutSnaggingAtAnyScale(float tileSize) {
        World world = Scenes.flat(640, 64, 32);
        for (int x = 20; x < 600; x += 13) Scenes.fill(world, TileLayer.BLOCKS, x, 31, 4, 1, "platform");
        start(world, tileSize);
        Player player = new Player(colliders);
        for (int step = 0; step < 2800; step++) {
            player.control(new Controls(false, true, false, false, false));
            run(1);
            if (step > 20) assertThat(player.speedX()).as("at " + player.x()).isGreaterThan(11.5f);
        }
        assertThat(player.x()).isGreaterThan(540);
        assertThat(player.y()).isCloseTo(32, within(0.1f));
    }

    @Test
    void diggingCheckerboardsAndNoiseRoundABodyLeavesItOnTheGround() {
        World world = Scenes.flat(128, 128, 96);
        start(world, 1);
        Scenes.fill(world, TileLayer.BLOCKS, 62, 63, 4, 4, "empty");
        Body crate = crate(64, 64, 0.5f);
        Random random = new Random(1);
        for (int round = 0; round < 3; round++) {
            for (int tile = 0; tile < 40 * 40; tile++) {
                int x = 44 + tile % 40;
                int y = 44 + tile / 40;
                if (x >= 62 && x < 66 && y >= 62 && y < 67) continue;
                boolean solid = round < 2 ? (x + y + round) % 2 == 0 : random.nextBoolean();
                world.setTile(TileLayer.BLOCKS, x, y, solid ? "stone" : "empty");
                if (tile % 3 == 0) run(1);
            }
        }
        assertThat(crate.getPosition().y).isCloseTo(63.515f, within(0.02f));
    }

    @ParameterizedTest
    @CsvSource({"ice, stone", "platform, stone"})
    void aCrateSlidesOnSlipperyTilesAndStopsOnOthers(String slippery, String rough) {
        World world = Scenes.flat(256, 64, 20);
        Scenes.fill(world, TileLayer.BLOCKS, 0, 19, 256, 1, rough);
        Scenes.fill(world, TileLayer.BLOCKS, 10, 19, 60, 1, slippery);
        start(world, 1);
        Body crate = crate(15, 20.6f, 0.5f);
        crate.getFixtureList().first().setFriction(1);
        run(30);
        colliders.setFriction(tile -> tile.name().equals(slippery) ? 0 : 0.25);
        run(5);
        crate.setLinearVelocity(10, 0);
        run(300);
        assertThat(crate.getLinearVelocity().x).isCloseTo(10, within(0.01f));
        run(120);
        // Box2D mixes the frictions to 0.5, which stops it in 3.3 m. A snag on the seam would stop it at 69.5.
        assertThat(crate.getLinearVelocity().x).isCloseTo(0, within(0.01f));
        assertThat(crate.getPosition().x).isBetween(72.5f, 74f);
        assertThatThrownBy(() -> colliders.setFriction(tile -> -1)).hasMessageContaining("must be 0 or more");
    }

    @Test
    void filterBitsLetABodyThroughOneSurfaceAndNotTheOther() {
        World world = Scenes.flat(64, 64, 10);
        Scenes.fill(world, TileLayer.BLOCKS, 0, 19, 64, 1, "platform");
        start(world, 1);
        Body crate = crate(30, 21, 0.5f);
        Filter filter = new Filter();
        filter.maskBits = ~4;
        crate.getFixtureList().first().setFilterData(filter);
        run(120);
        assertThat(crate.getPosition().y).isCloseTo(20.5f, within(0.1f));
        filter.categoryBits = 4;
        colliders.setFilter(TileColliders.Surface.PLATFORM, filter);
        run(120);
        assertThat(crate.getPosition().y).isCloseTo(10.5f, within(0.1f));
    }

    private float groundUnder(float x) {
        float[] hit = {Float.NaN};
        physics.rayCast(
                (fixture, point, normal, fraction) -> {
                    hit[0] = point.y;
                    return fraction;
                },
                x,
                63,
                x,
                1);
        return hit[0];
    }

    @Test
    void aKeptAreaStopsRaysWithNoBodyNearUntilItsLastKeeperLetsGo() {
        World world = Scenes.flat(512, 64, 32);
        start(world, 1);
        assertThat(groundUnder(300.5f)).isNaN();
        TileRect area = new TileRect(290, 32, 20, 1000);
        Disposable first = colliders.keepLoaded(area);
        Disposable second = colliders.keepLoaded(area);
        assertThat(groundUnder(300.5f)).isCloseTo(32, within(0.01f));
        assertThat(groundUnder(100.5f)).isNaN();
        world.setTile(TileLayer.BLOCKS, 300, 40, "stone");
        first.dispose();
        first.dispose();
        run(2);
        assertThat(groundUnder(300.5f)).isCloseTo(41, within(0.01f));
        second.dispose();
        run(1);
        assertThat(physics.getBodyCount()).isZero();
    }

    @Test
    void outlinesCoverEachExposedSideOnceAndGhostsLieOnTheBorder() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Mask rock = new Mask(12, 12);
            for (int tile = 0; tile < 144; tile++) rock.set(tile % 12, tile / 12, random.nextInt(10) <= seed % 9);
            List<String> traced = new ArrayList<>();
            int materials = 1 + seed % 3;
            for (Outline.Chain chain : Outline.of(rock::get, (x, y) -> (x * 7 + y * y) % materials, 2, 2, 8)) {
                float[] corners = chain.corners();
                int count = corners.length / 2;
                for (int i = 0; i < (chain.loop() ? count : count - 1); i++) {
                    List<String> sides = sides(corners, i, (i + 1) % count);
                    assertThat(sides).isNotEmpty();
                    if (chain.loop() || (i > 0 && i < count - 2)) traced.addAll(sides);
                    else assertThat(exposed(rock, 1, 11)).containsAll(sides);
                }
            }
            assertThat(traced.stream().sorted())
                    .isEqualTo(exposed(rock, 2, 10).stream().sorted().toList());
        }
    }

    private static List<String> sides(float[] corners, int from, int to) {
        int across = (int) (corners[2 * to] - corners[2 * from]);
        int up = (int) (corners[2 * to + 1] - corners[2 * from + 1]);
        int dx = Integer.signum(across);
        int dy = Integer.signum(up);
        return IntStream.range(0, Math.abs(across + up))
                .mapToObj(i -> side((int) corners[2 * from] + i * dx, (int) corners[2 * from + 1] + i * dy, dx, dy))
                .toList();
    }

    private static String side(int x, int y, int dx, int dy) {
        return x + " " + y + " " + dx + " " + dy;
    }

    private static List<String> exposed(Mask rock, int from, int to) {
        List<String> sides = new ArrayList<>();
        rock.forEach((x, y) -> {
            if (Math.min(x, y) < from || Math.max(x, y) >= to) return;
            if (!rock.get(x, y - 1)) sides.add(side(x, y, 1, 0));
            if (!rock.get(x + 1, y)) sides.add(side(x + 1, y, 0, 1));
            if (!rock.get(x, y + 1)) sides.add(side(x + 1, y + 1, -1, 0));
            if (!rock.get(x - 1, y)) sides.add(side(x, y + 1, 0, -1));
        });
        return sides;
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 8192})
    void theBodyCountGrowsNeitherWithTheWorldNorWithTravel(int width) {
        start(Scenes.flat(width, 128, 40), 1);
        Body crate = crate(5, 40.6f, 0.5f);
        crate.setLinearVelocity(100, 0);
        for (int step = 0; step < width * 0.62; step++) {
            run(1);
            assertThat(physics.getBodyCount()).isBetween(2, 7);
        }
        assertThat(crate.getPosition().x).isCloseTo(width - 0.515f, within(0.02f));
        physics.destroyBody(crate);
        run(1);
        assertThat(physics.getBodyCount()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stone", "platform"})
    void aFallAtTopSpeedNeverPassesThroughAFloorOneTileThick(String tile) {
        World world = Scenes.flat(64, 256, 1);
        Scenes.fill(world, TileLayer.BLOCKS, 0, 63, 64, 1, tile);
        start(world, 1);
        Player player = new Player(colliders);
        for (int drop = 0; drop < 25; drop++) {
            Body crate = crate(32, 200 + drop * 0.083f, 0.5f);
            crate.setLinearVelocity(0, -1000);
            player.placeAt(10, 130 + drop);
            for (int step = 0; step < 180; step++) {
                player.control(Controls.NONE);
                run(1);
            }
            assertThat(crate.getPosition().y).isCloseTo(64.515f, within(0.02f));
            assertThat(player.y()).isCloseTo(64.015f, within(0.02f));
            physics.destroyBody(crate);
        }
    }

    @Test
    void aPlatformLetsABodyUpHoldsItAndLetsItDrop() {
        World world = Scenes.flat(64, 64, 10);
        Scenes.fill(world, TileLayer.BLOCKS, 0, 13, 64, 1, "platform");
        start(world, 1);
        Body crate = crate(20, 10.6f, 0.5f);
        crate.setLinearVelocity(0, 20);
        run(200);
        assertThat(crate.getPosition().y).isCloseTo(14.5f, within(0.05f));
        colliders.setDropping(crate, true);
        run(100);
        assertThat(crate.getPosition().y).isCloseTo(10.5f, within(0.05f));
    }

    @Test
    void aPlayerMayBeDisposedOfTwice() {
        start(Scenes.flat(64, 64, 32), 1);
        Player player = new Player(colliders);
        crate(32, 40, 0.5f);
        player.dispose();
        player.dispose();
        assertThat(physics.getBodyCount()).isOne();
    }

    @Test
    void aSleepingBodyFallsWhenItsFloorIsDug() {
        World world = Scenes.flat(64, 64, 32);
        start(world, 1);
        Body crate = crate(32, 32.5f, 0.4f);
        run(120);
        assertThat(crate.isAwake()).isFalse();
        Scenes.fill(world, TileLayer.BLOCKS, 31, 29, 2, 3, "empty");
        run(120);
        assertThat(crate.getPosition().y).isCloseTo(29.4f, within(0.05f));
    }
}
