package dev.worldsketch.gdx.internal.decode;

import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * A printing profile's table from cyan, magenta, yellow and black to CIE Lab: a curve for each ink, a four-dimensional
 * grid, and a curve for each result. These are the ICC types lut8 and lut16, which SWOP and FOGRA profiles use.
 */
final class InkTable {
    private static final int INKS = 4;
    private static final int MAX_GRID_POINTS = 33;
    private static final double WHITE_X = 0.9642;
    private static final double WHITE_Z = 0.8249;

    /** The curves and the grid as they follow each other in the file, from 0 to 1. */
    private final float[] values;

    private final int inputEntries;
    private final int outputEntries;
    private final int gridPoints;
    private final int outputsAt;
    /** What turns a result into the 8-bit coding of Lab, whose top is 0xFF00 in 16 bits. */
    private final double labScale;

    private final int[] strides = new int[INKS];
    private final double[] fractions = new double[INKS];
    private final double[] lab = new double[3];

    private InkTable(byte[] icc, int at, boolean wide) {
        ByteBuffer bytes = ByteBuffer.wrap(icc);
        gridPoints = icc[at + 10];
        inputEntries = wide ? bytes.getChar(at + 48) : 256;
        outputEntries = wide ? bytes.getChar(at + 50) : 256;
        Damage.require(icc[at + 8] == INKS && icc[at + 9] == lab.length, "error.damage.profile");
        Damage.require(
                gridPoints >= 2 && gridPoints <= MAX_GRID_POINTS && inputEntries >= 2 && outputEntries >= 2,
                "error.damage.profile");
        int size = lab.length;
        for (int ink = INKS - 1; ink >= 0; ink--, size *= gridPoints) strides[ink] = size;
        outputsAt = INKS * inputEntries + size;
        values = new float[outputsAt + lab.length * outputEntries];
        for (int i = 0; i < values.length; i++)
            values[i] = wide ? bytes.getChar(at + 52 + 2 * i) / 65535f : (icc[at + 48 + i] & 0xFF) / 255f;
        labScale = wide ? 65535.0 / 256 : 255;
    }

    /** The profile's perceptual table, if it has one of these types. */
    static Optional<InkTable> of(byte[] icc) {
        try {
            int at = ColourProfile.find(icc, "A2B0");
            boolean wide = Bytes.hasText(icc, at, "mft2");
            return Bytes.hasText(icc, 16, "CMYKLab ") && (wide || Bytes.hasText(icc, at, "mft1"))
                    ? Optional.of(new InkTable(icc, at, wide))
                    : Optional.empty();
        } catch (IndexOutOfBoundsException | Damage otherKind) {
            return Optional.empty();
        }
    }

    /** The sRGB colour (0xAARRGGBB) of inks given as 0xCCMMYYKK. Interpolates within a simplex of the grid. */
    int colour(int inks) {
        int corner = INKS * inputEntries;
        for (int ink = 0; ink < INKS; ink++) {
            double amount = ((inks >> (24 - 8 * ink)) & 0xFF) / 255.0;
            double position = curve(ink * inputEntries, inputEntries, amount) * (gridPoints - 1);
            int below = Math.min((int) position, gridPoints - 2);
            corner += below * strides[ink];
            fractions[ink] = position - below;
        }
        for (int i = 0; i < lab.length; i++) lab[i] = values[corner + i];
        // The simplex's corners are reached by one step along each axis, the largest fraction first.
        for (int step = 0; step < INKS; step++) {
            int largest = 0;
            for (int ink = 1; ink < INKS; ink++) {
                if (fractions[ink] > fractions[largest]) largest = ink;
            }
            int next = corner + strides[largest];
            for (int i = 0; i < lab.length; i++) lab[i] += fractions[largest] * (values[next + i] - values[corner + i]);
            fractions[largest] = -1;
            corner = next;
        }
        for (int i = 0; i < lab.length; i++)
            lab[i] = labScale * curve(outputsAt + i * outputEntries, outputEntries, lab[i]);
        return fromLab(lab[0] * 100 / 255, lab[1] - 128, lab[2] - 128);
    }

    private double curve(int start, int entries, double x) {
        double position = x * (entries - 1);
        int below = Math.min((int) position, entries - 2);
        return values[start + below] + (position - below) * (values[start + below + 1] - values[start + below]);
    }

    private static int fromLab(double lightness, double a, double b) {
        double root = (lightness + 16) / 116;
        double x = WHITE_X * cubed(root + a / 500);
        double y = cubed(root);
        double z = WHITE_Z * cubed(root - b / 200);
        int argb = 0xFF;
        for (int channel = 0; channel < 3; channel++) argb = argb << 8 | Srgb.level(Srgb.linear(channel, x, y, z));
        return argb;
    }

    /** Undoes Lab's cube root, which is a straight line near black. */
    private static double cubed(double root) {
        return root > 6.0 / 29 ? root * root * root : (root - 4.0 / 29) * 108 / 841;
    }
}
