package dev.worldsketch.internal.passes.structures;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.GenerationException;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.internal.passes.shared.Surface;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Builds what the {@link RuledPlanner} chose: first all the earthworks, then the structures on them. */
final class RuledBuilder {
    private static final int SPAWN_CLEARING = 3;

    final List<Layout> layouts = new ArrayList<>();
    final List<Doorstep> doorsteps = new ArrayList<>();
    final List<Region> regions = new ArrayList<>();

    private final PassContext context;
    private final Body body;
    private int lastId;

    RuledBuilder(PassContext context) {
        this.context = context;
        body = Body.of(context);
        lastId = context.read(Layers.OBJECTS).stream()
                .mapToInt(WorldObject::id)
                .max()
                .orElse(0);
    }

    void build(List<Blueprint> ruled, List<SiteSearch.Pin> pins, StructureCarver carver) {
        Terrain terrain = new Terrain(context);
        RuledPlanner planner = RuledPlanner.plan(context, terrain, ruled, pins);
        planner.notes.forEach(context::note);
        List<RuledPlanner.Planned> all = planner.planned;
        for (RuledPlanner.Planned each : all) prepareGround(each, all, terrain);
        PrefabCarver prefabCarver = new PrefabCarver(context, terrain, doorsteps);
        for (RuledPlanner.Planned each : all) {
            layouts.add(each.layout());
            if (each.room() == null) carveSolved(each, terrain, carver);
            else prefabCarver.stamp(each.layout());
        }
        terrain.structures.or(carver.built);
        Set<RoomPlan> checked = new HashSet<>();
        for (RuledPlanner.Planned each : all) {
            RoomPlan room = each.room();
            if (room == null) continue;
            prefabCarver.connect(each.layout(), room);
            if (room.entrances.isEmpty()) addYard(each.layout(), terrain.structures);
            adopt(each.layout(), room.prefab);
            if (checked.add(room)) RoomFaults.of(room, terrain.legend, body).forEach(context::note);
        }
        SpawnPass.placed(context).ifPresent(spawn -> keepSpawnClear(spawn, terrain));
    }

    private void prepareGround(RuledPlanner.Planned one, List<RuledPlanner.Planned> all, Terrain terrain) {
        List<TileRect> neighbours = new ArrayList<>();
        for (RuledPlanner.Planned other : all) {
            if (!other.layout().equals(one.layout()))
                neighbours.add(other.plot().site().bounds(SiteSurvey.COVER));
        }
        SpawnPass.placed(context)
                .map(spawn -> new TileRect(
                        spawn.x() - SPAWN_CLEARING, spawn.y() - 1, body.width() + 2 * SPAWN_CLEARING, body.height()))
                .filter(clearing -> !clearing.overlaps(one.plot().site().bounds(SiteSurvey.COVER)))
                .ifPresent(neighbours::add);
        int air = context.pack().internals(PackData.class).content().ordinaryAir();
        new Earthworks(terrain, air, neighbours).prepare(one.plot());
    }

    private void carveSolved(RuledPlanner.Planned solved, Terrain terrain, StructureCarver carver) {
        Layout layout = solved.layout();
        renumber(layout);
        regions.addAll(layout.regions());
        addDoorsteps(layout);
        short sea = solved.plot().sea().liquid();
        if (sea == 0) {
            carver.carve(layout);
            if (needsYard(layout) && findYard(layout.site, carver.built).isEmpty())
                unearth(layout.site, terrain, carver.built);
            addYard(layout, carver.built);
            return;
        }
        // It has no gates to keep the sea out, so it is flooded.
        layout.where(glyph -> true).forEach((x, y) -> {
            boolean solid = layout.at(x, y).solid();
            int worldY = layout.bottom() + y;
            terrain.set(
                    layout.left() + x,
                    worldY,
                    solid,
                    solid || worldY >= solved.plot().sea().surface() ? 0 : sea);
            terrain.structures.set(layout.left() + x, worldY, true);
        });
        terrain.dam(layout.site.bounds(1));
    }

    /** Asks for a passage and a route to each gate. */
    void addDoorsteps(Layout layout) {
        for (Layout.Porch porch : layout.porches)
            doorsteps.add(porch.moved(layout.left(), layout.bottom()).doorstep(body));
    }

    /** A structure in the open has no gates, yet its terrace may be cut off, as when it stands in a pit or a sea. */
    void addYard(Layout layout, Mask built) {
        if (needsYard(layout)) findYard(layout.site, built).ifPresent(doorsteps::add);
    }

    private static boolean needsYard(Layout layout) {
        return !layout.site.buried() && layout.porches.isEmpty();
    }

    /** The ground that was raised for a close neighbour may have buried a structure that should stand in the open. */
    private void unearth(Site site, Terrain terrain, Mask built) {
        int level = site.y() + Site.foundationDepth(site.blueprint());
        // A dam may take the outermost tile.
        int margin = body.width() + 1;
        TileRect air = new TileRect(
                site.x() - margin,
                level,
                site.width() + 2 * margin,
                site.y() + site.height() + body.height() + 1 - level);
        for (int y = air.y(); y < air.top(); y++) {
            for (int x = air.x(); x < air.right(); x++) {
                if (terrain.contains(x, y) && !built.get(x, y)) terrain.hollow(x, y, (short) 0);
            }
        }
        terrain.dam(air);
    }

    private Optional<Doorstep> findYard(Site site, Mask built) {
        List<Mask> obstacles = List.of(context.read(Layers.SOLID), context.read(Layers.SETTLED_LIQUID), built);
        int left = Math.max(0, site.x() - body.width());
        int right = Math.min(context.width() - body.width(), site.x() + site.width() + body.width() - 1);
        int top = Math.min(context.height() - body.height(), site.y() + site.height());
        // Banks may leave a large body no room at the level of the floor.
        for (int y = site.y() + Site.foundationDepth(site.blueprint()); y <= top; y++) {
            for (int x = left; x <= right; x++) {
                if (isClear(obstacles, x, y)) return Optional.of(new Doorstep(x, y));
            }
        }
        return Optional.empty();
    }

    private boolean isClear(List<Mask> obstacles, int x, int y) {
        return obstacles.stream().allMatch(mask -> Masks.count(mask, x, y, body.width(), body.height()) == 0);
    }

    /** Gives a layout's objects ids that are unique in the world. */
    ObjectIds renumber(Layout layout) {
        ObjectIds ids = layout.renumber(lastId);
        lastId = ids.last;
        return ids;
    }

    /** Numbers a prefab's objects, and adds its regions. */
    private void adopt(Layout layout, Prefab prefab) {
        ObjectIds ids = renumber(layout);
        Site site = layout.site;
        String name = site.blueprint().name();
        regions.add(new Region(Region.STRUCTURE, name, site.bounds(0), ids.renumbered(prefab.properties())));
        for (Prefab.Room room : prefab.rooms()) {
            regions.add(new Region(
                    Region.ROOM,
                    room.name().isEmpty() ? name : room.name(),
                    new TileRect(site.x() + room.x(), site.y() + room.y(), room.width(), room.height()),
                    ids.renumbered(room.properties())));
        }
    }

    /** Moves the spawn to the nearest dry floor, under the sky if possible, when building has taken its place. */
    private void keepSpawnClear(WorldObject spawn, Terrain terrain) {
        Mask obstacles =
                terrain.solid.copy().or(terrain.wet).or(terrain.hazards).or(terrain.structures);
        Mask floors = Masks.restingOn(body.positionsClearOf(obstacles), terrain.solid);
        if (floors.get(spawn.x(), spawn.y())) return;
        WorldObject moved = Arrays.stream(Surface.tilesOf(floors))
                .mapToObj(tile -> spawn.at(tile % terrain.width, tile / terrain.width))
                .min(Comparator.comparing((WorldObject spot) -> terrain.ground.get(spot.x(), spot.y()))
                        .thenComparingInt(spot -> Math.abs(spot.x() - spawn.x()) + Math.abs(spot.y() - spawn.y())))
                .orElseThrow(() -> new GenerationException(message(
                        "generator.structures.noSpawn",
                        Names.STRUCTURE.plain(layouts.get(0).site.blueprint().name()),
                        terrain.width,
                        terrain.height)));
        List<WorldObject> objects = context.edit(Layers.OBJECTS);
        objects.set(objects.indexOf(spawn), moved);
        context.note(message("generator.structures.spawnMoved"));
    }
}
