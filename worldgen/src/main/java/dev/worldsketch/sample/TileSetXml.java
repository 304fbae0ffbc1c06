package dev.worldsketch.sample;

import dev.worldsketch.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/** Reads the XML tile sets of Maxim Gumin's WaveFunctionCollapse. A tile may also say rotate="false" or flip="false". */
public final class TileSetXml {
    private static final int MAX_TILES = 4096;

    private TileSetXml() {}

    /**
     * Reads nothing but {@code xml}: a DOCTYPE, by which XML could pull in other files, is refused.
     *
     * @param pictures gives the picture of a name such as "corner", or "cliff 2" in a unique set. No name holds a slash.
     */
    public static TileSet read(byte[] xml, Function<String, Bitmap> pictures) {
        Elements elements = new Elements(pictures);
        try {
            XMLReader reader = SAXParserFactory.newInstance().newSAXParser().getXMLReader();
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", elements);
            reader.setContentHandler(elements);
            reader.setErrorHandler(elements);
            reader.parse(new InputSource(new ByteArrayInputStream(xml)));
        } catch (SAXParseException broken) {
            throw new BadInputException(
                    "line " + broken.getLineNumber() + ": not valid XML: " + broken.getMessage(), broken);
        } catch (SAXException | IOException | ParserConfigurationException broken) {
            throw new BadInputException("not valid XML: " + broken.getMessage(), broken);
        }
        return new TileSet(elements.pieces, elements.neighbours(), elements.subsets);
    }

    private static final class Elements extends DefaultHandler2 {
        private final Function<String, Bitmap> pictures;
        private final List<Piece> pieces = new ArrayList<>();
        /** The left and the right name of each pair in turn, as written. */
        private final List<String> neighbourNames = new ArrayList<>();

        private final Map<String, List<String>> subsets = new LinkedHashMap<>();
        private @Nullable List<String> subset;
        private @Nullable Locator locator;
        private boolean begun;
        private boolean unique;

        Elements(Function<String, Bitmap> pictures) {
            this.pictures = pictures;
        }

        @Override
        public void setDocumentLocator(Locator place) {
            locator = place;
        }

        @Override
        public void startDTD(String name, String publicId, String systemId) {
            throw new BadInputException(
                    "a tile set may have no DOCTYPE, since that could pull in other files; remove it");
        }

        @Override
        public void startElement(String uri, String localName, String element, Attributes attributes) {
            try {
                if (!begun && !element.equals("set"))
                    throw new BadInputException("this is not a tile set: it begins with <" + element + ">, not <set>");
                begun = true;
                read(element, attributes);
            } catch (BadInputException bad) {
                throw locator == null ? bad : bad.in("line " + locator.getLineNumber());
            }
        }

        @Override
        public void endElement(String uri, String localName, String element) {
            if (element.equals("subset")) subset = null;
        }

        private void read(String element, Attributes attributes) {
            switch (element) {
                case "set" -> unique = flag(attributes, "unique", false);
                case "neighbor", "neighbour" ->
                    neighbourNames.addAll(List.of(
                            required(attributes, "left").strip(),
                            required(attributes, "right").strip()));
                case "subset" ->
                    subset = subsets.computeIfAbsent(required(attributes, "name"), name -> new ArrayList<>());
                case "tile" -> {
                    if (subset == null) pieces.add(piece(attributes));
                    else subset.add(required(attributes, "name"));
                }
                default -> {}
            }
        }

        /**
         * "road 1" is the tile of that name if there is one, and else "road" turned once. A set that ever writes "road 1 0"
         * spells out that tile's orientations, so there "road 1" is left to mean "road" turned.
         */
        List<TileSet.Neighbours> neighbours() {
            Set<String> written = new HashSet<>(neighbourNames);
            Set<String> wholeNames = pieces.stream()
                    .map(Piece::name)
                    .filter(name -> !written.contains(name + " 0"))
                    .collect(Collectors.toSet());
            List<String> oriented = neighbourNames.stream()
                    .map(name -> wholeNames.contains(name) ? name + " 0" : name)
                    .toList();
            return IntStream.range(0, oriented.size() / 2)
                    .mapToObj(pair -> TileSet.Neighbours.of(oriented.get(2 * pair), oriented.get(2 * pair + 1)))
                    .toList();
        }

        private Piece piece(Attributes attributes) {
            if (pieces.size() == MAX_TILES)
                throw new BadInputException("a set may have at most " + MAX_TILES + " tiles");
            String name = required(attributes, "name");
            if (name.chars().anyMatch(letter -> letter < ' ' || "/\\:".indexOf(letter) >= 0))
                throw new BadInputException("tile '" + name + "' must be named as a plain file is, with no folder");
            Symmetry symmetry = Symmetry.parse(Objects.requireNonNullElse(attributes.getValue("symmetry"), "X"));
            String weight = Objects.requireNonNullElse(attributes.getValue("weight"), "1");
            List<Bitmap> drawn = IntStream.range(0, unique ? symmetry.orientations() : 1)
                    .mapToObj(orientation -> pictures.apply(unique ? name + " " + orientation : name))
                    .toList();
            try {
                return new Piece(
                        name,
                        symmetry,
                        Double.parseDouble(weight),
                        flag(attributes, "rotate", true),
                        flag(attributes, "flip", true),
                        drawn);
            } catch (NumberFormatException notANumber) {
                throw new BadInputException("the weight '" + weight + "' is not a number", notANumber);
            }
        }

        private static String required(Attributes attributes, String name) {
            String value = attributes.getValue(name);
            if (value == null) throw new BadInputException("'" + name + "' is missing");
            return value;
        }

        private static boolean flag(Attributes attributes, String name, boolean fallback) {
            String value = attributes.getValue(name);
            if (value == null) return fallback;
            if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false"))
                throw new BadInputException("'" + name + "' must be true or false, not '" + value + "'");
            return value.equalsIgnoreCase("true");
        }
    }
}
