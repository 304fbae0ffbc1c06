package dev.worldsketch.internal.passes.objects;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.internal.passes.structures.Layout;
import dev.worldsketch.internal.passes.structures.Reach;
import dev.worldsketch.internal.passes.structures.Site;
import dev.worldsketch.internal.passes.structures.StructurePass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Places the structures' objects and scatters the pack's own, all where the player can get to them. A door is kept only
 * if there is a key for it that can be reached with every door shut.
 */
public final class ObjectPass extends Pass {

    public static final Setting AMOUNT = Setting.decimal(
            "objects.amount",
            "Loose objects",
            "How many chests and other objects lie outside structures, against the pack's own numbers.",
            0,
            4,
            1);

    public ObjectPass() {
        super(builder("objects", "Hiding chests and keys")
                .settings(AMOUNT)
                .reads(
                        StructurePass.LAYOUTS,
                        Layers.MARKS,
                        Layers.OBJECT_EDITS,
                        Layers.BIOME_MAP,
                        Layers.STRUCTURES,
                        Layers.BIOMES,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS,
                        Layers.BLOCKS)
                .edits(Layers.DECOR, Layers.OBJECTS));
    }

    @Override
    public void run(PassContext context) {
        List<WorldObject> objects = context.edit(Layers.OBJECTS);
        Optional<WorldObject> spawn = SpawnPass.placed(context);
        if (spawn.isEmpty()) return;
        Body body = Body.of(context);
        Mask solid = context.read(Layers.SOLID);
        Mask shut = solid.copy().or(context.read(Layers.HAZARDS));
        List<Layout> layouts = context.read(StructurePass.LAYOUTS);
        for (Layout layout : layouts) {
            for (WorldObject door : inWorld(layout, WorldObject.DOOR::equals))
                Masks.box(shut, door.x(), door.y(), 1, Reach.doorHeight(solid, door.x(), door.y()), true);
        }
        Mask reached = Reach.from(
                body.positionsClearOf(shut), spawn.get().x(), spawn.get().y());
        Mask wet = context.read(Layers.SETTLED_LIQUID);
        Mask floors = Masks.restingOn(reached, solid.copy().andNot(wet)).andNot(wet);
        Scatter scatter = new Scatter(context, floors, context.get(AMOUNT));
        Furnisher furnisher = new Furnisher(context, floors, object -> put(context, object));
        for (Layout layout : layouts) {
            Site site = layout.site;
            objects.add(new WorldObject(Mark.STRUCTURE + site.blueprint().name(), site.centreX(), site.centreY()));
            if (site.blueprint().isPrefab()) {
                putDrawn(context, layout);
                continue;
            }
            // Any one floor will do, since a bank or a neighbour may have buried those at its ends.
            if (IntStream.of(layout.footholds)
                    .anyMatch(at ->
                            reached.get(layout.left() + at % layout.width, layout.bottom() + at / layout.width))) {
                int first = objects.size();
                boolean hasDoors = !inWorld(layout, WorldObject.DOOR::equals).isEmpty();
                for (WorldObject object : inWorld(layout, type -> true)) {
                    if (hasDoors || !isChestCutOff(object, reached, body)) put(context, object);
                }
                furnisher.furnish(layout);
                if (lacksChestForRelic(context, layout, objects.subList(first, objects.size())))
                    furnisher.farthestFloor(layout, WorldObject.CHEST).ifPresent(chest -> put(context, chest));
            } else {
                context.note(message(
                        "generator.objects.unreached",
                        Names.STRUCTURE.plain(layout.site.blueprint().name()),
                        layout.site.x(),
                        layout.site.y()));
            }
        }
        furnisher.noteShortfalls();
        scatter.place(context.read(Layers.OBJECT_EDITS)).forEach(object -> put(context, object));
    }

    /** A pinned neighbour may have closed the way into a part of a structure. */
    private static boolean isChestCutOff(WorldObject object, Mask reached, Body body) {
        return object.type().equals(WorldObject.CHEST)
                && IntStream.range(0, body.width()).noneMatch(foot -> reached.get(object.x() - foot, object.y()));
    }

    /** Chance may leave a structure with no chest, though the pack has a relic for it by name. */
    private static boolean lacksChestForRelic(PassContext context, Layout layout, List<WorldObject> placed) {
        PackData pack = context.pack().internals(PackData.class);
        return pack.rewards().hasRelicFor(Text.fold(layout.site.blueprint().name()))
                && pack.plans().object(WorldObject.CHEST).isPresent()
                && placed.stream().noneMatch(object -> object.type().equals(WorldObject.CHEST));
    }

    /** A prefab's objects are all placed. Those of a map change no tile; those of the legend bring their decor. */
    private static void putDrawn(PassContext context, Layout layout) {
        for (WorldObject object : layout.objects) {
            WorldObject placed = object.at(
                    Math.max(0, Math.min(context.width() - 1, layout.left() + object.x())),
                    Math.max(0, Math.min(context.height() - 1, layout.bottom() + object.y())));
            boolean ofLegend = new TileRect(0, 0, layout.width, layout.height).contains(object.x(), object.y())
                    && !layout.at(object.x(), object.y()).object().isEmpty();
            if (ofLegend) put(context, placed);
            else add(context, placed);
        }
    }

    /** Adds an object with the properties of its kind, and returns that kind. */
    private static Optional<ObjectRule> add(PassContext context, WorldObject object) {
        Optional<ObjectRule> kind =
                context.pack().internals(PackData.class).plans().object(object.type());
        context.edit(Layers.OBJECTS)
                .add(kind.map(rule -> object.withProperties(rule.properties().withAll(object.properties())))
                        .orElse(object));
        return kind;
    }

    /** Adds an object, and the decor that shows it. */
    private static void put(PassContext context, WorldObject object) {
        Optional<ObjectRule> kind = add(context, object);
        short[] decor = context.edit(Layers.DECOR);
        int height = object.type().equals(WorldObject.DOOR)
                ? Reach.doorHeight(context.read(Layers.SOLID), object.x(), object.y())
                : 1;
        kind.ifPresent(rule -> {
            for (int y = object.y(); y < object.y() + height; y++)
                decor[y * context.width() + object.x()] = rule.tile();
        });
    }

    private static List<WorldObject> inWorld(Layout layout, Predicate<String> wanted) {
        return layout.objects.stream()
                .filter(object -> wanted.test(object.type()))
                .map(object -> object.at(layout.left() + object.x(), layout.bottom() + object.y()))
                .toList();
    }
}
