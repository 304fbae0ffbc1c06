package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.generator.Generation;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layer;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A world that is shown as it is, and not generated: one that was opened, or changed in play. Its tiles never change. */
public final class KeptWorld {
    /** In a save's data, it says that the tiles were changed in play. */
    static final String PLAYED = "worldsketch.played";

    /** What the generator gives besides the tiles. A save does not hold it. */
    record Details(Map<Layer<?>, Mask> overlays, List<Message> notes) {
        static final Details NONE = new Details(Map.of(), List.of());
    }

    final World world;

    private volatile @Nullable Details details;
    private volatile boolean differs;

    KeptWorld(World world, @Nullable Details details) {
        this.world = world;
        this.details = details;
    }

    /** Null until {@link #study} has found them. */
    @Nullable
    Details details() {
        return details;
    }

    boolean wasPlayed() {
        return world.data().names().contains(PLAYED)
                || !world.objectsOfType(Adventure.BOOKMARK).isEmpty();
    }

    /** Whether it is known to have tiles that generating it again would not give. */
    boolean isIrreplaceable() {
        return differs || wasPlayed();
    }

    /** The pack in use is not the one that made it, or refuses its recipe. */
    void cannotBeRemade() {
        differs = true;
        details = Details.NONE;
    }

    /** Takes the details of a fresh run of its recipe, and notes whether that has the same tiles. */
    void study(Generation fresh) {
        differs = !hasSameTiles(fresh.world());
        details = new Details(fresh.overlays(), fresh.noteMessages());
    }

    /** By name, since the pack may have gained tiles. */
    private boolean hasSameTiles(World other) {
        List<String> theirs = other.legend().tiles().stream().map(Tile::name).toList();
        int[] theirIds = world.legend().tiles().stream()
                .mapToInt(tile -> theirs.indexOf(tile.name()))
                .toArray();
        short[] row = new short[world.width()];
        short[] otherRow = new short[world.width()];
        for (TileLayer layer : TileLayer.values()) {
            for (int y = 0; y < world.height(); y++) {
                world.copyRow(layer, y, row);
                other.copyRow(layer, y, otherRow);
                for (int x = 0; x < row.length; x++) {
                    if (theirIds[row[x]] != otherRow[x]) return false;
                }
            }
        }
        return true;
    }
}
