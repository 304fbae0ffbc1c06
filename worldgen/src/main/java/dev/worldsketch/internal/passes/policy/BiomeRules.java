package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.Size;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.access.PolicyData;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.math.Oklab;
import dev.worldsketch.internal.pack.Band;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Budget;
import dev.worldsketch.policy.CanvasSize;
import dev.worldsketch.policy.FixedArea;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Share;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.BiomeMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A policy's rules on biomes, applied to sketches with one pack. */
record BiomeRules(Policy policy, Pack pack) {
    boolean restrictAnything() {
        return !policy.fixedAreas().isEmpty()
                || pack.legend().biomes().stream()
                        .map(Biome::name)
                        .anyMatch(name ->
                                policy.requires(name) || !policy.share(name).equals(Share.ANY));
    }

    private Quota quota(int width, int height) {
        return Quota.ofCanvas(policy, pack.legend(), width, height);
    }

    /** The pack's content, with only allowed biomes for a blank page. */
    Content contentForBlanks() {
        Content content = pack.internals(PackData.class).content();
        List<Band> bands = content.ordinaryWorld().stream()
                .map(band -> new Band(standIn(band.biome()).orElse(band.biome()), band.to()))
                .toList();
        return new Content(content.styles(), bands, content.roles());
    }

    /** The biome itself if it is allowed; else the allowed one of its kind with the most room and the nearest colour. */
    private Optional<Integer> standIn(int id) {
        List<Biome> biomes = pack.legend().biomes();
        Biome biome = biomes.get(id);
        if (policy.allows(biome.name())) return Optional.of(id);
        return biomes.stream()
                .filter(other -> other.kind() == biome.kind() && !other.onlyIfDrawn() && policy.allows(other.name()))
                .min(Comparator.comparingDouble(
                                (Biome other) -> -policy.share(other.name()).max())
                        .thenComparingDouble(other -> Oklab.of(other.colour()).distance(Oklab.of(biome.colour()))))
                .map(biomes::indexOf);
    }

    Sketch withFixedCells(Sketch sketch) {
        if (policy.fixedAreas().isEmpty()) return sketch;
        Quota quota = quota(sketch.width(), sketch.height());
        byte[] cells = quota.cellsOf(sketch, pack.legend());
        quota.paintFixed(cells);
        return quota.toSketch(cells, pack.legend());
    }

    List<Budget> budget(Sketch sketch) {
        Quota quota = quota(sketch.width(), sketch.height());
        byte[] cells = quota.cellsOf(sketch, pack.legend());
        quota.paintFixed(cells);
        int[] counts = quota.count(cells);
        return IntStream.range(0, quota.blank())
                .mapToObj(id -> {
                    String name = pack.legend().biomes().get(id).name();
                    return new Budget(
                            name,
                            (double) counts[id] / cells.length,
                            policy.share(name),
                            quota.most()[id] - counts[id],
                            Math.max(0, quota.fewest()[id] - counts[id]));
                })
                .toList();
    }

    List<Violation> violations(Sketch sketch) {
        if (!restrictAnything()) return List.of();
        List<Violation> found = new ArrayList<>();
        Quota quota = quota(sketch.width(), sketch.height());
        byte[] cells = quota.cellsOf(sketch, pack.legend());
        int overpainted = quota.paintFixed(cells);
        List<Budget> budgets = budget(sketch);
        boolean blanksSuffice =
                budgets.stream().mapToInt(Budget::cellsNeeded).sum() <= quota.count(cells)[quota.blank()];
        for (Budget budget : budgets) {
            String name = budget.biome();
            Message biome = Names.BIOME.plain(name);
            Message covered = Phrases.percent(budget.share());
            if (budget.cellsLeft() < 0) {
                found.add(
                        policy.internals(PolicyData.class).lists(name)
                                ? new Violation(
                                        "biomes.share." + name + ".max",
                                        message(
                                                "policy.biomes.tooMuch",
                                                biome,
                                                covered,
                                                Phrases.percent(budget.allowed().max())))
                                : new Violation("biomes.allowed", message("policy.biomes.forbidden", biome)));
            } else if (budget.cellsNeeded() > 0 && !blanksSuffice) {
                found.add(
                        budget.allowed().min() > 0
                                ? new Violation(
                                        "biomes.share." + name + ".min",
                                        message(
                                                "policy.biomes.tooLittle",
                                                biome,
                                                covered,
                                                Phrases.percent(budget.allowed().min())))
                                : new Violation("biomes.required", message("policy.biomes.required", biome)));
            }
        }
        if (overpainted > 0) {
            found.add(new Violation(
                    "canvas.fixed",
                    message(
                            "policy.biomes.overpainted",
                            overpainted,
                            Phrases.or(policy.fixedAreas().stream()
                                    .map(FixedArea::biome)
                                    .distinct()
                                    .map(Names.BIOME::plain)
                                    .toList()))));
        }
        return found;
    }

    boolean fitIn(Size size) {
        return !restrictAnything()
                || Quota.of(policy, pack.legend(), BiomeMap.cellsFor(size.width()), BiomeMap.cellsFor(size.height()))
                        .canBeMet();
    }

    /** Keeps all that it can. A biome that the pack lacks becomes unpainted. */
    Sketch adapt(Sketch sketch) {
        CanvasSize size = policy.nearest(new CanvasSize(sketch.width(), sketch.height()));
        Sketch resized = repaint(sketch, quota(size.width(), size.height()), false);
        if (violations(resized).isEmpty()) return resized;
        while (!quota(size.width(), size.height()).canBeMet() && !size.equals(policy.maxCanvas())) {
            size = policy.nearest(new CanvasSize(
                    Math.min(Sketch.MAX_SIDE, 2 * size.width()), Math.min(Sketch.MAX_SIDE, 2 * size.height())));
        }
        return repaint(sketch, quota(size.width(), size.height()), true);
    }

    private Sketch repaint(Sketch sketch, Quota quota, boolean balanced) {
        byte[] cells = quota.cellsOf(sketch, pack.legend());
        int[] standIns = IntStream.rangeClosed(0, quota.blank())
                .map(id -> id == quota.blank() ? id : standIn(id).orElse(quota.blank()))
                .toArray();
        for (int cell = 0; cell < cells.length; cell++) cells[cell] = (byte) standIns[cells[cell]];
        quota.paintFixed(cells);
        if (balanced)
            Balancer.balance(
                    quota.withoutUnasked(pack.legend(), cells),
                    Contacts.any(quota, cells.clone()),
                    pack.legend().biomes(),
                    cells,
                    0,
                    () -> {});
        return quota.toSketch(cells, pack.legend());
    }
}
