package dev.worldsketch.gdx.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes and reads pictures with the JDK's codecs, which share nothing with ours. */
final class TestPictures {
    private TestPictures() {}

    static BufferedImage image(int width, int height, int type, IntBinaryOperator argb) {
        BufferedImage image = new BufferedImage(width, height, type);
        for (int at = 0; at < width * height; at++)
            image.setRGB(at % width, at / width, argb.applyAsInt(at % width, at / width));
        return image;
    }

    static BufferedImage noise(int width, int height, int type) {
        Random random = new Random(width * 1000L + height);
        return image(width, height, type, (x, y) -> random.nextInt());
    }

    /** Random pixels from a random palette of so many bits. */
    static BufferedImage indexed(int width, int height, int bits, int transparentIndex) {
        Random random = new Random(bits);
        IndexColorModel palette = new IndexColorModel(
                bits, 1 << bits, random.ints(1 << bits).toArray(), 0, false, transparentIndex, DataBuffer.TYPE_BYTE);
        BufferedImage image = new BufferedImage(
                width, height, bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY, palette);
        // Runs of one colour among the noise give the run-length and dictionary coders something to find.
        for (int at = 0, index = 0; at < width * height; at++) {
            if (at / 9 % 2 == 0) index = random.nextInt(1 << bits);
            image.getRaster().setSample(at % width, at / width, 0, index);
        }
        return image;
    }

    static byte[] write(BufferedImage image, String format) {
        return write(image, format, options -> {}, tree -> {});
    }

    static byte[] write(
            BufferedImage image, String format, Consumer<ImageWriteParam> options, Consumer<IIOMetadataNode> tree) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam chosen = writer.getDefaultWriteParam();
        options.accept(chosen);
        IIOMetadata metadata = null;
        if (format.equals("jpg")) {
            metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), chosen);
            IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
            tree.accept(root);
            try {
                metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
            } catch (IOException invalid) {
                throw new UncheckedIOException(invalid);
            }
        }
        return write(writer, new IIOImage(image, null, metadata), chosen);
    }

    static byte[] write(ImageWriter writer, IIOImage image, ImageWriteParam options) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, image, options);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return bytes.toByteArray();
    }

    /** Interlaces a PNG or GIF, and makes a JPEG progressive. */
    static Consumer<ImageWriteParam> progressive(boolean on) {
        return options -> options.setProgressiveMode(on ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
    }

    static Consumer<ImageWriteParam> compressed(String type) {
        return options -> {
            options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            options.setCompressionType(type);
        };
    }

    static PictureFile open(byte[] file) {
        return new PictureFile(PictureFile.Format.of(file).orElseThrow(), file);
    }

    static int[] decode(byte[] file) {
        return pixels(open(file).exact());
    }

    static int[] pixels(Picture picture) {
        return pixels(picture.width(), picture.height(), picture::argb);
    }

    static int[] pixels(BufferedImage image) {
        return pixels(image.getWidth(), image.getHeight(), image::getRGB);
    }

    static int[] pixels(int width, int height, IntBinaryOperator argb) {
        return IntStream.range(0, width * height)
                .map(at -> argb.applyAsInt(at % width, at / width))
                .toArray();
    }

    /** The largest difference in any channel of any pixel. */
    static int difference(int[] some, int[] others) {
        assertThat(some).hasSameSizeAs(others);
        return IntStream.range(0, 4 * some.length)
                .map(i -> Math.abs((some[i / 4] >> 8 * (i % 4) & 255) - (others[i / 4] >> 8 * (i % 4) & 255)))
                .max()
                .orElseThrow();
    }

    static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] piece : pieces) out.writeBytes(piece);
        return out.toByteArray();
    }

    static byte[] insert(byte[] file, int at, byte[] piece) {
        return join(Arrays.copyOf(file, at), piece, Arrays.copyOfRange(file, at, file.length));
    }

    static byte[] deflated(byte[] data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(data);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return bytes.toByteArray();
    }

    static byte[] chunk(String type, byte[] data) {
        byte[] body = join(latin1(type), data);
        CRC32 sum = new CRC32();
        sum.update(body);
        return ByteBuffer.allocate(body.length + 8)
                .putInt(data.length)
                .put(body)
                .putInt((int) sum.getValue())
                .array();
    }

    /** Adds a chunk after a PNG's header. */
    static byte[] withChunk(byte[] png, String type, byte[] data) {
        return insert(png, 33, chunk(type, data));
    }

    /** A PNG of rows that each start with their filter type. */
    static byte[] png(int width, int height, int depth, int type, byte[] rows) {
        byte[] header = ByteBuffer.allocate(13)
                .putInt(width)
                .putInt(height)
                .put((byte) depth)
                .put((byte) type)
                .array();
        return join(
                latin1("\u0089PNG\r\n\032\n"),
                chunk("IHDR", header),
                chunk("IDAT", deflated(rows)),
                chunk("IEND", new byte[0]));
    }

    /** Adds a segment at the start of a JPEG. */
    static byte[] withSegment(byte[] jpeg, int marker, byte[] data) {
        return insert(
                jpeg,
                2,
                ByteBuffer.allocate(data.length + 4)
                        .putChar((char) (0xFF00 | marker))
                        .putChar((char) (data.length + 2))
                        .put(data)
                        .array());
    }

    /** Exif data with only an orientation, in either byte order by turns. */
    static byte[] exif(int orientation) {
        boolean little = orientation % 2 == 0;
        return ByteBuffer.allocate(26)
                .order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .put(latin1(little ? "II" : "MM"))
                .putShort((short) 42)
                .putInt(8)
                .putShort((short) 1)
                .putShort((short) 274)
                .putShort((short) 3)
                .putInt(1)
                .putShort((short) orientation)
                .array();
    }
}
