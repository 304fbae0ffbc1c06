package dev.worldsketch.manual;

import dev.worldsketch.Size;
import dev.worldsketch.desktop.Cli;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.passes.landmarks.Showcase;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Checkout;
import dev.worldsketch.testing.Examples;
import dev.worldsketch.world.Region;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Landmarks, structures, dungeons and rooms, with their tile art and no lighting. */
final class PlacePictures {
    private final Generator generator = Generator.standard();
    private World classic;
    private World storybook;

    private World classic() throws IOException {
        if (classic == null) classic = generator.generate(Views.starter("classic"));
        return classic;
    }

    static World storybookWorld(long seed) throws IOException {
        Pack pack = Pack.load(Checkout.file("assets/examples/storybook"));
        return Generator.standard()
                .withPack(pack)
                .generate(Views.recipeOf("assets/examples/storybook/sketch.png", pack)
                        .withSize(new Size(384, 192))
                        .withSeed(seed));
    }

    /** Of several, the one whose throne room is nearest to the surface. */
    private World storybook() throws IOException {
        if (storybook == null) {
            List<World> worlds = new ArrayList<>();
            for (int seed = 1; seed <= 8; seed++) worlds.add(storybookWorld(seed));
            storybook = Collections.min(
                    worlds,
                    Comparator.comparing(world -> throneAndSurface(world).height()));
        }
        return storybook;
    }

    @Makes("landmarks.jpg")
    BufferedImage landmarks() {
        Generator alone =
                generator.withoutPass("structures").withoutPass("objects").withoutPass("routes");
        List<BufferedImage> panels = new ArrayList<>();
        for (Landmark kind : generator.pack().internals(PackData.class).plans().landmarks()) {
            World world = alone.generate(
                    Showcase.of(kind, generator.pack(), 1).recipe().with("landmarks.amount", 0));
            panels.add(Views.closeUp(world, world.regionsOfType(Region.LANDMARK).get(0), 6, 4));
        }
        return Images.justified(6, 1600, panels, generator.pack().landmarks());
    }

    /** The first example of docs/landmarks.md, as its command draws it. */
    @Makes("landmark-grotto.png")
    BufferedImage grotto() throws IOException {
        Path pack = ManualPictures.scratchFolder();
        Files.writeString(pack.resolve("pack.json"), "{\"extends\": \"default\"}");
        Files.writeString(pack.resolve("landmarks.json"), Examples.first("landmarks.md", "json"));
        Cli.succeed("pack", "preview", "grotto", "--pack", pack, "-o", pack.resolve("preview.png"));
        return Images.read(pack.resolve("preview.png"));
    }

    @Makes("structures.jpg")
    BufferedImage structures() throws IOException {
        List<String> names = List.of("village", "ruin", "mine", "labyrinth");
        List<BufferedImage> panels = new ArrayList<>();
        for (String name : names)
            panels.add(Views.closeUp(classic(), Views.named(classic(), name).get(0), 6, 8));
        return Images.justified(2, 1400, panels, names);
    }

    @Makes("dungeons.jpg")
    BufferedImage dungeons() throws IOException {
        List<BufferedImage> panels = new ArrayList<>();
        for (Region dungeon : Views.named(classic(), "dungeon").subList(0, 2))
            panels.add(Views.closeUp(classic(), dungeon, 3, 6));
        return Images.column(panels.toArray(BufferedImage[]::new));
    }

    /** A new pack with the starter room, declared once for each place. */
    private static Path packWithRoom(List<String> places) throws IOException {
        Path pack = ManualPictures.scratchFolder().resolve("mymod");
        Cli.succeed("pack", "new", pack);
        Cli.succeed("pack", "tileset", pack);
        String entries = places.stream()
                .map(place -> "'%s': {'model': 'prefab', 'map': 'rooms/room.tmx', 'exactly': 1, 'place': '%1$s'}"
                        .formatted(place))
                .collect(Collectors.joining(","));
        Files.writeString(
                pack.resolve("structures.json"),
                ("{'version': 2, 'structures': {" + entries + "}}").replace('\'', '"'));
        return pack;
    }

    @Makes("room.png")
    BufferedImage room() throws IOException {
        Path pack = packWithRoom(List.of("underground"));
        World world = generator
                .withPack(Pack.load(pack))
                .generate(Views.starter("meadow").withSize(new Size(768, 384)));
        BufferedImage room =
                Views.closeUp(world, Views.named(world, "underground").get(0), 5, 16);
        return Images.row(Images.read(pack.resolve("rooms/tiles.png")), room);
    }

    @Makes("placements.jpg")
    BufferedImage placements() throws IOException {
        List<String> places = List.of("surface", "sky", "underground", "seafloor");
        World world = generator.withPack(Pack.load(packWithRoom(places))).generate(Views.starter("archipelago"));
        List<BufferedImage> panels = new ArrayList<>();
        for (String place : places) {
            TileRect area = Views.around(world, Views.named(world, place).get(0).bounds(), 72, 44);
            panels.add(Images.labelled(Views.tiles(world, area, 8), place));
        }
        return Images.grid(2, panels);
    }

    private Region throneRoom() throws IOException {
        return Views.named(storybook(), "throne-room").get(0);
    }

    private static TileRect throneAndSurface(World world) {
        TileRect room = Views.named(world, "throne-room").get(0).bounds();
        int surface = IntStream.range(0, world.height())
                .filter(y -> world.isSolid(room.x(), y))
                .max()
                .orElseThrow();
        return new TileRect(room.x(), room.y() - 4, room.width(), surface - room.y() + 26);
    }

    @Makes("storybook.jpg")
    BufferedImage storybookLand() throws IOException {
        TileRect shown = throneAndSurface(storybook());
        return Images.toHeight(
                Views.tiles(storybook, Views.around(storybook, shown, shown.height() * 16 / 9, shown.height()), 16),
                720);
    }

    @Makes("storybook-room.png")
    BufferedImage storybookRoom() throws IOException {
        return Views.closeUp(storybook(), throneRoom(), 2, 24);
    }

    @Makes("storybook-terrain.png")
    BufferedImage storybookTileSet() throws IOException {
        return Images.read(Checkout.file("assets/examples/storybook/art/ground.png"));
    }
}
