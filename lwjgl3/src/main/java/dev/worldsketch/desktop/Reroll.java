package dev.worldsketch.desktop;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.files.OpenedFile;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** {@code generate --reroll}: an area of a saved biome map, to be solved again. */
record Reroll(Recipe saved, BiomeMap map, Patch area) {
    /** How much of a hash an edit's seed keeps. */
    private static final int SEED_BITS = 20;

    private static final Pattern BOX = Pattern.compile("(\\d{1,9}),(\\d{1,9}),(\\d{1,9}),(\\d{1,9})");

    /** @param asked the file's recipe with the options applied */
    static Reroll of(String text, OpenedFile opened, Recipe asked) {
        Matcher box = BOX.matcher(text.replaceAll("\\s", ""));
        if (!box.matches())
            throw new BadInputException(
                    "--reroll needs X,Y,W,H in biome cells, such as 10,4,24,16, not '" + text + "'");
        BiomeMap map = opened.saved()
                .biomeMap()
                .orElseThrow(
                        () -> new BadInputException(
                                "--reroll needs a saved world or biome map; generate one first, and name its .worldsketch file"));
        if (!asked.size().equals(opened.saved().recipe().size()))
            throw new BadInputException("--reroll keeps the saved map, so it cannot go with another --size");
        int[] numbers = IntStream.rangeClosed(1, 4)
                .map(group -> Integer.parseInt(box.group(group)))
                .toArray();
        int bottom = map.height() - numbers[1] - numbers[3];
        if (numbers[2] < 1 || numbers[3] < 1 || numbers[0] + numbers[2] > map.width() || bottom < 0)
            throw new BadInputException("--reroll " + text + " must be at least one cell, and lie within the map's "
                    + map.width() + "x" + map.height() + " biome cells");
        return new Reroll(
                asked.withSeed(opened.saved().recipe().seed()),
                map,
                Patch.box(map.width(), map.height(), numbers[0], bottom, numbers[2], numbers[3]));
    }

    /** The world keeps its own seed. The number of edits is hashed in, so that a second reroll differs from the first. */
    Recipe recipe(Generator generator, long rerollSeed) {
        return generator.withSavedBiomeMap(saved, map).with(Edit.reset(area, (int)
                (Hash.derive(rerollSeed, saved.edits().size()) >>> (Long.SIZE - SEED_BITS))));
    }
}
