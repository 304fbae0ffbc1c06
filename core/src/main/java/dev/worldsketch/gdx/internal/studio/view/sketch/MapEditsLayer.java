package dev.worldsketch.gdx.internal.studio.view.sketch;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.EditedCells;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Sheet;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.sample.Bitmap;
import java.util.List;
import java.util.Optional;

/** Shows on the sketch where edits to the biome map override it. */
final class MapEditsLayer implements Disposable {
    /** The sketch shows through a little, so that painting under an edit can be seen. */
    private static final int ALPHA = 0xD0;

    private final Session session;
    private final BiomeMapSession map;
    private final Sheet sheet = new Sheet();

    MapEditsLayer(Session session, BiomeMapSession map) {
        this.session = session;
        this.map = map;
    }

    /** Has the map solved in the background if it has edits. True while that is under way. */
    boolean update() {
        if (session.recipe().edits().isEmpty()) return false;
        map.update();
        return map.isBusy();
    }

    private Optional<EditedCells> cells() {
        return session.recipe().edits().isEmpty() ? Optional.empty() : map.editedCells();
    }

    /** The biome of an edit at a place given as shares of the sketch. */
    Optional<Biome> biomeAt(float across, float up) {
        return cells().flatMap(cells -> cells.biomeAt(across, up))
                .map(session.pack().legend().biomes()::get);
    }

    void draw(Batch batch, MapView view) {
        cells().ifPresent(cells -> {
            sheet.draw(batch, view, cells, () -> picture(cells));
            view.outlineCells(batch, cells.biomes().keySet(), cells.width(), cells.height(), Role.ALERT);
        });
    }

    private Bitmap picture(EditedCells cells) {
        List<Biome> biomes = session.pack().legend().biomes();
        int[] pixels = new int[cells.width() * cells.height()];
        cells.biomes()
                .forEach((cell, biome) ->
                        pixels[cell] = ALPHA << 24 | biomes.get(biome).colour());
        return Bitmap.of(cells.width(), cells.height(), pixels);
    }

    @Override
    public void dispose() {
        sheet.dispose();
    }
}
