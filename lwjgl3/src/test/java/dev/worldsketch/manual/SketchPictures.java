package dev.worldsketch.manual;

import dev.worldsketch.gdx.files.Importer;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Sketch;
import dev.worldsketch.testing.Drawings;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Sketches beside what is made of them. */
final class SketchPictures {
    private static final List<String> MEDIA = List.of(
            "Paint", "a sunset", "a photo of crayon", "a sheet on a table", "ordered dithering", "PICO-8 pixel art");
    private final Generator generator = Generator.standard();

    @Makes("sketch-to-world.png")
    BufferedImage sketchToWorld() throws IOException {
        Recipe recipe = Views.starter("classic");
        World world = generator.generate(recipe);
        TileRect village =
                Views.around(world, Views.named(world, "village").get(0).bounds(), 100, 50);
        return Images.row(
                Images.column(
                        Images.labelled(Views.sketch(recipe.sketch(), 200), "You draw this"),
                        Images.labelled(Views.tiles(world, village, 4), "A close-up of the world")),
                Images.arrow(),
                Images.labelled(Views.map(world, 406), "You get this: " + recipe.size() + " tiles"));
    }

    @Makes({
        "world-archipelago.jpg",
        "world-caldera.jpg",
        "world-canyon.jpg",
        "world-fjord.jpg",
        "world-hollow-earth.jpg",
        "world-islands.jpg",
        "world-meadow.jpg",
        "world-sinkhole.jpg",
        "world-volcano.jpg"
    })
    BufferedImage starter(String file) throws IOException {
        String name = file.replaceAll("^world-|\\.jpg$", "");
        // With one seed for all, the same landmarks would stand in the same places.
        Recipe recipe = Views.starter(name).withSeed(Math.floorMod(name.hashCode(), 97));
        return beside(recipe.sketch(), generator.generate(recipe));
    }

    @Makes("world-alien.jpg")
    BufferedImage alien() throws IOException {
        Pack alien = Pack.shipped("alien");
        World world = generator.withPack(alien).generate(Views.recipeOf("assets/sketches/classic.png", alien));
        return beside(Views.starter("classic").sketch(), world);
    }

    private static BufferedImage beside(Sketch sketch, World world) {
        BufferedImage map = Images.labelled(
                Views.map(world, 400), "--seed " + world.recipe().seed());
        return Images.row(Views.sketch(sketch, 128), Images.arrow(), map);
    }

    @Makes("pictures.jpg")
    BufferedImage drawings() {
        Palette palette = Importer.palette(generator.pack());
        List<BufferedImage> pairs = new ArrayList<>();
        for (String name : MEDIA) {
            BufferedImage drawing = Drawings.all().stream()
                    .filter(each -> each.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .picture();
            Sketch sketch = Drawings.trace(drawing, palette).toSketch();
            pairs.add(Images.row(Images.toHeight(drawing, 128), Images.arrow(), Views.sketch(sketch, 128)));
        }
        return Images.grid(2, pairs);
    }

    @Makes("continuing.png")
    BufferedImage continuations() throws IOException {
        List<BufferedImage> panels = new ArrayList<>();
        for (String name : List.of("classic", "archipelago", "fjord", "meadow")) {
            Recipe recipe = Views.starter(name);
            int added = recipe.sketch().width() * 3 / 4;
            for (int seed = 1; seed <= 2; seed++) {
                Sketch wider = generator
                        .continued(recipe, new Margins(added, added, 0, 0), seed)
                        .sketch();
                BufferedImage panel = Views.sketch(wider, 128);
                Graphics2D pen = Images.pen(panel);
                pen.setColor(Color.BLACK);
                pen.setStroke(new BasicStroke(2));
                int left = panel.getWidth() * added / wider.width();
                pen.drawRect(left, 1, panel.getWidth() - 2 * left, panel.getHeight() - 2);
                panels.add(panel);
            }
        }
        return Images.grid(2, panels);
    }
}
