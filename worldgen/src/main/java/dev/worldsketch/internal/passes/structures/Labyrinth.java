package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.internal.wfc.Solver;
import dev.worldsketch.internal.wfc.mesh.Chisel;
import dev.worldsketch.internal.wfc.mesh.GrowingGrid;
import dev.worldsketch.internal.wfc.mesh.Mesh;
import dev.worldsketch.internal.wfc.model.DensityWeights;
import dev.worldsketch.internal.wfc.model.Model;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.NoiseField;
import dev.worldsketch.sample.Bitmap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lays out a labyrinth. A Growing Grid is fitted to its region, and each cell is one room, drawn as two by two
 * micro-blob modules. A way is chiselled over the modules' corners from the entrance to the prize, with some blind
 * alleys; the solver settles the other corners, more openly towards the middle.
 *
 * <pre>
 *   +-?-+    o  a room, always open
 *   ? o ?    ?  a doorway, which the way may take
 *   +-?-+    +  a pillar, which may fall only in the middle
 * </pre>
 */
final class Labyrinth {
    private static final double BLIND_ALLEYS = 0.85;
    private static final double CLUTTER = 0.12;
    private static final int WALL = 2;
    /** The share of the walls that has decayed, and the size of its patches in tiles. */
    private static final double WORN_SHARE = 0.2;

    private static final int WORN_PATCH = 9;

    private final Layout layout;
    private final Blueprint.Maze design;
    private final Mesh mesh;
    private final Grid corners;
    private final Rng rng;

    Labyrinth(Site site, Blueprint.Maze design, Rng rng) {
        this.design = design;
        this.rng = rng;
        layout = new Layout(site);
        Bitmap region = site.room().orElseThrow();
        long area = Arrays.stream(region.pixels()).filter(level -> level > 0).count() * Site.GRAIN * Site.GRAIN;
        // The grid ends half a cell inside the region, and grows by whole rows.
        int rooms = (int) Math.max(4, 0.72 * area / (design.pitch() * design.pitch()));
        mesh = GrowingGrid.fit(region, rooms, rng.nextLong()).scaled(Site.GRAIN);
        corners = new Grid(2 * mesh.columns() + 1, 2 * mesh.rows() + 1, false);
    }

    private int x(int corner) {
        int row = corner / corners.width();
        return SiteFinder.MARGIN + (int) mesh.x(corner % corners.width() / 2.0, row / 2.0);
    }

    private int y(int corner) {
        int row = corner / corners.width();
        return SiteFinder.MARGIN + (int) mesh.y(corner % corners.width() / 2.0, row / 2.0);
    }

    private boolean isRim(int corner) {
        int column = corner % corners.width();
        int row = corner / corners.width();
        return column == 0 || row == 0 || column == corners.width() - 1 || row == corners.height() - 1;
    }

    private boolean isCentral(int corner) {
        return Math.abs(2 * (corner % corners.width()) - corners.width() + 1) < corners.width() / 3
                && Math.abs(2 * (corner / corners.width()) - corners.height() + 1) < corners.height() / 3;
    }

    /** 2 for a room, 1 for a doorway and 0 for a pillar. */
    private int rank(int corner) {
        return corner % corners.width() % 2 + corner / corners.width() % 2;
    }

    Optional<Layout> solve(Body body, Runnable heartbeat) {
        int[] rooms = IntStream.range(0, corners.cells())
                .filter(corner -> rank(corner) == 2)
                .toArray();
        int side = rng.sign();
        int entrance = Arrays.stream(rooms)
                .boxed()
                .max(Comparator.comparingInt(room -> side * x(room)))
                .orElseThrow();
        int prize = Arrays.stream(rooms)
                .boxed()
                .max(Comparator.comparingInt(room -> Math.abs(x(room) - x(entrance)) + Math.abs(y(room) - y(entrance))))
                .orElseThrow();
        boolean[] usable = new boolean[corners.cells()];
        for (int corner = 0; corner < usable.length; corner++) usable[corner] = !isRim(corner) && rank(corner) > 0;
        int[] points = Arrays.stream(rooms)
                .filter(room -> room == entrance || room == prize || rng.chance(BLIND_ALLEYS))
                .toArray();
        boolean[] way = Chisel.between(corners, points, usable, rng).orElseThrow();
        Grid grid = new Grid(corners.width() - 1, corners.height() - 1, false);
        Solver solver = constrained(grid, way);
        if (solver.solve(heartbeat) != Solver.Status.SOLVED) return Optional.empty();
        Mask open = new Mask(layout.width, layout.height);
        Mask whole = new Mask(layout.width, layout.height);
        bend(grid, solver.states(), open, whole);
        widen(way, body, open);
        Masks.box(open, x(prize) - 3, y(prize) - 2, 7, body.height() + 2, true);
        Masks.box(open, x(prize) - 1, y(prize) - 3, 3, 1, false);
        Mask reached =
                body.covering(Reach.largest(body.positionsClearOf(open.copy().invert())));
        open.and(reached.spreadToSides());
        if (!open.get(x(entrance), y(entrance))) return Optional.empty();
        NoiseField decay = NoiseField.of(layout.site.seed(), WORN_PATCH, WORN_PATCH, 2);
        float worn = NoiseField.levelExceededBy(WORN_SHARE);
        whole.or(Masks.grown(open, WALL + 1))
                .forEach((x, y) -> layout.set(
                        x,
                        y,
                        open.get(x, y) ? design.inside() : decay.at(x, y) > worn ? design.worn() : design.wall()));
        Mask walls = open.copy().invert();
        strew(Masks.restingOn(open, walls), design.onFloors());
        strew(Masks.hangingFrom(open, walls), design.underCeilings());
        for (int room : rooms) {
            if (room != prize && open.get(x(room), y(room)) && rng.chance(way[room] ? 0.8 : 0.3))
                layout.set(x(room), y(room), design.lamp());
        }
        layout.set(x(prize), y(prize) - 2, design.prize());
        for (int dx = -2; dx <= 2; dx += 4) layout.set(x(prize) + dx, y(prize), design.lamp());
        layout.entrance = new Layout.Porch(x(entrance), y(entrance), side);
        return Optional.of(layout);
    }

    private void strew(Mask spots, int glyph) {
        spots.forEach((x, y) -> {
            if (rng.chance(CLUTTER)) layout.set(x, y, glyph);
        });
    }

    private Solver constrained(Grid grid, boolean[] way) {
        Model blobs = design.blobs();
        float[] wanted = new float[grid.cells()];
        for (int cell = 0; cell < wanted.length; cell++) {
            int row = cell / grid.width();
            double out = Math.max(
                    Math.abs((2.0 * (cell % grid.width()) + 1) / grid.width() - 1),
                    Math.abs((2.0 * row + 1) / grid.height() - 1));
            wanted[cell] = (float) Math.max(0, Math.min(1, design.openness() + 0.8 * Math.max(0, 0.4 - out)));
        }
        Solver solver = blobs.solver(grid, new DensityWeights(blobs, pixel -> pixel == 1, wanted), rng.nextLong());
        int last = blobs.picture(0).width() - 1;
        for (int turn = 0; turn < 4; turn++) {
            int dx = turn % 2;
            int dy = turn / 2;
            BitSet open = blobs.statesWhere(state -> blobs.picture(state).at(dx * last, dy * last) == 1);
            BitSet solid = blobs.statesWhere(state -> !open.get(state));
            solver.limit(cell -> {
                int corner = corners.cellAt(cell % grid.width() + dx, cell / grid.width() + dy);
                return isRim(corner) || (rank(corner) == 0 && !isCentral(corner))
                        ? solid
                        : way[corner] || rank(corner) == 2 ? open : null;
            });
        }
        return solver;
    }

    private void bend(Grid grid, int[] states, Mask open, Mask whole) {
        int side = design.blobs().picture(0).width();
        mesh.paint(layout.site.width(), layout.site.height(), (x, y, column, row) -> {
            int across = (int) (2 * column * side);
            int up = (int) (2 * row * side);
            whole.set(SiteFinder.MARGIN + x, SiteFinder.MARGIN + y, true);
            if (design.blobs()
                            .picture(states[up / side * grid.width() + across / side])
                            .at(across % side, up % side)
                    == 1) open.set(SiteFinder.MARGIN + x, SiteFinder.MARGIN + y, true);
        });
    }

    /** Walks the body along the way, since a small or slanted cell may leave too little room. */
    private void widen(boolean[] way, Body body, Mask open) {
        for (int corner = 0; corner < way.length; corner++) {
            for (int next : new int[] {corner + 1, corner + corners.width()}) {
                if (!way[corner] || !way[next]) continue;
                int x = x(corner);
                int y = y(corner);
                int toX = x(next);
                int toY = y(next);
                while (true) {
                    Masks.box(open, x - body.width() / 2, y - body.height() / 2, body.width(), body.height(), true);
                    if (x == toX && y == toY) break;
                    if (Math.abs(toX - x) >= Math.abs(toY - y)) x += Integer.signum(toX - x);
                    else y += Integer.signum(toY - y);
                }
            }
        }
    }
}
