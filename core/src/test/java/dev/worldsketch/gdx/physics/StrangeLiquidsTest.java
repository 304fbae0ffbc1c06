package dev.worldsketch.gdx.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.worldsketch.Size;
import dev.worldsketch.gdx.internal.files.TiledData;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.testing.Scenes;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrangeLiquidsTest {
    private static final String MANIFEST = """
            { "version": 2, "name": "strange", "extends": "default",
              "tiles": {
                "amber": { "like": "stone", "colour": "#C08020" },
                "brine": { "like": "water", "liquid": { "buoyancy": 1.6, "crust": "amber" } },
                "mist": { "like": "water", "liquid": { "swimmable": false, "meets": { "%s": "amber" } } } },
              "biomes": {
                "grassland": { "liquid": "brine", "wetness": 3 }, "jungle": { "liquid": "honey", "wetness": 3 },
                "frozen": { "liquid": "mist", "wetness": 3 } } }
            """;
    private static Pack pack;

    @BeforeAll
    static void load(@TempDir Path folder) throws IOException {
        pack = packMeeting("honey", folder);
    }

    private static Pack packMeeting(String other, Path folder) throws IOException {
        Files.writeString(folder.resolve("pack.json"), MANIFEST.formatted(other));
        return Pack.load(folder);
    }

    private static World tank(String liquid, int width) {
        World world = Scenes.empty(pack.legend(), 128, 64);
        Scenes.fill(world, TileLayer.BLOCKS, 0, 0, 128, 10, "stone");
        Scenes.fill(world, TileLayer.LIQUIDS, 0, 10, width, 30, liquid);
        world.addObject(new WorldObject(WorldObject.SPAWN, 4, 64 - 4));
        return world;
    }

    private record Swim(float across, float up, int burns) {}

    private static Swim swim(String liquid, String buttons, int steps) {
        Adventure adventure = new Adventure(tank(liquid, 128));
        adventure.player().placeAt(20, 20);
        for (int step = 0; step < steps; step++) adventure.step(PlayerTest.controls(buttons));
        Swim swim = new Swim(adventure.player().x() - 21, adventure.player().y() - 20, adventure.burns());
        adventure.dispose();
        return swim;
    }

    @Test
    void theCharacterFollowsTheTraits() {
        assertThat(swim("water", "r", 60).across / swim("honey", "r", 60).across)
                .isBetween(2.7f, 3.1f);
        assertThat(swim("water", "", 60).up).isBetween(-1.6f, -1.4f);
        assertThat(swim("brine", "", 60).up).isBetween(4f, 4.6f);
        assertThat(swim("mist", "u", 60).up).isLessThan(-9.9f);
        assertThat(swim("honey", "j", 700).up).isGreaterThan(16);
        assertThat(swim("acid", "", 55).burns).isZero();
        assertThat(swim("acid", "", 65).burns).isOne();
        assertThat(swim("lava", "", 1).burns).isOne();
    }

    private static int stepsToSpread(String liquid) {
        World world = tank(liquid, 4);
        LiquidFlow flow = new LiquidFlow(world);
        int steps = 0;
        for (; steps < 20_000 && !flow.isSettled(); steps++) flow.step();
        assertThat(flow.isSettled()).isTrue();
        assertThat(world.liquidAt(60, 10).name()).isEqualTo(liquid);
        return steps;
    }

    @Test
    void honeySpreadsSlowlyAndComesToRest() {
        assertThat(stepsToSpread("honey")).isGreaterThan(3 * stepsToSpread("water"));
    }

    @Test
    void generatedLiquidsThatDoNotMixArePartedByTheirCrust() {
        Generator generator = Generator.standard().withPack(pack);
        World world = generator.generate(generator
                .newRecipe(Sketches.of("................\n" + "gjfgxjgfljgfxgjg\n".repeat(5)))
                .withSize(new Size(512, 256))
                .withSeed(1));
        Set<String> seen = new HashSet<>();
        for (int y = 0; y < world.height(); y++) {
            for (int x = 0; x < world.width(); x++) {
                Tile liquid = world.liquidAt(x, y);
                seen.add(liquid.name());
                seen.add(world.tileAt(TileLayer.BLOCKS, x, y).name());
                for (Tile next : new Tile[] {world.liquidAt(x + 1, y), world.liquidAt(x, y + 1)}) {
                    if (liquid.liquid() && next.liquid())
                        assertThat(liquid.mixesWith(next)).isTrue();
                }
            }
        }
        assertThat(seen).contains("brine", "honey", "mist", "acid", "lava", "amber");
    }

    @Test
    void anExportCallsAnyHarmfulLiquidLava() {
        Tile acid = pack.legend().tiles().get(pack.legend().tileId("acid"));
        assertThat(TiledData.propertiesOf(acid).getString("liquid", "")).isEqualTo("lava");
        assertThat(TiledData.propertiesOf(acid).getDouble("liquidHarm", 0)).isEqualTo(35);
    }

    @Test
    void aPairMustNameALiquid(@TempDir Path folder) {
        assertThatThrownBy(() -> packMeeting("stone", folder)).hasMessageContaining("'stone' is not a liquid");
    }
}
