package dev.worldsketch.gdx.internal.play;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.gdx.internal.play.Quest.Stage;
import dev.worldsketch.gdx.physics.Controls;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.save.Saved;
import dev.worldsketch.save.WorldFile;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class QuestTest {
    private final World world = Scenes.flat(256, 64, 10);
    private final List<String> heard = new ArrayList<>();
    private Adventure adventure;

    private void start(World played) {
        if (adventure != null) adventure.dispose();
        adventure = new Adventure(played, Pack.standard(), new News() {
            @Override
            public void say(Message sentence) {
                heard.add(sentence.toString());
            }

            @Override
            public void entered(Message place) {
                heard.add("in " + place);
            }

            @Override
            public void found(Loot loot) {
                heard.add(loot.text());
            }

            @Override
            public void won() {
                heard.add("won");
            }
        });
    }

    @AfterEach
    void leave() {
        adventure.dispose();
    }

    private void add(String type, int x, int y, String property, String value) {
        world.addObject(new WorldObject(type, x, y, "", CustomProperties.EMPTY.with(property, value)));
    }

    /** For at most ten seconds. */
    private void walkTo(int x) {
        for (int step = 0; step < 600 && Math.abs(adventure.player().x() - x) > 0.5f; step++) {
            boolean right = adventure.player().x() < x;
            adventure.step(new Controls(!right, right, false, false, false));
        }
    }

    private void saveAndLoad() throws IOException {
        adventure.bookmark();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        WorldFile.write(Saved.of(adventure.world()), file);
        start(WorldFile.read(file.toByteArray()).world().orElseThrow());
    }

    private List<Stage> stages() {
        return adventure.quest().relics().stream().map(Quest.Relic::stage).toList();
    }

    @Test
    void relicsAreFoundCarriedAndBroughtHomeAcrossSaves() throws IOException {
        add(WorldObject.CHEST, 20, 10, Loot.PROPERTY, "coin:3");
        add(WorldObject.CHEST, 30, 10, Loot.PROPERTY, "harvest-bell:1,coin:2");
        add(WorldObject.CHEST, 60, 10, Loot.PROPERTY, "warden-crown:1");
        start(world);
        assertThat(adventure.quest().nearest(0, 10).orElseThrow().item().name()).isEqualTo("harvest-bell");
        walkTo(32);
        saveAndLoad();
        assertThat(stages()).containsExactly(Stage.CARRIED, Stage.HIDDEN);
        walkTo(4);
        saveAndLoad();
        assertThat(stages()).containsExactly(Stage.HOME, Stage.HIDDEN);
        walkTo(60);
        assertThat(adventure.quest().isWon()).isFalse();
        walkTo(4);
        saveAndLoad();
        walkTo(6);
        assertThat(adventure.quest().isWon()).isTrue();
        assertThat(adventure.quest().worth())
                .isEqualTo(Loot.parse("coin:5,harvest-bell,warden-crown").value(Pack.standard()));
        assertThat(heard)
                .containsExactly(
                        "coin:3", "harvest-bell:1,coin:2", "A relic is home. 1 more to find.", "warden-crown:1", "won");
    }

    @Test
    void aBuriedTreasureShowsWhatItHeld() {
        world.setTile(TileLayer.BLOCKS, 6, 9, "treasure");
        add(WorldObject.TREASURE, 6, 9, Loot.PROPERTY, "echo-stone:1");
        start(world);
        adventure.dig(6, 9);
        assertThat(heard).containsExactly("echo-stone:1");
        assertThat(stages()).containsExactly(Stage.CARRIED);
    }

    @Test
    void aKeyOpensEveryDoorOfItsLockAndNoOther() throws IOException {
        add(WorldObject.KEY, 10, 10, "lock", "boss");
        world.addObject(new WorldObject(WorldObject.KEY, 12, 10));
        add(WorldObject.DOOR, 20, 10, "lock", "boss");
        add(WorldObject.DOOR, 30, 10, "lock", "boss");
        add(WorldObject.DOOR, 40, 10, "lock", "vault");
        start(world);
        walkTo(25);
        saveAndLoad();
        assertThat(adventure.keys()).isEqualTo(2);
        walkTo(50);
        assertThat(adventure.player().x()).isBetween(38f, 40f);
        assertThat(adventure.keys()).as("the plain key").isOne();
        assertThat(heard).last().asString().contains("locked");
    }

    @Test
    void aPlaceIsNamedOnEnteringAndNotAgainAtItsEdge() {
        world.addRegion(new Region(Region.STRUCTURE, "old-keep", new TileRect(20, 8, 40, 20)));
        world.addRegion(new Region(Region.ROOM, "great-hall", new TileRect(40, 10, 10, 8)));
        world.addRegion(new Region("music", "sad", new TileRect(10, 8, 5, 20)));
        start(world);
        for (int x : new int[] {24, 17, 44, 4, 24}) walkTo(x);
        assertThat(heard).containsExactly("in Old keep", "in Old keep: Great hall", "in Old keep");
    }

    @Test
    void theMapFillsInAndASaveKeepsIt() throws IOException {
        start(world);
        walkTo(60);
        adventure.exploration().toggleRevealed();
        saveAndLoad();
        Exploration map = adventure.exploration();
        assertThat(map.shows(250, 10)).isTrue();
        map.toggleRevealed();
        assertThat(List.of(map.shows(0, 10), map.shows(90, 10), map.shows(120, 10), map.shows(60, 63)))
                .containsExactly(true, true, false, false);
        assertThat(map.showsAnyOf(new TileRect(90, 0, 100, 64))).isTrue();
        assertThat(map.showsAnyOf(new TileRect(120, 0, 100, 64))).isFalse();
    }

    /** The first array is the frozen form of version 1: the second cell of the second row is seen. */
    @Test
    void aStoredMapIsReadAndADamagedOneIsBlank() {
        byte[] frozen = {1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2};
        for (byte[] stored : List.of(frozen, new byte[0], new byte[] {1}, new byte[] {9, 1, -1})) {
            world.setData(world.data().with(Exploration.DATA, stored));
            start(world);
            assertThat(adventure.exploration().shows(4, 4)).isEqualTo(stored == frozen);
            assertThat(adventure.exploration().shows(0, 0)).isFalse();
        }
    }

    @Test
    void aSaveOfTheFirstReleasePlaysWithNoGoal() throws IOException {
        start(WorldFile.read(
                        Files.readAllBytes(Checkout.file("worldgen/src/test/resources/frozen/world-1.worldsketch")))
                .world()
                .orElseThrow());
        for (int step = 0; step < 30; step++) adventure.step(Controls.NONE);
        assertThat(adventure.quest().relics()).isEmpty();
        assertThat(heard).doesNotContain("won");
        assertThat(adventure.exploration().percent()).isPositive();
    }
}
