package dev.worldsketch.internal.io;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipEntry;

/**
 * A zip file in memory, read by its central directory and unpacked a file at a time. The JDK's {@code ZipFile} needs a
 * file on disk, which a zip inside a jar or an APK is not. Its {@code ZipInputStream} refuses stored files whose size
 * follows them, and takes a cut-off zip for a whole one.
 */
public final class ZipArchive {
    private static final int END_RECORD = 0x06054B50;
    private static final int END_RECORD_BYTES = 22;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int ZIP64_LOCATOR = 0x07064B50;
    private static final int ZIP64_LOCATOR_BYTES = 20;
    private static final int ZIP64_EXTRA = 1;
    /** Stands in a 32-bit field whose real value is in the Zip64 extra field. */
    private static final long IN_ZIP64_EXTRA = 0xFFFFFFFFL;

    private static final int DIRECTORY_ENTRY = 0x02014B50;
    private static final int DIRECTORY_ENTRY_BYTES = 46;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int ENCRYPTED_FLAG = 1;
    private static final int UNIX_TYPE_BITS = 0xF000;
    private static final int UNIX_LINK = 0xA000;

    /** The upper half of code page 437, in which Windows writes names unless it marks them as UTF-8. */
    private static final String CODE_PAGE_437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
            + "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00A0";

    /**
     * One file or folder of the zip.
     *
     * @param name with / between folders, as the zip gives it: it may lead anywhere
     * @param size unpacked, as the zip states it
     */
    public record Entry(
            String name,
            long size,
            long packedSize,
            long offset,
            int method,
            int crc,
            boolean encrypted,
            boolean link) {}

    private final ByteBuffer bytes;
    private final List<Entry> entries = new ArrayList<>();

    /** @throws BadInputException if it is damaged or has more entries than that */
    public ZipArchive(byte[] zip, int mostEntries) {
        bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        try {
            readDirectory(mostEntries);
        } catch (IndexOutOfBoundsException | ArithmeticException pointsOutside) {
            throw damaged();
        }
    }

    /** Whether a file starts as a zip does. */
    public static boolean isZip(byte[] file) {
        return file.length >= 2 && file[0] == 'P' && file[1] == 'K';
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    private void readDirectory(int mostEntries) {
        int end = findEndRecord();
        long count = unsignedShort(end + 10);
        long start = unsignedInt(end + 16);
        if (end >= ZIP64_LOCATOR_BYTES && bytes.getInt(end - ZIP64_LOCATOR_BYTES) == ZIP64_LOCATOR) {
            int end64 = Math.toIntExact(bytes.getLong(end - ZIP64_LOCATOR_BYTES + 8));
            count = bytes.getLong(end64 + 32);
            start = bytes.getLong(end64 + 48);
        }
        if (count > mostEntries) throw new BadInputException(message("error.zip.tooManyEntries", count, mostEntries));
        int at = Math.toIntExact(start);
        while (entries.size() < count) {
            if (bytes.getInt(at) != DIRECTORY_ENTRY) throw damaged();
            entries.add(entryAt(at));
            at += DIRECTORY_ENTRY_BYTES + unsignedShort(at + 28) + unsignedShort(at + 30) + unsignedShort(at + 32);
        }
    }

    private int findEndRecord() {
        int last = bytes.limit() - END_RECORD_BYTES;
        for (int at = last; at >= Math.max(0, last - LONGEST_COMMENT); at--) {
            if (bytes.getInt(at) == END_RECORD) return at;
        }
        throw damaged();
    }

    private Entry entryAt(int at) {
        int nameLength = unsignedShort(at + 28);
        int extras = at + DIRECTORY_ENTRY_BYTES + nameLength;
        int extrasEnd = extras + unsignedShort(at + 30);
        // The size, the packed size and the offset, in the order in which the Zip64 extra field holds them.
        long[] numbers = {unsignedInt(at + 24), unsignedInt(at + 20), unsignedInt(at + 42)};
        for (int extra = extras; extra + 4 <= extrasEnd; extra += 4 + unsignedShort(extra + 2)) {
            if (unsignedShort(extra) != ZIP64_EXTRA) continue;
            for (int each = 0, taken = 0; each < numbers.length; each++) {
                if (numbers[each] == IN_ZIP64_EXTRA) numbers[each] = bytes.getLong(extra + 4 + Long.BYTES * taken++);
            }
        }
        if (numbers[0] < 0 || numbers[1] < 0 || numbers[2] < 0) throw damaged();
        return new Entry(
                name(at + DIRECTORY_ENTRY_BYTES, nameLength).replace('\\', '/'),
                numbers[0],
                numbers[1],
                numbers[2],
                unsignedShort(at + 10),
                bytes.getInt(at + 16),
                (unsignedShort(at + 8) & ENCRYPTED_FLAG) != 0,
                (unsignedShort(at + 40) & UNIX_TYPE_BITS) == UNIX_LINK);
    }

    /** macOS writes UTF-8 without setting the flag that says so, so the bytes decide. */
    private String name(int start, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes.array(), start, length))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            StringBuilder name = new StringBuilder();
            for (int at = start; at < start + length; at++) {
                byte letter = bytes.get(at);
                name.append(letter >= 0 ? (char) letter : CODE_PAGE_437.charAt(letter + 128));
            }
            return name.toString();
        }
    }

    /** An entry's contents. No more is unpacked than its stated size, whatever the packed data holds. */
    public byte[] read(Entry entry, int mostBytes) {
        if (entry.link) throw new BadInputException(message("error.zip.link"));
        if (entry.encrypted) throw new BadInputException(message("error.zip.password"));
        if (entry.method != ZipEntry.STORED && entry.method != ZipEntry.DEFLATED)
            throw new BadInputException(message("error.zip.method", entry.method));
        if (entry.size > mostBytes) throw new BadInputException(message("error.file.tooLarge", mostBytes >> 20));
        byte[] contents = new byte[(int) entry.size];
        try {
            int header = Math.toIntExact(entry.offset);
            int start = header + LOCAL_HEADER_BYTES + unsignedShort(header + 26) + unsignedShort(header + 28);
            if (entry.method == ZipEntry.STORED) System.arraycopy(bytes.array(), start, contents, 0, contents.length);
            else inflate(start, Math.toIntExact(entry.packedSize), contents);
        } catch (IndexOutOfBoundsException | ArithmeticException | DataFormatException broken) {
            throw damaged();
        }
        CRC32 crc = new CRC32();
        crc.update(contents);
        if ((int) crc.getValue() != entry.crc) throw damaged();
        return contents;
    }

    private void inflate(int start, int length, byte[] contents) throws DataFormatException {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(bytes.array(), start, length);
            for (int filled = 0; filled < contents.length; ) {
                int more = inflater.inflate(contents, filled, contents.length - filled);
                if (more == 0) throw damaged();
                filled += more;
            }
        } finally {
            inflater.end();
        }
    }

    private int unsignedShort(int at) {
        return bytes.getShort(at) & 0xFFFF;
    }

    private long unsignedInt(int at) {
        return bytes.getInt(at) & 0xFFFFFFFFL;
    }

    private static BadInputException damaged() {
        return new BadInputException(message("error.zip.damaged"));
    }
}
