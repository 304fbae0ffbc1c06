package dev.worldsketch.testing;

import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.world.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Long lists of edits to {@link Sketches#VALLEY}, the same on every run. */
public final class EditLists {
    /** The kinds of list. The last has all the others' edits in random order. */
    public static final List<String> KINDS = List.of(
            "reset", "paint", "fit", "stamp", "erase", "keep", "redo", "weigh", "weight", "off", "share", "restore",
            "mixed");

    private static final List<String> NAMES =
            List.of("lava", "sky", "rocky", "ocean", "desert", "green", "jungle", "underground");

    private static final int WIDTH = 64;
    private static final int HEIGHT = 32;

    private EditLists() {}

    /** @param large whether each edit covers most of the map, or only a few cells as a stroke does */
    public static Recipe recipe(String kind, boolean large, int count) {
        Recipe recipe = Recipe.of(Sketches.VALLEY);
        String basis = recipe.basis();
        Random random = new Random(1);
        List<Edit> edits = new ArrayList<>();
        while (edits.size() < count) {
            Patch area = large
                    ? Patch.box(WIDTH, HEIGHT, random.nextInt(8), random.nextInt(4), 56, 28)
                    : Patch.box(WIDTH, HEIGHT, random.nextInt(58), random.nextInt(28), 6, 4);
            String next = kind.equals("mixed") ? KINDS.get(random.nextInt(KINDS.size() - 1)) : kind;
            edits.addAll(edits(next, area, basis, random));
        }
        return recipe.withEdits(edits.subList(0, count));
    }

    private static List<Edit> edits(String kind, Patch area, String basis, Random random) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        int number = random.nextInt(256);
        int[] inside = area.values(WIDTH, HEIGHT);
        Patch named = Patch.named(WIDTH, HEIGHT, cell -> inside[cell] == Patch.OUTSIDE ? null : name);
        Patch levels = Patch.of(WIDTH, HEIGHT, List.of(), cell -> inside[cell] == Patch.OUTSIDE ? -1 : number);
        return switch (kind) {
            case "reset" -> List.of(Edit.reset(area, number));
            case "paint" -> List.of(Edit.paint(area, name));
            case "fit" -> List.of(Edit.fit(area, name));
            case "stamp" -> List.of(Edit.stamp(named));
            case "erase" -> List.of(Edit.paint(area, name), Edit.erase(area));
            case "keep" -> List.of(Edit.keep(named), Edit.release(area));
            case "redo" -> List.of(Edit.paint(area, "green"), Edit.redo(area, "green", number));
            case "weigh" -> List.of(Edit.weigh(levels, name));
            case "weight" -> List.of(Edit.weight(name, 0.1 + number / 64.0));
            case "off" -> List.of(Edit.weight(name, 0), Edit.weight(name, 1));
            case "share" -> List.of(Edit.paint(area, "green"), Edit.share("green", "swamp", 1 + number));
            case "restore" -> List.of(Edit.restore(named, basis));
            default -> throw new IllegalArgumentException(kind);
        };
    }
}
