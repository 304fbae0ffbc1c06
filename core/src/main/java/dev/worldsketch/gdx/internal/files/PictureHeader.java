package dev.worldsketch.gdx.internal.files;

import dev.worldsketch.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A picture's format and size, told from its first bytes and never from its name, before any pixel is decoded. */
record PictureHeader(String format, long width, long height) {

    static PictureHeader of(byte[] file) {
        return of(file, "give a PNG, JPEG, GIF or BMP picture");
    }

    /** {@code advice} ends the refusal of a file that is no picture at all. */
    static PictureHeader of(byte[] file, String advice) {
        String start = new String(file, 0, Math.min(file.length, 16), StandardCharsets.ISO_8859_1);
        ByteBuffer big = ByteBuffer.wrap(file);
        ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        try {
            if (start.startsWith("\u0089PNG"))
                return new PictureHeader(
                        "PNG", Integer.toUnsignedLong(big.getInt(16)), Integer.toUnsignedLong(big.getInt(20)));
            if (start.startsWith("GIF8")) return new PictureHeader("GIF", little.getChar(6), little.getChar(8));
            if (start.startsWith("\u00ff\u00d8")) return jpeg(big);
            if (start.startsWith("BM")) {
                return little.getInt(14) == 12
                        ? new PictureHeader("BMP", little.getChar(18), little.getChar(20))
                        : new PictureHeader(
                                "BMP", Math.abs((long) little.getInt(18)), Math.abs((long) little.getInt(22)));
            }
        } catch (IndexOutOfBoundsException cut) {
            throw new BadInputException("the picture is damaged or cut off; save it again as PNG", cut);
        }
        throw new BadInputException(ForeignFormats.name(file)
                .map(format -> "this is " + format + ", which cannot be read; export it as PNG")
                .orElse((file.length == 0 ? "the file is empty" : "its format is unknown") + "; " + advice));
    }

    /** The decoder fills in what is missing from a file, and says nothing. */
    boolean isWhole(byte[] file) {
        ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        return switch (format) {
            case "JPEG" -> holds(file, frameOf(ByteBuffer.wrap(file)), 0xFF, 0xD9);
            case "GIF" -> holds(file, Math.max(0, file.length - 64), 0, ';');
            case "BMP" ->
                file.length > 34
                        && (little.getInt(14) == 12
                                || little.getInt(30) == 1
                                || little.getInt(30) == 2
                                || file.length
                                        >= little.getInt(10) + (width * little.getChar(28) + 31) / 32 * 4 * height - 3);
            default -> PngData.isWhole(file, width, height);
        };
    }

    private static boolean holds(byte[] file, int from, int first, int second) {
        return IntStream.range(from, file.length - 1)
                .anyMatch(at -> file[at] == (byte) first && file[at + 1] == (byte) second);
    }

    private static PictureHeader jpeg(ByteBuffer bytes) {
        int frame = frameOf(bytes);
        return new PictureHeader("JPEG", bytes.getChar(frame + 7), bytes.getChar(frame + 5));
    }

    private static int frameOf(ByteBuffer bytes) {
        for (int at = 2; ; ) {
            int marker = bytes.get(at + 1) & 0xFF;
            boolean frame = marker >> 4 == 0xC && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
            if (frame) return at;
            at += marker == 0xFF ? 1 : 2 + bytes.getChar(at + 2);
        }
    }
}
