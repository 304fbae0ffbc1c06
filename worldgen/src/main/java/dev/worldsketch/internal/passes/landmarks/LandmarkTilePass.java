package dev.worldsketch.internal.passes.landmarks;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.grid.Runs;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Unseeded;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.text.Names;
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
        Dresser dresser = new Dresser(context);
        Dresser.Dressed[] dressed = new Dresser.Dressed[drawings.size()];
        Stencil.TileTest roomy = roomy(context);
        Stencil.TileTest[] reached = {roomy};
        // The search from the spawn is the longest job, so it starts first.
        context.forEach(1 + dressed.length, job -> {
            if (job > 0) dressed[job - 1] = dresser.lay(drawings.get(job - 1));
            else SpawnPass.placed(context).ifPresent(spawn -> reached[0] = joinedTo(spawn, structures, context));
        });
        // Objects come before decor, while the only decor in their way is that of earlier passes.
        for (Drawing drawing : drawings) {
            for (Drawing.Reward reward : drawing.rewards())
                place(context, drawing.imprint(), reward, reward.needsRoute() ? reached[0] : roomy);
        }
        for (Dresser.Dressed each : dressed) {
            each.decorate().run();
            each.own().writeTo(structures, true);
        }
    }

    /** Where the character's body has room. */
    private static Stencil.TileTest roomy(PassContext context) {
        Body body = Body.of(context);
        Mask solid = context.read(Layers.SOLID);
        Mask hazards = context.read(Layers.HAZARDS);
        TileRect world = new TileRect(0, 0, context.width(), context.height());
        return (x, y) -> world.contains(new TileRect(x, y, body.width(), body.height()))
                && Masks.count(solid, x, y, body.width(), body.height()) == 0
                && Masks.count(hazards, x, y, body.width(), body.height()) == 0;
    }

    /** Where the body can get to from the spawn, without passing through a structure. */
    private static Stencil.TileTest joinedTo(WorldObject spawn, Mask structures, PassContext context) {
        Mask obstacles = context.read(Layers.SOLID)
                .copy()
                .or(context.read(Layers.HAZARDS))
                .or(structures);
        Runs runs = new Runs(Body.of(context).positionsClearOf(obstacles));
        int[] spaces = runs.regions();
        int home = runs.at(spawn.x(), spawn.y());
        return (x, y) -> {
            int run = runs.at(x, y);
            return home >= 0 && run >= 0 && spaces[run] == spaces[home];
        };
    }

    private static void place(PassContext context, Imprint imprint, Drawing.Reward reward, Stencil.TileTest positions) {
        Site site = imprint.site;
        WorldObject wanted = reward.object()
                .at(site.x() + reward.object().x(), site.y() + reward.object().y());
        Optional<ObjectRule> rule =
                context.pack().internals(PackData.class).plans().object(wanted.type());
        short[] decor = context.edit(Layers.DECOR);
        Stencil.TileTest bare = (x, y) -> decor[y * context.width() + x] == 0;
        Optional<WorldObject> placed = reward.standing()
                ? onNearestFloor(context, imprint, wanted, positions, bare)
                        .or(() -> onNearestFloor(context, imprint, wanted, positions, (x, y) -> true))
                : Optional.of(wanted);
        if (placed.isEmpty() && site.pinned())
            context.note(message(
                    "generator.landmarks.noFloor",
                    Names.OBJECT.plain(wanted.type()),
                    Names.LANDMARK.plain(site.kind().name()),
                    reward.needsRoute()
                            ? message("generator.landmarks.unreachable")
                            : message("generator.landmarks.cramped")));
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
            PassContext context,
            Imprint imprint,
            WorldObject object,
            Stencil.TileTest positions,
            Stencil.TileTest allowed) {
        Mask solid = context.read(Layers.SOLID);
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        List<WorldObject> others = context.read(Layers.OBJECTS);
        Site site = imprint.site;
        boolean mayBeWet =
                site.kind().habitat().place() == Blueprint.Place.SEAFLOOR || imprint.wet.get(object.x(), object.y());
        for (int reach = 0; reach <= OBJECT_REACH; reach++) {
            for (int dy = -reach; dy <= reach; dy++) {
                for (int dx = -reach; dx <= reach; dx += Math.abs(dy) == reach ? 1 : 2 * reach) {
                    int x = object.x() + dx;
                    int y = object.y() + dy;
                    if (solid.get(x, y - 1)
                            && positions.at(x, y)
                            && allowed.at(x, y)
                            && (mayBeWet || !wet.get(x, y))
                            && site.bounds().contains(x, y)
                            && others.stream().noneMatch(other -> other.x() == x && other.y() == y))
                        return Optional.of(object.at(x, y));
                }
            }
        }
        return Optional.empty();
    }
}
