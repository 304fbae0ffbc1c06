package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Content;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.PassContext;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cuts terraces for the surface structures that found no level ground, as is done for pinned ones. */
final class Terraces {
    /** The search widens by so many tiles to each side, so many times, which keeps the effect of an edit local. */
    private static final int REACH = 208;

    private static final int WIDENINGS = 3;
    private static final int STEP = 8;
    /** Of {@link Plot#cost}. More digging than this would reshape the skyline that was drawn. */
    private static final double MOST_COST = 24;
    /** Slopes would close the mouth of a drawn tunnel that is nearer than this. */
    private static final int TUNNEL_ROOM = 3 * SiteFinder.MARGIN;

    private final PassContext context;
    private final SiteFinder finder;
    private final StructureCarver carver;
    private final Terrain terrain;
    private final Body body;
    private final Content content;

    Terraces(PassContext context, SiteFinder finder, StructureCarver carver) {
        this.context = context;
        this.finder = finder;
        this.carver = carver;
        terrain = new Terrain(context);
        body = Body.of(context);
        content = context.pack().internals(PackData.class).content();
    }

    /** Builds a structure at its least size, on the gentlest dry land near where it was first sought. */
    Optional<Layout> build(Blueprint blueprint, long seed) {
        Plot plot = find(blueprint, seed);
        if (plot == null) return Optional.empty();
        Optional<Layout> layout = StructurePass.solve(plot.site(), body, context);
        if (layout.isEmpty()) return layout;
        terrain.structures.or(carver.built);
        earthworks().prepare(plot);
        finder.take(plot.site());
        carver.carve(layout.get());
        return layout;
    }

    private @Nullable Plot find(Blueprint blueprint, long seed) {
        double scale = context.get(StructurePass.SIZE);
        SiteSurvey.Footprint footprint = new SiteSurvey.Footprint(
                blueprint,
                SiteFinder.widthOf(blueprint, blueprint.width().least(), scale),
                SiteFinder.heightOf(blueprint, blueprint.height().least(), scale),
                blueprint.sunkenRows(),
                seed);
        SiteSurvey survey = new SiteSurvey(terrain, content.ordinaryLand(), footprint, Leeway.ADAPTED_GROUND, body);
        if (!survey.fitsInWorld()) return null;
        int home = finder.home(blueprint, seed);
        int top = SiteFinder.heightAt(blueprint.depth().least(), terrain.height);
        Plot best = null;
        for (int away = 0; away < WIDENINGS * REACH && (best == null || away % REACH != 0); away += STEP) {
            for (int x : new int[] {home + away, home - away - STEP}) {
                Plot plot = x < 0 || x >= terrain.width ? null : survey.at(x, top);
                if (plot != null && plot.cost() < (best == null ? MOST_COST : best.cost()) && suits(plot, survey))
                    best = plot;
            }
        }
        return best;
    }

    private boolean suits(Plot plot, SiteSurvey survey) {
        Site site = plot.site();
        return site.blueprint().biomes().get(site.biome())
                && terrain.surfaceNear(site.centreX(), plot.level()) > 0
                && finder.isFree(site)
                && !survey.fillsSea(site)
                && !earthworks().spillsOver(plot)
                && !earthworks().undermines(plot)
                && SiteSurvey.share(context.read(Layers.DRAWN_TUNNELS), site.bounds(TUNNEL_ROOM)) == 0;
    }

    private Earthworks earthworks() {
        List<TileRect> neighbours = new ArrayList<>();
        finder.sites().forEach(site -> neighbours.add(site.bounds(SiteSurvey.COVER)));
        context.read(Layers.OBJECTS).forEach(object -> neighbours.add(SiteFinder.groundRound(object)));
        return new Earthworks(terrain, content.ordinaryAir(), neighbours);
    }
}
