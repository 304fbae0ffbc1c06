package dev.worldsketch.gdx.internal.play;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import org.junit.jupiter.api.Test;

class PickupsTest {
    private static final Controls LEFT = new Controls(true, false, false, false, false);
    private static final Controls RIGHT = new Controls(false, true, false, false, false);

    private static void walk(Adventure adventure, Controls way) {
        for (int step = 0; step < 180; step++) adventure.step(way);
    }

    @Test
    void aDoorHoldsUntilItsKeyIsFetchedAndASaveRemembers() {
        GdxNativesLoader.load();
        World world = Scenes.drawn("""
                ######################
                #....................#
                #....................#
                #....................#
                #......S..........C..#
                ######################
                """);
        world.addObject(new WorldObject(WorldObject.KEY, 2, 1));
        world.addObject(new WorldObject(WorldObject.DOOR, 12, 1));
        Scenes.fill(world, TileLayer.DECOR, 12, 1, 1, 4, "door");
        Adventure first = new Adventure(world);
        walk(first, RIGHT);
        assertThat(first.player().x()).isBetween(10.5f, 11.5f);
        assertThat(first.dig(12, 2)).isEqualTo(Tile.EMPTY);
        walk(first, LEFT);
        first.dispose();

        Adventure second = new Adventure(world);
        assertThat(second.keys()).isOne();
        walk(second, RIGHT);
        assertThat(second.keys()).isZero();
        assertThat(second.finds()).containsEntry("chest", 1).containsEntry("key", 1);
        assertThat(world.tileId(TileLayer.DECOR, 12, 4)).isZero();
        assertThat(world.tileAt(TileLayer.DECOR, 18, 1).name()).isEqualTo("open-chest");
        second.dispose();

        Adventure third = new Adventure(world);
        walk(third, RIGHT);
        assertThat(third.player().x()).isGreaterThan(18);
        assertThat(third.keys()).isZero();
        assertThat(third.finds()).containsEntry("chest", 1);
        third.dispose();
    }
}
