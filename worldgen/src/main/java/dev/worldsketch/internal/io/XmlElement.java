package dev.worldsketch.internal.io;

import dev.worldsketch.BadInputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An element of an XML file, which knows its place so that a refusal can name it. */
public record XmlElement(
        String name, Map<String, String> attributes, List<XmlElement> children, String text, String file, int line) {
    private static final int LONGEST_QUOTE = 40;

    /** Decides what a copy of an element has for each attribute. */
    public interface Rewriter {
        /** Null leaves the attribute out. */
        @Nullable
        String valueOf(XmlElement element, String attribute);
    }

    /** Writes it with all that it holds, so that nothing that the reader skips is lost. */
    public void writeTo(XmlWriter xml, Rewriter rewriter) throws IOException {
        xml.open(name);
        writeContent(xml, rewriter);
        xml.close();
    }

    /** The same into an element that has just been opened. */
    public void writeContent(XmlWriter xml, Rewriter rewriter) throws IOException {
        for (String attribute : new TreeSet<>(attributes.keySet())) {
            String value = rewriter.valueOf(this, attribute);
            if (value != null) xml.attribute(attribute, value);
        }
        if (children.isEmpty() && !text.isBlank()) xml.text(text);
        for (XmlElement child : children) child.writeTo(xml, rewriter);
    }

    public List<XmlElement> children(String named) {
        return children.stream().filter(child -> child.name.equals(named)).toList();
    }

    public Optional<XmlElement> child(String named) {
        return children.stream().filter(child -> child.name.equals(named)).findFirst();
    }

    public boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    public String string(String attribute, String fallback) {
        return attributes.getOrDefault(attribute, fallback);
    }

    public String required(String attribute) {
        String value = attributes.get(attribute);
        if (value == null) throw fault("<" + name + "> has no '" + attribute + "'");
        return value;
    }

    /** Tiled 1.9 wrote "class" where earlier and later versions write "type". */
    public String typeOrClass() {
        String type = string("type", "");
        return type.isEmpty() ? string("class", "") : type;
    }

    public int integer(String attribute, int least, int most) {
        double value = number(attribute, required(attribute));
        if (value != Math.rint(value)) throw wrong(attribute, "a whole number");
        if (value < least || value > most) throw wrong(attribute, "from " + least + " to " + most);
        return (int) value;
    }

    public int integer(String attribute, int least, int most, int fallback) {
        return has(attribute) ? integer(attribute, least, most) : fallback;
    }

    public double decimal(String attribute, double fallback) {
        return has(attribute) ? number(attribute, required(attribute)) : fallback;
    }

    /** A relative chance, which is 1 unless given. */
    public double probability() {
        double probability = decimal("probability", 1);
        if (probability < 0) throw wrong("probability", "0 or more");
        return probability;
    }

    public boolean flag(String attribute, boolean fallback) {
        if (!has(attribute)) return fallback;
        return switch (required(attribute).trim().toLowerCase(Locale.ROOT)) {
            case "1", "true" -> true;
            case "0", "false" -> false;
            default -> throw wrong(attribute, "1 or 0");
        };
    }

    /** Reads {@code digits}, which are all or part of the attribute. */
    public double number(String attribute, String digits) {
        try {
            double value = Double.parseDouble(digits);
            if (Double.isFinite(value)) return value;
        } catch (NumberFormatException expected) {
            // Refused below, as infinity is.
        }
        throw wrong(attribute, "a number");
    }

    public BadInputException wrong(String attribute, String expected) {
        return fault(
                "'" + attribute + "' of <" + name + "> must be " + expected + ", not " + quote(string(attribute, "")));
    }

    public BadInputException fault(String cause) {
        return new BadInputException(cause).in(place());
    }

    /** Its file, if that has a name, and its line. */
    public String place() {
        return (file.isEmpty() ? "" : file + ": ") + "line " + line;
    }

    public static String quote(String text) {
        String line = text.replaceAll("\\s+", " ");
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }
}
