package dev.worldsketch.policy;

import dev.worldsketch.Size;
import dev.worldsketch.internal.io.Json;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.SettingRule;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a policy's JSON into a builder, so that files and code obey the same checks. */
final class PolicyReader {

    private static final int VERSION = 2;

    private final PolicyBuilder policy = new PolicyBuilder();

    private PolicyReader() {}

    static Policy read(Json root, String file) {
        root.checkVersion(VERSION);
        root.findSlips(repeat -> {
            throw repeat;
        });
        root.allowing(
                "$schema",
                "version",
                "name",
                "settings",
                "biomes",
                "structures",
                "landmarks",
                "size",
                "canvas",
                "seed",
                "limits",
                "studio");
        PolicyReader reader = new PolicyReader();
        reader.policy.file = file;
        // A file with no version is of version 1, as it was when there was no other.
        if (root.find("version").map(version -> version.whole(1, VERSION)).orElse(1) >= 2) {
            reader.policy.holdCoupledSettings();
            refuseNulls(root);
        }
        root.find("$schema").ifPresent(Json::text);
        root.find("name").ifPresent(name -> reader.policy.name(name.text()));
        root.find("settings").ifPresent(settings -> settings.members().forEach(reader::setting));
        root.find("biomes").ifPresent(reader::biomes);
        root.find("structures")
                .flatMap(structures -> structures.allowing("allowed").find("allowed"))
                .ifPresent(list -> reader.policy.allowStructures(
                        list.items().stream().map(Json::text).toArray(String[]::new)));
        root.find("landmarks")
                .flatMap(landmarks -> landmarks.allowing("allowed").find("allowed"))
                .ifPresent(list -> reader.policy.allowLandmarks(
                        list.items().stream().map(Json::text).toArray(String[]::new)));
        root.find("size").ifPresent(reader::size);
        root.find("canvas").ifPresent(reader::canvas);
        root.find("seed").ifPresent(seed -> reader.policy.seed(Recipe.seedOf(seed.textOrDigits())));
        root.find("limits").ifPresent(reader::limits);
        root.find("studio").ifPresent(reader::studio);
        return reader.policy.build();
    }

    /** A null is usually a value that a script failed to fill in, and reading it as "no limit" would lift a cap. */
    private static void refuseNulls(Json json) {
        if (!json.isObject() && !json.isList()) return;
        for (Json child : json.isObject() ? json.members() : json.items()) {
            if (child.isNull() && json.isObject())
                throw child.error("'" + child.name() + "' is null; give it a value, or leave the key out");
            refuseNulls(child);
        }
    }

    private void setting(Json json) {
        SettingRule rule = SettingRule.read(json.allowing("min", "max", "default", "locked", "hidden"));
        Optional<Json> locked = json.find("locked");
        if (locked.isPresent() && !locked.get().isFlag())
            rule = rule.lockedAt(locked.get().number());
        policy.settings.put(
                Text.fold(json.name()),
                rule.restricted(
                        locked.filter(Json::isFlag).map(Json::flag).orElse(rule.locked()),
                        json.find("hidden").map(Json::flag).orElse(false)));
    }

    private void biomes(Json biomes) {
        biomes.allowing("allowed", "required", "share");
        biomes.find("allowed").ifPresent(list -> policy.allow(names(list)));
        biomes.find("required").ifPresent(list -> policy.require(names(list)));
        for (Json share : biomes.find("share").map(Json::members).orElse(List.of())) {
            double min = share.allowing("min", "max").number("min", 0, 0, 1);
            double max = share.number("max", 1, 0, 1);
            if (min > max) throw share.error("the share of '" + share.name() + "' has a 'min' above its 'max'");
            policy.share(mention(share.name(), share), min, max);
        }
    }

    private String[] names(Json list) {
        return list.items().stream().map(name -> mention(name.text(), name)).toArray(String[]::new);
    }

    private String mention(String biome, Json where) {
        policy.mentions.putIfAbsent(biome, where.where());
        if (policy.mentions.size() > Legend.MAX_BIOMES)
            throw where.error("a policy may name at most " + Legend.MAX_BIOMES + " biomes");
        return biome;
    }

    private void limits(Json limits) {
        limits.allowing("edits", "marks", "markPoints");
        limits.find("edits").ifPresent(most -> policy.maxEdits(most.whole(0, Integer.MAX_VALUE)));
        limits.find("marks").ifPresent(most -> policy.maxMarks(most.whole(0, Integer.MAX_VALUE)));
        limits.find("markPoints").ifPresent(most -> policy.maxMarkPoints(most.whole(0, Integer.MAX_VALUE)));
    }

    private void size(Json size) {
        size.allowing("min", "max", "default");
        policy.size(
                parsed(size, "min", Size::parse).orElse(Size.MIN),
                parsed(size, "max", Size::parse).orElse(Size.MAX));
        parsed(size, "default", Size::parse).ifPresent(policy::defaultSize);
    }

    private void canvas(Json canvas) {
        canvas.allowing("min", "max", "fixed");
        policy.canvas(
                parsed(canvas, "min", CanvasSize::parse).orElse(CanvasSize.MIN),
                parsed(canvas, "max", CanvasSize::parse).orElse(CanvasSize.MAX));
        for (Json area : canvas.list("fixed")) {
            String biome = mention(area.allowing("biome", "x", "y").get("biome").text(), area);
            double[] x = span(area, "x");
            double[] y = span(area, "y");
            area.locating(() -> policy.fix(new FixedArea(biome, x[0], y[0], x[1], y[1])));
        }
    }

    private static double[] span(Json area, String key) {
        if (area.find(key).isEmpty()) return new double[] {0, 1};
        if (area.list(key).size() != 2) throw area.get(key).error("'" + key + "' must be two shares, from and to");
        return area.list(key).stream().mapToDouble(end -> end.number(0, 1)).toArray();
    }

    private static <T> Optional<T> parsed(Json object, String key, Function<String, T> parser) {
        return object.find(key).map(value -> parsed(value, parser));
    }

    private static <T> T parsed(Json value, Function<String, T> parser) {
        String text = value.text();
        return value.locating(() -> parser.apply(text));
    }

    /** A list is all that is offered; {"except": [...]} is all that is not. */
    private void studio(Json studio) {
        studio.allowing(Stream.of(Feature.Group.values()).map(Json::word).toArray(String[]::new));
        for (Feature.Group group : Feature.Group.values()) {
            studio.find(Json.word(group)).ifPresent(offer -> {
                Json list = offer.isObject() ? offer.allowing("except").get("except") : offer;
                List<Feature> named = list.items().stream()
                        .map(word -> parsed(word, group::named))
                        .toList();
                group.features().stream()
                        .filter(feature -> named.contains(feature) == offer.isObject())
                        .forEach(policy::withhold);
            });
        }
    }
}
