package dev.worldsketch.internal.io;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes XML in UTF-8, an element to a line. StAX is not used: Android lacks it, and it leaves line breaks and tabs in
 * attributes unescaped, which a reader turns into spaces.
 */
public final class XmlWriter {
    private final OutputStream stream;
    private final Writer out;
    private final Deque<String> openElements = new ArrayDeque<>();
    private boolean inStartTag;
    private boolean afterText;

    /** Writes the XML declaration. The stream is never closed. */
    public XmlWriter(OutputStream stream) throws IOException {
        this.stream = stream;
        out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    /** Starts an element. */
    public XmlWriter open(String element) throws IOException {
        endStartTag();
        out.write("\n<" + element);
        openElements.push(element);
        inStartTag = true;
        return this;
    }

    /** Adds an attribute to the element that was just opened. A character that XML cannot hold becomes U+FFFD. */
    public XmlWriter attribute(String name, Object value) throws IOException {
        if (!inStartTag)
            throw new IllegalStateException("the attribute " + name + " comes after its element's content");
        out.write(" " + name + "=\"" + escaped(value.toString()) + "\"");
        return this;
    }

    /** A stream for the open element's text, which must need no escaping, as Base64 does not. Closing it is harmless. */
    public OutputStream rawText() throws IOException {
        endStartTag();
        out.flush();
        afterText = true;
        return new UnclosedStream(stream);
    }

    /** Writes the open element's text. */
    public XmlWriter text(String text) throws IOException {
        endStartTag();
        out.write(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        afterText = true;
        return this;
    }

    /** Ends the innermost element. Ending the outermost flushes the stream. */
    public XmlWriter close() throws IOException {
        String element = openElements.pop();
        out.write(inStartTag ? "/>" : (afterText ? "" : "\n") + "</" + element + ">");
        inStartTag = false;
        afterText = false;
        if (openElements.isEmpty()) {
            out.write('\n');
            out.flush();
        }
        return this;
    }

    private void endStartTag() throws IOException {
        if (inStartTag) out.write('>');
        inStartTag = false;
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                // In hexadecimal, the only kind of character reference that libGDX reads.
                case '\t', '\n', '\r' ->
                    escaped.append("&#x").append(Integer.toHexString(letter)).append(';');
                default -> escaped.appendCodePoint(isAllowed(letter) ? letter : Text.UNKNOWN_LETTER);
            }
        });
        // libGDX drops the spaces at the end of an attribute.
        if (text.endsWith(" ")) escaped.replace(escaped.length() - 1, escaped.length(), "&#x20;");
        return escaped.toString();
    }

    private static boolean isAllowed(int letter) {
        return letter >= ' '
                && Character.getType(letter) != Character.SURROGATE
                && letter != 0xFFFE
                && letter != 0xFFFF;
    }
}
