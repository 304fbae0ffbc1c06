package dev.worldsketch.gdx.internal.studio.state;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.setting.Settings;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Map;

/** A named set of settings. Those that it leaves out go back to their defaults. */
public record Preset(Message name, Message about, Map<String, Double> values) {
    public static final List<Preset> ALL = List.of(
            new Preset(message("studio.preset.standard"), message("studio.preset.standardAbout"), Map.of()),
            new Preset(
                    message("studio.preset.asDrawn"),
                    message("studio.preset.asDrawnAbout"),
                    Map.of("biomes.freedom", 0.05, "biomes.transition", 0.0, "ground.roughness", 0.4)),
            new Preset(
                    message("studio.preset.wild"),
                    message("studio.preset.wildAbout"),
                    Map.of("biomes.freedom", 0.8, "biomes.transition", 0.8, "ground.roughness", 2.2)),
            new Preset(
                    message("studio.preset.caverns"),
                    message("studio.preset.cavernsAbout"),
                    Map.of("caves.amount", 0.8, "caves.scaleX", 95.0, "caves.scaleY", 64.0, "liquids.depth", 70.0)),
            new Preset(
                    message("studio.preset.antNest"),
                    message("studio.preset.antNestAbout"),
                    Map.of(
                            "caves.amount",
                            0.25,
                            "caves.scaleX",
                            26.0,
                            "caves.scaleY",
                            22.0,
                            "horizontalTunnels.count",
                            60.0,
                            "verticalTunnels.count",
                            50.0,
                            "surfaceTunnels.count",
                            16.0)),
            new Preset(
                    message("studio.preset.flooded"),
                    message("studio.preset.floodedAbout"),
                    Map.of("liquids.amount", 1.0, "liquids.threshold", 0.65, "liquids.depth", 90.0)),
            new Preset(
                    message("studio.preset.treasure"),
                    message("studio.preset.treasureAbout"),
                    Map.of(
                            "treasure.count",
                            40.0,
                            "ores.amount",
                            1.0,
                            "crystals.voronoiCount",
                            40.0,
                            "crystals.worleyCount",
                            30.0)),
            new Preset(
                    message("studio.preset.overgrown"),
                    message("studio.preset.overgrownAbout"),
                    Map.of("decor.trees", 3.0, "decor.plants", 2.2)));

    /** Each value is brought within what the generator allows, so no preset gets round a policy. */
    public Recipe applyTo(Recipe recipe, Generator generator) {
        Recipe changed = recipe.withSettings(Settings.DEFAULTS);
        for (Setting setting : generator.settings()) {
            Double value = values.get(setting.key());
            if (value != null && !generator.policy().isLocked(setting.key()))
                changed = changed.with(setting.key(), Math.max(setting.min(), Math.min(setting.max(), value)));
        }
        return changed;
    }
}
