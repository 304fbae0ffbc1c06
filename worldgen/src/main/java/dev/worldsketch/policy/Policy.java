package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Shipped;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.SettingRule;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What players may do. Give it to {@code Generator.withPolicy}, which enforces it; the questions here are for widgets.
 * Biomes and settings go by name, in any letter case. Immutable. docs/policies.md explains each rule.
 */
public final class Policy {
    /** Allows everything. */
    public static final Policy OPEN = builder().build();

    private static final List<String> SHIPPED = List.of("sandbox", "survival", "children");
    private static final int MAX_FILE_BYTES = 1 << 20;

    private final PolicyBuilder rules;

    Policy(PolicyBuilder rules) {
        this.rules = rules;
    }

    /** Starts a policy that allows everything. */
    public static PolicyBuilder builder() {
        return new PolicyBuilder();
    }

    /**
     * Reads a policy's file.
     *
     * @throws BadInputException naming the file and line of an unknown key, or the rules that contradict each other
     */
    public static Policy load(Path file) {
        byte[] json;
        try {
            json = InputFile.read(file, MAX_FILE_BYTES);
        } catch (BadInputException unreadable) {
            throw unreadable.in(file.toString());
        }
        return read(json, file.toString());
    }

    /** The same for a file's bytes; messages call it by {@code fileName}. */
    public static Policy read(byte[] json, String fileName) {
        return PolicyReader.read(Json.parse(json, fileName), fileName);
    }

    /** The names of the policies in the jar. */
    public static List<String> shippedNames() {
        return SHIPPED;
    }

    /** A policy that ships in the jar: "sandbox", "survival" or "children". */
    public static Policy shipped(String name) {
        String known = SHIPPED.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new BadInputException(Suggestions.unknown("policy", name, SHIPPED)));
        return read(Shipped.read("policies/" + known + ".json").orElseThrow(), Json.BUILT_IN + known + ".json");
    }

    /** A title for players, or empty. */
    public String name() {
        return rules.name;
    }

    /** Whether a setting keeps its default whatever a player does. A hidden one is locked too. */
    public boolean isLocked(String setting) {
        return SettingRule.find(rules.settings.values(), setting).locked() || isHidden(setting);
    }

    /** Whether widgets should leave a setting out. */
    public boolean isHidden(String setting) {
        return SettingRule.find(rules.settings.values(), setting).hidden();
    }

    /** Whether a biome may be drawn and may appear. */
    public boolean allows(String biome) {
        return share(biome).max() > 0;
    }

    /**
     * Whether a landmark of the pack is built, and may be pinned. A policy of version 1 that lists structures allows no
     * landmark unless it lists those too: its author named every place that a world may have.
     *
     * @since 0.2.0
     */
    public boolean allowsLandmark(String name) {
        if (rules.landmarks != null) return rules.landmarks.contains(Text.fold(name));
        return rules.structures == null || rules.holdsCoupledSettings;
    }

    /** Whether a structure of the pack is built, and may be pinned. */
    public boolean allowsStructure(String name) {
        return rules.structures == null || rules.structures.contains(Text.fold(name));
    }

    /** Whether every world must have some of this biome. */
    public boolean requires(String biome) {
        return rules.requires(Text.fold(biome));
    }

    /** {@link Share#NONE} for a biome that is not allowed. */
    public Share share(String biome) {
        return rules.shareOf(Text.fold(biome));
    }

    /** The biome that a cell of a canvas of this size must have, as the policy spells it, if it is fixed. */
    public Optional<String> fixedBiome(int x, int y, int width, int height) {
        for (FixedArea area : rules.fixed) {
            if (area.holds(x, y, width, height)) return Optional.of(area.biome());
        }
        return Optional.empty();
    }

    /** The areas of the canvas that are always one biome. */
    public List<FixedArea> fixedAreas() {
        return List.copyOf(rules.fixed);
    }

    /** The least width and height of a world. */
    public Size minSize() {
        return rules.minSize;
    }

    /** The greatest width and height of a world. */
    public Size maxSize() {
        return rules.maxSize;
    }

    /** The size that a new world starts with. */
    public Size defaultSize() {
        return nearest(Objects.requireNonNullElse(rules.defaultSize, Size.DEFAULT));
    }

    /** The allowed size that is nearest to this one. */
    public Size nearest(Size size) {
        return new Size(
                Math.max(minSize().width(), Math.min(maxSize().width(), size.width())),
                Math.max(minSize().height(), Math.min(maxSize().height(), size.height())));
    }

    /** The least width and height of a sketch. */
    public CanvasSize minCanvas() {
        return rules.minCanvas;
    }

    /** The greatest width and height of a sketch. */
    public CanvasSize maxCanvas() {
        return rules.maxCanvas;
    }

    /** The allowed canvas that is nearest to this one. */
    public CanvasSize nearest(CanvasSize canvas) {
        return new CanvasSize(
                Math.max(minCanvas().width(), Math.min(maxCanvas().width(), canvas.width())),
                Math.max(minCanvas().height(), Math.min(maxCanvas().height(), canvas.height())));
    }

    /** The seed that every world must have, if there is one. */
    public OptionalLong seed() {
        return rules.seed;
    }

    /**
     * The most edits that a recipe may have, of the biome map and of objects together. With no cap it is
     * {@link Integer#MAX_VALUE}, as are the two caps below.
     *
     * @since 0.2.0
     */
    public int maxEdits() {
        return rules.maxEdits;
    }

    /**
     * The most marks that a recipe may have.
     *
     * @since 0.2.0
     */
    public int maxMarks() {
        return rules.maxMarks;
    }

    /**
     * The most points that a recipe's marks may have together.
     *
     * @since 0.2.0
     */
    public int maxMarkPoints() {
        return rules.maxMarkPoints;
    }

    /** Whether players have this part of the studio. */
    public boolean offers(Feature feature) {
        return !rules.withheld.contains(feature);
    }

    /** Differs between policies that could give different worlds from one recipe; empty if this one changes none. */
    public String fingerprint() {
        String shaping = rules.shaping();
        return shaping.equals(OPEN.rules.shaping()) ? "" : Long.toHexString(Hash.ofText(shaping));
    }

    /**
     * For Worldsketch's own packages, which share more than games may rely on. Games have no use for it.
     *
     * @param view an interface from an {@code internal} package
     * @throws ClassCastException if this class has no such view
     * @since 0.2.0
     */
    public <T> T internals(Class<T> view) {
        return view.cast(new BuiltPolicy(rules));
    }
}
