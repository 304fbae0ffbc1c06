package dev.worldsketch.sketch;

import dev.worldsketch.internal.math.Rgb;
import dev.worldsketch.sketch.Meaning.Reason;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Sorts a scene's cells into the few parts that a person would name, which are what the user sees and may reassign. */
final class Parts {
    /** Of a photo: a smaller part is a stray shade, and is listed with a larger one of the same biome. */
    private static final double MIN_SHARE = 0.006;
    /** In RGB: paper this near white is not worth a note. */
    private static final double PLAIN_WHITE = 20;

    private Parts() {}

    /** @param behind as {@link Outlines#behind} gives it */
    static Reading sort(Scene scene, int[] behind, Painting painting, Raster paints) {
        List<Group> groups = groups(scene, behind);
        if (painting.posterised()) groups = withoutStrays(groups, MIN_SHARE * behind.length);
        Raster shown = painting.posterised() ? painting.original() : paints;
        List<Reading.Part> parts = new ArrayList<>();
        int[] partOf = new int[behind.length];
        groups.sort(Comparator.comparingInt((Group group) -> -group.cells.length)
                .thenComparingInt(group -> paints.at(group.cells[0])));
        for (Group group : groups) {
            for (int cell : group.cells) partOf[cell] = parts.size();
            int rgb = typical(Arrays.stream(group.cells).map(shown::at).toArray());
            boolean white = group.meaning.reason() == Reason.PAPER && Rgb.distance(rgb, Palette.WHITE) <= PLAIN_WHITE;
            parts.add(new Reading.Part(
                    rgb, group.cells.length, white ? new Meaning(null, Reason.CERTAIN) : group.meaning));
        }
        int[] partBehind = Arrays.stream(behind).map(cell -> partOf[cell]).toArray();
        return new Reading(painting.original(), parts, partOf, partBehind);
    }

    private static List<Group> groups(Scene scene, int[] behind) {
        Map<Key, IntStream.Builder> members = new LinkedHashMap<>();
        for (int cell = 0; cell < behind.length; cell++) {
            Meaning meaning = behind[cell] == cell ? scene.meaning(cell) : new Meaning(null, Reason.OUTLINE);
            int colour = switch (meaning.reason()) {
                case SKY, HILL, PAPER, OUTLINE -> 0;
                case ORNAMENT -> scene.hue(cell).name().hashCode();
                default -> scene.paints.at(cell);
            };
            members.computeIfAbsent(new Key(meaning, colour), unseen -> IntStream.builder())
                    .add(cell);
        }
        List<Group> groups = new ArrayList<>();
        members.forEach(
                (key, cells) -> groups.add(new Group(key.meaning, cells.build().toArray())));
        return groups;
    }

    private static List<Group> withoutStrays(List<Group> groups, double minArea) {
        groups.sort(Comparator.comparingInt(group -> -group.cells.length));
        List<Group> kept = new ArrayList<>();
        for (Group group : groups) {
            int home = IntStream.range(0, group.cells.length < minArea ? kept.size() : 0)
                    .filter(index -> kept.get(index).readsLike(group))
                    .findFirst()
                    .orElse(-1);
            if (home < 0) kept.add(group);
            else kept.set(home, kept.get(home).with(group));
        }
        return kept;
    }

    /** The colour nearest to the median, so that it is one that the picture has. */
    private static int typical(int[] colours) {
        int median = Channels.quantile(colours, 0.5);
        int best = colours[0];
        for (int rgb : colours) {
            if (Rgb.distance(rgb, median) < Rgb.distance(best, median)) best = rgb;
        }
        return best;
    }

    /** @param colour tells the parts of one meaning apart; the shades of a sky all have the same */
    private record Key(Meaning meaning, int colour) {}

    private record Group(Meaning meaning, int[] cells) {
        boolean readsLike(Group other) {
            return Objects.equals(meaning.biome(), other.meaning.biome())
                    && meaning.reason() != Reason.OUTLINE
                    && other.meaning.reason() != Reason.OUTLINE;
        }

        Group with(Group other) {
            return new Group(
                    meaning,
                    IntStream.concat(Arrays.stream(cells), Arrays.stream(other.cells))
                            .toArray());
        }
    }
}
