package dev.worldsketch.internal.continuation;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.edit.Family;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.passes.edits.PackFamilies;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.FixedArea;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.sketch.Margins;
import dev.worldsketch.sketch.Sketch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs a {@link Continuation} on a sketch: turns names into inks and back, and paints a policy's fixed areas. */
final class ContinuedSketch {
    /** A drawing whose outer column is painted to this share was broken off there, and is no dab on a blank page. */
    private static final double BROKEN_OFF = 1 / 3.0;

    /** How many proposals the solver gets before the plainest continuation is taken. */
    private static final int PROPOSALS = 3;

    private final Policy policy;

    /** The name of each ink after {@link DrawingRules#UNPAINTED}. */
    private final List<String> names;

    private final Margins margins;
    private final DrawingRules rules;
    private final Continuation continuation;

    ContinuedSketch(Sketch sketch, Margins asked, Pack pack, Policy policy) {
        this.policy = policy;
        names = new ArrayList<>(sketch.biomes());
        for (FixedArea area : policy.fixedAreas()) {
            if (inkOf(area.biome()) == DrawingRules.UNPAINTED) names.add(area.biome());
        }
        int first = asked.left() > 0 ? blankColumns(sketch, 0, 1) : 0;
        int unused = asked.right() > 0 ? blankColumns(sketch, sketch.width() - 1, -1) : 0;
        margins = new Margins(asked.left() + first, asked.right() + unused, asked.up(), asked.down());
        InkGrid drawing = new InkGrid(sketch.width() - first - unused, sketch.height());
        for (int y = 0; y < drawing.height(); y++) {
            for (int x = 0; x < drawing.width(); x++)
                drawing.set(x, y, names.indexOf(sketch.biomeAt(first + x, y)) + 1);
        }
        boolean blankSky = IntStream.range(0, drawing.width())
                .anyMatch(x -> drawing.at(x, drawing.height() - 1) == DrawingRules.UNPAINTED);
        List<Biome.Kind> kinds = new ArrayList<>(List.of(blankSky ? Biome.Kind.AIR : Biome.Kind.LAND));
        List<Family> families = PackFamilies.of(pack);
        for (String name : names) kinds.add(kindOf(name, pack.legend(), families));
        rules = new DrawingRules(drawing, kinds);
        continuation = new Continuation(rules);
    }

    /** How many unpainted columns lie between an edge of the canvas and a drawing that was broken off. */
    private static int blankColumns(Sketch sketch, int edge, int way) {
        for (int count = 0; count < sketch.width(); count++) {
            int x = edge + way * count;
            long painted = IntStream.range(0, sketch.height())
                    .filter(y -> sketch.biomeAt(x, y) != null)
                    .count();
            if (painted > 0) return painted >= BROKEN_OFF * sketch.height() ? count : 0;
        }
        return 0;
    }

    /** A family counts as its likeliest member. */
    private static Biome.Kind kindOf(String name, Legend legend, List<Family> families) {
        return PackFamilies.find(families, name)
                .flatMap(family -> family.members().entrySet().stream().max(Map.Entry.comparingByValue()))
                .map(member -> kindOf(member.getKey(), legend, families))
                .orElseGet(() -> legend.biomes().get(legend.biomeId(name)).kind());
    }

    private int inkOf(String name) {
        return IntStream.range(0, names.size())
                        .filter(i -> Text.same(names.get(i), name))
                        .findFirst()
                        .orElse(-1)
                + 1;
    }

    /** Whether a cell of the larger canvas belongs to the drawing. */
    boolean isDrawn(int x, int y) {
        return rules.drawing.contains(x - margins.left(), y - margins.down());
    }

    Sketch draw(long seed) {
        for (int proposal = 0; proposal < PROPOSALS; proposal++) {
            InkGrid canvas = continuation.propose(margins, Hash.derive(seed, proposal));
            if (AdjacencySolve.solve(rules.adjacency, canvas, fixCells(canvas), seed)) return named(canvas);
        }
        InkGrid plain = continuation.extruded(margins);
        if (AdjacencySolve.solve(rules.adjacency, plain, fixCells(plain), seed)) return named(plain);
        throw new BadInputException(message("policy.continue.unjoinable"));
    }

    /** Paints the new cells of the fixed areas, and returns those together with the drawing's cells. */
    private BitSet fixCells(InkGrid canvas) {
        BitSet kept = new BitSet();
        for (int y = 0; y < canvas.height(); y++) {
            for (int x = 0; x < canvas.width(); x++) {
                Optional<String> fixed =
                        isDrawn(x, y) ? Optional.empty() : policy.fixedBiome(x, y, canvas.width(), canvas.height());
                if (fixed.isPresent()) canvas.set(x, y, inkOf(fixed.get()));
                if (fixed.isPresent() || isDrawn(x, y)) kept.set(y * canvas.width() + x);
            }
        }
        return kept;
    }

    private Sketch named(InkGrid canvas) {
        return Sketch.of(
                canvas.width(),
                canvas.height(),
                (x, y) -> canvas.at(x, y) == DrawingRules.UNPAINTED ? null : names.get(canvas.at(x, y) - 1));
    }
}
