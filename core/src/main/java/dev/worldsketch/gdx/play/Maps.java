package dev.worldsketch.gdx.play;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.files.MapColours;
import dev.worldsketch.gdx.internal.files.MapLabels;
import dev.worldsketch.gdx.internal.graphics.PixelTexture;
import dev.worldsketch.gdx.physics.Player;
import dev.worldsketch.world.World;

/** The minimap, and the map of the whole world. */
final class Maps implements Disposable {
    private static final int MINI_WIDTH = 200;
    private static final int MINI_HEIGHT = 120;
    private static final int MINI_REFRESH_FRAMES = 4;
    private static final int MAX_SIDE = 2048;
    private static final int OUTSIDE = 0x12141FFF;
    private static final int SPAWN = 0xE0483CFF;

    private final World world;
    private final MapColours colours;
    private final PixelTexture mini = new PixelTexture(Texture.TextureFilter.Nearest);
    private final PixelTexture full = new PixelTexture(Texture.TextureFilter.Nearest);
    private boolean stale = true;
    private final World.Listener listener = (layer, x, y) -> stale = true;
    private int frames;

    Maps(World world) {
        this.world = world;
        colours = new MapColours(world);
        world.addListener(listener);
    }

    void drawMini(Pen pen, Player player) {
        if (frames++ % MINI_REFRESH_FRAMES == 0) {
            int left = (int) player.x() - MINI_WIDTH / 2;
            int bottom = (int) player.y() + 1 - MINI_HEIGHT / 2;
            mini.paint(
                    MINI_WIDTH,
                    MINI_HEIGHT,
                    (x, y) -> world.contains(left + x, bottom + y) ? colours.at(left + x, bottom + y) : OUTSIDE);
        }
        float x = pen.width - MINI_WIDTH - 14;
        float y = pen.height - MINI_HEIGHT - 14;
        mini.draw(pen.batch, x, y, MINI_WIDTH, MINI_HEIGHT);
        pen.frame(x, y, MINI_WIDTH, MINI_HEIGHT, Pen.PANEL);
        pin(pen, x + MINI_WIDTH / 2f, y + MINI_HEIGHT / 2f, Pen.ACCENT);
    }

    void drawFull(Pen pen, Player player) {
        if (stale) {
            int skip = (Math.max(world.width(), world.height()) + MAX_SIDE - 1) / MAX_SIDE;
            full.paint(
                    Math.max(1, world.width() / skip),
                    Math.max(1, world.height() / skip),
                    (x, y) -> colours.at(x * skip, y * skip));
            stale = false;
        }
        float scale = Math.min((pen.width - 40) / world.width(), (pen.height - 90) / world.height());
        float x = (pen.width - scale * world.width()) / 2;
        float y = (pen.height - scale * world.height()) / 2 + 15;
        pen.box(0, 0, pen.width, pen.height, OUTSIDE);
        full.draw(pen.batch, x, y, scale * world.width(), scale * world.height());
        for (MapLabels.Label label : MapLabels.of(world, scale, text -> pen.widthOf(text.toString()), Pen.LINE))
            pen.caption(label.text().toString(), x + scale * label.x(), y + scale * label.y());
        pin(pen, x + scale * world.spawn().x(), y + scale * world.spawn().y(), SPAWN);
        pin(pen, x + scale * player.x(), y + scale * player.y(), Pen.ACCENT);
        pen.frame(x + scale * player.x() - 8, y + scale * player.y() - 8, 16, 16, Pen.ACCENT);
        pen.label("You are the yellow mark; the spawn is red. M closes the map.", pen.width / 2, 14, Pen.TEXT);
    }

    private static void pin(Pen pen, float x, float y, int colour) {
        pen.box(x - 3, y - 3, 6, 6, 0x000000FF);
        pen.box(x - 2, y - 2, 4, 4, colour);
    }

    @Override
    public void dispose() {
        world.removeListener(listener);
        mini.dispose();
        full.dispose();
    }
}
