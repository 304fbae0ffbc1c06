package dev.worldsketch.gdx.internal.play;

import dev.worldsketch.data.Property;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Notices when the player enters a structure, a landmark or a room. */
public final class Whereabouts {
    /** In tiles. A place is left only this far outside it, so that jumping at its edge does not name it again. */
    private static final int MARGIN = 8;

    private static final List<String> TYPES = List.of(Region.STRUCTURE, Region.LANDMARK, Region.ROOM);

    private final World world;
    private final List<Region> inside = new ArrayList<>();

    Whereabouts(World world) {
        this.world = world;
    }

    /** The name of the smallest place that the player has entered by coming to this tile. A room's follows its structure's. */
    Optional<Message> moveTo(int x, int y) {
        TileRect near = new TileRect(x - MARGIN, y - MARGIN, 2 * MARGIN + 1, 2 * MARGIN + 1);
        inside.removeIf(region -> !region.bounds().overlaps(near));
        List<Region> here = world.regionsAt(x, y);
        List<Region> entered = here.stream()
                .filter(region -> TYPES.contains(region.type()) && !inside.contains(region))
                .toList();
        inside.addAll(entered);
        return entered.stream()
                .min(Comparator.comparingLong(region ->
                        (long) region.bounds().width() * region.bounds().height()))
                .map(region -> here.stream()
                        .filter(outer -> region.type().equals(Region.ROOM)
                                && outer.type().equals(Region.STRUCTURE)
                                && !outer.name().equals(region.name()))
                        .findFirst()
                        .map(outer -> Message.join(": ", nameOf(outer), nameOf(region)))
                        .orElseGet(() -> nameOf(region)));
    }

    /** What players call a region: its label, or else its name. */
    public static Message nameOf(Region region) {
        Names kind = switch (region.type()) {
            case Region.LANDMARK -> Names.LANDMARK;
            case Region.ROOM -> Names.ROLE;
            default -> Names.STRUCTURE;
        };
        return region.properties()
                .find(Region.LABEL)
                .map(Property::text)
                .map(label -> kind.labelled(region.name(), label))
                .orElseGet(() -> kind.title(region.name()));
    }
}
