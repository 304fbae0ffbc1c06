package dev.worldsketch.gdx.studio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.gdx.theme.UiTheme;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

/** A game's "new world" screen on a phone, under a policy that offers neither the World step nor the eraser. */
class PhoneGameTest {
    @Test
    void aPlayerDrawsRemovesAPinLooksPlaysAndFinishes() throws IOException {
        String json = """
                {"version": 2, "biomes": {"share": {"lava": {"max": 0.2}}}, "studio": {"tools": ["brush", "fill", "spawn"], "panels": []}}
                """;
        Generator generator =
                Generator.standard().withPolicy(Policy.read(json.getBytes(StandardCharsets.UTF_8), "phone.json"));
        AtomicReference<World> handed = new AtomicReference<>();
        try (Fingers fingers = new Fingers(() ->
                StudioDriver.small(generator).theme(UiTheme.light()).onFinished("Start the adventure", handed::set))) {
            StudioDriver studio = fingers.driver;
            fingers.tap("Start");
            fingers.tap(fingers.at("canvas", 0.5, 0.6));
            assertThat(studio.recipe().marks()).hasSize(1);
            fingers.tap("Fill", "Lava");
            fingers.tap(fingers.at("canvas", 0.1, 0.95));
            studio.world();
            assertThat(studio.text("status")).containsIgnoringCase("lava");
            assertThat(fingers.faults("game")).isEmpty();

            fingers.turnTo(Device.SIDEWAYS);
            assertThat(fingers.faults("game")).isEmpty();
            fingers.tap("Remove");
            fingers.tap(fingers.at("canvas", 0.5, 0.6));
            assertThat(studio.recipe().marks()).isEmpty();

            fingers.tap("World");
            studio.world();
            fingers.tap("world");
            fingers.window.await("play has begun", studio.parts().playing::isOn);
            fingers.window.run(studio.parts().playing::stop);
            fingers.tap("Start the adventure");
            fingers.window.await("the game has the world", () -> handed.get() != null);
            assertThat(handed.get().recipe()).isEqualTo(studio.recipe());
        }
    }
}
