package dev.worldsketch.painter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** Repaints every picture under the assets folder. */
public final class Painter {
    static final String STORYBOOK_ART = "examples/storybook/art/";

    private Painter() {}

    /** Takes one argument: the assets folder. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            throw new IllegalArgumentException("Give one argument: the assets folder");
        }
        Path assets = Path.of(args[0]);
        for (Map.Entry<String, Picture> entry : paintAll(assets).entrySet()) {
            Path file = assets.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            ImageIO.write(entry.getValue().toImage(), "png", file.toFile());
        }
        for (TiledSet set : storybookSets()) {
            Files.writeString(assets.resolve(STORYBOOK_ART + set.name + ".tsx"), set.tsx());
        }
    }

    /** Every picture, by its path under the assets folder. */
    static Map<String, Picture> paintAll(Path assets) throws IOException {
        Map<String, Picture> pictures = new TreeMap<>();
        Pack pack = Pack.read(assets.resolve("packs/default/pack.json"));
        Catalogue catalogue = new Catalogue(pack);
        for (Tile tile : pack.tiles()) {
            pictures.put("packs/default/art/" + tile.name() + ".png", catalogue.paint(tile));
        }
        pictures.put("play/player.png", Explorer.sheet());
        pictures.put("play/spawn.png", Props.spawnFlag());
        pictures.put("play/pick.png", Props.pick());
        Scenery.paintAll().forEach((shape, layer) -> pictures.put("play/backdrop/" + shape + ".png", layer));
        storybookSets().forEach(set -> pictures.put(STORYBOOK_ART + set.name + ".png", set.sheet()));
        return pictures;
    }

    /** The tile sets of the example pack. */
    static List<TiledSet> storybookSets() {
        return List.of(
                StorybookGround.blocks(), StorybookGround.walls(), StorybookGarden.paint(), StorybookProps.paint());
    }
}
