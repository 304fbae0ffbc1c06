package dev.worldsketch.internal.pack;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.sample.Bitmap;
import java.util.List;

/**
 * One kind of object, and where it is scattered.
 *
 * @param tile the decor that shows it
 * @param on whether it may stand on each tile, by id
 * @param biomes whether it may stand in each biome, by id
 * @param region stretched over the world; it may stand where a pixel is not 0
 * @param properties what each object of this kind starts with
 */
public record ObjectRule(
        String name,
        short tile,
        Range count,
        List<Boolean> on,
        List<Boolean> biomes,
        Bitmap region,
        List<Link> links,
        CustomProperties properties) {
    /** Other objects that must stand within a range of distances of this one. */
    public record Link(String object, Range count, Range distance) {}
}
