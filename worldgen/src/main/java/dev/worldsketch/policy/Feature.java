package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/** A part of the studio that a policy can withhold. */
public enum Feature {
    BRUSH(Group.TOOLS, "brush"),
    FILL(Group.TOOLS, "fill"),
    LINE(Group.TOOLS, "line"),
    RECTANGLE(Group.TOOLS, "rectangle"),
    ELLIPSE(Group.TOOLS, "ellipse"),
    ERASER(Group.TOOLS, "eraser"),
    PICKER(Group.TOOLS, "picker"),
    /** Withholding this, the spawn or structures also refuses recipes with such marks. */
    TUNNEL(Group.TOOLS, "tunnel"),
    SPAWN(Group.TOOLS, "spawn"),
    STRUCTURE(Group.TOOLS, "structure"),
    PENCIL(Group.TOOLS, "pencil"),
    RESET(Group.TOOLS, "reset"),
    KEEP(Group.TOOLS, "keep"),
    TEMPLATE(Group.TOOLS, "template"),
    WEIGHTS(Group.TOOLS, "weights"),
    FAMILIES(Group.TOOLS, "families"),
    HISTORY(Group.TOOLS, "history"),
    BIOMES_PANEL(Group.PANELS, "biomes"),
    WORLD_PANEL(Group.PANELS, "world"),
    SETTINGS_PANEL(Group.PANELS, "settings"),
    ADVANCED_PANEL(Group.PANELS, "advanced"),
    SEEDS_PANEL(Group.PANELS, "seeds"),
    LAYERS_PANEL(Group.PANELS, "layers"),
    PRESETS_PANEL(Group.PANELS, "presets"),
    WORKSHOP_PANEL(Group.PANELS, "workshop"),
    IMPORT_PICTURE(Group.IMPORTS, "picture"),
    IMPORT_FILE(Group.IMPORTS, "file"),
    IMPORT_SHARE_CODE(Group.IMPORTS, "shareCode"),
    EXPORT_PNG(Group.EXPORTS, "png"),
    EXPORT_TMX(Group.EXPORTS, "tmx"),
    EXPORT_FILE(Group.EXPORTS, "file"),
    EXPORT_SHARE_CODE(Group.EXPORTS, "shareCode"),
    /**
     * Continuing a drawing beyond its canvas. Withholding it also makes {@code Generator.continued} refuse.
     *
     * @since 0.2.0
     */
    CONTINUE(Group.TOOLS, "continue");

    /** The lists under "studio" in a policy's file. */
    enum Group {
        TOOLS,
        PANELS,
        IMPORTS,
        EXPORTS;

        List<Feature> features() {
            return Stream.of(Feature.values())
                    .filter(feature -> feature.group == this)
                    .toList();
        }

        /** The feature with this name in any letter case. */
        Feature named(String word) {
            return features().stream()
                    .filter(feature -> feature.word.equalsIgnoreCase(word))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException(Suggestions.unknown(
                            Json.word(this).replaceFirst("s$", ""),
                            word,
                            features().stream().map(Feature::word).toList())));
        }
    }

    private final Group group;
    private final String word;

    Feature(Group group, String word) {
        this.group = group;
        this.word = word;
    }

    /** Its name in a policy's file. */
    public String word() {
        return word;
    }
}
