package dev.worldsketch.internal.passes.policy;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A policy's rules on the pins and tunnels of a sketch. */
record MarkRules(Policy policy, boolean rulesOutLandmarks) {
    List<Violation> violations(List<Mark> marks) {
        List<Violation> found = new ArrayList<>();
        marks.stream().flatMap(mark -> against(mark).stream()).distinct().forEach(found::add);
        if (marks.size() > policy.maxMarks()) {
            found.add(new Violation("limits.marks", message("policy.marks.tooMany", marks.size(), policy.maxMarks())));
        }
        int points = marks.stream().mapToInt(mark -> mark.points().size()).sum();
        if (points > policy.maxMarkPoints()) {
            found.add(new Violation(
                    "limits.markPoints", message("policy.marks.tooManyPoints", points, policy.maxMarkPoints())));
        }
        return found;
    }

    private Optional<Violation> against(Mark mark) {
        // Whoever may not place structures may not pin landmarks or gather the chests in one place either.
        String tool = mark.kind().startsWith(Mark.OBJECT) || mark.kind().startsWith(Mark.LANDMARK)
                ? Feature.STRUCTURE.word()
                : mark.kind().replaceFirst("(?s):.*", "");
        for (Feature feature : List.of(Feature.TUNNEL, Feature.SPAWN, Feature.STRUCTURE)) {
            if (feature.word().equalsIgnoreCase(tool) && !policy.offers(feature)) {
                return Optional.of(new Violation("studio.tools", message("policy.marks.tool", ToolNames.of(feature))));
            }
        }
        if (mark.kind().startsWith(Mark.LANDMARK)) {
            String landmark = mark.kind().substring(Mark.LANDMARK.length());
            if (rulesOutLandmarks || !policy.allowsLandmark(landmark))
                return Optional.of(new Violation(
                        "landmarks.allowed", message("policy.marks.landmark", Names.LANDMARK.plain(landmark))));
        }
        if (!mark.kind().startsWith(Mark.STRUCTURE)) return Optional.empty();
        String structure = mark.kind().substring(Mark.STRUCTURE.length());
        return policy.allowsStructure(structure)
                ? Optional.empty()
                : Optional.of(new Violation(
                        "structures.allowed", message("policy.marks.structure", Names.STRUCTURE.plain(structure))));
    }

    /** Without the marks that are refused. Of too many, the earliest that fit are kept. */
    List<Mark> adapt(List<Mark> marks) {
        List<Mark> kept = new ArrayList<>();
        int points = 0;
        for (Mark mark : marks) {
            if (against(mark).isPresent() || kept.size() == policy.maxMarks()) continue;
            if (mark.points().size() > policy.maxMarkPoints() - points) continue;
            kept.add(mark);
            points += mark.points().size();
        }
        return kept;
    }
}
