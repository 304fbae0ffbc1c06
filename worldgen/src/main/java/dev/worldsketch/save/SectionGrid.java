package dev.worldsketch.save;

import dev.worldsketch.BadInputException;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import java.util.List;
import java.util.stream.Stream;

/** One of the five grids of a {@link WorldSection}: a layer of tiles, or the biomes. */
interface SectionGrid {
    /** In the order in which they are stored. */
    static List<SectionGrid> all() {
        return Stream.<SectionGrid>concat(Stream.of(TileLayer.values()).map(Tiles::new), Stream.of(new Biomes()))
                .toList();
    }

    /** The key of its list of names. */
    String key();

    int idAt(World world, int x, int y);

    void set(World world, int x, int y, int id);

    String nameOf(World world, int id);

    /** Refuses a name that the world lacks, or that does not belong in this grid. */
    int idOf(World world, String name);

    record Tiles(TileLayer layer) implements SectionGrid {
        @Override
        public String key() {
            return layer.id();
        }

        @Override
        public int idAt(World world, int x, int y) {
            return world.tileId(layer, x, y);
        }

        @Override
        public void set(World world, int x, int y, int id) {
            world.setTile(layer, x, y, id);
        }

        @Override
        public String nameOf(World world, int id) {
            return world.legend().tiles().get(id).name();
        }

        @Override
        public int idOf(World world, String name) {
            int id = world.legend().tileId(name);
            if (!layer.holds(world.legend().tiles().get(id).kind()))
                throw new BadInputException("in this world the tile '" + name + "' does not belong in " + layer.id());
            return id;
        }
    }

    record Biomes() implements SectionGrid {
        @Override
        public String key() {
            return "biomes";
        }

        @Override
        public int idAt(World world, int x, int y) {
            return world.biomeId(x, y);
        }

        @Override
        public void set(World world, int x, int y, int id) {
            world.setBiome(x, y, id);
        }

        @Override
        public String nameOf(World world, int id) {
            return world.legend().biomes().get(id).name();
        }

        @Override
        public int idOf(World world, String name) {
            return world.legend().biomeId(name);
        }
    }
}
