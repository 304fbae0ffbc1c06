package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.PngSignature;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A picture file whose headers have been read. Its format is told from its first bytes, never from its name. */
public final class PictureFile {
    /** The longest side of a picture that is read pixel for pixel. */
    private static final int MAX_EXACT_SIDE = 8192;
    /** The longest side of one that is scaled down, which is also the most that JPEG and GIF can store. */
    private static final int MAX_SIDE = 65_535;
    /** Above a phone's 200 megapixels. It bounds time; memory does not grow with the picture. */
    private static final long MAX_PIXELS = 300_000_000;
    /** A picture that may be scaled down is held whole up to this size, which takes 64 MiB. */
    private static final long MAX_UNSCALED_PIXELS = 4096 * 4096;
    /** Exact key colours on one pixel in this many are no coincidence. */
    private static final int KEY_COLOUR_RARITY = 20;

    /** The formats that can be read, with the bytes that each starts with. */
    public enum Format {
        PNG(PngSignature::starts),
        JPEG("\u00ff\u00d8"),
        GIF("GIF8"),
        BMP("BM");

        @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
        private final Predicate<byte[]> signature;

        Format(String signature) {
            this(head -> Bytes.hasText(head, 0, signature));
        }

        Format(Predicate<byte[]> signature) {
            this.signature = signature;
        }

        /** The format of a file that starts with these bytes. */
        public static Optional<Format> of(byte[] head) {
            return Arrays.stream(values())
                    .filter(format -> format.signature.test(head))
                    .findFirst();
        }
    }

    private final Format format;
    private final Decoder decoder;
    private final Orientation orientation;

    /** Reads the headers, and refuses a file in which they are damaged or of a kind that cannot be decoded. */
    public PictureFile(Format format, byte[] file) {
        this.format = format;
        decoder = refusingDamage(format, () -> decoder(format, file));
        orientation = decoder.metadata().orientation;
    }

    /** Refuses a picture that is too large even to scale down, if the start of its file is enough to tell. */
    public static void checkHead(Format format, byte[] head) {
        Decoder decoder;
        try {
            decoder = decoder(format, head);
        } catch (IndexOutOfBoundsException | Damage unknownSoFar) {
            // Metadata of any length may stand before the size. Real damage is refused once the whole file is read.
            return;
        }
        checkScalable(decoder);
    }

    private static Decoder decoder(Format format, byte[] file) {
        Decoder decoder = switch (format) {
            case PNG -> new PngDecoder(file);
            case JPEG -> new JpegDecoder(file);
            case GIF -> new GifDecoder(file);
            case BMP -> new BmpDecoder(file);
        };
        Damage.require(decoder.width() > 0 && decoder.height() > 0, "error.damage.noPixels");
        return decoder;
    }

    /** Once upright. */
    public long width() {
        return orientation.transposed() ? decoder.height() : decoder.width();
    }

    /** Once upright. */
    public long height() {
        return orientation.transposed() ? decoder.width() : decoder.height();
    }

    /** Every pixel, in sRGB: for art and samples, which are refused rather than scaled. */
    public Picture exact() {
        if (Math.max(width(), height()) > MAX_EXACT_SIDE)
            throw tooLarge(decoder, message("error.picture.sideLimit", MAX_EXACT_SIDE));
        return inSrgb((int) width(), everyPixel(), rgb -> false);
    }

    /**
     * A drawing or photo in sRGB, scaled down if it is large.
     *
     * @param isKeyColour tells the colours (0xRRGGBB) that have a meaning by number. A picture painted in them keeps its
     *     numbers, whatever colour profile its paint program attached.
     */
    public Picture scaled(IntPredicate isKeyColour) {
        checkScalable(decoder);
        if (fitsUnscaled()) return inSrgb((int) width(), everyPixel(), isKeyColour);
        Downscaler small = downscaled();
        return inSrgb(small.width(), small.pixels(), isKeyColour);
    }

    /** A map of levels, scaled down if it is large. Its numbers are data, so no colour profile applies. */
    public Picture levels() {
        checkScalable(decoder);
        if (fitsUnscaled()) return new Picture((int) width(), everyPixel(), List.of());
        Downscaler small = downscaled();
        return new Picture(small.width(), small.pixels(), List.of());
    }

    private boolean fitsUnscaled() {
        return width() * height() <= MAX_UNSCALED_PIXELS && Math.max(width(), height()) <= MAX_EXACT_SIDE;
    }

    private static void checkScalable(Decoder decoder) {
        if (Math.max(decoder.width(), decoder.height()) > MAX_SIDE || decoder.width() * decoder.height() > MAX_PIXELS)
            throw tooLarge(decoder, message("error.picture.pixelLimit", MAX_PIXELS / 1_000_000, MAX_SIDE));
    }

    private static BadInputException tooLarge(Decoder decoder, Message limit) {
        return new BadInputException(message("error.picture.tooLarge", decoder.width(), decoder.height(), limit));
    }

    private int[] everyPixel() {
        int width = (int) decoder.width();
        int height = (int) decoder.height();
        int[] pixels = new int[width * height];
        decodeInto((y, left, stride, argb, count) -> {
            int at = orientation.index(left, y, width, height);
            int step = orientation.index(left + stride, y, width, height) - at;
            for (int i = 0; i < count; i++, at += step) pixels[at] = argb[i];
        });
        return pixels;
    }

    private Downscaler downscaled() {
        Downscaler small = new Downscaler((int) decoder.width(), (int) decoder.height(), orientation);
        decodeInto(small);
        return small;
    }

    private void decodeInto(PixelSink sink) {
        refusingDamage(format, () -> {
            decoder.decode(sink);
            return sink;
        });
    }

    private Picture inSrgb(int width, int[] pixels, IntPredicate isKeyColour) {
        List<Message> notes = new ArrayList<>(decoder.metadata().notes);
        decoder.metadata().profile.ifPresent(profile -> {
            if (isPaintedIn(isKeyColour, pixels)) return;
            profile.convert(pixels);
            profile.note().ifPresent(notes::add);
        });
        return new Picture(width, pixels, notes);
    }

    /** Greys prove nothing, as most profiles leave them nearly alone. */
    private static boolean isPaintedIn(IntPredicate isKeyColour, int[] pixels) {
        int coloured = 0;
        int keyed = 0;
        for (int argb : pixels) {
            int rgb = argb & 0xFFFFFF;
            if (argb >>> 24 == 0 || rgb == (rgb & 0xFF) * 0x010101) continue;
            coloured++;
            if (isKeyColour.test(rgb)) keyed++;
        }
        return keyed > coloured / KEY_COLOUR_RARITY;
    }

    private static <T> T refusingDamage(Format format, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (Damage | IndexOutOfBoundsException broken) {
            CharSequence cause = broken instanceof Damage damage ? Message.join("", " (", damage.cause(), ")") : "";
            throw new BadInputException(message("error.picture.damaged", format, cause), broken);
        }
    }
}
