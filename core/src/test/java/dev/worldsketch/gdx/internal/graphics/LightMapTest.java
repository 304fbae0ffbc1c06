package dev.worldsketch.gdx.internal.graphics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import org.junit.jupiter.api.Test;

class LightMapTest {
    private final World world = Scenes.flat(256, 256, 200);
    private final LightMap light = new LightMap();

    private int channel(int x, int y, int shift) {
        return light.colour((x - light.left()) / light.cell(), (y - light.bottom()) / light.cell()) >>> shift & 0xFF;
    }

    private int red(int x, int y) {
        return channel(x, y, 24);
    }

    @Test
    void daylightFadesWithDepthAndReachesFartherDownAShaft() {
        Scenes.fill(world, TileLayer.WALLS, 0, 0, 256, 200, "stone-wall");
        Scenes.fill(world, TileLayer.BLOCKS, 100, 150, 3, 50, "empty");
        light.compute(world, 40, 150, 140, 220, Float.NaN, Float.NaN);
        assertThat(red(50, 205)).isEqualTo(255);
        assertThat(red(50, 194)).isStrictlyBetween(red(50, 180), 255);
        assertThat(red(101, 188)).isGreaterThan(red(50, 188) + 60);
        assertThat(red(101, 160)).isLessThan(45);
    }

    @Test
    void lavaCrystalsAndTheLampGlowInTheirOwnColours() {
        Scenes.fill(world, TileLayer.WALLS, 0, 0, 256, 200, "stone-wall");
        Scenes.fill(world, TileLayer.BLOCKS, 10, 50, 200, 10, "empty");
        world.setTile(TileLayer.LIQUIDS, 30, 50, "lava");
        world.setTile(TileLayer.BLOCKS, 90, 50, "amethyst");
        light.compute(world, 20, 40, 180, 70, 150, 55);
        assertThat(red(33, 52)).isGreaterThan(channel(33, 52, 8) + 100);
        assertThat(channel(92, 52, 8)).isGreaterThan(channel(92, 52, 16) + 60);
        assertThat(red(155, 55)).isGreaterThan(200);
        assertThat(red(120, 55)).isLessThan(45);
    }

    @Test
    void aTileIsAsBrightAtTheEdgeOfTheViewAsInItsMiddle() {
        World caves = Scenes.generated("classic", "512x256", 1);
        for (int x = 40; x < 480; x += 7) {
            int y = 10 + x / 2;
            light.compute(caves, x - 40, y - 25, x + 40, y + 25, Float.NaN, Float.NaN);
            int middle = red(x, y);
            light.compute(caves, x, y, x + 80, y + 50, Float.NaN, Float.NaN);
            assertThat(red(x, y)).isEqualTo(middle);
        }
    }
}
