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
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Lays the landmarks' own tiles over the natural materials, grows their plants and places their objects. What it lays
 * joins {@link Layers#STRUCTURES}, so that treasure, crystals, plants and loose objects keep out.
 */
public final class LandmarkTilePass extends Pass implements Unseeded {
    /** How far an object is moved if a passage has taken its floor, or it was drawn where nobody can get to it. */
    private static final int OBJECT_REACH = 48;

    /** The player depends on these, so they replace earlier decor if they cannot stand beside it. */
    private static final Set<String> ALWAYS_SHOWN = Set.of(WorldObject.CHEST, WorldObject.KEY, WorldObject.DOOR);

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
            // Objects come first, while the only decor in their way is that of earlier passes.
            for (Drawing.Reward reward : drawing.rewards())
                place(context, drawing.imprint().site, reward, reward.needsRoute() ? reached : positions);
            Stencil own = lay(context, drawing.imprint());
            sow(context, drawing);
            Stencil.of(structures).add(own);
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
    private static Stencil lay(PassContext context, Imprint imprint) {
        Site site = imprint.site;
        Stencil solid = Stencil.of(context.read(Layers.SOLID)).moved(-site.x(), -site.y());
        Stencil wet = Stencil.of(context.read(Layers.SETTLED_LIQUID)).moved(-site.x(), -site.y());
        Stencil hazards = Stencil.of(context.read(Layers.HAZARDS)).moved(-site.x(), -site.y());
        // Blocks are not laid where a passage has been dug since, a pocket filled, or the rock replaced by liquid.
        Stencil changed = solid.copyIn(imprint.bounds)
                .remove(imprint.solid)
                .add(imprint.solid.copy().remove(solid))
                .add(imprint.solid.copy().retain(wet));
        Stencil built = copy(imprint.blocks, imprint.touched.copy().remove(changed), site, context, Layers.BLOCKS);
        Stencil walled = copy(imprint.walls, imprint.touched, site, context, Layers.WALLS);
        Stencil open = imprint.touched
                .copy()
                .remove(solid)
                .remove(built)
                .remove(hazards.copyIn(imprint.bounds).remove(imprint.wet));
        Stencil own = copy(imprint.decor, open, site, context, Layers.DECOR)
                .add(walled)
                .add(built);
        // The biome's plants would grow on the landmark's floors and ceilings.
        return own.add(built.moved(0, 1)).add(built.moved(0, -1)).moved(site.x(), site.y());
    }

    /** Returns the tiles that it copied to. The decor of earlier passes is kept. */
    private static Stencil copy(TileRuns runs, Stencil within, Site site, PassContext context, Layer<short[]> layer) {
        short[] world = context.edit(layer);
        boolean keeps = layer.equals(Layers.DECOR);
        Stencil copied = new Stencil(within.bounds);
        runs.forEachIn(within, (x0, x1, y, tile) -> {
            int row = (site.y() + y) * context.width() + site.x();
            for (int x = x0; x < x1; x++) {
                if (!keeps || world[row + x] == 0) world[row + x] = tile == Canvas.CLEARED ? 0 : tile;
            }
            copied.setRun(x0, x1, y, true);
        });
        return copied;
    }

    private static void place(PassContext context, Site site, Drawing.Reward reward, Mask positions) {
        WorldObject wanted = reward.object()
                .at(site.x() + reward.object().x(), site.y() + reward.object().y());
        Optional<ObjectRule> rule =
                context.pack().internals(PackData.class).plans().object(wanted.type());
        short[] decor = context.edit(Layers.DECOR);
        Stencil.TileTest bare = (x, y) -> decor[y * context.width() + x] == 0;
        Optional<WorldObject> placed = reward.standing()
                ? onNearestFloor(context, site, wanted, positions, bare)
                        .or(() -> onNearestFloor(context, site, wanted, positions, (x, y) -> true))
                : Optional.of(wanted);
        if (placed.isEmpty() && site.pinned())
            context.note("The " + wanted.type() + " of the pinned '"
                    + site.kind().name() + "' is left out: no dry floor near it"
                    + (reward.needsRoute() ? " can be reached." : " has room."));
        placed.ifPresent(object -> {
            context.edit(Layers.OBJECTS)
                    .add(object.withProperties(rule.map(ObjectRule::properties)
                            .orElse(CustomProperties.EMPTY)
                            .withAll(object.properties())
                            .with(Region.LANDMARK, site.kind().name())));
            if (bare.at(object.x(), object.y()) || ALWAYS_SHOWN.contains(object.type()))
                rule.ifPresent(kind -> decor[object.y() * context.width() + object.x()] = kind.tile());
        });
    }

    private static Optional<WorldObject> onNearestFloor(
            PassContext context, Site site, WorldObject object, Mask positions, Stencil.TileTest allowed) {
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
                            && allowed.at(x, y)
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
        Site site = drawing.imprint().site;
        TileRect window = Rects.moved(drawing.imprint().bounds, site.x(), site.y());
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
                Stencil.cutFrom(context.read(Layers.HAZARDS), window).mask.or(drawing.imprint().locked.mask));
        for (Drawing.Bed bed : drawing.beds())
            garden.sow(bed.area().copyIn(drawing.imprint().bounds).mask, bed.plants(), bed.seed());
        for (int row = 0; row < window.height(); row++)
            System.arraycopy(
                    decor,
                    row * window.width(),
                    world,
                    (window.y() + row) * context.width() + window.x(),
                    window.width());
    }
}
