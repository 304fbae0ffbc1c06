package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.internal.math.Resample;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.internal.passes.objects.ObjectPass;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Recipe;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A policy's rules on a recipe's edits and on the families in its sketch. Shares and fixed cells are kept in the run.
 *
 * @param objectsLimited whether the policy narrows how many loose objects there may be
 */
record EditRules(Policy policy, Pack pack, boolean objectsLimited) {
    private static Feature toolOf(Edit.Kind kind) {
        return switch (kind) {
            case PAINT, FIT, ERASE, RESTORE -> Feature.PENCIL;
            case STAMP -> Feature.TEMPLATE;
            case RESET -> Feature.RESET;
            case KEEP, RELEASE -> Feature.KEEP;
            case WEIGH, WEIGHT -> Feature.WEIGHTS;
            case REDO, SHARE -> Feature.FAMILIES;
        };
    }

    private boolean isFamily(String name) {
        return pack.legend().findBiome(name).isEmpty()
                && PackFamilies.find(PackFamilies.of(pack), name).isPresent();
    }

    private Optional<Violation> against(Edit edit) {
        if (!policy.offers(toolOf(edit.kind())))
            return Optional.of(
                    new Violation("studio.tools", message("policy.edits.tool", ToolNames.of(toolOf(edit.kind())))));
        return edit.names().stream()
                .flatMap(name -> againstBiome(name).or(() -> againstFamily(name)).stream())
                .findFirst();
    }

    /** Any part of a rule can change how many find a place, so a limit on their number holds the whole rule. */
    private Optional<Violation> against(ObjectEdit edit) {
        if (!policy.offers(Feature.STRUCTURE))
            return Optional.of(
                    new Violation("studio.tools", message("policy.edits.objects", ToolNames.of(Feature.STRUCTURE))));
        if (objectsLimited && edit.changesRule())
            return Optional.of(new Violation(
                    "settings." + ObjectPass.AMOUNT.key(),
                    message("policy.edits.objectRule", Names.OBJECT.plain(edit.object()))));
        return againstBiome(edit.biome());
    }

    private Optional<Violation> againstBiome(String name) {
        return pack.legend().findBiome(name).isEmpty() || policy.allows(name)
                ? Optional.empty()
                : Optional.of(new Violation("biomes.allowed", message("policy.edits.biome", Names.BIOME.plain(name))));
    }

    private Optional<Violation> againstFamily(String name) {
        return policy.offers(Feature.FAMILIES) || !isFamily(name)
                ? Optional.empty()
                : Optional.of(new Violation("studio.tools", message("policy.edits.family", Names.BIOME.plain(name))));
    }

    private Optional<Violation> againstCount(int edits) {
        return edits <= policy.maxEdits()
                ? Optional.empty()
                : Optional.of(new Violation("limits.edits", message("policy.edits.tooMany", edits, policy.maxEdits())));
    }

    List<Violation> violations(Recipe recipe) {
        return Stream.of(
                        Stream.of(againstCount(
                                recipe.edits().size() + recipe.objectEdits().size())),
                        recipe.edits().stream().map(this::against),
                        recipe.objectEdits().stream().map(this::against),
                        recipe.sketch().biomes().stream().map(this::againstFamily))
                .flatMap(found -> found.flatMap(Optional::stream))
                .distinct()
                .toList();
    }

    /** Without the edits that are refused. Of too many, the earliest are kept, since later ones build on them. */
    Recipe adapt(Recipe recipe) {
        List<Edit> edits = recipe.edits().stream()
                .filter(edit -> against(edit).isEmpty())
                .limit(policy.maxEdits())
                .toList();
        return recipe.withEdits(edits)
                .withObjectEdits(recipe.objectEdits().stream()
                        .filter(edit -> against(edit).isEmpty())
                        .limit(policy.maxEdits() - edits.size())
                        .toList());
    }

    /** Adapting a sketch clears its families as unknown biomes; this puts back those that the policy offers. */
    Sketch withFamiliesOf(Sketch original, Sketch adapted) {
        List<Family> offered = PackFamilies.offered(pack, policy);
        Set<String> names = original.biomes().stream()
                .filter(name -> PackFamilies.find(offered, name).isPresent())
                .collect(Collectors.toSet());
        if (names.isEmpty()) return adapted;
        return Sketch.of(adapted.width(), adapted.height(), (x, y) -> {
            String was = original.biomeAt(
                    Resample.nearest(x, adapted.width(), original.width()),
                    Resample.nearestRow(y, adapted.height(), original.height()));
            return adapted.biomeAt(x, y) == null && names.contains(was) ? was : adapted.biomeAt(x, y);
        });
    }
}
