package toadking;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Screen;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.Logger;
import dev.worldsketch.gdx.files.Packs;
import dev.worldsketch.gdx.load.WorldTask;
import dev.worldsketch.gdx.studio.Studio;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.world.World;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.Platform;

/** Leads from the cover, through Worldsketch's studio or a saved game, into the tale. */
@SuppressWarnings("NullAway.Init") // libGDX calls create() first.
public final class ToadKing extends Game {
    /** What happens in the game. The project's CI follows it to know when each step is done. */
    static final Logger LOG = new Logger("toad-king", Logger.INFO);

    private static final int SKETCH_COLUMNS = 40;
    private static final int SKETCH_ROWS = 24;

    private Generator generator;
    private Stationery stationery;
    private FileHandle bookmark;
    private Thread warming;
    private @Nullable Sketch drawn;

    /** Opens the window. The game is saved in the working folder. */
    public static void main(String[] args) {
        if (Platform.get() == Platform.MACOSX) Configuration.GLFW_LIBRARY_NAME.set("glfw_async");
        Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
        window.setTitle("Der Krötenkönig");
        window.setWindowedMode(1280, 720);
        window.setForegroundFPS(60);
        window.disableAudio(true);
        new Lwjgl3Application(new ToadKing(), window);
    }

    @Override
    public void create() {
        Pack pack = Packs.load(Gdx.files.internal("storybook"), Gdx.files.internal("tale"));
        Policy policy = Policy.read(Gdx.files.internal("policy.json").readBytes(), "policy.json");
        generator = Generator.standard().withPack(pack).withPolicy(policy);
        stationery = new Stationery(pack);
        bookmark = Gdx.files.local("saves/bookmark.worldsketch");
        warming = new Thread(generator::warmUp, "warm-up");
        warming.start();
        showCover();
    }

    private void showCover() {
        turnTo(new Cover(stationery, bookmark.exists(), this::showStudio, this::readBookmark, this::play));
    }

    private void showStudio() {
        warming.interrupt();
        turnTo(new Studio(generator)
                .withoutPlay()
                .theme(stationery.theme())
                .language(stationery.language)
                .start(Saved.of(generator.newRecipe(rollingHills())))
                .onFinished(stationery.text("studio.finish"), this::play));
    }

    @Override
    public void render() {
        super.render();
        if (getScreen() instanceof Studio studio && !studio.recipe().sketch().equals(drawn)) {
            drawn = studio.recipe().sketch();
            LOG.info("sketch of " + drawn.biomes());
        }
    }

    private static Sketch rollingHills() {
        return Sketch.of(SKETCH_COLUMNS, SKETCH_ROWS, (x, y) -> {
            double ground = 17.5 + 1.2 * Math.sin(x / 4.0);
            return y > ground ? "sky" : y > ground - 4 ? "meadow" : "grotto";
        });
    }

    private WorldTask readBookmark() {
        warming.interrupt();
        return WorldTask.start(generator, bookmark, UnaryOperator.identity());
    }

    private void play(World world) {
        LOG.info("world of " + world.recipe().sketch().biomes());
        turnTo(new TaleScreen(world, stationery, bookmark, this::showCover));
    }

    /** The old screen may be the caller, so it is disposed of after this frame. */
    private void turnTo(Screen next) {
        Screen old = getScreen();
        setScreen(next);
        if (old != null) Gdx.app.postRunnable(old::dispose);
    }

    @Override
    public void dispose() {
        warming.interrupt();
        super.dispose();
        getScreen().dispose();
        stationery.dispose();
    }
}
