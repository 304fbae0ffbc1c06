package dev.worldsketch.gdx.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GridPoint2;
import com.badlogic.gdx.math.Rectangle;
import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.text.Language;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.GlContext;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The play screen as a guest on a phone. Touches are injected, since the desktop back end has only a mouse. */
class TouchPlayTest {
    private static SteppedGame game;

    private final World world = Scenes.flat(256, 128, 60);
    private final List<World> saves = new ArrayList<>();
    private final SaveSlot slot = new SaveSlot() {
        @Override
        public String name() {
            return "slot 1";
        }

        @Override
        public void save(World saved) {
            saves.add(saved.copy());
        }

        @Override
        public World load() {
            return saves.get(saves.size() - 1).copy();
        }
    };
    private PlayScreen screen;

    @BeforeAll
    static void open() throws IOException {
        game = new SteppedGame(800, 360);
    }

    @AfterAll
    static void close() {
        if (game != null) game.close();
    }

    private void start(int width, int height, UnaryOperator<PlayScreen> setUp) {
        game.window.run(() -> Gdx.graphics.setWindowedMode(width, height));
        game.window.await("the window is resized", () -> Gdx.graphics.getWidth() == width);
        screen = game.start(
                () -> setUp.apply(new PlayScreen(world).startAt(100, 60).saveWith(slot)));
        game.steps(2);
    }

    private GridPoint2 button(PlayAction... actions) {
        Rectangle box = game.window.read(() -> List.copyOf(screen.pen.targets)).stream()
                .filter(target -> target.actions().equals(List.of(actions)))
                .findFirst()
                .orElseThrow()
                .box();
        return new GridPoint2((int) (box.x + box.width / 2), (int) (screen.pen.height - box.y - box.height / 2));
    }

    /** The middle of a tile, while the camera rests on a player at x = 101. */
    private GridPoint2 tile(int x, int y) {
        return new GridPoint2((int) (screen.pen.width / 2 + (x + 0.5f - 101) * 16), (int)
                (screen.pen.height / 2 - (y + 0.5f - 63) * 16));
    }

    private static void down(int finger, GridPoint2 at) {
        game.window.run(() -> Gdx.input.getInputProcessor().touchDown(at.x, at.y, finger, 0));
    }

    private static void slide(int finger, GridPoint2 to) {
        game.window.run(() -> Gdx.input.getInputProcessor().touchDragged(to.x, to.y, finger));
    }

    private static void up(int finger) {
        game.window.run(() -> Gdx.input.getInputProcessor().touchUp(0, 0, finger, 0));
    }

    private static void tap(GridPoint2 at) {
        down(0, at);
        up(0);
        game.steps(2);
    }

    private void addRelic(int x) {
        world.addObject(new WorldObject(
                WorldObject.CHEST,
                x,
                60,
                "",
                CustomProperties.EMPTY.with(Loot.PROPERTY, "coin:12,torch:3,warden-crown:1")));
        world.addRegion(new Region(Region.STRUCTURE, "dungeon", new TileRect(x - 3, 58, 6, 10)));
    }

    @Test
    void threeFingersRunJumpAndDigAtOnceAndAThumbSlidesToClimb() {
        Scenes.fill(world, TileLayer.DECOR, 108, 60, 12, 20, "rope");
        start(800, 360, play -> play.touchControls(true));
        down(0, button(PlayAction.RIGHT));
        down(1, button(PlayAction.JUMP));
        down(2, tile(98, 59));
        game.steps(1);
        up(2);
        game.steps(14);
        assertThat(screen.player().x()).isGreaterThan(102);
        assertThat(screen.player().y()).isGreaterThan(61.5f);
        assertThat(world.isSolid(98, 59)).isFalse();
        up(1);
        game.steps(45);
        assertThat(screen.player().speedX()).as("the thumb still runs").isPositive();
        slide(0, button(PlayAction.UP));
        game.steps(30);
        assertThat(screen.player().state()).isEqualTo(Player.State.CLIMBING);
        game.window.run(() -> Gdx.input.getInputProcessor().touchCancelled(0, 0, 0, 0));
        game.steps(12);
        assertThat(screen.player().speedY()).isZero();
    }

    @Test
    void aSecondFingerShowsTheControlsAndTouchAloneBuildsMapsAndSaves() {
        addRelic(120);
        addRelic(220);
        start(360, 800, play -> play);
        assertThat(screen.pen.targets).noneMatch(Target::moves);
        down(1, new GridPoint2(180, 150));
        up(1);
        game.steps(4);
        tap(button(PlayAction.SLOT_2));
        tap(tile(104, 60));
        assertThat(world.tileAt(TileLayer.BLOCKS, 104, 60).name()).isEqualTo("stone");
        tap(button());
        tap(tile(104, 60));
        assertThat(world.isSolid(104, 60)).isFalse();
        tap(button(PlayAction.MAP));
        assertThat(screen.visit().maps.placesSeen()).hasSize(1);
        tap(button(PlayAction.REVEAL));
        assertThat(screen.visit().maps.placesSeen()).hasSize(2);
        tap(button(PlayAction.BACK));
        tap(button(PlayAction.PAUSE));
        tap(button(PlayAction.SAVE));
        assertThat(saves).hasSize(1);
    }

    @Test
    void everyButtonIsLargeEnoughApartAndClearOfTheInsets() throws IOException {
        addRelic(101);
        addRelic(160);
        Map<String, Integer> insets = Map.of(
                "getSafeInsetLeft", 20, "getSafeInsetRight", 12, "getSafeInsetTop", 24, "getSafeInsetBottom", 16);
        for (GridPoint2 size : List.of(new GridPoint2(800, 360), new GridPoint2(360, 800))) {
            start(size.x, size.y, play -> play.touchControls(true).language(Language.of(Locale.GERMAN)));
            for (PlayAction page : List.of(PlayAction.MAP, PlayAction.BACK, PlayAction.PAUSE, PlayAction.PAUSE)) {
                if (Boolean.getBoolean("screenshots")) game.screenshot("touch-" + size.x + "-before-" + page);
                tap(button(page));
                List<Rectangle> boxes = game.window.read(() -> buttonsWith(insets));
                for (Rectangle box : boxes) {
                    assertThat(Math.min(box.width, box.height)).isGreaterThanOrEqualTo(44);
                    assertThat(new Rectangle(20, 16, size.x - 32f, size.y - 40f).contains(box))
                            .as("%s is in the safe area", box)
                            .isTrue();
                    assertThat(boxes).filteredOn(box::overlaps).hasSize(1);
                }
                game.steps(1);
            }
        }
    }

    private List<Rectangle> buttonsWith(Map<String, Integer> insets) {
        Graphics real = Gdx.graphics;
        Gdx.graphics = (Graphics) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) -> insets.containsKey(method.getName())
                        ? insets.get(method.getName())
                        : method.invoke(real, arguments));
        try {
            screen.render(0);
        } finally {
            Gdx.graphics = real;
        }
        return screen.pen.targets.stream().map(Target::box).toList();
    }

    @Test
    void aPauseSavesAndLetsGoAndALostContextChangesNoPixel() throws IOException {
        addRelic(101);
        start(800, 360, play -> play.touchControls(true).theme(UiTheme.light()));
        game.steps(4);
        down(0, button(PlayAction.RIGHT));
        game.window.run(screen::pause);
        assertThat(saves).hasSize(1);
        BufferedImage before = game.screenshot("paused");
        game.window.run(GlContext::lose);
        game.window.run(screen::resume);
        assertThat(game.screenshot("resumed").getRGB(0, 0, 800, 360, null, 0, 800))
                .isEqualTo(before.getRGB(0, 0, 800, 360, null, 0, 800))
                .contains(0xFF000000 | Color.rgb888(UiTheme.light().colour(Role.PANEL)));
        tap(button(PlayAction.PAUSE));
        game.steps(12);
        assertThat(screen.player().x()).isEqualTo(101);
        game.window.press("F9");
        assertThat(screen.visit().adventure.quest().relics(Quest.Stage.CARRIED)).hasSize(1);
        assertThat(screen.visit().adventure.exploration().shows(120, 60)).isTrue();
    }

    @Test
    void changesThatThePlayerDroppedAreNotSavedByThePauseOfClosing() {
        start(800, 360, play -> play);
        tap(tile(98, 59));
        assertThat(game.window.read(() -> List.of(screen.requestClose(), screen.requestClose())))
                .containsExactly(false, true);
        game.window.run(screen::pause);
        assertThat(saves).isEmpty();
    }

    @Test
    void aPackReplacesThePlayerAndTheBackdropWithItsOwnPictures(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("pack.json"), """
                { "extends": "default", "biomes": { "sky": { "backdrop": { "surface": {
                  "top": "#00FF00", "bottom": "#00FF00", "layers": [{ "picture": "play/player.png", "fit": "tiled" }] } } } } }
                """);
        BufferedImage blue = new BufferedImage(48, 5, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < 48 * 5; pixel++) blue.setRGB(pixel % 48, pixel / 48, 0x0000FF);
        ImageIO.write(
                blue,
                "png",
                Files.createDirectory(folder.resolve("play"))
                        .resolve("player.png")
                        .toFile());
        Pack pack = Pack.load(folder);
        start(800, 360, play -> play);
        screen = game.start(() -> new PlayScreen(world, pack).startAt(100, 60));
        BufferedImage shot = game.screenshot("own-pictures");
        assertThat(shot.getRGB(400, tile(100, 61).y)).as("the player").isEqualTo(0xFF0000FF);
        assertThat(shot.getRGB(450, 2)).as("the sky, above its haze").isEqualTo(0xFF0000FF);
    }

    @Test
    void replacedKeysWorkAndTheHelpFollowsThem() {
        PlayKeys keys = PlayKeys.standard()
                .with(PlayAction.RIGHT, Keys.L)
                .with(PlayAction.JUMP, Keys.Z)
                .with(PlayAction.FLY);
        start(800, 360, play -> play.keys(keys));
        for (String key : List.of("d", "space", "f")) game.window.press(key);
        game.steps(2);
        assertThat(List.of(screen.player().speedX(), screen.player().state()))
                .containsExactly(0f, Player.State.STANDING);
        for (String key : List.of("l", "z")) game.window.press(key);
        game.steps(1);
        assertThat(List.of(screen.player().speedX(), screen.player().speedY())).allMatch(speed -> speed > 0);
        assertThat(screen.input.keyboard.help(false, false).stream().map(row -> row.name() + ": " + row.value()))
                .contains("A  L: Run", "Z: Jump")
                .noneMatch(row -> row.endsWith("Fly") || row.endsWith("Light"));
        assertThatThrownBy(() -> keys.with(PlayAction.MAP, -1)).hasMessageContaining("-1");
    }
}
