package dev.worldsketch.manual;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.passes.biomes.BiomePass;
import dev.worldsketch.internal.passes.biomes.BiomeSolve;
import dev.worldsketch.internal.passes.biomes.SketchRules;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.BiomeMap;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.World;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One world after each stage of generation, for docs/how-it-works.md. Extra passes take the pictures as it is made. */
final class StagePictures {
    private static final int HEIGHT = 512;
    private static final int SKY = 0xBFE3F7;
    private static final int CAVE = 0x24222B;
    private static final int WATER = 0x2F78D0;
    private static final int LAVA = 0xFF7312;
    private static final int DUG = 0xFFFFFF;
    private static final int CELL = 30;

    private final Recipe recipe = Views.starter("classic");
    private final List<Biome> biomes = Pack.standard().legend().biomes();
    private final Map<String, BufferedImage> stages = new HashMap<>();
    private final World world;
    private BiomeSolve solve;
    private BiomeSolve.Order order;
    private Mask solidBeforePlaces;

    StagePictures() throws IOException {
        world = Generator.standard()
                .withThreads(1)
                .withPassReplaced("biomes", watchedSolve())
                .withPassAfter("ground", watch("ground", this::afterGround, Layers.GROUND, Layers.SEA))
                .withPassAfter("feather", watch("caves", this::afterCaves, Layers.GROUND, Layers.SOLID))
                .withPassAfter(
                        "liquids",
                        watch(
                                "liquids",
                                this::afterLiquids,
                                Layers.GROUND,
                                Layers.SOLID,
                                Layers.SETTLED_LIQUID,
                                Layers.HAZARDS))
                .withPassAfter(
                        "passages",
                        watch(
                                "places",
                                this::afterPlaces,
                                Layers.GROUND,
                                Layers.SOLID,
                                Layers.SETTLED_LIQUID,
                                Layers.HAZARDS))
                .generate(recipe);
    }

    /** The built-in solve, which also tells in what order it decided the cells. */
    private Pass watchedSolve() {
        return Pass.builder("biomes", "Solving")
                .settings(BiomePass.FREEDOM, BiomePass.PATTERN)
                .reads(Layers.SKETCH)
                .writes(Layers.BIOME_MAP)
                .build(context -> {
                    double freedom = context.get(BiomePass.FREEDOM);
                    solve = new BiomeSolve(
                            recipe.sketch(), context.pack(), recipe.size(), freedom, context.seed(), context::forEach);
                    order = solve.order();
                    context.write(Layers.BIOME_MAP, solve.finish(() -> {}));
                });
    }

    private Pass watch(String stage, Function<PassContext, IntBinaryOperator> colours, Layer<?>... read) {
        return Pass.builder(stage + "Picture", "Watching")
                .reads(Layers.BIOMES)
                .reads(read)
                .build(context -> {
                    IntBinaryOperator colour = colours.apply(context);
                    // Every other tile is left out, since blending them would triple the size of the file.
                    int step = context.height() / HEIGHT;
                    stages.put(
                            "stage-" + stage + ".png",
                            Images.upright(
                                    context.width() / step, HEIGHT, (x, y) -> colour.applyAsInt(x * step, y * step)));
                });
    }

    private IntBinaryOperator land(PassContext context, Mask solid, IntBinaryOperator elsewhere) {
        byte[] ids = context.read(Layers.BIOMES);
        return (x, y) ->
                solid.get(x, y) ? biomes.get(ids[y * context.width() + x]).colour() : elsewhere.applyAsInt(x, y);
    }

    private IntBinaryOperator afterGround(PassContext context) {
        Mask sea = context.read(Layers.SEA);
        return land(context, context.read(Layers.GROUND), (x, y) -> sea.get(x, y) ? WATER : SKY);
    }

    private IntBinaryOperator afterCaves(PassContext context) {
        Mask ground = context.read(Layers.GROUND);
        return land(context, context.read(Layers.SOLID), (x, y) -> ground.get(x, y) ? CAVE : SKY);
    }

    private IntBinaryOperator afterLiquids(PassContext context) {
        if (solidBeforePlaces == null)
            solidBeforePlaces = context.read(Layers.SOLID).copy();
        Mask liquid = context.read(Layers.SETTLED_LIQUID);
        Mask lava = context.read(Layers.HAZARDS);
        IntBinaryOperator dry = afterCaves(context);
        return (x, y) -> lava.get(x, y) ? LAVA : liquid.get(x, y) ? WATER : dry.applyAsInt(x, y);
    }

    /** Dimmed, but for what has been dug or built since the liquids. */
    private IntBinaryOperator afterPlaces(PassContext context) {
        Mask solid = context.read(Layers.SOLID);
        IntBinaryOperator plain = afterLiquids(context);
        return (x, y) -> solid.get(x, y) == solidBeforePlaces.get(x, y)
                ? plain.applyAsInt(x, y) >> 1 & 0x7F7F7F
                : solid.get(x, y) ? 0xFFC933 : DUG;
    }

    @Makes({"stage-ground.png", "stage-caves.png", "stage-liquids.png", "stage-places.png"})
    BufferedImage stage(String name) {
        return stages.get(name);
    }

    @Makes("stage-materials.jpg")
    BufferedImage materials() {
        return Views.map(world, HEIGHT);
    }

    @Makes("stage-details.jpg")
    BufferedImage details() {
        return Views.tiles(
                world, Views.around(world, Views.named(world, "village").get(1).bounds(), 128, 64), 8);
    }

    /** The sketch, the table of biomes that touch, and each biome's spread by height. */
    @Makes("stage-rules.png")
    BufferedImage rules() {
        SketchRules rules = solve.rules();
        int left = 130;
        int top = 2 * CELL;
        int charts = left + (rules.states() + 1) * CELL;
        BufferedImage table = Images.blank(charts + 170, top + rules.states() * CELL);
        Graphics2D pen = Images.pen(table);
        pen.drawString("May touch", left, 20);
        pen.drawString("Spread, low to high", charts, top - 10);
        for (int state = 0; state < rules.states(); state++) {
            Biome biome = biomes.get(rules.biomeOf(state));
            int y = top + state * CELL;
            pen.setColor(new Color(biome.colour()));
            pen.fillRect(left - CELL, y + 3, CELL - 6, CELL - 6);
            pen.fillRect(left + state * CELL + 3, top - CELL, CELL - 6, CELL - 6);
            float[] spread = rules.spread(state, SketchRules.Axis.HEIGHT);
            for (int line = 0; line < spread.length; line++) {
                int bar = 1 + Math.round(spread[line] * (CELL - 7));
                pen.fillRect(charts + line * 5, y + CELL - 3 - bar, 5, bar);
            }
            pen.setColor(new Color(Images.INK));
            pen.drawString(biome.name(), 6, y + 20);
            for (int other = 0; other < rules.states(); other++) {
                int size = rules.touches(state, other) ? 14 : 2;
                pen.fillOval(left + other * CELL + (CELL - size) / 2, y + (CELL - size) / 2, size, size);
            }
        }
        return Images.row(Views.sketch(recipe.sketch(), 224), Images.arrow(), table);
    }

    @Makes("stage-solve.png")
    BufferedImage solving() {
        return Images.row(
                Images.labelled(afterChoices(0), "Pinned before the solve"),
                Images.labelled(afterChoices(order.chosen().length * 2 / 3), "Two thirds of the choices"),
                Images.labelled(Views.biomes(world.biomeMap(), 192), "The biome map"));
    }

    private BufferedImage afterChoices(int count) {
        BiomeMap map = world.biomeMap();
        Set<Integer> decided = IntStream.concat(
                        IntStream.of(order.pinned()),
                        IntStream.of(order.chosen()).limit(count))
                .boxed()
                .collect(Collectors.toSet());
        return Images.toHeight(
                Images.upright(
                        map.width(),
                        map.height(),
                        (x, y) -> decided.contains(y * map.width() + x)
                                ? map.biomeAt(x, y).colour()
                                : CAVE),
                192);
    }

    @Makes("stage-freedom.png")
    BufferedImage freedom() {
        List<BufferedImage> maps = new ArrayList<>();
        for (int seed = 1; seed <= 2; seed++) {
            for (double freedom : new double[] {0, 0.35, 1}) {
                BiomeMap map = Generator.standard()
                        .solveBiomes(recipe.withSeed(seed).with("biomes.freedom", freedom))
                        .map();
                maps.add(Images.labelled(Views.biomes(map, 192), "Freedom " + freedom + ", seed " + seed));
            }
        }
        return Images.grid(3, maps);
    }
}
