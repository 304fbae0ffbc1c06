package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.SteeredModel;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.mesh.Chisel;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.internal.wfc.model.TiledModel;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Solves a structure's grid of modules, inside a ring of its border module. */
final class ModuleSolve {
    /** One cell in this many is joined to the modules that appear once, by a chiselled way. */
    private static final int CELLS_PER_WAYPOINT = 8;
    /** A dip leaves at least this many rows of modules, and needs modules of at least this width in tiles. */
    private static final int LEAST_ROWS = 3;

    private static final int NARROWEST_STEPPED = 5;
    private static final double STEP_CHANCE = 0.75;

    private final Site site;
    private final Blueprint.Modules design;
    private final Model model;
    private final int across;
    private final int up;
    /** The cells of the ring: at the sides and the top, and at the bottom. */
    private final int ring;

    private final int ringBelow;
    private final Grid grid;
    private final Rng rng;
    /** How many tiles each column of the grid is raised by, to follow a lode. */
    private final int[] lifts;

    ModuleSolve(Site site, Blueprint.Modules design, Rng rng) {
        this(site, design, rng, 0);
    }

    /** @param dip the most tiles that the rows may rise and fall by. The site's top rows are given up to it */
    ModuleSolve(Site site, Blueprint.Modules design, Rng rng, int dip) {
        this.site = site;
        this.design = design;
        this.rng = rng;
        model = design.model();
        across = design.face(0).width();
        up = design.face(0).height();
        SteeredModel.Ring both = SteeredModel.Ring.of(design.border(), design.base(), site.buried());
        ring = both.round();
        ringBelow = both.below();
        int spareRows = mayDip() ? Math.max(0, Math.min((dip + up - 1) / up, site.height() / up - LEAST_ROWS)) : 0;
        grid = new Grid(site.width() / across + 2 * ring, site.height() / up - spareRows + ring + ringBelow, false);
        lifts = spareRows == 0 ? new int[grid.width()] : fold(Math.min(dip, spareRows * up));
    }

    /** Steps need modules that are whole lengths of gallery, and that the pack does not address by their place. */
    private boolean mayDip() {
        return across >= NARROWEST_STEPPED
                && !(model instanceof SteeredModel)
                && design.furnishings().stream().allMatch(kind -> kind.on().isEmpty());
    }

    /** A tile up or down at most modules, in one direction until it reaches a bound. */
    private int[] fold(int dip) {
        int[] heights = new int[grid.width()];
        int direction = rng.sign();
        heights[0] = rng.between(0, dip);
        for (int column = 1; column < heights.length; column++) {
            int last = heights[column - 1];
            if (last + direction < 0 || last + direction > dip) direction = -direction;
            heights[column] = rng.chance(STEP_CHANCE) ? last + direction : last;
        }
        return heights;
    }

    private Solver ringedSolver() {
        Solver solver = model.solver(grid, design.weights(), rng.nextLong());
        solver.limit(cell -> cell < grid.width() && ringBelow == 0
                ? (design.base().isEmpty() ? null : design.base())
                : isInside(cell) ? null : design.border());
        return solver;
    }

    /** The glyphs of one room of a dungeon. If it is a single row, each module must open into the next. */
    Optional<Bitmap> solveRoom(Runnable heartbeat) {
        Solver solver = ringedSolver();
        if (site.height() == up) {
            BitSet leadingOn = openOn(Grid.RIGHT);
            solver.limit(cell -> isInside(cell) && isInside(cell + 1) ? leadingOn : null);
        }
        if (!design.once().isEmpty() && !placeSingles(solver, false)) return Optional.empty();
        if (solver.solve(heartbeat) != Solver.Status.SOLVED) return Optional.empty();
        int[] states = solver.states();
        int[] inside = IntStream.range(0, states.length).filter(this::isInside).toArray();
        if (!isFull(inside, states, new boolean[states.length])) return Optional.empty();
        List<Bitmap> looks =
                Arrays.stream(inside).mapToObj(cell -> anyLook(states[cell])).toList();
        int columns = site.width() / across;
        return Optional.of(Bitmap.of(
                site.width(),
                site.height(),
                (x, y) -> looks.get(y / up * columns + x / across).at(x % across, y % up)));
    }

    private Bitmap anyLook(int state) {
        List<Bitmap> looks = design.looks().get(state);
        return looks.get(rng.below(looks.size()));
    }

    private boolean isFull(int[] inside, int[] states, boolean[] dropped) {
        long built = Arrays.stream(inside)
                .filter(cell -> !dropped[cell]
                        && !design.border().get(states[cell])
                        && !design.base().get(states[cell]))
                .count();
        return built >= design.fill() * inside.length;
    }

    Optional<Layout> solve(Body body, Runnable heartbeat) {
        Solver solver = ringedSolver();
        if (!design.once().isEmpty() && !placeSingles(solver, site.buried())) return Optional.empty();
        if (solver.solve(heartbeat) != Solver.Status.SOLVED) return Optional.empty();
        int[] states = solver.states();
        Layout layout = new Layout(site);
        int[] inside = IntStream.range(0, states.length).filter(this::isInside).toArray();
        for (int cell : inside) stamp(layout, cell, anyLook(states[cell])::at);
        boolean[] dropped = site.buried() ? dropStrays(layout, body, inside) : new boolean[states.length];
        boolean whole = Arrays.stream(inside)
                .noneMatch(
                        cell -> dropped[cell] && design.once().stream().anyMatch(single -> single.get(states[cell])));
        if (!whole || !isFull(inside, states, dropped)) return Optional.empty();
        if (!design.roomNames().isEmpty()) addRooms(layout, body, inside, states);
        layout.variety = (int) Arrays.stream(inside)
                .filter(cell -> !dropped[cell])
                .mapToObj(cell -> design.roomNames().isEmpty()
                        ? design.face(states[cell])
                        : design.roomNames().get(states[cell]))
                .distinct()
                .count();
        return Optional.of(layout);
    }

    /** A module is a room if the body fits in it in front of a back wall. */
    private void addRooms(Layout layout, Body body, int[] cells, int[] states) {
        Mask indoors = body.positionsClearOf(
                layout.where(glyph -> !glyph.solid() && glyph.wall() != 0).invert());
        for (int cell : cells) {
            if (Masks.count(indoors, left(cell), bottom(cell), across - body.width() + 1, up - body.height() + 1) > 0)
                layout.addRoom(
                        design.roomNames().get(states[cell]),
                        new TileRect(left(cell), bottom(cell), across, up),
                        CustomProperties.EMPTY);
        }
    }

    private boolean isInside(int cell) {
        int column = cell % grid.width();
        int row = cell / grid.width();
        return column >= ring && column < grid.width() - ring && row >= ringBelow && row < grid.height() - ring;
    }

    private int left(int cell) {
        return SiteFinder.MARGIN + (cell % grid.width() - ring) * across;
    }

    private int bottom(int cell) {
        return SiteFinder.MARGIN + (cell / grid.width() - ringBelow) * up + lifts[cell % grid.width()];
    }

    private void stamp(Layout layout, int cell, IntBinaryOperator glyphAt) {
        int left = left(cell);
        int bottom = bottom(cell);
        for (int y = 0; y < up; y++) {
            for (int x = 0; x < across; x++) layout.set(left + x, bottom + y, glyphAt.applyAsInt(x, y));
        }
    }

    /** Takes away the modules with open tiles that the largest space does not enter, and seals what is left of others. */
    private boolean[] dropStrays(Layout layout, Body body, int[] cells) {
        boolean[] dropped = new boolean[grid.cells()];
        if (across < body.width() || up < body.height()) return dropped;
        Mask obstacles = layout.obstacles();
        Mask reached = body.covering(Reach.largest(body.positionsClearOf(obstacles)));
        for (int cell : cells) {
            boolean open = false;
            boolean entered = false;
            for (int y = bottom(cell); y < bottom(cell) + up; y++) {
                open |= obstacles.next(left(cell), y, false) < left(cell) + across;
                entered |= reached.next(left(cell), y, true) < left(cell) + across;
            }
            dropped[cell] = open && !entered;
            if (dropped[cell]) stamp(layout, cell, (x, y) -> Glyph.BLANK);
        }
        return dropped;
    }

    /** The states with an open tile on one side. */
    private BitSet openOn(int side) {
        List<Glyph> glyphs = site.glyphs();
        IntUnaryOperator open =
                glyph -> glyph == Glyph.BLANK || glyphs.get(glyph).solid() ? 0 : 1;
        return model.statesWhere(state ->
                Arrays.stream(TiledModel.edge(design.face(state), side, open).pixels())
                                .sum()
                        > 0);
    }

    /** Pins each module that appears once, low down, and may chisel a way from their doorways to other cells. */
    private boolean placeSingles(Solver solver, boolean chisel) {
        boolean[] free = new boolean[grid.cells()];
        for (int cell = 0; cell < free.length; cell++) free[cell] = isInside(cell);
        int[] neighbours = grid.neighbours();
        BitSet[] openOn = new BitSet[Grid.DIRECTIONS];
        Arrays.setAll(openOn, this::openOn);
        BitSet ordinary = model.statesWhere(state -> true);
        List<Integer> points = new ArrayList<>();
        for (BitSet single : design.once()) {
            ordinary.andNot(single);
            int cell = pinSomewhere(solver, single.stream().toArray(), free);
            if (cell < 0) return false;
            free[cell] = false;
            for (int side = 0; side < Grid.DIRECTIONS; side++) {
                int next = neighbours[cell * Grid.DIRECTIONS + side];
                if (next >= 0 && openOn[side].get(solver.stateAt(cell))) points.add(next);
            }
        }
        solver.limit(cell -> free[cell] ? ordinary : null);
        if (!chisel) return true;
        for (int cell = 0; cell < free.length; cell++) {
            if (free[cell] && (points.isEmpty() || rng.below(CELLS_PER_WAYPOINT) == 0)) points.add(cell);
        }
        if (points.isEmpty()) return true;
        Optional<boolean[]> way =
                Chisel.between(grid, points.stream().mapToInt(Integer::intValue).toArray(), free, rng);
        if (way.isEmpty()) return false;
        boolean[] onWay = way.get();
        for (int direction = 0; direction < Grid.DIRECTIONS; direction++) {
            int side = direction;
            solver.limit(cell -> {
                int next = neighbours[cell * Grid.DIRECTIONS + side];
                return onWay[cell] && next >= 0 && onWay[next] ? openOn[side] : null;
            });
        }
        return true;
    }

    private int pinSomewhere(Solver solver, int[] states, boolean[] free) {
        for (int tries = 0; tries < 4 * free.length; tries++) {
            int cell = Math.min(rng.below(free.length), rng.below(free.length));
            if (free[cell] && solver.pin(cell, states[rng.below(states.length)])) return cell;
        }
        return -1;
    }
}
