package dev.worldsketch.gdx.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The character in a host's own Box2D world, at the host's scale. */
class PlayerScaleTest {
    @Retention(RetentionPolicy.RUNTIME)
    @ParameterizedTest
    @ValueSource(floats = {0.05f, 0.0625f, 0.1f, 0.25f, 0.5f, 1, 3, 6, 16, 32, 100})
    @interface AtEveryScale {}

    /** Box2D may come to rest anywhere within its slop, a tenth of the smallest tile. */
    private static final float NEAR = 0.15f;

    private World world = Scenes.flat(128, 128, 10);
    private com.badlogic.gdx.physics.box2d.World physics;
    private TileColliders colliders;
    private Player player;

    private void enter(float scale) {
        GdxNativesLoader.load();
        Box2D.init();
        physics = new com.badlogic.gdx.physics.box2d.World(new Vector2(0, -10), true);
        colliders = new TileColliders(world, physics, scale);
        physics.setContactListener(colliders);
        player = new Player(colliders);
    }

    @AfterEach
    void leave() {
        player.dispose();
        colliders.dispose();
        physics.dispose();
    }

    /** Holds buttons, named by their first letters, and returns the greatest height reached. */
    private float hold(String buttons, int steps) {
        float highest = player.y();
        for (int step = 0; step < steps; step++) {
            player.control(PlayerTest.controls(buttons));
            colliders.update();
            physics.step(Player.STEP, 6, 3);
            highest = Math.max(highest, player.y());
        }
        return highest;
    }

    private void blocks(int left, int bottom, int width, int height, String tile) {
        Scenes.fill(world, TileLayer.BLOCKS, left, bottom, width, height, tile);
    }

    @AtEveryScale
    void jumpsRunsFallsAndFliesAsFast(float scale) {
        enter(scale);
        assertThat(hold("j", 90) - 10).isCloseTo(5.45f, within(0.2f));
        hold("r", 120);
        assertThat(player.x()).isCloseTo(28.3f, within(0.3f));
        assertThat(player.speedX()).isCloseTo(12, within(0.01f));
        player.placeAt(4, 110);
        hold("", 90);
        assertThat(player.speedY()).isCloseTo(-48, within(0.01f));
        hold("", 70);
        assertThat(player.y()).isCloseTo(10, within(NEAR));
        assertThat(player.state()).isEqualTo(Player.State.STANDING);
        player.setFlying(true);
        hold("ru", 60);
        assertThat(player.x()).isCloseTo(58.8f, within(0.5f));
    }

    @AtEveryScale
    void fitsTunnelsAndShaftsOfItsOwnSize(float scale) {
        blocks(10, 10, 100, 40, "stone");
        blocks(10, 10, 10, 3, "empty");
        blocks(18, 11, 12, 3, "empty");
        blocks(28, 11, 2, 20, "empty");
        blocks(28, 28, 20, 3, "empty");
        Scenes.fill(world, TileLayer.DECOR, 29, 11, 1, 20, "rope");
        enter(scale);
        hold("r", 180);
        assertThat(player.x()).isCloseTo(29.2f, within(NEAR));
        hold("ur", 300);
        assertThat(player.x()).isCloseTo(47.2f, within(NEAR));
        hold("l", 150);
        hold("d", 200);
        assertThat(player.y()).isCloseTo(11, within(NEAR));
    }

    @AtEveryScale
    void theSmallestBodyFitsGapsOfOneTile(float scale) {
        world = new World(
                world.recipe().with("passages.bodyWidth", 1).with("passages.bodyHeight", 1),
                world.legend(),
                world.biomeMap(),
                Stream.generate(() -> new short[128 * 128]).limit(4).toList(),
                new byte[128 * 128],
                world.objects());
        blocks(0, 0, 128, 30, "stone");
        blocks(2, 10, 18, 1, "empty");
        blocks(19, 3, 1, 8, "empty");
        blocks(19, 3, 11, 1, "empty");
        enter(scale);
        hold("r", 300);
        assertThat(player.x()).isCloseTo(29.7f, within(2 * NEAR));
        assertThat(player.y()).isCloseTo(3, within(NEAR));
    }

    @AtEveryScale
    void takesStairsAndPlatformsAtTheFarEndOfAWideWorld(float scale) {
        int left = 8100;
        world = Scenes.flat(8192, 64, 10);
        for (int step = 0; step < 10; step++) blocks(left + 10 + 2 * step, 10 + step, 60, 1, "stone");
        blocks(left + 40, 20, 5, 12, "stone");
        blocks(left + 30, 23, 10, 1, "platform");
        enter(scale);
        player.placeAt(left + 4, 10);
        hold("r", 170);
        assertThat(player.x() - left).isGreaterThan(33);
        hold("r", 60);
        assertThat(player.x() - left).isCloseTo(39.2f, within(NEAR));
        assertThat(player.y()).isCloseTo(20, within(NEAR));
        hold("j", 90);
        assertThat(player.y()).isCloseTo(24, within(NEAR));
        hold("d", 60);
        assertThat(player.y()).isCloseTo(20, within(NEAR));
    }

    @AtEveryScale
    void neverEntersRockWhateverIsPressed(float scale) {
        Random random = new Random(1);
        for (int block = 0; block < 150; block++)
            blocks(8 + random.nextInt(60), 10 + random.nextInt(40), 1, 1, block % 3 == 0 ? "platform" : "stone");
        enter(scale);
        String[] choices = {"r", "rj", "rj", "l", "lj", "j", "d", ""};
        for (int turn = 0; turn < 120; turn++) {
            if (turn % 20 == 0) player.placeAt(10 + random.nextInt(50), 70);
            String buttons = choices[random.nextInt(choices.length)];
            for (int step = random.nextInt(40); step > 0; step--) {
                hold(buttons, 1);
                for (float across : new float[] {-0.5f, 0.5f}) {
                    for (float up : new float[] {0.3f, 1.3f, 2.3f}) {
                        assertThat(colliders.isRock((int) Math.floor(player.x() + across), (int) (player.y() + up)))
                                .as("in rock in turn %d", turn)
                                .isFalse();
                    }
                }
            }
        }
    }

    private Body ballAt(float x, float y) {
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.position.set(x, y);
        Body ball = physics.createBody(definition);
        CircleShape shape = new CircleShape();
        shape.setRadius(0.5f);
        ball.createFixture(shape, 1);
        shape.dispose();
        return ball;
    }

    @Test
    void aBodyMadeFromADestroyedOnesObjectIsNotDropping() {
        blocks(20, 15, 20, 1, "platform");
        enter(1);
        Body destroyed = ballAt(25, 17);
        Body survivor = ballAt(30, 17);
        colliders.setDropping(destroyed, true);
        colliders.setDropping(survivor, true);
        hold("", 1);
        physics.destroyBody(destroyed);
        Body reused = ballAt(25, 17);
        assertThat(reused).isSameAs(destroyed);
        hold("", 120);
        assertThat(reused.getPosition().y).isCloseTo(16.5f, within(0.05f));
        assertThat(survivor.getPosition().y).isCloseTo(10.5f, within(0.05f));
    }

    @Test
    void aDisposedPlayerCannotSteerTheBodyThatReusesItsObject() {
        enter(1);
        player.dispose();
        assertThat(ballAt(25, 17)).isSameAs(player.body());
        assertThat(player.x()).isEqualTo(5);
        assertThatThrownBy(() -> hold("r", 1)).hasMessageContaining("disposed");
        assertThatThrownBy(() -> player.placeAt(1, 1)).hasMessageContaining("disposed");
    }
}
