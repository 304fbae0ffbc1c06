package dev.worldsketch.painter;

import java.util.Map;
import java.util.Optional;

/** Says how each tile of the pack is drawn. An unlisted block or wall is cobbled; unlisted decor is an error. */
final class Catalogue {
    private static final int VARIANTS = 2;
    private static final Map<String, String> SOIL_UNDER_TURF = Map.of(
            "grass",
            "dirt",
            "jungle-grass",
            "mud",
            "bog-moss",
            "mud",
            "glow-moss",
            "blight-stone",
            "bloom-moss",
            "rose-stone");

    private final Pack pack;

    Catalogue(Pack pack) {
        this.pack = pack;
    }

    Picture paint(Tile tile) {
        Optional<Picture> built = Masonry.sheet(tile).or(() -> Furniture.sheet(tile));
        if (built.isPresent()) {
            return built.get();
        }
        Ramp ramp = tile.ramp(1);
        return switch (tile.kind()) {
            case "block" -> block(tile);
            case "wall" ->
                Sheet.joined(tile, 2, (joins, grain) -> Blocks.wall(texture(tile, grain), ramp, joins, grain));
            case "water" -> Sheet.joined(tile, VARIANTS, (joins, grain) -> Liquids.clear(tile, joins, grain));
            case "lava" -> Sheet.joined(tile, VARIANTS, (joins, grain) -> Liquids.lava(tile.ramp(0.4), joins, grain));
            case "platform" -> Sheet.joined(tile, 2, (joins, grain) -> Platform.frame(ramp, joins, grain));
            default -> decor(tile);
        };
    }

    private Picture block(Tile tile) {
        Ramp ramp = tile.ramp(1);
        String soilName = SOIL_UNDER_TURF.get(tile.name());
        if (soilName == null) {
            return Sheet.joined(
                    tile, VARIANTS, (joins, grain) -> Blocks.block(texture(tile, grain), ramp, joins, grain));
        }
        // The soil's own grain, so that turf runs into it without a seam.
        Tile soil = pack.tile(soilName);
        return Sheet.joined(
                tile,
                VARIANTS,
                (joins, grain) -> Blocks.turf(texture(soil, soil.grain(grain.variant())), ramp, joins, grain));
    }

    private Picture texture(Tile tile, Grain grain) {
        Ramp calm = tile.ramp(0.6);
        Ramp faint = tile.ramp(0.4);
        return switch (tile.name()) {
            case "dirt", "loam", "ash", "dirt-wall" -> Soils.crumbs(calm, grain);
            case "clay" -> Soils.clay(calm, grain);
            case "sand" -> Soils.sand(faint, grain);
            case "snow" -> Soils.snow(faint, grain);
            case "mud", "mud-wall" -> Soils.mud(calm, grain);
            case "peat", "root-mat", "jungle-wall", "fungal-soil", "fungal-wall" -> Soils.fibres(calm, grain);
            case "sludge" -> Soils.bubbles(calm, grain);
            case "scoria", "sulphur", "meteorite" -> Soils.pores(calm, grain);
            case "gravel" -> Rocks.cobbles(calm, grain, 4, 1);
            case "slate", "shale", "shale-wall" -> Rocks.cobbles(calm, grain, 6, 2.4);
            case "basalt", "basalt-wall" -> Rocks.cobbles(calm, grain, 7, 0.5);
            case "frost-stone", "calcite" -> Rocks.cobbles(faint, grain, 6.5, 1);
            case "mossy-stone" -> Rocks.mossy(calm, grain);
            case "sandstone", "red-sandstone", "sandstone-wall" -> Rocks.layers(faint, grain);
            case "ice", "blue-ice", "ice-wall", "crystal-wall" -> Rocks.glassy(faint, grain);
            case "obsidian", "flint" -> Rocks.glassy(tile.ramp(0.9), grain);
            case "marble", "white-marble" -> Rocks.veined(faint, grain);
            case "magma" -> Rocks.magma(tile.ramp(1), grain);
            case "coal", "copper", "iron", "silver", "gold", "uranium" -> Riches.ore(tile.ramp(1.1), grain);
            case "emerald", "sapphire", "ruby" -> Riches.gems(tile.ramp(1.4), grain);
            case "amethyst", "aquamarine", "rose-quartz", "citrine" -> Riches.crystal(tile.ramp(0.9), grain);
            case "fossil" -> Riches.fossil(calm, grain);
            case "living-wood", "living-wood-wall" -> Wonders.wood(calm, grain);
            case "stem-wall" -> Wonders.wood(faint, grain);
            case "comb", "wax-wall" -> Wonders.comb(calm, grain);
            case "wax", "travertine" -> Wonders.drips(calm, grain);
            case "bone", "bone-wall" -> Wonders.bone(calm, grain);
            case "cloud" -> Wonders.puffs(faint, grain);
            case "blue-fungus", "pink-fungus" -> Wonders.spots(calm, grain);
            case "pink-coral", "yellow-coral", "violet-coral" -> Wonders.polyps(calm, grain);
            case "rock-salt", "salt-wall" -> Wonders.cubes(faint, grain);
            case "silk" -> Wonders.threads(faint, grain);
            case "column-basalt", "column-wall", "marble-wall" -> Wonders.prisms(calm, grain);
            case "treasure" -> {
                Tile sand = pack.tile("sand");
                yield Riches.chest(tile.ramp(1), texture(sand, sand.grain(grain.variant())));
            }
            default ->
                tile.kind().equals("wall")
                        ? Rocks.cobbles(faint, grain, 8, 1.4)
                        : Rocks.cobbles(tile.ramp(0.5), grain, 7, 1.3);
        };
    }

    private static Picture decor(Tile tile) {
        Ramp ramp = tile.ramp(1);
        return switch (tile.name()) {
            case "oak-leaves" -> foliage(tile, Foliage.BROAD, 0.7);
            case "birch-leaves" -> foliage(tile, Foliage.FINE, 0.65);
            case "jungle-leaves" -> foliage(tile, Foliage.GLOSSY, 0.75);
            case "willow-leaves" -> foliage(tile, Foliage.WEEPING, 0.6);
            case "blossom" -> foliage(tile, Foliage.PETALS, 0.6);
            case "bush" -> foliage(tile, Foliage.BUSH, 0.7);
            case "tall-grass", "frost-grass" -> Sheet.single(tile, grain -> Plants.grass(ramp, grain));
            case "poppy" -> flower(tile, Plants.POPPY, Plants.GREEN);
            case "buttercup" -> flower(tile, Plants.BUTTERCUP, Plants.GREEN);
            case "bluebell" -> flower(tile, Plants.BLUEBELL, Plants.GREEN);
            case "orchid" -> flower(tile, Plants.ORCHID, Plants.GREEN);
            case "ember-bloom" -> flower(tile, Plants.EMBER, Plants.CHARRED);
            case "fern" -> Sheet.single(tile, grain -> Plants.fern(ramp, grain));
            case "dry-shrub" -> Sheet.single(tile, grain -> Plants.branching(ramp, grain, 1));
            case "coral" -> Sheet.single(tile, grain -> Plants.branching(ramp, grain, 2));
            case "toadstool", "glowshroom", "bluecap" ->
                Sheet.single(tile, grain -> Trinkets.group(Trinkets.MUSHROOMS, ramp, grain));
            case "crystal-shard" -> Sheet.single(tile, grain -> Trinkets.group(Trinkets.SHARDS, ramp, grain));
            case "pebbles" -> Sheet.single(tile, grain -> Trinkets.group(Trinkets.PEBBLES, ramp, grain));
            case "marker" -> Sheet.single(tile, grain -> Trinkets.signpost(ramp, grain));
            default -> Sheet.joined(tile, VARIANTS, (joins, grain) -> joinedDecor(tile, joins, grain));
        };
    }

    private static Picture foliage(Tile tile, Foliage foliage, double contrast) {
        return Sheet.joined(tile, Foliage.VARIANTS, (joins, grain) -> foliage.frame(tile.ramp(contrast), joins, grain));
    }

    private static Picture flower(Tile tile, String head, Ramp stem) {
        return Sheet.single(tile, grain -> Plants.flower(head, tile.ramp(1), stem, grain));
    }

    private static Picture joinedDecor(Tile tile, Joins joins, Grain grain) {
        Ramp ramp = tile.ramp(1);
        Ramp soft = tile.ramp(0.7);
        return switch (tile.name()) {
            case "oak-trunk" -> new Trunk(Trunk.Bark.FURROWED, 6, 4).frame(ramp, joins, grain);
            case "pine-trunk", "dead-trunk" -> new Trunk(Trunk.Bark.FURROWED, 5, 4).frame(ramp, joins, grain);
            case "jungle-trunk" -> new Trunk(Trunk.Bark.BUTTRESSED, 6, 6).frame(ramp, joins, grain);
            case "palm-trunk" -> new Trunk(Trunk.Bark.RINGED, 5, 5).frame(ramp, joins, grain);
            case "mushroom-stem" -> new Trunk(Trunk.Bark.SMOOTH, 6, 6).frame(soft, joins, grain);
            case "cactus" -> new Trunk(Trunk.Bark.RIBBED, 6, 5).frame(ramp, joins, grain);
            case "pine-needles" -> Crowns.needles(soft, joins, grain);
            case "palm-fronds" -> Crowns.fronds(ramp, joins, grain);
            case "glow-cap" -> Crowns.cap(ramp, joins, grain);
            case "reeds" -> Columns.reeds(ramp, joins, grain);
            case "kelp" -> Columns.kelp(ramp, joins, grain);
            case "stalagmite", "dark-stalagmite", "sand-stalagmite" -> Columns.stalagmite(ramp, joins, grain);
            case "stalactite", "dark-stalactite", "sand-stalactite" -> Columns.stalactite(ramp, joins, grain, 1);
            case "icicle" -> Columns.stalactite(soft, joins, grain, 0.75);
            case "roots" -> Columns.roots(ramp, joins, grain);
            case "vine" -> Columns.vine(ramp, joins, grain);
            case "blossom-vine" -> Columns.blossomVine(ramp, joins, grain);
            case "rope" -> Columns.rope(ramp, joins);
            default -> throw new IllegalArgumentException("Nothing says how to draw " + tile.name());
        };
    }
}
