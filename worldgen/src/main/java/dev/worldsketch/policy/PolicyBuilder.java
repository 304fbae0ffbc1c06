package dev.worldsketch.policy;

import dev.worldsketch.BadInputException;
import dev.worldsketch.Size;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.SettingRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Policy} in code. Each method is a key of a policy's file.
 *
 * <pre>{@code
 * Policy policy = Policy.builder().holdCoupledSettings().lock("liquids.amount", 0.4).share("lava", 0, 0.1).build();
 * }</pre>
 */
public final class PolicyBuilder {
    private static final int MAX_FIXED_AREAS = 64;

    // Biomes and settings are keyed by their folded names.
    final Map<String, SettingRule> settings = new TreeMap<>();
    final Map<String, String> required = new TreeMap<>();
    final Map<String, Share> shares = new TreeMap<>();
    final List<FixedArea> fixed = new ArrayList<>();
    final Set<Feature> withheld = EnumSet.noneOf(Feature.class);
    /** Each biome named, with the file and line that first named it. */
    final Map<String, String> mentions = new LinkedHashMap<>();

    @Nullable
    Set<String> allowed;

    @Nullable
    Set<String> structures;

    @Nullable
    Set<String> landmarks;

    String name = "";
    String file = "";
    Size minSize = Size.MIN;
    Size maxSize = Size.MAX;

    @Nullable
    Size defaultSize;

    CanvasSize minCanvas = CanvasSize.MIN;
    CanvasSize maxCanvas = CanvasSize.MAX;
    OptionalLong seed = OptionalLong.empty();
    boolean holdsCoupledSettings;
    int maxEdits = Integer.MAX_VALUE;
    int maxMarks = Integer.MAX_VALUE;
    int maxMarkPoints = Integer.MAX_VALUE;

    PolicyBuilder() {}

    /** Sets the title that players see. */
    public PolicyBuilder name(String title) {
        name = title;
        return this;
    }

    /**
     * Makes each limit on a setting also hold the settings that could undo it, as {@code "version": 2} does in a file.
     * Capping {@code caves.amount} then keeps players from adding tunnels, for example. Every new policy should call this.
     *
     * @see dev.worldsketch.setting.Coupling
     * @since 0.2.0
     */
    public PolicyBuilder holdCoupledSettings() {
        holdsCoupledSettings = true;
        return this;
    }

    /**
     * Caps a recipe's edits, of the biome map and of objects together.
     *
     * @since 0.2.0
     */
    public PolicyBuilder maxEdits(int edits) {
        maxEdits = count("edits", edits);
        return this;
    }

    /**
     * Caps a sketch's marks: its pins, tunnels and painted regions.
     *
     * @since 0.2.0
     */
    public PolicyBuilder maxMarks(int marks) {
        maxMarks = count("marks", marks);
        return this;
    }

    /**
     * Caps the points of all marks together. A pin has one, and a tunnel has one for each bend.
     *
     * @since 0.2.0
     */
    public PolicyBuilder maxMarkPoints(int points) {
        maxMarkPoints = count("markPoints", points);
        return this;
    }

    private static int count(String limit, int most) {
        if (most < 0) throw new BadInputException("limits." + limit + " must be 0 or more, not " + most);
        return most;
    }

    /** Narrows a setting's range. */
    public PolicyBuilder range(String setting, double min, double max) {
        return change(setting, rule -> rule.withRange(min, max));
    }

    /** Sets the value that a setting has until a player changes it. */
    public PolicyBuilder defaultValue(String setting, double value) {
        return change(setting, rule -> rule.withDefault(value));
    }

    /** Locks a setting at this value. */
    public PolicyBuilder lock(String setting, double value) {
        return change(setting, rule -> rule.lockedAt(value));
    }

    /** Locks a setting at its default. "caves.*" stands for a group, and "*" for all that no other rule names. */
    public PolicyBuilder lock(String setting) {
        return change(setting, rule -> rule.restricted(true, rule.hidden()));
    }

    /** Keeps a setting out of sight and at its default. It takes stars as {@link #lock(String)} does. */
    public PolicyBuilder hide(String setting) {
        return change(setting, rule -> rule.restricted(rule.locked(), true));
    }

    private PolicyBuilder change(String setting, UnaryOperator<SettingRule> change) {
        String key = Text.fold(setting);
        settings.put(key, change.apply(settings.getOrDefault(key, SettingRule.none(setting))));
        return this;
    }

    /** Once this is called, only the biomes given to it are allowed. */
    public PolicyBuilder allow(String... biomes) {
        if (allowed == null) allowed = new TreeSet<>();
        for (String biome : biomes) allowed.add(mention(biome));
        return this;
    }

    /** Once this is called, only the structures given to it are built or may be pinned. */
    public PolicyBuilder allowStructures(String... names) {
        if (structures == null) structures = new TreeSet<>();
        for (String structure : names) structures.add(Text.fold(structure));
        return this;
    }

    /**
     * Once this is called, only the landmarks given to it are built or may be pinned.
     *
     * @since 0.2.0
     */
    public PolicyBuilder allowLandmarks(String... names) {
        if (landmarks == null) landmarks = new TreeSet<>();
        for (String landmark : names) landmarks.add(Text.fold(landmark));
        return this;
    }

    /** Makes every world have at least one cell of each of these biomes. */
    public PolicyBuilder require(String... biomes) {
        for (String biome : biomes) required.put(mention(biome), biome);
        return this;
    }

    /** The least and the greatest share of the biome map, from 0 to 1. */
    public PolicyBuilder share(String biome, double min, double max) {
        shares.put(mention(biome), new Share(min, max));
        return this;
    }

    /** Makes an area of the canvas always one biome. A policy may have 64 such areas. */
    public PolicyBuilder fix(FixedArea area) {
        if (fixed.size() == MAX_FIXED_AREAS)
            throw new BadInputException("a policy may have at most " + MAX_FIXED_AREAS + " fixed areas");
        mention(area.biome());
        fixed.add(area);
        return this;
    }

    private String mention(String biome) {
        mentions.putIfAbsent(biome, "");
        return Text.fold(biome);
    }

    /** Limits the world's width and height, in tiles. */
    public PolicyBuilder size(Size min, Size max) {
        minSize = min;
        maxSize = max;
        return this;
    }

    /** Sets the size that a new world starts with. */
    public PolicyBuilder defaultSize(Size size) {
        defaultSize = size;
        return this;
    }

    /** Limits the sketch's width and height, in cells. */
    public PolicyBuilder canvas(CanvasSize min, CanvasSize max) {
        minCanvas = min;
        maxCanvas = max;
        return this;
    }

    /** Allows only this seed. */
    public PolicyBuilder seed(long only) {
        seed = OptionalLong.of(only);
        return this;
    }

    /** Takes tools, panels, imports or exports out of the studio. */
    public PolicyBuilder withhold(Feature... features) {
        withheld.addAll(List.of(features));
        return this;
    }

    /**
     * Makes the policy, which later calls on this builder do not change.
     *
     * @throws BadInputException if its rules contradict each other
     */
    public Policy build() {
        Policy policy = new Policy(copy());
        if (minSize.width() > maxSize.width() || minSize.height() > maxSize.height())
            throw contradiction("size.min is larger than size.max");
        if (defaultSize != null && !policy.defaultSize().equals(defaultSize))
            throw contradiction("size.default is outside size.min and size.max");
        if (minCanvas.width() > maxCanvas.width() || minCanvas.height() > maxCanvas.height())
            throw contradiction("canvas.min is larger than canvas.max");
        checkBiomes();
        return policy;
    }

    private void checkBiomes() {
        double least = 0;
        boolean unmeasured = false;
        for (String biome :
                mentions.keySet().stream().map(Text::fold).distinct().toList()) {
            double asked = shares.getOrDefault(biome, Share.ANY).min();
            double covered = FixedArea.covered(fixed.stream()
                    .filter(area -> Text.same(area.biome(), biome))
                    .toList());
            double most = shareOf(biome).max();
            if (most == 0 && (required.containsKey(biome) || asked > 0 || covered > 0))
                throw contradiction("'" + biome + "' is required, fixed or given a least share, but is not allowed");
            if (covered > most + Share.SLACK)
                throw contradiction("canvas.fixed covers " + Text.percent(covered) + " with '" + biome
                        + "', more than biomes.share." + biome + ".max");
            least += Math.max(asked, covered);
            unmeasured |= required.containsKey(biome) && asked == 0 && covered == 0;
        }
        if (least > 1 + (unmeasured ? -Share.SLACK : Share.SLACK))
            throw contradiction(
                    "the least shares, fixed areas and required biomes add up to more than the whole world");
        for (FixedArea area : fixed) {
            for (FixedArea other : fixed) {
                if (area.overlaps(other) && !Text.same(area.biome(), other.biome()))
                    throw contradiction(
                            "the fixed areas of '" + area.biome() + "' and '" + other.biome() + "' overlap");
            }
        }
        if (allowed != null) checkRoom(allowed);
    }

    void checkRoom(Collection<String> biomes) {
        double room = biomes.stream().mapToDouble(biome -> shareOf(biome).max()).sum();
        if (room < 1 - Share.SLACK)
            throw contradiction(
                    "the allowed biomes at their greatest shares fill only " + Text.percent(room) + " of a world");
    }

    Share shareOf(String foldedBiome) {
        return allowed == null || allowed.contains(foldedBiome)
                ? shares.getOrDefault(foldedBiome, Share.ANY)
                : Share.NONE;
    }

    /** The rules that can change what an accepted recipe gives. */
    String shaping() {
        return settings.values() + " " + allowed + required.keySet() + shares + Text.fold(fixed.toString())
                + (structures == null ? "" : structures)
                + (landmarks == null ? "" : " landmarks " + landmarks)
                + (mayMoveOtherDefaults() ? " coupled" : "");
    }

    /** Holding a coupled setting can move its default. Under a lock on "*" the policy has already decided them. */
    private boolean mayMoveOtherDefaults() {
        SettingRule rest = settings.getOrDefault("*", SettingRule.none("*"));
        return holdsCoupledSettings && !settings.isEmpty() && !rest.locked() && !rest.hidden();
    }

    private BadInputException contradiction(String how) {
        return new BadInputException((file.isEmpty() ? "" : file + ": ") + "the policy contradicts itself: " + how);
    }

    private PolicyBuilder copy() {
        PolicyBuilder copy =
                new PolicyBuilder().name(name).size(minSize, maxSize).canvas(minCanvas, maxCanvas);
        copy.settings.putAll(settings);
        copy.required.putAll(required);
        copy.shares.putAll(shares);
        copy.fixed.addAll(fixed);
        copy.withheld.addAll(withheld);
        copy.mentions.putAll(mentions);
        copy.allowed = allowed == null ? null : new TreeSet<>(allowed);
        copy.structures = structures == null ? null : new TreeSet<>(structures);
        copy.landmarks = landmarks == null ? null : new TreeSet<>(landmarks);
        copy.file = file;
        copy.defaultSize = defaultSize;
        copy.seed = seed;
        copy.holdsCoupledSettings = holdsCoupledSettings;
        copy.maxEdits(maxEdits).maxMarks(maxMarks).maxMarkPoints(maxMarkPoints);
        return copy;
    }

    boolean requires(String folded) {
        return required.containsKey(folded) || shareOf(folded).min() > 0;
    }
}
