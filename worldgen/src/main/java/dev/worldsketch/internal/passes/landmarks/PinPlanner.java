package dev.worldsketch.internal.passes.landmarks;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.passes.caves.FeatherPass;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.pass.Placement;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Sites pinned landmarks, in any biome and at any depth: where the ground suits near the pin, or else at the pin. */
final class PinPlanner {
    static final Message TOO_MUCH_WORK = message("generator.landmarks.tooMuchWork");

    private static final int REACH = 40;
    private static final int TRIES = 160;
    private static final double LEAST_SCALE = 0.5;
    /** A site with more of its box taken than this would show too little of the landmark. */
    private static final double MOST_TAKEN = 0.6;

    private final PassContext context;
    private final Landscape land;
    private final Surveyor surveyor;
    private final Roller roller;
    private final List<Site> sites = new ArrayList<>();

    /** The pin of each site. */
    private final List<Mark> pins = new ArrayList<>();

    PinPlanner(PassContext context, Landscape land, Surveyor surveyor, Roller roller) {
        this.context = context;
        this.land = land;
        this.surveyor = surveyor;
        this.roller = roller;
    }

    List<Site> plan(List<Landmark> kinds) {
        Placement placement = new Placement(context);
        for (Mark mark : context.read(Layers.MARKS)) {
            if (!mark.kind().startsWith(Mark.LANDMARK)) continue;
            String name = mark.kind().substring(Mark.LANDMARK.length());
            int x = placement.x(mark.points().get(0));
            int y = placement.y(mark.points().get(0));
            kinds.stream()
                    .filter(kind -> Text.same(kind.name(), name))
                    .findFirst()
                    .ifPresentOrElse(
                            kind -> roller.roll(kind, context.hash(x, y), roller.scale)
                                    .ifPresentOrElse(
                                            instance -> place(mark, instance, x, y), () -> refuse(mark, TOO_MUCH_WORK)),
                            () -> refuse(
                                    mark,
                                    Suggestions.unknown(
                                            message("error.unknown.landmark"),
                                            name,
                                            context.pack().landmarks())));
        }
        return sites;
    }

    private void place(Mark pin, Instance rolled, int pinX, int pinY) {
        TileRect extent = rolled.extent();
        double room =
                0.9 * Math.min((double) context.width() / extent.width(), (double) context.height() / extent.height());
        if (extent.isEmpty() || rolled.scale() * room < LEAST_SCALE) {
            refuse(
                    pin,
                    extent.isEmpty()
                            ? message("generator.landmarks.drawsNothing")
                            : message("generator.worldTooSmall"));
            return;
        }
        Instance instance = room >= 1
                ? rolled
                : roller.roll(rolled.kind(), rolled.seed(), rolled.scale() * room)
                        .orElse(rolled);
        List<Site> near = near(instance, pinX, pinY);
        Optional<Site> best = near.stream()
                .filter(site -> site.isClearOf(sites) && surveyor.suits(site))
                .findFirst()
                .or(() -> near.stream().min(Comparator.comparingDouble(this::takenShare)));
        if (best.isEmpty())
            refuse(
                    pin,
                    message(
                            "generator.landmarks.needs",
                            need(instance.kind().habitat().place())));
        else if (takenShare(best.get()) > MOST_TAKEN) refuse(pin, message("generator.landmarks.crowded"));
        else {
            sites.add(best.get());
            pins.add(pin);
        }
    }

    /** Reports that the site at an index of the plan was not built after all. An index past the pinned sites is ignored. */
    void refuseSite(int index, Message reason) {
        if (index < pins.size()) refuse(pins.get(index), reason);
    }

    /** Sites of the right place, outward from the pin. One that would reach over the world's edge is moved in. */
    private List<Site> near(Instance instance, int wantedX, int wantedY) {
        Blueprint.Place place = instance.kind().habitat().place();
        TileRect extent = Rects.grown(instance.extent(), FeatherPass.RIM);
        int pinX = Math.max(-extent.x(), Math.min(context.width() - extent.right(), wantedX));
        int pinY = Math.max(-extent.y(), Math.min(context.height() - extent.top(), wantedY));
        int fromY = pinY;
        if (place == Blueprint.Place.UNDERGROUND && !land.ground.get(pinX, pinY))
            fromY = land.surfaceNear(pinX, pinY) - instance.extent().top();
        if (place == Blueprint.Place.SKY && !surveyor.isPlace(place, pinX, pinY))
            fromY = land.aboveLiquid(pinX, land.surfaceNear(pinX, pinY))
                    - instance.extent().y()
                    + REACH / 2;
        Rng rng = new Rng(instance.seed());
        List<Site> near = new ArrayList<>();
        for (int tries = 0; tries < TRIES; tries++) {
            int reach = REACH * tries / TRIES;
            int x = pinX + rng.between(-reach, reach);
            int y = surveyor.originY(
                    place, x, Math.max(0, Math.min(context.height() - 1, fromY + rng.between(-reach, reach))));
            if (surveyor.isPlace(place, x, y)) near.add(surveyor.site(instance, x, y, true));
        }
        return near;
    }

    private double takenShare(Site site) {
        TileRect box = site.bounds();
        long taken = Rects.area(box) - Rects.area(box.intersection(land.bounds));
        for (Site other : sites) taken += Rects.area(box.intersection(other.bounds()));
        return (double) taken / Rects.area(box) + Surveyor.share(land.locked, box);
    }

    private static Message need(Blueprint.Place place) {
        return switch (place) {
            case UNDERGROUND -> message("generator.landmarks.deepGround");
            case SURFACE -> message("generator.landmarks.dryLand");
            case SKY -> message("generator.landmarks.openSky");
            case SEAFLOOR -> message("generator.landmarks.sea");
        };
    }

    private void refuse(Mark pin, Message reason) {
        context.note(pin.failureNote(reason));
    }
}
