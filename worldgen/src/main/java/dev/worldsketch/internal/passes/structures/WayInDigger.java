package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.pack.Glyph;
import dev.worldsketch.internal.pack.Workings;
import dev.worldsketch.internal.passes.shared.Body;
import dev.worldsketch.internal.passes.shared.Doorstep;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.world.TileRect;
import java.util.ArrayList;
import java.util.List;

/** Digs a way in along its course, sealed like the structure itself, and timbers it. */
final class WayInDigger {
    /** The rock that seals it. */
    static final int SHELL = 2;
    /** A set of timbers is two posts and the columns between. One begins every so many columns. */
    private static final int SET_WIDTH = 5;

    private static final int SET_SPACING = 11;
    private static final int HIGHEST_STEP = 3;
    private static final int LANDINGS_PER_LAMP = 3;

    /** The tiles that are dug or built, and the rock that seals them. */
    final List<TileRect> claimed = new ArrayList<>();

    private final Terrain terrain;
    private final Layout layout;
    private final Course course;
    private final Body body;
    private final Workings.WayIn plan;
    private final Workings.Timbering timber;

    WayInDigger(Terrain terrain, Layout layout, Course course, Workings.WayIn plan) {
        this.terrain = terrain;
        this.layout = layout;
        this.course = course;
        this.plan = plan;
        body = course.body();
        timber = plan.timbering();
    }

    static TileRect grown(TileRect box, int across, int up) {
        return new TileRect(box.x() - across, box.y() - up, box.width() + 2 * across, box.height() + 2 * up);
    }

    /** The air over a shaft that must be level and clear: for the headframe, and for the body on either side. */
    static TileRect yard(Course course, Workings.WayIn plan) {
        return grown(frame(course, plan), course.body().width() + 1, 0);
    }

    private static TileRect frame(Course course, Workings.WayIn plan) {
        TileRect shaft = course.shaft();
        int width = Math.max(shaft.width(), plan.headframe().map(Bitmap::width).orElse(0));
        int height = Math.max(
                course.body().height() + 2, plan.headframe().map(Bitmap::height).orElse(0));
        return new TileRect(shaft.x() + shaft.width() / 2 - width / 2, shaft.top(), width, height);
    }

    /** Returns the place just outside its mouth. */
    Doorstep dig() {
        boolean shaft = course.shaftHeight() > 0;
        if (shaft) levelYard();
        for (int step = 0; step < course.length(); step++) seal(grown(course.column(step), 0, SHELL + 1));
        if (shaft) {
            TileRect walls = grown(course.shaft(), SHELL, SHELL);
            seal(new TileRect(walls.x(), walls.y(), walls.width(), walls.height() - SHELL));
        }
        for (int step = 0; step < course.length(); step++) driveColumn(step);
        if (!shaft) return aditMouth();
        sinkShaft();
        raiseHeadframe();
        TileRect yard = yard(course, plan);
        return new Doorstep(yard.x(), yard.y());
    }

    /** Caves and pools become rock, and the open air stays open. */
    private void seal(TileRect area) {
        claimed.add(area);
        for (int y = area.y(); y < area.top(); y++) {
            for (int x = area.x(); x < area.right(); x++) {
                if (terrain.ground.get(x, y) && !layout.covers(x, y)) terrain.overwrite(x, y, true);
            }
        }
    }

    /** The sets are counted from the far end, so that one frames the mouth. */
    private void driveColumn(int step) {
        TileRect column = course.column(step);
        int inSet = (course.length() - 1 - step) % SET_SPACING;
        boolean post = inSet == 0 || inSet == SET_WIDTH - 1;
        boolean timbered = inSet < SET_WIDTH;
        lay(column.x(), column.y() - 1, timber.beam());
        for (int y = column.y(); y < column.top(); y++) {
            int between = y == column.y() ? timber.track() : timbered ? timber.lagging() : timber.bare();
            boolean lamp = inSet == SET_WIDTH / 2 && y == column.top() - 2;
            lay(column.x(), y, post ? timber.post() : lamp ? timber.lamp() : between);
        }
        if (timbered) lay(column.x(), column.top(), timber.beam());
    }

    private Doorstep aditMouth() {
        TileRect mouth = course.past(body.width(), 1);
        int y = mouth.y();
        while (y > 0 && Masks.count(terrain.solid, mouth.x(), y - 1, mouth.width(), 1) == 0) y--;
        return new Doorstep(mouth.x(), y);
    }

    /** Landings on alternate sides, each one step above the last, so that it needs no climbing and no long fall. */
    private void sinkShaft() {
        TileRect shaft = course.shaft();
        int rise = Math.max(1, Math.min(HIGHEST_STEP, body.rise()));
        int middle = shaft.x() + shaft.width() / 2;
        int roofOfDrift = course.column(course.length() - 1).top();
        for (int x = shaft.x(); x < shaft.right(); x++) lay(x, shaft.y() - 1, timber.beam());
        for (int y = shaft.y(); y < shaft.top(); y++) {
            int down = shaft.top() - 1 - y;
            int landing = down / rise;
            int side = landing % 2 == 0 ? 1 : -1;
            for (int x = shaft.x(); x < shaft.right(); x++) {
                int glyph = x == middle ? timber.hoist() : timber.lagging();
                if (x == shaft.x() || x == shaft.right() - 1) glyph = timber.post();
                if (down % (rise * LANDINGS_PER_LAMP) == rise + 1 && x == middle - side * 2) glyph = timber.lamp();
                if (down % rise == 0 && (down == 0 || (x - middle) * side >= 0)) glyph = timber.landing();
                lay(x, y, glyph);
            }
            if (y < roofOfDrift) continue;
            lay(shaft.x() - 1, y, timber.beam());
            lay(shaft.right(), y, timber.beam());
        }
    }

    /** Cuts and fills the yard to the shaft's top, with a slope of one in one on either side. */
    private void levelYard() {
        TileRect yard = yard(course, plan);
        int reach = CourseSurvey.MOST_LEVELLING;
        for (int x = yard.x() - reach; x < yard.right() + reach; x++) {
            int out = Math.max(0, Math.max(yard.x() - x, x - yard.right() + 1));
            int natural = terrain.surfaceNear(x, yard.y());
            // A cliff beside the yard is left as it is.
            if (Math.abs(natural - yard.y()) > reach) continue;
            int top = Math.max(yard.y() - out, Math.min(yard.y() + out, natural));
            int land = terrain.biomeAt(x, natural - 1);
            int air = terrain.biomeAt(x, natural);
            for (int y = natural; y < top; y++) terrain.raise(x, y, land);
            for (int y = top; y < natural; y++) terrain.cut(x, y, air, (short) 0);
            if (out > 0) continue;
            for (int y = top - SHELL; y < top; y++) terrain.fill(x, y);
        }
        claimed.add(new TileRect(yard.x(), yard.y() - SHELL, yard.width(), SHELL));
    }

    private void raiseHeadframe() {
        plan.headframe().ifPresent(picture -> {
            TileRect shaft = course.shaft();
            int left = shaft.x() + shaft.width() / 2 - picture.width() / 2;
            for (int y = 0; y < picture.height(); y++) {
                for (int x = 0; x < picture.width(); x++) {
                    int glyph = picture.at(course.gate().side() > 0 ? x : picture.width() - 1 - x, y);
                    if (glyph != Glyph.BLANK) lay(left + x, shaft.top() + y, glyph);
                }
            }
            claimed.add(new TileRect(left, shaft.top(), picture.width(), picture.height()));
        });
    }

    private void lay(int x, int y, int number) {
        Glyph glyph = layout.site.glyphs().get(number);
        terrain.overwrite(x, y, glyph.solid());
        layout.wayIn.add(new Layout.Fitting(x, y, glyph));
    }
}
