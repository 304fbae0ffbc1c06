package dev.worldsketch.internal.passes.objects;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Furnishing;
import dev.worldsketch.internal.passes.spawn.SpawnPass;
import dev.worldsketch.internal.passes.structures.Layout;
import dev.worldsketch.internal.passes.structures.Site;
import dev.worldsketch.internal.passes.structures.SiteFinder;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Scatters in each structure the objects that its entry lists. */
final class Furnisher {
    private final PassContext context;
    private final Mask floors;
    private final Consumer<WorldObject> put;
    private final Map<Message, Integer> missing = new TreeMap<>(Comparator.comparing(Message::toString));

    /** @param floors the dry ones that can be reached */
    Furnisher(PassContext context, Mask floors, Consumer<WorldObject> put) {
        this.context = context;
        this.floors = floors;
        this.put = put;
    }

    void furnish(Layout layout) {
        Site site = layout.site;
        if (!(site.blueprint().design() instanceof Blueprint.Modules design)) return;
        if (design.furnishings().isEmpty()) return;
        List<Bitmap> looks =
                design.looks().stream().flatMap(List::stream).distinct().toList();
        List<WorldObject> placed = new ArrayList<>();
        for (Furnishing kind : design.furnishings()) {
            context.checkCancelled();
            long seed = Hash.derive(site.seed(), Hash.ofText(kind.object()));
            int wanted = kind.count().roll(new Rng(seed));
            List<WorldObject> chosen = IntStream.range(0, site.width() * site.height())
                    .filter(at -> suits(layout, looks, kind, at % site.width(), at / site.width()))
                    .mapToObj(at ->
                            new WorldObject(kind.object(), site.x() + at % site.width(), site.y() + at / site.width()))
                    .filter(spot ->
                            kind.near().isEmpty() || placed.stream().anyMatch(other -> isAnchor(other, spot, kind)))
                    .sorted(Comparator.comparingLong(spot -> Hash.at(seed, spot.x(), spot.y())))
                    .limit(wanted)
                    .toList();
            chosen.forEach(put);
            placed.addAll(chosen);
            if (chosen.size() < wanted)
                missing.merge(
                        message(
                                "generator.objects.noPlaceIn",
                                Names.OBJECT.plain(kind.object()),
                                Names.STRUCTURE.plain(site.blueprint().name())),
                        wanted - chosen.size(),
                        Integer::sum);
        }
    }

    /** An object on the structure's own floor that is farthest from the spawn, and bare if any is. */
    Optional<WorldObject> farthestFloor(Layout layout, String type) {
        WorldObject spawn = SpawnPass.placed(context).orElseThrow();
        List<WorldObject> others = context.read(Layers.OBJECTS);
        short[] decor = context.read(Layers.DECOR);
        TileRect box = new TileRect(layout.site.x(), layout.site.y(), layout.site.width(), layout.site.height());
        return IntStream.of(layout.footholds)
                .mapToObj(at ->
                        new WorldObject(type, layout.left() + at % layout.width, layout.bottom() + at / layout.width))
                .filter(spot -> floors.get(spot.x(), spot.y())
                        && box.contains(spot.x(), spot.y())
                        && !layout.isBlank(spot.x() - layout.left(), spot.y() - 1 - layout.bottom())
                        && others.stream().noneMatch(other -> other.x() == spot.x() && other.y() == spot.y()))
                .max(Comparator.<WorldObject, Boolean>comparing(
                                spot -> decor[spot.y() * context.width() + spot.x()] == 0)
                        .thenComparingInt(spot -> Math.abs(spot.x() - spawn.x()) + Math.abs(spot.y() - spawn.y())));
    }

    void noteShortfalls() {
        missing.forEach((what, count) -> context.note(message("generator.objects.unfurnished", count, what)));
    }

    private static boolean isAnchor(WorldObject other, WorldObject spot, Furnishing kind) {
        int dx = other.x() - spot.x();
        int dy = other.y() - spot.y();
        return other.type().equals(kind.near()) && dx * dx + dy * dy <= kind.within() * kind.within();
    }

    /** Counted from the site's bottom left. What a rule asks of the place may hold for the floor under it instead. */
    private boolean suits(Layout layout, List<Bitmap> looks, Furnishing kind, int x, int y) {
        Site site = layout.site;

        return floors.get(site.x() + x, site.y() + y)
                && context.read(Layers.DECOR)[(site.y() + y) * context.width() + site.x() + x] == 0
                && !(layout.isBlank(SiteFinder.MARGIN + x, SiteFinder.MARGIN + y)
                        && layout.isBlank(SiteFinder.MARGIN + x, SiteFinder.MARGIN + y - 1))
                && (isIn(kind.region(), site, x, y) || (y > 0 && isIn(kind.region(), site, x, y - 1)))
                && (kind.on().isEmpty()
                        || isOneOf(kind.on(), looks, layout, x, y)
                        || (y > 0 && isOneOf(kind.on(), looks, layout, x, y - 1)));
    }

    private static boolean isIn(Bitmap region, Site site, int x, int y) {
        return region.at(x * region.width() / site.width(), y * region.height() / site.height()) != 0;
    }

    /** A gate may have been dug through the module that holds a tile, so it counts as the look that it is most like. */
    private static boolean isOneOf(List<Bitmap> wanted, List<Bitmap> looks, Layout layout, int x, int y) {
        long least = wanted.stream()
                .mapToLong(look -> differences(layout, look, x, y))
                .min()
                .orElseThrow();
        return least == 0
                || (2 * least < (long) wanted.get(0).width() * wanted.get(0).height()
                        && looks.stream().allMatch(look -> differences(layout, look, x, y) >= least));
    }

    private static long differences(Layout layout, Bitmap look, int x, int y) {
        int left = SiteFinder.MARGIN + x - x % look.width();
        int bottom = SiteFinder.MARGIN + y - y % look.height();
        return IntStream.range(0, look.width() * look.height())
                .filter(at -> !layout.at(left + at % look.width(), bottom + at / look.width())
                        .equals(layout.site.glyphs().get(look.at(at % look.width(), at / look.width()))))
                .count();
    }
}
