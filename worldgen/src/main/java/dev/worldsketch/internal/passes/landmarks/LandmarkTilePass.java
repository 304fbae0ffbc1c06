package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.passes.decor.Garden;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Optional;

/**
 * Lays the landmarks' own tiles over the natural materials, grows their plants and places their objects. What it lays
 * joins {@link Layers#STRUCTURES}, so that treasure, crystals, plants and loose objects keep out.
 */
public final class LandmarkTilePass extends Pass implements Unseeded {
    /** How far an object is moved if a passage has taken its floor, or it was drawn where nobody can get to it. */
    private static final int OBJECT_REACH = 48;

    public LandmarkTilePass() {
        super(builder("landmarkTiles", "Dressing landmarks")
                .reads(LandmarkPass.DRAWINGS, Layers.GROUND, Layers.SOLID, Layers.SETTLED_LIQUID, Layers.HAZARDS)
                .edits(Layers.BLOCKS, Layers.WALLS, Layers.DECOR, Layers.STRUCTURES, Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        List<Drawing> drawings = context.read(LandmarkPass.DRAWINGS);
        if (drawings.isEmpty()) return;
        Mask structures = context.edit(Layers.STRUCTURES);
        Body body = Body.of(context);
        Mask obstacles = context.read(Layers.SOLID).copy().or(context.read(Layers.HAZARDS));
        Mask positions = body.positionsClearOf(obstacles);
        Mask reached = SpawnPass.placed(context)
                .map(spawn -> joinedTo(body.positionsClearOf(obstacles.or(structures)), spawn))
                .orElse(positions);
        for (Drawing drawing : drawings) {
            Stencil own = lay(context, drawing.canvas());
            for (Drawing.Reward reward : drawing.rewards())
                place(context, drawing.canvas().site, reward, reward.needsRoute() ? reached : positions);
            sow(context, drawing);
            own.forEachRun((x0, x1, y) -> structures.setRun(x0, x1, y, true));
        }
    }

    private static Mask joinedTo(Mask positions, WorldObject spawn) {
        Runs runs = new Runs(positions);
        int[] spaces = runs.regions();
        int home = runs.at(spawn.x(), spawn.y());
        return runs.paint(
                new Mask(positions.width(), positions.height()), true, run -> home >= 0 && spaces[run] == spaces[home]);
    }

    /** Returns the tiles of the world that are now the landmark's own. */
    private static Stencil lay(PassContext context, Canvas canvas) {
        Site site = canvas.site;
        short[] blocks = context.edit(Layers.BLOCKS);
        short[] walls = context.edit(Layers.WALLS);
        short[] decor = context.edit(Layers.DECOR);
        Mask solid = context.read(Layers.SOLID);
        List<Tile> tiles = context.pack().legend().tiles();
        Stencil own = new Stencil(Rects.moved(canvas.bounds, site.x(), site.y()));
        int width = context.width();
        canvas.touched.forEach((ownX, ownY) -> {
            int x = site.x() + ownX;
            int y = site.y() + ownY;
            int from = canvas.index(ownX, ownY);
            short block = canvas.blocks[from];
            // A passage may have been dug through it since.
            if (block != 0 && tiles.get(block).solid() == solid.get(x, y)) {
                blocks[y * width + x] = block;
                own.set(x, y - 1, true);
                own.set(x, y, true);
                own.set(x, y + 1, true);
            }
            if (canvas.walls[from] != 0) walls[y * width + x] = (short) Math.max(0, canvas.walls[from]);
            if (canvas.decor[from] > 0 && blocks[y * width + x] == 0 && decor[y * width + x] == 0)
                decor[y * width + x] = canvas.decor[from];
            if (canvas.walls[from] != 0 || canvas.decor[from] != 0) own.set(x, y, true);
        });
        return own;
    }

    private static void place(PassContext context, Site site, Drawing.Reward reward, Mask positions) {
        WorldObject wanted = reward.object()
                .at(site.x() + reward.object().x(), site.y() + reward.object().y());
        Optional<ObjectRule> rule =
                context.pack().internals(PackData.class).plans().object(wanted.type());
        Optional<WorldObject> placed =
                reward.standing() ? onNearestFloor(context, site, wanted, positions) : Optional.of(wanted);
        placed.ifPresent(object -> {
            context.edit(Layers.OBJECTS)
                    .add(object.withProperties(rule.map(ObjectRule::properties)
                            .orElse(CustomProperties.EMPTY)
                            .withAll(object.properties())
                            .with(Region.LANDMARK, site.kind().name())));
            rule.ifPresent(kind -> context.edit(Layers.DECOR)[object.y() * context.width() + object.x()] = kind.tile());
        });
    }

    private static Optional<WorldObject> onNearestFloor(
            PassContext context, Site site, WorldObject object, Mask positions) {
        Mask solid = context.read(Layers.SOLID);
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        List<WorldObject> others = context.read(Layers.OBJECTS);
        boolean mayBeWet = site.kind().habitat().place() == Blueprint.Place.SEAFLOOR;
        for (int reach = 0; reach <= OBJECT_REACH; reach++) {
            for (int dy = -reach; dy <= reach; dy++) {
                for (int dx = -reach; dx <= reach; dx += Math.abs(dy) == reach ? 1 : 2 * reach) {
                    int x = object.x() + dx;
                    int y = object.y() + dy;
                    if (positions.get(x, y)
                            && solid.get(x, y - 1)
                            && (mayBeWet || !wet.get(x, y))
                            && site.bounds().contains(x, y)
                            && others.stream().noneMatch(other -> other.x() == x && other.y() == y))
                        return Optional.of(object.at(x, y));
                }
            }
        }
        return Optional.empty();
    }

    private static void sow(PassContext context, Drawing drawing) {
        if (drawing.beds().isEmpty()) return;
        Site site = drawing.canvas().site;
        TileRect window = Rects.moved(drawing.canvas().bounds, site.x(), site.y());
        short[] world = context.edit(Layers.DECOR);
        short[] decor = new short[window.width() * window.height()];
        for (int row = 0; row < window.height(); row++)
            System.arraycopy(
                    world,
                    (window.y() + row) * context.width() + window.x(),
                    decor,
                    row * window.width(),
                    window.width());
        Garden garden = new Garden(
                decor,
                Stencil.cutFrom(context.read(Layers.SOLID), window).mask,
                Stencil.cutFrom(context.read(Layers.SETTLED_LIQUID), window).mask,
                Stencil.cutFrom(context.read(Layers.HAZARDS), window).mask.or(drawing.canvas().locked.mask));
        for (Drawing.Bed bed : drawing.beds())
            garden.sow(bed.area().copyIn(drawing.canvas().bounds).mask, bed.plants(), bed.seed());
        for (int row = 0; row < window.height(); row++)
            System.arraycopy(
                    decor,
                    row * window.width(),
                    world,
                    (window.y() + row) * context.width() + window.x(),
                    window.width());
    }
}
