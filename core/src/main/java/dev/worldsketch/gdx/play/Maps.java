package dev.worldsketch.gdx.play;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.files.MapLabels;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.Exploration;
import dev.worldsketch.gdx.internal.play.Quest;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.World;
import java.util.List;

/** The minimap, and the map of the whole world. Both show only what has been explored, and where the relics are. */
final class Maps implements Disposable {
    private static final int MINI_REFRESH_FRAMES = 4;
    private static final int MAX_SIDE = 2048;
    /** In logical pixels a tile. */
    private static final float LARGEST_SCALE = 4;

    private static final int UNEXPLORED = 0x2A2E3CFF;
    private static final int OUTSIDE = 0x12141FFF;
    private static final int OUTLINE = 0x000000FF;
    private static final int SPAWN = 0xE0483CFF;
    private static final int PLAYER = 0xFFD257FF;
    private static final int MARK = 14;

    private final Adventure adventure;
    private final World world;
    private final Exploration explored;
    private final MapColours colours;
    private final PixelTexture mini = new PixelTexture(Texture.TextureFilter.Nearest);
    private final PixelTexture full = new PixelTexture(Texture.TextureFilter.Nearest);
    /** The tile in the middle of the full map, and how many times that has been doubled in size. */
    private final Vector2 centre = new Vector2();

    private int doublings;
    private float scale = 1;
    private int paintedChanges = -1;
    private final World.Listener listener = (layer, x, y) -> paintedChanges = -1;
    private int miniChanges;
    private int frames;

    Maps(Adventure adventure) {
        this.adventure = adventure;
        world = adventure.world();
        explored = adventure.exploration();
        colours = new MapColours(world);
        world.addListener(listener);
    }

    private int colourAt(int x, int y) {
        return !world.contains(x, y) ? OUTSIDE : explored.shows(x, y) ? colours.at(x, y) : UNEXPLORED;
    }

    /** At the right edge, below {@code top}, with a tile to a pixel. */
    void drawMini(Pen pen, float top, int across, int high) {
        int left = (int) adventure.player().x() - across / 2;
        int bottom = (int) adventure.player().y() + 1 - high / 2;
        boolean stale = frames++ % MINI_REFRESH_FRAMES == 0 || miniChanges != explored.changes();
        miniChanges = explored.changes();
        if (stale) mini.paint(across, high, (x, y) -> colourAt(left + x, bottom + y));
        Rectangle box = new Rectangle(pen.right() - across - 2, top - high - 2, across, high);
        mini.draw(pen.batch, box.x, box.y, box.width, box.height);
        pen.frame(box.x, box.y, box.width, box.height, pen.colour(Role.PANEL));
        drawMarks(pen, box, box.x - left, box.y - bottom, 1);
    }

    void centreOnPlayer() {
        centre.set(adventure.player().x(), adventure.player().y());
    }

    void zoomBy(int steps) {
        if (steps < 0 || scale < LARGEST_SCALE) doublings = Math.max(0, doublings + steps);
    }

    /** Moves the full map by so many logical pixels. */
    void drag(float across, float up) {
        centre.sub(across / scale, up / scale);
    }

    /** Fills the window. Until it is enlarged, the whole world fits in {@code room}. */
    void drawFull(Pen pen, Rectangle room) {
        if (paintedChanges != explored.changes()) {
            int skip = (Math.max(world.width(), world.height()) + MAX_SIDE - 1) / MAX_SIDE;
            full.paint(
                    Math.max(1, world.width() / skip),
                    Math.max(1, world.height() / skip),
                    (x, y) -> colourAt(x * skip, y * skip));
            paintedChanges = explored.changes();
        }
        scale = Math.min(room.width / world.width(), room.height / world.height()) * (1 << doublings);
        Vector2 middle = new Vector2(
                inside(centre.x, room.width / scale, world.width()),
                inside(centre.y, room.height / scale, world.height()));
        if (doublings > 0) centre.set(middle);
        float x = room.x + room.width / 2 - scale * middle.x;
        float y = room.y + room.height / 2 - scale * middle.y;
        pen.box(0, 0, pen.width, pen.height, pen.colour(Role.BACKDROP));
        full.draw(pen.batch, x, y, scale * world.width(), scale * world.height());
        for (MapLabels.Label label : MapLabels.of(world, placesSeen(), scale, pen::widthOf, Pen.LINE))
            pen.caption(label.text(), x + scale * label.x(), y + scale * label.y());
        drawMarks(pen, new Rectangle(0, 0, pen.width, pen.height), x, y, scale);
    }

    private static float inside(float middle, float view, int length) {
        return view >= length ? length / 2f : MathUtils.clamp(middle, view / 2, length - view / 2);
    }

    List<Region> placesSeen() {
        return world.regions().stream()
                .filter(region ->
                        region.type().equals(Region.LANDMARK) || region.type().equals(Region.STRUCTURE))
                .filter(region -> explored.showsAnyOf(region.bounds()))
                .toList();
    }

    /** The marks that fall in a box, for a map whose bottom left tile is at (x, y). */
    private void drawMarks(Pen pen, Rectangle box, float x, float y, float pixels) {
        for (Quest.Relic relic : adventure.quest().relics(Quest.Stage.HIDDEN)) {
            int colour = relic.item().colour() << 8 | 0xFF;
            mark(
                    pen,
                    box,
                    Icons.RELIC,
                    x + pixels * relic.holder().x(),
                    y + pixels * relic.holder().y(),
                    colour);
        }
        mark(
                pen,
                box,
                Icon.FLAG,
                x + pixels * world.spawn().x(),
                y + pixels * world.spawn().y() + MARK / 2f,
                SPAWN);
        Player player = adventure.player();
        pen.icon(Icon.DOT, x + pixels * player.x(), y + pixels * (player.y() + 1), 11, 0, OUTLINE);
        pen.icon(Icon.DOT, x + pixels * player.x(), y + pixels * (player.y() + 1), 8, 0, PLAYER);
    }

    private static void mark(Pen pen, Rectangle box, Icon icon, float x, float y, int colour) {
        if (!box.contains(x, y)) return;
        pen.icon(icon, x, y, MARK + 4, 0, OUTLINE);
        pen.icon(icon, x, y, MARK, 0, colour);
    }

    @Override
    public void dispose() {
        world.removeListener(listener);
        mini.dispose();
        full.dispose();
    }
}
