package dev.worldsketch.internal.passes.landmarks;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.passes.shared.Sealed;
import dev.worldsketch.internal.passes.shared.UpdatesLiquidMasks;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.pass.Pass;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.setting.Coupling;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Sites the pack's landmarks, the player's pins first, and shapes the terrain for them. Their tiles, plants and objects
 * wait for {@link LandmarkTilePass}, which runs when the passages are dug and the rock has its materials.
 */
public final class LandmarkPass extends Pass implements UpdatesLiquidMasks {
    public static final Setting AMOUNT = Setting.decimal(
            "landmarks.amount",
            "Landmarks",
            "How many giant trees, chasms and the like there are, against the usual number.",
            0,
            3,
            1);

    /** The settings whose limits landmarks could undo, since they add caves, places and chests. */
    public static final List<String> COULD_UNDO = List.of("caves.amount", "structures.amount", "objects.amount");

    /** The property that says what it takes to get an object to which no route leads. */
    public static final String NEEDS = "needs";

    static final Layer<List<Drawing>> DRAWINGS = Layer.<List<Drawing>>of(
                    "landmark-drawings", List.class, UnaryOperator.identity())
            .withDefault(size -> List.of());

    public LandmarkPass() {
        super(builder("landmarks", "Shaping landmarks")
                .settings(AMOUNT)
                .reads(
                        Layers.MARKS,
                        Layers.BIOME_MAP,
                        Layers.SEA,
                        Layers.DRAWN_TUNNELS,
                        Layers.STRUCTURES,
                        Layers.OBJECTS)
                .edits(
                        Sealed.TILES,
                        Layers.ENTRANCES,
                        Layers.REGIONS,
                        Layers.BIOMES,
                        Layers.GROUND,
                        Layers.BURIED,
                        Layers.SOLID,
                        Layers.SETTLED_LIQUID,
                        Layers.HAZARDS,
                        Layers.LIQUIDS)
                .writes(DRAWINGS));
    }

    @Override
    public List<Coupling> couplings() {
        return COULD_UNDO.stream()
                .map(limited -> new Coupling(limited, AMOUNT.key(), Coupling.Kind.RAISES))
                .toList();
    }

    @Override
    public void run(PassContext context) {
        List<Landmark> kinds = context.pack().internals(PackData.class).plans().landmarks();
        Landscape land = new Landscape(context);
        Surveyor surveyor = new Surveyor(land);
        Roller roller = new Roller(context);
        PinPlanner pins = new PinPlanner(context, land, surveyor, roller);
        List<Site> sites = new PlotPlanner(context, surveyor, roller, kinds).plan(pins.plan(kinds));

        Drawing[] drawn = new Drawing[sites.size()];
        WorkLimit.Exceeded[] refusals = new WorkLimit.Exceeded[sites.size()];
        context.forEach(drawn.length, each -> {
            context.checkCancelled();
            try {
                drawn[each] = Painter.paint(sites.get(each), land);
            } catch (WorkLimit.Exceeded tooMuch) {
                refusals[each] = tooMuch;
            }
        });
        List<Drawing> drawings = new ArrayList<>();
        for (int each = 0; each < drawn.length; each++) {
            if (refusals[each] != null) {
                roller.refuse(sites.get(each).kind(), refusals[each]);
                pins.refuseSite(each, PinPlanner.TOO_MUCH_WORK);
            } else if (build(drawn[each], land, context)) {
                drawings.add(drawn[each]);
            } else {
                pins.refuseSite(each, message("generator.landmarks.noChange"));
            }
        }
        roller.noteRefusals(context);
        context.write(DRAWINGS, List.copyOf(drawings));
    }

    /** False if it changes no tile. */
    private static boolean build(Drawing drawing, Landscape land, PassContext context) {
        Site site = drawing.imprint().site;
        Landmark kind = site.kind();
        land.commit(drawing.imprint());
        TileRect bounds = drawing.imprint().touched.tightBounds();
        if (bounds.isEmpty()) return false;
        context.edit(Layers.REGIONS)
                .add(new Region(
                        Region.LANDMARK, kind.name(), bounds, kind.properties().with(Region.LABEL, kind.label())));
        Mask entrances = context.edit(Layers.ENTRANCES);
        for (Frame.Point entrance : drawing.entrances())
            entrances.set(site.x() + (int) entrance.x(), site.y() + (int) entrance.y(), true);
        for (Drawing.Reward reward : drawing.rewards()) {
            if (reward.standing() && reward.needsRoute())
                entrances.set(
                        site.x() + reward.object().x(),
                        site.y() + reward.object().y(),
                        true);
        }
        return true;
    }
}
