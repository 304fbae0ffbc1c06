package dev.worldsketch.benchmark;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.gdx.internal.graphics.LightMap;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.World;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The work of the play screen that is not drawing, on the classic sketch. */
public class PlayBenchmark extends Timed {
    /** Half of a full-HD window zoomed right out, in tiles. */
    private static final int HALF_WIDTH = 60;

    private static final int HALF_HEIGHT = 34;

    @Param("8192x4096")
    public String world;

    private final LightMap light = new LightMap();
    private World tiles;
    private Adventure adventure;
    private GridPoint2 cave;
    private int frame;

    @Setup
    public void enter() {
        tiles = Scenes.generated("classic", world, 1);
        adventure = new Adventure(tiles);
        cave = new GridPoint2(tiles.width() / 2, tiles.height() / 3);
        adventure.moveNear(cave.x, cave.y);
        for (int step = 0; step < 300; step++) adventure.step(Controls.NONE);
        cave.set((int) adventure.player().x(), Math.round(adventure.player().y()));
    }

    /** Controls, colliders, Box2D, liquids and light, while running and jumping to and fro in a cave. */
    @Benchmark
    public int frame() {
        boolean right = frame++ % 1200 < 600;
        adventure.step(new Controls(!right, right, false, false, frame % 50 < 25));
        float x = adventure.player().x();
        float y = adventure.player().y();
        light.compute(
                tiles, (int) x - HALF_WIDTH, (int) y - HALF_HEIGHT, (int) x + HALF_WIDTH, (int) y + HALF_HEIGHT, x, y);
        return light.colour(0, 0);
    }

    /** A block under the player's feet dug out or put back, with the step that rebuilds its colliders. */
    @Benchmark
    public void dig() {
        boolean changed = tiles.isSolid(cave.x, cave.y - 3)
                ? adventure.dig(cave.x, cave.y - 3).solid()
                : adventure.place(cave.x, cave.y - 3, tiles.legend().tileId("stone"));
        if (!changed) throw new IllegalStateException("nothing was dug or built at " + cave);
        adventure.step(Controls.NONE);
    }

    @TearDown
    public void leave() {
        adventure.dispose();
    }
}
