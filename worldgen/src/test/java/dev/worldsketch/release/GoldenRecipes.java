package dev.worldsketch.release;

import dev.worldsketch.Size;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Sketches;
import dev.worldsketch.testing.WfcSamples;
import dev.worldsketch.world.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The recipes whose worlds are pinned. Add to them freely, but never change one: it stands for a player's share code. */
final class GoldenRecipes {
    record Case(String name, Generator generator, Recipe recipe) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static final Generator STANDARD = Generator.standard();
    private static final Generator ALIEN = STANDARD.withPack(Pack.shipped("alien"));
    private static final Size SMALL = new Size(768, 384);

    private GoldenRecipes() {}

    static List<Case> all() throws IOException {
        List<Case> cases = new ArrayList<>();
        try (Stream<Path> files = Files.list(Checkout.file("assets/sketches"))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".png", "");
                cases.add(new Case(name, STANDARD, shipped(name, STANDARD).withSeed(name.length())));
            }
        }
        Recipe classic = shipped("classic", STANDARD);
        cases.add(new Case("default-size", STANDARD, Recipe.of(classic.sketch())));
        cases.add(new Case(
                "odd-size", STANDARD, classic.withSize(new Size(333, 517)).withSeed(-5)));
        cases.add(new Case("alien-classic", ALIEN, shipped("classic", ALIEN)));
        cases.add(new Case("alien-islands", ALIEN, shipped("islands", ALIEN).withSeed(2)));
        cases.add(new Case("settings", STANDARD, withSettings(classic)));
        cases.add(new Case("marks", STANDARD, withMarks(classic)));
        cases.add(new Case("painted-edits", STANDARD, withPaintedEdits(classic)));
        cases.add(new Case("solver-edits", STANDARD, withSolverEdits(classic)));
        cases.add(new Case("object-edits", STANDARD, withObjectEdits(classic)));
        cases.add(new Case("blanks", STANDARD, Recipe.of(partlyBlank()).withSize(SMALL)));
        cases.add(new Case("families", STANDARD, withFamilies()));
        cases.add(underPolicy("children", withSettings(classic)));
        cases.add(underPolicy("survival", shipped("volcano", STANDARD)));
        return cases;
    }

    private static Recipe shipped(String name, Generator generator) {
        Bitmap picture = WfcSamples.png(Checkout.file("assets/sketches/" + name + ".png"));
        Sketch sketch = new Palette(generator.pack().legend().biomes())
                .trace(picture.width(), picture.height(), (x, y) -> picture.at(x, picture.height() - 1 - y))
                .toSketch();
        return Recipe.of(sketch).withSize(SMALL);
    }

    /** The policies are those of the first release, which must go on meaning what they meant. */
    private static Case underPolicy(String name, Recipe recipe) {
        Generator generator = STANDARD.withPolicy(Policy.load(Checkout.frozen("policy-1-" + name + ".json")));
        return new Case("policy-" + name, generator, generator.adapt(recipe));
    }

    private static Recipe withSettings(Recipe recipe) {
        return recipe.with("biomes.freedom", 0.9).with("caves.amount", 0.8).with("liquids.amount", 0.9);
    }

    private static Recipe withMarks(Recipe recipe) {
        return recipe.withMarks(List.of(
                Mark.pin(Mark.SPAWN, 0.3, 0.7),
                Mark.pin(Mark.STRUCTURE + "dungeon", 0.6, 0.3),
                new Mark(Mark.OBJECT + "chest", List.of(new Mark.Point(0.2, 0.3), new Mark.Point(0.4, 0.3))),
                new Mark(
                        Mark.TUNNEL,
                        List.of(new Mark.Point(0.35, 0.7), new Mark.Point(0.45, 0.4), new Mark.Point(0.8, 0.2)))));
    }

    private static Recipe withPaintedEdits(Recipe recipe) {
        return recipe.with(Edit.paint(box(4, 3, 5, 3), "desert"))
                .with(Edit.fit(box(18, 4, 4, 4), "jungle"))
                .with(Edit.stamp(Patch.named(3, 2, cell -> cell % 2 == 0 ? "lush" : "rocky")
                        .placed(32, 16, 12, 2)))
                .with(Edit.erase(box(5, 4, 2, 1)));
    }

    private static Recipe withSolverEdits(Recipe recipe) {
        return recipe.with(Edit.keep(Edit.paint(box(10, 2, 3, 3), "rocky").cells()))
                .with(Edit.weight("jungle", 6))
                .with(Edit.weigh(Patch.of(4, 2, List.of(), cell -> 32 * cell), "desert"))
                .with(Edit.reset(box(6, 1, 14, 8), 3))
                .with(Edit.release(box(10, 2, 3, 3)))
                .with(Edit.reset(box(9, 0, 8, 6), 4));
    }

    private static Recipe withObjectEdits(Recipe recipe) {
        return recipe.with(recipe.editOf("chest").withCount(25).placedAgain())
                .with(recipe.editOf("key").withCount(4).nearTo("spawn", 100));
    }

    private static Recipe withFamilies() {
        Sketch valley = Sketches.VALLEY;
        Sketch sketch = Sketch.of(
                valley.width(),
                valley.height(),
                (x, y) -> "rocky".equals(valley.biomeAt(x, y)) ? "underground" : valley.biomeAt(x, y));
        return Recipe.of(sketch)
                .withSize(SMALL)
                .with(Edit.paint(box(2, 6, 6, 3), "green"))
                .with(Edit.share("underground", "lush", 9))
                .with(Edit.redo(box(0, 0, 32, 8), "underground", 2));
    }

    private static Sketch partlyBlank() {
        return Sketches.of("""
                ____________
                _____ff_____
                ____ffff__~~
                _dd_________
                _______ll___
                ____________
                """);
    }

    private static Patch box(int x, int y, int across, int up) {
        return Patch.box(32, 16, x, y, across, up);
    }
}
