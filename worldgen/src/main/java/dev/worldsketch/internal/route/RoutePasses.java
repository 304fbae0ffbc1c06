package dev.worldsketch.internal.route;

import dev.worldsketch.pass.Pass;
import java.util.List;

/** The passes that make the joined caves passable on foot. */
public final class RoutePasses {
    private RoutePasses() {}

    public static List<Pass> all() {
        return List.of(new RoutePass());
    }
}
