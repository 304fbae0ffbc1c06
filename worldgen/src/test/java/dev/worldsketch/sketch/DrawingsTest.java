package dev.worldsketch.sketch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.testing.Drawings;
import dev.worldsketch.testing.Drawings.Drawing;
import dev.worldsketch.testing.Landscape;
import dev.worldsketch.testing.Landscape.Part;
import dev.worldsketch.testing.Media;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole drawings, in colours and media that are not the palette's, give the sketch that was meant. */
class DrawingsTest {
    private static final String UNPAINTED = "unpainted";
    private static final Palette DEFAULT = new Palette(Pack.standard().legend().biomes());
    private static final Map<Part, String> MEANT = Map.of(
            Part.SKY, "sky", Part.GRASS, "grassland", Part.SOIL, "swamp", Part.ROCK, "rocky", Part.WATER, "ocean");
    /** A border may be off by this share of the height. */
    private static final double BORDER = 0.035;

    /** What each part of the landscape became, cell by cell, away from its borders. */
    private static Map<Part, List<String>> read(Landscape landscape, Sketch sketch) {
        Map<Part, List<String>> found = new EnumMap<>(Part.class);
        int step = Math.max(1, sketch.width() / 64);
        for (int y = 0; y < sketch.height(); y += step) {
            for (int x = 0; x < sketch.width(); x += step) {
                double across = (x + 0.5) / sketch.width();
                double down = 1 - (y + 0.5) / sketch.height();
                Part part = landscape.partAt(across, down);
                if (IntStream.of(-1, 1)
                        .allMatch(side -> landscape.partAt(across, down + side * BORDER) == part
                                && landscape.partAt(across + side * BORDER / 2, down) == part))
                    found.computeIfAbsent(part, unseen -> new ArrayList<>())
                            .add(Objects.requireNonNullElse(sketch.biomeAt(x, y), UNPAINTED));
            }
        }
        assertThat(found).containsOnlyKeys(Part.values());
        return found;
    }

    private static void assertReads(Landscape landscape, Tracing tracing, Map<Part, String> meant) {
        read(landscape, tracing.toSketch())
                .forEach((part, cells) -> assertThat(cells.stream().distinct())
                        .as("%s; %s", part, tracing.note())
                        .containsExactly(meant.get(part)));
    }

    private static Map<Part, String> withSky(String sky) {
        Map<Part, String> meant = new EnumMap<>(MEANT);
        meant.put(Part.SKY, sky);
        return meant;
    }

    static List<Drawing> drawings() {
        return Drawings.all();
    }

    @ParameterizedTest
    @MethodSource("drawings")
    void anOrdinaryDrawingReadsAsItWasMeant(Drawing drawing) {
        Tracing tracing = Drawings.trace(drawing.picture(), DEFAULT);
        read(drawing.landscape(), tracing.toSketch()).forEach((part, cells) -> {
            if (part == Part.SKY && drawing.blankSky())
                assertThat(cells.stream().distinct()).isSubsetOf("sky", UNPAINTED);
            else
                assertThat(cells.stream().distinct())
                        .as("%s; %s", part, tracing.note())
                        .containsExactly(MEANT.get(part));
        });
        assertThat(tracing.colours()).hasSizeLessThan(14);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                0x87CEEB, 0x87CEFA, 0x00BFFF, 0xADD8E6, 0x6495ED, 0x1E90FF, 0x0000FF, 0x00FFFF, 0x4169E1, 0x4682B4,
                0xB0C4DE, 0xB0E0E6, 0x00A2E8, 0x99D9EA, 0x3F48CC, 0x7092BE, 0x639BFF, 0x29ADFF, 0x5C94FC, 0x9290FF,
                0x2196F3, 0x007AFF, 0xCBDBFC, 0xCCE5FF, 0x191970, 0x2A75DD
            })
    void anyBlueAlongTheTopIsSkyAndTheExactSeaBelowItStays(int blue) {
        Landscape landscape = new Landscape(blue).sky(blue).withSea();
        assertReads(landscape, Drawings.trace(landscape.draw(64), DEFAULT), MEANT);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x639BFF, 0x00A2E8, 0x0000FF})
    void oneBlueIsSkyAboveAndWaterInTheLand(int blue) {
        Landscape landscape = new Landscape(1).sky(blue).ground(0x4DB848, 0x7A6238, 0x808080, blue);
        Tracing tracing = Drawings.trace(landscape.draw(64), DEFAULT);
        assertReads(landscape, tracing, MEANT);
        assertThat(tracing.colours()).filteredOn(colour -> colour.rgb() == blue).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0xDBDAD6, 0xF5F0E1, 0xF5E6C8, 0xFFF9B0, 0xC8A878, 0xFADADD, 0xBEBEBE, 0xE4E6F0, 0xDFF0D8})
    void paperOfAnyTintIsUnpainted(int tint) {
        Landscape landscape = new Landscape(tint).sky(tint);
        assertReads(landscape, Drawings.trace(Media.jpeg(landscape.draw(200)), DEFAULT), withSky(UNPAINTED));
    }

    @ParameterizedTest
    @ValueSource(
            ints = {0xAB5236, 0x8B4513, 0xA0522D, 0xB97A57, 0x964B00, 0x654321, 0x795548, 0x663931, 0x3E2723, 0x993300})
    void brownIsEarth(int brown) {
        Landscape landscape = new Landscape(brown).ground(0x4DB848, brown, 0x808080, 0x1F6FD6);
        Tracing tracing = Drawings.trace(landscape.draw(64), DEFAULT);
        assertReads(landscape, tracing, MEANT);
    }

    @Test
    void aBiomesOwnColourAlongTheTopKeepsItsMeaning() {
        for (Biome biome : DEFAULT.biomes()) {
            Landscape landscape = new Landscape(2).sky(biome.colour());
            Tracing tracing = Drawings.trace(landscape.draw(64), DEFAULT);
            assertReads(landscape, tracing, withSky(biome.name()));
            assertThat(tracing.note()).isEmpty();
            assertReads(landscape, Drawings.trace(Media.jpeg(landscape.draw(300)), DEFAULT), withSky(biome.name()));
        }
    }

    @Test
    void anotherPacksBiomesTakeTheSameParts() {
        Palette alien = new Palette(Pack.shipped("alien").legend().biomes());
        Map<Part, String> meant = Map.of(
                Part.SKY,
                "sky",
                Part.GRASS,
                "teal-plains",
                Part.SOIL,
                "hive",
                Part.ROCK,
                "void-rock",
                Part.WATER,
                "acid-sea");
        for (Drawing drawing : Drawings.all().subList(0, 4)) {
            if (!drawing.blankSky()) assertReads(drawing.landscape(), Drawings.trace(drawing.picture(), alien), meant);
        }
    }

    @Test
    void skyAndSeaAreKnownByTheirKindWhateverTheirColour() {
        Palette mars = new Palette(List.of(
                new Biome("haze", Biome.Kind.AIR, 0xF0B090),
                new Biome("brine", Biome.Kind.SEA, 0x902080),
                new Biome("lichen", Biome.Kind.LAND, 0x40A040),
                new Biome("cobalt", Biome.Kind.LAND, 0x101060),
                new Biome("basalt", Biome.Kind.LAND, 0x707070)));
        Landscape landscape = new Landscape(1).sky(0x639BFF).ground(0x22B14C, 0xAB5236, 0x7F7F7F, 0x00A2E8);
        assertReads(
                landscape,
                Drawings.trace(landscape.draw(64), mars),
                Map.of(
                        Part.SKY,
                        "haze",
                        Part.GRASS,
                        "lichen",
                        Part.SOIL,
                        "lichen",
                        Part.ROCK,
                        "basalt",
                        Part.WATER,
                        "brine"));
    }
}
