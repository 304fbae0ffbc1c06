package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.internal.session.Preview;
import dev.worldsketch.gdx.internal.session.SolveWatch;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.ui.CellPicture;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Theme;
import dev.worldsketch.internal.biome.BiomeSolve;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.world.BiomeMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows the biome map: the finished one, or the one being solved. */
final class BiomeBoard extends MapView implements Disposable {
    private final Desk desk;
    private final SolveWatch watch;
    private @Nullable Object shown;
    private @Nullable CellPicture picture;
    private byte[] cells = {};
    private List<Biome> biomes = List.of();
    private int width = 2;
    private int height = 1;

    BiomeBoard(Desk desk, SolveWatch watch) {
        super(desk.ui);
        this.desk = desk;
        this.watch = watch;
        setName("board");
    }

    @Override
    public int contentWidth() {
        return width;
    }

    @Override
    public int contentHeight() {
        return height;
    }

    @Override
    public void act(float delta) {
        watch.advance(delta);
        if (watch.isRunning() || watch.isLooping()) desk.stir();
        Preview.Result result = desk.session.preview.result();
        Optional<BiomeSolve> solve = watch.solve();
        Object state = solve.isPresent()
                ? (Object) watch.revision()
                : result == null ? null : result.world().biomeMap();
        if (state == null || state.equals(shown)) return;
        shown = state;
        if (state instanceof BiomeMap map) {
            width = map.width();
            height = map.height();
            cells = map.ids();
            biomes = map.biomes();
        } else {
            width = BiomeMap.cellsFor(desk.session.recipe().size().width());
            height = BiomeMap.cellsFor(desk.session.recipe().size().height());
            cells = new byte[width * height];
            for (int cell = 0; cell < cells.length; cell++)
                cells[cell] = (byte) solve.orElseThrow().biomeAt(cell % width, cell / width);
            biomes = desk.editor.paints();
        }
        dispose();
        picture = new CellPicture(width, height, cells, biomes, Theme.PANEL, solve.isEmpty());
    }

    @Override
    protected void drawContent(Batch batch) {
        if (picture == null) return;
        picture.draw(batch, this);
        if (!pointerOnContent()) return;
        int biome = cells[pointerY() * width + pointerX()];
        desk.hover = biome == CellPicture.NONE
                ? "Undecided"
                : Words.title(biomes.get(biome).name());
    }

    @Override
    public void dispose() {
        if (picture != null) picture.dispose();
        picture = null;
    }
}
