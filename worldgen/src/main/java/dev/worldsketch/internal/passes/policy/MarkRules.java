package dev.worldsketch.internal.passes.policy;

import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.policy.Violation;
import dev.worldsketch.sketch.Mark;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A policy's rules on the pins and tunnels of a sketch. */
record MarkRules(Policy policy, boolean rulesOutLandmarks) {
    List<Violation> violations(List<Mark> marks) {
        List<Violation> found = new ArrayList<>();
        marks.stream().flatMap(mark -> against(mark).stream()).distinct().forEach(found::add);
        if (marks.size() > policy.maxMarks()) {
            found.add(new Violation(
                    "limits.marks",
                    "the sketch has " + marks.size() + " marks, but may have at most " + policy.maxMarks()));
        }
        int points = marks.stream().mapToInt(mark -> mark.points().size()).sum();
        if (points > policy.maxMarkPoints()) {
            found.add(new Violation(
                    "limits.markPoints",
                    "the sketch's marks have " + points + " points, but may have at most " + policy.maxMarkPoints()));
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
                return Optional.of(new Violation(
                        "studio.tools", "the sketch has a " + feature.word() + " mark, but that tool is not offered"));
            }
        }
        if (mark.kind().startsWith(Mark.LANDMARK)) {
            String landmark = mark.kind().substring(Mark.LANDMARK.length());
            if (rulesOutLandmarks || !policy.allowsLandmark(landmark))
                return Optional.of(new Violation(
                        "landmarks.allowed", "the sketch pins the landmark '" + landmark + "', which is not allowed"));
        }
        if (!mark.kind().startsWith(Mark.STRUCTURE)) return Optional.empty();
        String structure = mark.kind().substring(Mark.STRUCTURE.length());
        return policy.allowsStructure(structure)
                ? Optional.empty()
                : Optional.of(new Violation(
                        "structures.allowed",
                        "the sketch pins the structure '" + structure + "', which is not allowed"));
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
