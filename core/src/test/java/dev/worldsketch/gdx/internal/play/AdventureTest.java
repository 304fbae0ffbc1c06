package dev.worldsketch.gdx.internal.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.GridPoint2;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class AdventureTest {
    private final World world = Scenes.drawn("""
            #..................*#
            #...................#
            #...................#
            #...S...............#
            ##*$####!!!!#########
            #####################
            """);
    private final Adventure adventure = new Adventure(world);
    private final int stone = world.legend().tileId("stone");

    @AfterEach
    void leave() {
        adventure.dispose();
    }

    @Test
    void lavaSendsThePlayerBackToTheSpawn() {
        for (int step = 0; step < 200 && adventure.burns() == 0; step++)
            adventure.step(new Controls(false, true, false, false, false));
        assertThat(adventure.burns()).isEqualTo(1);
        assertThat(adventure.player().x()).isEqualTo(5);
    }

    @Test
    void findsEditsAndThePlayersPlaceSurviveASave() throws IOException {
        assertThat(adventure.dig(2, 1).name()).isEqualTo("amethyst");
        assertThat(adventure.dig(3, 1).name()).isEqualTo("treasure");
        assertThat(adventure.dig(19, 5)).as("out of reach").isEqualTo(Tile.EMPTY);
        assertThat(adventure.place(7, 2, stone)).isTrue();
        adventure.moveNear(15, 2);
        adventure.bookmark();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WorldFile.write(Saved.of(world), file);
        Adventure again =
                new Adventure(WorldFile.read(file.toByteArray()).world().orElseThrow());
        assertThat(again.world().hash()).isEqualTo(world.hash());
        assertThat(again.finds()).isEqualTo(Map.of("crystal", 1, "treasure", 1));
        assertThat(again.player().x()).isEqualTo(16);
        again.dispose();
    }

    @Test
    void reedsGoWithTheBlockThatTheyGrewOn() {
        Scenes.fill(world, TileLayer.DECOR, 6, 2, 1, 3, "reeds");
        adventure.dig(6, 1);
        assertThat(IntStream.range(2, 5).map(y -> world.tileId(TileLayer.DECOR, 6, y)))
                .containsOnly(0);
    }

    @Test
    void noBlockIsBuiltInsideThePlayerOrOutsideTheWorld() {
        assertThat(adventure.place(5, 4, stone)).isFalse();
        assertThat(adventure.place(-1, 3, stone)).isFalse();
        assertThat(adventure.place(5, 4, world.legend().tileId("rope"))).isTrue();
        assertThat(adventure.place(6, 4, stone)).isTrue();
    }

    @Test
    void aStartInRockOrOverLavaOrOutsideTheWorldMovesToSafeGround() {
        for (GridPoint2 start : List.of(new GridPoint2(10, 20), new GridPoint2(9, 2), new GridPoint2(-50, -50))) {
            adventure.moveNear(start.x, start.y);
            for (int step = 0; step < 60; step++) adventure.step(Controls.NONE);
            assertThat(adventure.player().y()).isCloseTo(2, within(0.05f));
        }
        assertThat(adventure.burns()).isZero();
    }

    @Test
    void theHotbarOffersBlocksAPlatformARopeAndALight() {
        assertThat(new Hotbar(world.legend())
                        .slots().stream()
                                .map(id -> world.legend().tiles().get(id).name()))
                .containsExactly("dirt", "stone", "platform", "rope", "glowshroom");
    }
}
