package dev.worldsketch.gdx.internal.decode;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.text.Message;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An ICC profile. One made of tone curves and a matrix, as Display P3, Adobe RGB, ProPhoto and monitors' profiles are, is
 * converted to sRGB with colours outside it clipped. Any other kind leaves the pixels alone and gives a note.
 */
final class ColourProfile {
    private static final double[][] IDENTITY = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    /** The many profiles that mean sRGB differ by this much in their matrix, and must change no pixel. */
    private static final double MATRIX_TOLERANCE = 0.02;
    /** The same for their curves, in levels: a plain gamma of 2.2 is up to 9 off in the shadows. */
    private static final int CURVE_TOLERANCE = 10;

    private static final int MAX_NAME_LENGTH = 80;
    private static final int TAGS_AT = 128;

    private final String name;
    private final @Nullable Transform transform;

    private ColourProfile(String name, @Nullable Transform transform) {
        String printable = name.replaceAll("\\p{C}", " ").trim();
        this.name =
                printable.isEmpty() ? "unnamed" : printable.substring(0, Math.min(printable.length(), MAX_NAME_LENGTH));
        this.transform = transform;
    }

    static ColourProfile unconvertible(String name) {
        return new ColourProfile(name, null);
    }

    static ColourProfile ofIcc(byte[] icc) {
        String name = "";
        try {
            name = description(icc);
            return new ColourProfile(name, transform(icc));
        } catch (IndexOutOfBoundsException | Damage otherKind) {
            return unconvertible(name);
        }
    }

    /** What the user should hear, if the profile cannot be applied and is not sRGB anyway. */
    Optional<Message> note() {
        if (transform != null || name.startsWith("sRGB")) return Optional.empty();
        return Optional.of(message("generator.picture.profile", name));
    }

    /** Changes pixels (0xAARRGGBB) in place. */
    void convert(int[] pixels) {
        if (transform != null && !transform.isSrgb()) transform.convert(pixels);
    }

    /** Where a tag's data starts, or -1. */
    static int find(byte[] icc, String tag) {
        ByteBuffer bytes = ByteBuffer.wrap(icc);
        for (int i = 0, at = TAGS_AT + 4; i < bytes.getInt(TAGS_AT) && at < icc.length; i++, at += 12) {
            if (Bytes.hasText(icc, at, tag)) return bytes.getInt(at + 4);
        }
        return -1;
    }

    private static String description(byte[] icc) {
        ByteBuffer bytes = ByteBuffer.wrap(icc);
        int at = find(icc, "desc");
        if (Bytes.hasText(icc, at, "mluc"))
            return new String(icc, at + bytes.getInt(at + 24), bytes.getInt(at + 20), StandardCharsets.UTF_16BE);
        return at < 0 ? "" : new String(icc, at + 12, bytes.getInt(at + 8), StandardCharsets.ISO_8859_1);
    }

    private static Transform transform(byte[] icc) {
        Damage.require(Bytes.hasText(icc, 20, "XYZ "), "error.damage.profile");
        if (Bytes.hasText(icc, 16, "GRAY")) {
            double[] curve = curve(icc, "kTRC");
            return new Transform(new double[][] {curve, curve, curve}, IDENTITY);
        }
        Damage.require(Bytes.hasText(icc, 16, "RGB "), "error.damage.profile");
        double[][] curves = new double[3][];
        double[][] matrix = new double[3][3];
        for (int from = 0; from < 3; from++) {
            curves[from] = curve(icc, "rgb".charAt(from) + "TRC");
            int primary = find(icc, "rgb".charAt(from) + "XYZ");
            Damage.require(Bytes.hasText(icc, primary, "XYZ "), "error.damage.profile");
            for (int to = 0; to < 3; to++)
                matrix[to][from] =
                        Srgb.linear(to, fixed(icc, primary + 8), fixed(icc, primary + 12), fixed(icc, primary + 16));
        }
        return new Transform(curves, matrix);
    }

    private static double fixed(byte[] icc, int at) {
        return ByteBuffer.wrap(icc).getInt(at) / 65536.0;
    }

    /** The linear light of each of the 256 levels. */
    private static double[] curve(byte[] icc, String tag) {
        int at = find(icc, tag);
        boolean parametric = Bytes.hasText(icc, at, "para");
        Damage.require(parametric || Bytes.hasText(icc, at, "curv"), "error.damage.profile");
        double[] curve = new double[256];
        Arrays.setAll(
                curve, level -> parametric ? parametric(icc, at, level / 255.0) : sampled(icc, at, level / 255.0));
        return curve;
    }

    private static double sampled(byte[] icc, int at, double x) {
        ByteBuffer bytes = ByteBuffer.wrap(icc);
        int count = bytes.getInt(at + 8);
        if (count == 0) return x;
        if (count == 1) return StrictMath.pow(x, bytes.getChar(at + 12) / 256.0);
        double position = x * (count - 1);
        int below = Math.min((int) position, count - 2);
        int low = bytes.getChar(at + 12 + 2 * below);
        return (low + (position - below) * (bytes.getChar(at + 14 + 2 * below) - low)) / 65535;
    }

    /** The five functions of the ICC specification, whose letters these are. */
    private static double parametric(byte[] icc, int at, double x) {
        int function = ByteBuffer.wrap(icc).getChar(at + 8);
        Damage.require(function <= 4, "error.damage.profile");
        double gamma = fixed(icc, at + 12);
        if (function == 0) return StrictMath.pow(x, gamma);
        double power = StrictMath.pow(Math.max(0, fixed(icc, at + 16) * x + fixed(icc, at + 20)), gamma);
        if (function == 1) return power;
        double c = fixed(icc, at + 24);
        if (function == 2) return power + c;
        double d = fixed(icc, at + 28);
        double e = function == 4 ? fixed(icc, at + 32) : 0;
        double f = function == 4 ? fixed(icc, at + 36) : 0;
        return x >= d ? power + e : c * x + f;
    }

    /** A tone curve for each channel, then a matrix to linear sRGB. */
    private static final class Transform {
        private final double[][] curves;
        private final double[][] matrix;

        Transform(double[][] curves, double[][] matrix) {
            this.curves = curves;
            this.matrix = matrix;
        }

        boolean isSrgb() {
            for (int channel = 0; channel < 3; channel++) {
                for (int from = 0; from < 3; from++) {
                    if (Math.abs(matrix[channel][from] - IDENTITY[channel][from]) > MATRIX_TOLERANCE) return false;
                }
                for (int level = 0; level < 256; level++) {
                    if (Math.abs(Srgb.level(curves[channel][level]) - level) > CURVE_TOLERANCE) return false;
                }
            }
            return true;
        }

        void convert(int[] pixels) {
            for (int at = 0; at < pixels.length; at++) {
                double red = curves[0][pixels[at] >> 16 & 0xFF];
                double green = curves[1][pixels[at] >> 8 & 0xFF];
                double blue = curves[2][pixels[at] & 0xFF];
                int argb = pixels[at] >>> 24;
                for (double[] row : matrix)
                    argb = argb << 8 | Srgb.level(row[0] * red + row[1] * green + row[2] * blue);
                pixels[at] = argb;
            }
        }
    }
}
