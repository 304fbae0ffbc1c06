package dev.worldsketch.testing;

import dev.worldsketch.sketch.Palette;
import dev.worldsketch.sketch.Tracing;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Ordinary drawings in many media. */
public final class Drawings {
    /** @param blankSky whether the sky was left as paper, wholly or in part */
    public record Drawing(
            String name, Landscape landscape, int width, UnaryOperator<BufferedImage> medium, boolean blankSky) {
        public BufferedImage picture() {
            return medium.apply(landscape.draw(width));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private static final UnaryOperator<BufferedImage> CLEAN = UnaryOperator.identity();
    private static final int WHITE = 0xFFFFFF;

    private Drawings() {}

    private static Landscape paint(long seed) {
        return new Landscape(seed).ground(0x22B14C, 0xB97A57, 0x7F7F7F, 0x00A2E8);
    }

    private static Landscape crayons(long seed) {
        return new Landscape(seed).ground(0x1CAC78, 0xB4674D, 0x95918C, 0x1F75FE);
    }

    private static Landscape markers(long seed) {
        return new Landscape(seed).ground(0x2E9E40, 0x8B5A2B, 0x808080, 0x1E64D0);
    }

    private static Drawing clean(String name, Landscape landscape, int width) {
        return new Drawing(name, landscape, width, CLEAN, false);
    }

    private static Drawing photo(String name, Landscape landscape, UnaryOperator<BufferedImage> medium) {
        return new Drawing(name, landscape, 480, picture -> Media.jpeg(medium.apply(picture)), true);
    }

    public static List<Drawing> all() {
        return Stream.of(painted(), onPaper(), grainy()).flatMap(List::stream).toList();
    }

    private static List<Drawing> painted() {
        Landscape pico = new Landscape(3).ground(0x00E436, 0xAB5236, 0xC2C3C7, 0x1D2B53);
        Landscape dawnBringer = new Landscape(4).ground(0x6ABE30, 0x8F563B, 0x847E87, 0x5FCDE4);
        return List.of(
                clean("Paint", paint(1).sky(0x00A2E8).withSun().withClouds().outlined(), 500),
                new Drawing("Paint on white", paint(2).sky(WHITE).withSun().outlined(), 500, CLEAN, true),
                clean(
                        "PICO-8 pixel art",
                        pico.sky(0x29ADFF).withSun().withClouds().outlined(),
                        128),
                clean("bands of blue", dawnBringer.bandedSky(0x5B6EE1, 0x639BFF, 0xCBDBFC), 64),
                new Drawing(
                        "a gradient over the sea, as JPEG",
                        markers(5)
                                .sky(0x1E50C8, 0x87CEEB, WHITE)
                                .withSea()
                                .withSun()
                                .withClouds(),
                        500,
                        Media::jpeg,
                        false),
                clean(
                        "a sunset",
                        markers(6).sky(0x2B1055, 0xD53369, 0xFF8C42, 0xFFE29A).withSea(),
                        400),
                clean("a small sunset", paint(7).sky(0xFF5E3A, 0xFF9500, 0xFFDB4C), 64),
                clean("a sunset in bands", paint(8).bandedSky(0x6A3093, 0xE96D9A, 0xFF9A56, 0xFFD56B), 128),
                clean("night", paint(9).sky(0x0B1040).withSun(), 300),
                clean(
                        "a turquoise sea",
                        new Landscape(10)
                                .ground(0x22B14C, 0x8B4513, 0x696969, 0x40E0D0)
                                .sky(0x87CEEB)
                                .withSea(),
                        300));
    }

    private static List<Drawing> onPaper() {
        return List.of(
                photo("a scan of crayon", crayons(11).skyStrip(0x1F75FE).withSun(), Media::crayon),
                photo(
                        "a photo of crayon",
                        crayons(12).skyStrip(0x1F75FE).withSun(),
                        picture -> Media.photographed(Media.crayon(picture), 0xE8E0D0, 0.35)),
                photo(
                        "a close-up of crayon",
                        crayons(23).sky(WHITE),
                        picture -> Media.photographed(Media.closeUp(Media.crayon(picture)), 0xE8E0D0, 0.3)),
                photo(
                        "crayon all over",
                        markers(13).sky(0x5DADEC),
                        picture -> Media.photographed(Media.crayon(picture), 0xD8DCE8, 0.25)),
                photo(
                        "markers by lamplight",
                        markers(14).sky(WHITE).withSun().outlined(),
                        picture -> Media.photographed(picture, 0xE6CFA0, 0.45)),
                photo(
                        "markers in dim light",
                        markers(15).sky(WHITE),
                        picture -> Media.photographed(picture, 0xA8A8A4, 0.4)),
                photo(
                        "a sheet on a table",
                        markers(16).sky(WHITE).withSun().outlined(),
                        picture -> Media.onTable(Media.photographed(picture, 0xE8E4DC, 0.3), 0x4A3626)));
    }

    private static List<Drawing> grainy() {
        return List.of(
                new Drawing("a spray can", paint(17).sky(WHITE), 400, Media::sprayed, true),
                new Drawing("error diffusion", new Landscape(18), 400, Media::diffusionDither, false),
                new Drawing("small error diffusion", new Landscape(19), 96, Media::diffusionDither, false),
                new Drawing(
                        "ordered dithering",
                        markers(20).sky(0x3C78E6, 0xBEE1FA),
                        256,
                        picture -> Media.orderedDither(picture, 85),
                        false),
                new Drawing(
                        "large ordered dithering",
                        markers(21),
                        1100,
                        picture -> Media.orderedDither(picture, 255),
                        false),
                new Drawing("heavy noise", paint(22).sky(0x6495ED), 300, picture -> Media.noisy(picture, 18), false));
    }

    public static Tracing trace(BufferedImage picture, Palette palette) {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        return palette.trace(width, picture.getHeight(), (x, y) -> pixels[y * width + x]);
    }
}
