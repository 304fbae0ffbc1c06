package dev.worldsketch.internal.io;

import dev.worldsketch.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Builds a tree of {@link XmlElement}s with SAX, which Android has too. It never opens anything but the given bytes. */
public final class XmlParser extends DefaultHandler2 {
    public static final int MAX_DEPTH = 100;
    public static final int MAX_ELEMENTS = 1_200_000;

    /** Old versions of Tiled name a DTD, which is not needed. One with a bracket declares entities, and is left to be refused. */
    private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]{0,300}>");

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']((?!(?i:utf))[A-Za-z][\\w.-]*)");
    private static final int LONGEST_DECLARATION = 200;

    private record Open(
            String name, Map<String, String> attributes, List<XmlElement> children, StringBuilder text, int line) {}

    private final String file;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<XmlElement> roots = new ArrayList<>();
    private @Nullable Locator locator;
    private int elements;

    private XmlParser(String file) {
        this.file = file;
    }

    /** {@code file} is how messages name the file; it is empty if the caller names it. */
    public static XmlElement parse(byte[] bytes, String file) {
        String text = decode(bytes).trim();
        XmlParser parser = new XmlParser(file);
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", parser);
            reader.setContentHandler(parser);
            reader.setErrorHandler(parser);
            reader.setEntityResolver(parser);
            reader.parse(
                    new InputSource(new StringReader(PLAIN_DOCTYPE.matcher(text).replaceFirst(""))));
        } catch (SAXParseException broken) {
            throw parser.refusal("line " + broken.getLineNumber() + ": not valid XML: " + broken.getMessage());
        } catch (SAXException | IOException | ParserConfigurationException broken) {
            throw parser.refusal("not valid XML: " + broken.getMessage());
        }
        return parser.roots.get(0);
    }

    /** Editors save as UTF-8 whatever a file declares, so a declared encoding counts only for bytes that are not UTF-8. */
    private static String decode(byte[] bytes) {
        Matcher declared = DECLARED_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, LONGEST_DECLARATION), StandardCharsets.ISO_8859_1));
        boolean legacy = declared.lookingAt()
                && Charset.isSupported(declared.group(1))
                && new String(bytes, StandardCharsets.UTF_8).indexOf(Text.UNKNOWN_LETTER) >= 0;
        return legacy ? new String(bytes, Charset.forName(declared.group(1))) : Text.decode(bytes);
    }

    private BadInputException refusal(String cause) {
        BadInputException refusal = new BadInputException(cause);
        return file.isEmpty() ? refusal : refusal.in(file);
    }

    @Override
    public void setDocumentLocator(Locator place) {
        locator = place;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw refusal("a DOCTYPE that declares entities is not read, since it could pull in other files; remove it");
    }

    @Override
    public InputSource resolveEntity(String name, String publicId, String base, String systemId) {
        return new InputSource(new StringReader(""));
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        if (open.size() == MAX_DEPTH) throw refusal("elements are nested deeper than the limit of " + MAX_DEPTH);
        if (++elements > MAX_ELEMENTS) {
            throw refusal("more than the limit of " + MAX_ELEMENTS
                    + " XML elements; in Tiled, set Map > Map Properties > Tile Layer Format to CSV");
        }
        open.push(new Open(
                name,
                copy(attributes),
                new ArrayList<>(),
                new StringBuilder(0),
                locator == null ? 0 : locator.getLineNumber()));
    }

    /** A layer saved as XML has an element for each cell, so those with one attribute or none are kept small. */
    private static Map<String, String> copy(Attributes attributes) {
        if (attributes.getLength() == 0) return Map.of();
        if (attributes.getLength() == 1) return Map.of(attributes.getQName(0), attributes.getValue(0));
        Map<String, String> values = new LinkedHashMap<>();
        for (int index = 0; index < attributes.getLength(); index++)
            values.put(attributes.getQName(index), attributes.getValue(index));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        open.element().text.append(letters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        Open done = open.pop();
        String text = done.text.length() == 0 ? "" : done.text.toString();
        (open.isEmpty() ? roots : open.element().children)
                .add(new XmlElement(done.name, done.attributes, List.copyOf(done.children), text, file, done.line));
    }
}
