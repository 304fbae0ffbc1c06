package dev.worldsketch.gdx.internal.studio.view.biomes;

import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.Toggles;
import dev.worldsketch.gdx.internal.studio.state.board.BiomeMapSession;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.Templates;
import dev.worldsketch.gdx.internal.studio.view.board.WeightPictures;
import dev.worldsketch.gdx.internal.studio.view.common.Page;
import dev.worldsketch.gdx.internal.studio.view.common.StudioStage;
import java.util.function.Supplier;

/** The state of the Biomes page, which outlasts its widgets. */
public final class BiomesStep implements AutoCloseable {
    public final BiomeMapSession map;
    public final BoardEditor editor;

    final Toggles tabs = new Toggles();
    final WeightPictures weightPictures;
    final Supplier<String> chosenBiome;

    private final Session session;

    /** {@code chosenBiome} gives the biome whose rules are shown first. */
    public BiomesStep(
            Session session, Templates templates, WeightPictures weightPictures, Supplier<String> chosenBiome) {
        this.session = session;
        this.weightPictures = weightPictures;
        this.chosenBiome = chosenBiome;
        map = new BiomeMapSession(session);
        editor = new BoardEditor(map, templates);
    }

    public Page newPage(StudioStage stage, Status status) {
        return new BiomesPage(stage, session, status, this);
    }

    @Override
    public void close() {
        map.close();
    }
}
