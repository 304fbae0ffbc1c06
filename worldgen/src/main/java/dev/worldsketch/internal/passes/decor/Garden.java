package dev.worldsketch.internal.passes.decor;

import dev.worldsketch.internal.grid.Masks;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.math.Rng;
import dev.worldsketch.internal.pack.Decor;
import dev.worldsketch.pass.Mask;
import java.util.List;

/** Grows given plants in given beds, whatever the biome. All its arrays and masks cover one window of the world. */
public final class Garden {
    private final Plants inAir;
    private final Plants inWater;
    private final Mask floors;
    private final Mask ceilings;
    private final Mask seabeds;

    public Garden(short[] decor, Mask solid, Mask wet, Mask barren) {
        Mask air = solid.copy().or(wet).or(barren).invert();
        Mask water = wet.copy().andNot(barren);
        inAir = new Plants(decor, air);
        inWater = new Plants(decor, water);
        floors = Masks.restingOn(air, solid);
        ceilings = Masks.hangingFrom(air, solid);
        seabeds = Masks.restingOn(water, solid);
    }

    /** Each plant in turn takes its share of the spots that are still free. */
    public void sow(Mask bed, List<Decor> plants, long seed) {
        for (int each = 0; each < plants.size(); each++) {
            Decor plant = plants.get(each);
            long plantSeed = Hash.derive(seed, each);
            Mask spots = switch (plant.on()) {
                case SURFACE, FLOOR -> floors;
                case CEILING -> ceilings;
                case SEABED -> seabeds;
            };
            bed.copy().and(spots).forEach((x, y) -> {
                Rng rng = new Rng(Hash.at(plantSeed, x, y));
                if (rng.chance(plant.chance()))
                    (plant.on() == Decor.Place.SEABED ? inWater : inAir).grow(plant, x, y, rng);
            });
        }
    }
}
