package dev.worldsketch.gdx.internal.studio.view.world;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.files.MapLabels;
import dev.worldsketch.gdx.internal.studio.state.EarlierWorld;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Pixels;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import dev.worldsketch.gdx.internal.studio.view.common.Surface;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.TiledPicture;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The world, from the whole map down to the art of its tiles, under the overlays that are ticked. */
public final class WorldView extends MapView implements Disposable {
    /** From this many pixels a tile on, the art is drawn. */
    private static final float ART_ZOOM = 6;

    /** The area of the map on the screen for each name of a landmark. More names would bury the world. */
    private static final float AREA_PER_LABEL = 30_000;

    private static final float OVERLAY_ALPHA = 0.7f;

    /** What a click or a tap on a tile does. */
    public interface TileClick {
        void at(int x, int y);
    }

    private final Surface surface;
    private final Session session;
    private final Status status;
    private final Optional<TileClick> onClick;
    private final Function<String, OptionalInt> overlayTint;
    private final OrthographicCamera camera = new OrthographicCamera();
    private final Map<String, TiledPicture> overlays = new HashMap<>();
    private final DraftLayer draft = new DraftLayer();
    private Preview.@Nullable Result shown;
    private @Nullable TiledPicture map;
    private @Nullable WorldRenderer art;
    private boolean artIsBroken;
    private Supplier<Optional<EarlierWorld>> earlier = Optional::empty;

    public WorldView(
            Surface surface,
            Session session,
            Status status,
            Optional<TileClick> onClick,
            Function<String, OptionalInt> overlayTint) {
        super(surface.ui());
        this.surface = surface;
        this.session = session;
        this.status = status;
        this.onClick = onClick;
        this.overlayTint = overlayTint;
        setName("world");
    }

    /** Shows an earlier state of the world in place of the present one, whenever there is one. */
    public void showInstead(Supplier<Optional<EarlierWorld>> source) {
        earlier = source;
    }

    Optional<EarlierWorld> earlier() {
        return earlier.get();
    }

    private Size size() {
        return draft.size()
                .orElseGet(
                        () -> (shown == null ? session.recipe() : shown.world().recipe()).size());
    }

    @Override
    public int contentWidth() {
        return size().width();
    }

    @Override
    public int contentHeight() {
        return size().height();
    }

    @Override
    protected float mostPixelsPerUnit() {
        return 48;
    }

    @Override
    protected void click(int button) {
        if (button == Input.Buttons.LEFT) onClick.ifPresent(click -> click.at(pointerX(), pointerY()));
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public void act(float delta) {
        draft.show(earlier.get().isPresent() ? null : session.preview.draft());
        Preview.Result result = earlier.get().map(EarlierWorld::result).orElseGet(session.preview::result);
        if (result == null || result == shown) return;
        dropPictures();
        shown = result;
        World world = result.world();
        map = new TiledPicture(new MapColours(world)::at, world.width(), world.height(), result.overview());
        if (art != null) art.setWorld(world);
    }

    @Override
    protected void drawContent(Batch batch) {
        Preview.Result result = shown;
        if (result == null || map == null || !result.world().recipe().size().equals(size())) {
            tint(batch, Role.PANEL, 1);
            fill(batch, 0, 0, contentWidth(), contentHeight());
            draft.draw(batch, this);
            if (session.preview.isWorking())
                caption(batch, message("studio.world.making"), contentWidth() / 2f, contentHeight() / 2f, getWidth());
            return;
        }
        World world = result.world();
        batch.setColor(Color.WHITE);
        WorldRenderer tiles = unitWidth() >= ART_ZOOM ? artFor(world) : null;
        if (tiles != null) drawArt(batch, tiles);
        else if (!map.draw(batch, this)) surface.requestFrames();
        if (tiles == null) draft.draw(batch, this);
        List<Overlay> ticked = Overlay.all(result).stream()
                .filter(overlay -> overlay.tint(overlayTint).isPresent())
                .toList();
        tint(batch, Role.BACKDROP, 0.45f);
        if (!ticked.isEmpty()) fill(batch, 0, 0, world.width(), world.height());
        for (Overlay overlay : ticked) {
            tint(batch, overlay.tint(overlayTint).orElseThrow(), OVERLAY_ALPHA);
            TiledPicture picture = overlays.computeIfAbsent(
                    overlay.key(),
                    key -> new TiledPicture(
                            overlay.colourAt(),
                            world.width(),
                            world.height(),
                            Pixels.overview(overlay.colourAt(), world.width(), world.height())));
            if (!picture.draw(batch, this)) surface.requestFrames();
        }
        drawLabels(batch, world);
        for (WorldObject object : world.objects()) {
            if (object.type().equals(WorldObject.SPAWN))
                badge(batch, Icon.FLAG, Role.GOOD, object.x() + 1, object.y() + 3 + 14 / unitHeight());
        }
        if (pointerOnContent()) status.setHover(describe(world, pointerX(), pointerY()));
    }

    /** Names the largest landmarks, and more of them as the view zooms in. */
    private void drawLabels(Batch batch, World world) {
        float area = world.width() * unitWidth() * world.height() * unitHeight();
        MapLabels.of(world, unitWidth(), this::captionWidth, CAPTION_HEIGHT).stream()
                .limit((long) (area / AREA_PER_LABEL))
                .forEach(label -> caption(batch, label.text(), label.x(), label.y(), getWidth()));
    }

    /** None if the pack's art cannot be read. That is said once, and the map stands in. */
    private @Nullable WorldRenderer artFor(World world) {
        if (art != null || artIsBroken) return art;
        try {
            art = new WorldRenderer(world, session.pack());
            art.setLit(false);
        } catch (BadInputException broken) {
            artIsBroken = true;
            surface.problem(broken);
        }
        return art;
    }

    private void drawArt(Batch batch, WorldRenderer tiles) {
        batch.end();
        Viewport viewport = getStage().getViewport();
        Vector2 low = viewport.project(localToStageCoordinates(new Vector2()));
        Vector2 high = viewport.project(localToStageCoordinates(new Vector2(getWidth(), getHeight())));
        HdpiUtils.glViewport(
                Math.round(low.x), Math.round(low.y), Math.round(high.x - low.x), Math.round(high.y - low.y));
        camera.setToOrtho(false, getWidth() / unitWidth(), getHeight() / unitHeight());
        camera.position.set(contentX(getWidth() / 2), contentY(getHeight() / 2), 0);
        camera.update();
        tiles.render(camera);
        if (tiles.isAnimated()) StudioStage.requestOneFrame();
        viewport.apply();
        batch.begin();
    }

    private static Message describe(World world, int x, int y) {
        String tile = Stream.of(TileLayer.BLOCKS, TileLayer.DECOR, TileLayer.LIQUIDS, TileLayer.WALLS)
                .filter(layer -> world.tileId(layer, x, y) != 0)
                .map(layer -> world.tileAt(layer, x, y).name())
                .findFirst()
                .orElse("air");
        List<Message> things = Stream.concat(
                        world.objectsAt(x, y).stream().map(object -> Messages.titleOfType(object.type())),
                        Stream.of(Names.TILE.title(tile)))
                .toList();
        return message(
                "studio.world.hover",
                Message.join(", ", things),
                Names.BIOME.title(world.biomeAt(x, y).name()),
                x,
                y);
    }

    private void dropPictures() {
        if (map != null) map.dispose();
        overlays.values().forEach(TiledPicture::dispose);
        overlays.clear();
    }

    @Override
    public void dispose() {
        dropPictures();
        draft.dispose();
        if (art != null) art.dispose();
    }
}
