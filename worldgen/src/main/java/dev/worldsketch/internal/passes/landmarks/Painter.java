package dev.worldsketch.internal.passes.landmarks;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Action;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.Material;
import dev.worldsketch.internal.pack.Prefab;
import dev.worldsketch.pass.BiomeTraits;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Carries out one landmark's steps on its canvas. */
final class Painter implements StepWalk.Visitor {
    /** Objects of one step stay this far apart if they can. */
    private static final int OBJECT_GAP = 6;
    /** So many tiles of rock under an object, and to each side of that, are sealed. */
    private static final int FLOOR = 3;

    private final Canvas canvas;
    private final Landscape land;
    private final WorkLimit limit = new WorkLimit();
    private final List<Drawing.Bed> beds = new ArrayList<>();
    private final List<Drawing.Reward> rewards = new ArrayList<>();
    private final List<Frame.Point> entrances = new ArrayList<>();
    private final int palette;

    private Painter(Site site, Landscape land) {
        this.land = land;
        canvas = new Canvas(site, land);
        palette = paletteFor(site);
    }

    /** @throws WorkLimit.Exceeded if the landmark asks for too much */
    static Drawing paint(Site site, Landscape land) {
        Painter painter = new Painter(site, land);
        new StepWalk(new Tracer(painter.limit, painter.canvas), painter)
                .walk(site.kind().drawing(), site.instance().scope());
        painter.canvas.settle();
        return new Drawing(new Imprint(painter.canvas), painter.beds, painter.rewards, painter.entrances);
    }

    /** One of the palettes for the site's biome, or else of those for any, or else the first. */
    private static int paletteFor(Site site) {
        List<Landmark.Palette> all = site.kind().palettes();
        int[] suited = IntStream.range(0, all.size())
                .filter(each -> all.get(each).biomes().contains(site.biome()))
                .toArray();
        if (suited.length == 0)
            suited = IntStream.range(0, all.size())
                    .filter(each -> all.get(each).biomes().isEmpty())
                    .toArray();
        return suited.length == 0 ? 0 : suited[new Rng(Hash.mix(site.instance().seed())).below(suited.length)];
    }

    @Override
    public void draw(Figure figure, List<Action> actions, Scope scope) {
        Stencil shape = canvas.editable(figure.tiles());
        for (Action action : actions) {
            if (action instanceof Action.Fill fill) canvas.fill(shape, fill);
            else if (action instanceof Action.Lay lay) lay(shape, lay, scope);
            else if (action instanceof Action.Sow sow)
                beds.add(new Drawing.Bed(shape, sow.plants().get(palette), scope.seed(0)));
            else if (action instanceof Action.Put put) put(shape, put, scope);
            else if (action instanceof Action.Seal) canvas.sealed.add(shape);
            else spots(shape).stream().findFirst().ifPresent(entrances::add);
        }
    }

    private void lay(Stencil shape, Action.Lay lay, Scope scope) {
        List<Material.Ingredient> ingredients = lay.material().ingredients();
        short[] tiles = new short[ingredients.size()];
        int[] levels = new int[tiles.length - 1];
        double left = 0;
        for (Material.Ingredient ingredient : ingredients) left += ingredient.weight();
        double total = left;
        for (int i = 0; i < tiles.length; i++) {
            tiles[i] = tileOf(ingredients.get(i).source());
            left -= ingredients.get(i).weight();
            if (i < levels.length) levels[i] = Grain.levelExceededBy(Math.max(0, left / total));
        }
        if (lay.layer() == Action.Target.LIQUIDS) {
            limit.countTiles(Rects.area(canvas.bounds) / Long.SIZE);
            canvas.pour(shape, tiles[0]);
            return;
        }
        Grain grain = tiles.length == 1
                ? null
                : new Grain(scope, lay.material().salt(), lay.material().size());
        set(lay.layer(), shape, new Coats.Paint(tiles, levels, grain));
    }

    private void set(Action.Target layer, Stencil shape, short tile) {
        set(layer, shape, Coats.Paint.of(tile));
    }

    private void set(Action.Target layer, Stencil shape, Coats.Paint paint) {
        short[] tiles = paint.tiles();
        limit.countTiles(Rects.area(shape.bounds) * tiles.length);
        if (layer != Action.Target.BLOCKS) {
            for (int i = 0; i < tiles.length; i++) tiles[i] = tiles[i] == 0 ? Canvas.CLEARED : tiles[i];
            canvas.paint(layer == Action.Target.WALLS ? canvas.walls : canvas.decor, shape, paint);
            return;
        }
        int solids = 0;
        for (short tile : tiles) solids += land.tiles.get(tile).solid() ? 1 : 0;
        if (solids == 0 || solids == tiles.length) canvas.setBlocks(shape, solids > 0, paint);
        else paint.split(shape.copy()).forEach(patch -> set(layer, patch.area(), patch.tile()));
    }

    private short tileOf(Material.Source source) {
        if (source instanceof Material.Fixed fixed) return fixed.tile();
        if (source instanceof Material.FromPalette named)
            return Objects.requireNonNull(
                    canvas.site.kind().palettes().get(palette).tiles().get(named.name()));
        BiomeTraits biome = land.traits.get(canvas.site.biome());
        return switch ((Material.FromBiome) source) {
            case ROCK -> biome.rock();
            case SOIL -> biome.soil();
            case TURF -> biome.turf();
            case WALL -> biome.wall();
            case LIQUID -> biome.liquid();
        };
    }

    private void put(Stencil shape, Action.Put put, Scope scope) {
        List<Frame.Point> spots = spots(shape);
        CustomProperties properties =
                put.needs().isEmpty() ? put.properties() : put.properties().with(LandmarkPass.NEEDS, put.needs());
        // The nearest floor outside the shape may yet do.
        if (spots.isEmpty() && !shape.bounds.isEmpty())
            spots.add(new Frame.Point(
                    shape.bounds.x() + shape.bounds.width() / 2.0, shape.bounds.y() + shape.bounds.height() / 2.0));
        Rng rng = new Rng(scope.seed(1));
        for (int count = (int) put.count().in(scope), placed = 0; placed < count && !spots.isEmpty(); placed++) {
            Frame.Point spot = spots.get(count == 1 ? 0 : rng.below(spots.size()));
            WorldObject object = new WorldObject(put.type(), (int) spot.x(), (int) spot.y(), "", properties);
            rewards.add(new Drawing.Reward(object, true));
            // Or the passage that leads to it might come up through its floor.
            TileRect floor = new TileRect(object.x() - FLOOR, object.y() - FLOOR, 2 * FLOOR + 1, FLOOR);
            canvas.sealed.add(canvas.editable(Stencil.full(floor)).retain(canvas.solid));
            spots.removeIf(other -> Strokes.distance(other.x() - spot.x(), other.y() - spot.y()) < OBJECT_GAP);
        }
    }

    /** The best places in a shape to stand, nearest to its middle first: dry floors, or wet ones, or any open tile. */
    private List<Frame.Point> spots(Stencil shape) {
        List<List<Frame.Point>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Stencil open = shape.copy().remove(canvas.solid);
        Stencil floors = open.copy().retain(canvas.solid.moved(0, 1));
        floors.forEach((x, y) -> {
            if (fits(x, y)) ranks.get(canvas.wet.get(x, y) ? 1 : 0).add(new Frame.Point(x, y));
        });
        if (ranks.get(0).isEmpty() && ranks.get(1).isEmpty())
            open.forEach((x, y) -> {
                if (ranks.get(2).isEmpty() && fits(x, y)) ranks.get(2).add(new Frame.Point(x, y));
            });
        List<Frame.Point> best =
                ranks.stream().filter(rank -> !rank.isEmpty()).findFirst().orElse(ranks.get(0));
        double middleX = shape.bounds.x() + shape.bounds.width() / 2.0;
        double middleY = shape.bounds.y() + shape.bounds.height() / 2.0;
        best.sort(Comparator.comparingDouble(spot -> Strokes.distance(spot.x() - middleX, spot.y() - middleY)));
        return best;
    }

    private boolean fits(int x, int y) {
        for (int row = y; row < y + land.body.height(); row++) {
            for (int column = x; column < x + land.body.width(); column++) {
                if (canvas.solid.get(column, row)) return false;
            }
        }
        return !canvas.harms(x, y);
    }

    @Override
    public void stamp(Prefab prefab, TileRect place, List<List<Glyph>> glyphs) {
        limit.count(place);
        Stencil editable = canvas.editable(Stencil.full(place));
        Map<Integer, Stencil> byGlyph = new TreeMap<>();
        editable.forEach((x, y) -> byGlyph.computeIfAbsent(
                        prefab.cells().at(x - place.x(), y - place.y()), cell -> new Stencil(place))
                .setRun(x, x + 1, y, true));
        byGlyph.remove(Glyph.BLANK);
        byGlyph.forEach((cell, tiles) -> stamp(glyphs.get(canvas.site.biome()).get(cell), tiles));
        for (Prefab.Item item : prefab.items()) {
            WorldObject object = new WorldObject(
                    item.type(), place.x() + item.x(), place.y() + item.y(), item.name(), item.properties());
            if (editable.get(object.x(), object.y())) addFromPrefab(object);
        }
    }

    private void stamp(Glyph glyph, Stencil tiles) {
        canvas.setBlocks(tiles, glyph.solid(), Coats.Paint.of(glyph.block()));
        if (glyph.wall() != 0) set(Action.Target.WALLS, tiles, glyph.wall());
        if (glyph.liquid() != 0) canvas.setLiquid(tiles, glyph.liquid());
        set(Action.Target.DECOR, tiles, (short) 0);
        Stencil lucky =
                tiles.copy().retain((x, y) -> Hash.unit(canvas.site.instance().seed(), x, y) < glyph.chance());
        set(Action.Target.DECOR, lucky, glyph.decor());
        if (!glyph.object().isEmpty()) lucky.forEach((x, y) -> addFromPrefab(new WorldObject(glyph.object(), x, y)));
    }

    /** A door is left out, since nothing here makes sure that its key comes first. */
    private void addFromPrefab(WorldObject object) {
        if (object.type().equals(WorldObject.DOOR)) return;
        boolean standing =
                object.type().equals(WorldObject.CHEST) || object.type().equals(WorldObject.KEY);
        rewards.add(new Drawing.Reward(object, standing));
    }
}
