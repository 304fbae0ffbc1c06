package dev.worldsketch.internal.wfc.model;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.sample.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds and counts the different squares of some samples. */
final class Patterns {
    /** The transforms in the order in which a symmetry of 1, 2, 4 or 8 takes them. */
    private static final int[] TRANSFORMS = {0, 4, 2, 6, 1, 3, 5, 7};
    /** Past the limit, patterns are counted only for the message, and only this many squares are read. */
    private static final int MOST_SQUARES_COUNTED = 1 << 21;

    static final int MAX_PIXELS = 1 << 22;

    /** One pattern, with how often and where it was seen. */
    static final class Seen {
        final Bitmap picture;
        long count;
        boolean lowest;
        boolean highest;
        boolean whole;

        private Seen(Bitmap picture) {
            this.picture = picture;
        }
    }

    private final Samples samples;
    private final int size;
    private final CharSequence advice;
    private int pixelsRead;

    private Patterns(Samples samples, CharSequence advice) {
        this.advice = advice;
        this.samples = samples;
        size = samples.patternSize();
    }

    /** In the order of first sight. The advice ends the refusal if there are too many. */
    static List<Seen> in(Samples samples, CharSequence advice) {
        return new Patterns(samples, advice).find();
    }

    private List<Seen> find() {
        Map<Bitmap, Seen> drawn = new LinkedHashMap<>();
        for (Bitmap picture : samples.pictures()) read(picture, drawn);
        List<Bitmap> unwanted = new ArrayList<>();
        for (Bitmap part : samples.excluded()) {
            if (part.width() > size || part.height() > size)
                throw new BadInputException(
                        "an excluded pattern is " + part + "; it may be at most " + size + "x" + size);
            for (int i = 0; i < samples.symmetry(); i++) unwanted.add(part.transformed(TRANSFORMS[i]));
        }
        Map<Bitmap, Seen> all = new LinkedHashMap<>();
        for (Seen original : drawn.values()) {
            if (unwanted.stream().anyMatch(part -> holds(original.picture, part))) continue;
            for (int i = 0; i < samples.symmetry(); i++) {
                Seen turned = all.computeIfAbsent(original.picture.transformed(TRANSFORMS[i]), Seen::new);
                turned.count += original.count;
                turned.lowest |= original.lowest && i < 2;
                turned.highest |= original.highest && i < 2;
                turned.whole |= original.whole;
            }
        }
        if (all.size() > Model.MAX_STATES) throw tooMany(String.valueOf(all.size()));
        if (all.isEmpty()) throw new BadInputException("every pattern is excluded; exclude fewer");
        return List.copyOf(all.values());
    }

    private int starts(int side) {
        return samples.wrap() ? side : side - size + 1;
    }

    private void read(Bitmap picture, Map<Bitmap, Seen> drawn) {
        if (starts(picture.width()) < 1 || starts(picture.height()) < 1)
            throw new BadInputException(message("error.model.smallSample", picture, size, size));
        for (int y = 0; y < starts(picture.height()); y++) {
            for (int x = 0; x < starts(picture.width()); x++) {
                Seen seen = drawn.computeIfAbsent(picture.window(x, y, size, size), Seen::new);
                seen.count++;
                seen.lowest |= y == 0;
                seen.highest |= y + size == picture.height();
                seen.whole |= y + size <= picture.height();
            }
            if (drawn.size() > Model.MAX_STATES) throw tooMany(count());
            pixelsRead += picture.width();
            if (pixelsRead > MAX_PIXELS) throw new BadInputException(message("error.model.largeSamples", MAX_PIXELS));
        }
    }

    private static boolean holds(Bitmap pattern, Bitmap part) {
        for (int y = 0; y + part.height() <= pattern.height(); y++) {
            for (int x = 0; x + part.width() <= pattern.width(); x++) {
                if (pattern.window(x, y, part.width(), part.height()).equals(part)) return true;
            }
        }
        return false;
    }

    /** Counts by hash, which is quick and needs no room for the patterns. */
    private CharSequence count() {
        Bitmap places = Bitmap.of(size, size, (x, y) -> y * size + x);
        int[][] orders = new int[samples.symmetry()][];
        Arrays.setAll(orders, i -> places.transformed(TRANSFORMS[i]).pixels());
        LongStream.Builder hashes = LongStream.builder();
        int squares = 0;
        for (Bitmap picture : samples.pictures()) {
            for (int y = 0; y < starts(picture.height()); y++) {
                if (squares > MOST_SQUARES_COUNTED / size) return message("error.model.atLeast", distinct(hashes));
                for (int x = 0; x < starts(picture.width()); x++, squares += orders.length) {
                    int[] pixels = picture.window(x, y, size, size).pixels();
                    for (int[] order : orders) hashes.add(hash(pixels, order));
                }
            }
        }
        return String.valueOf(distinct(hashes));
    }

    private static long hash(int[] pixels, int[] order) {
        long hash = 1;
        for (int place : order) hash = Hash.mix(hash + pixels[place]);
        return hash;
    }

    private static long distinct(LongStream.Builder hashes) {
        long[] sorted = hashes.build().toArray();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .count();
    }

    private BadInputException tooMany(CharSequence count) {
        return new BadInputException(
                message("error.model.tooManyPatterns", count, size, size, Model.MAX_STATES, advice));
    }
}
