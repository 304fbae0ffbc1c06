package dev.worldsketch.text;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.text.MessageFormat;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills a pattern with values. The syntax is that of libGDX's bundles, where a quote is an ordinary character and two
 * opening braces make one, with ICU's plurals added. Values are never read as patterns. docs/languages.md lists the forms.
 */
final class PatternFormat {
    private final Locale numbers;
    private final Locale grammar;
    private final Object[] values;

    PatternFormat(Locale numbers, Locale grammar, Object[] values) {
        this.numbers = numbers;
        this.grammar = grammar;
        this.values = values;
    }

    /** Throws {@link IllegalArgumentException} if the pattern is broken, or does not fit the values. */
    String format(String pattern) {
        return fill(pattern, null);
    }

    /** {@code count} is what # stands for inside a plural. */
    private String fill(String pattern, @Nullable Number count) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < pattern.length()) {
            char letter = pattern.charAt(at);
            if (pattern.startsWith("{{", at)) {
                text.append('{');
                at++;
            } else if (letter == '{') {
                int end = closingBrace(pattern, at);
                text.append(placeholder(pattern.substring(at + 1, end)));
                at = end;
            } else if (letter == '#' && count != null) {
                text.append(plain(count));
            } else {
                text.append(letter);
            }
            at++;
        }
        return text.toString();
    }

    private static int closingBrace(String pattern, int opening) {
        int depth = 0;
        for (int at = opening; at < pattern.length(); at++) {
            if (pattern.charAt(at) == '{') depth++;
            else if (pattern.charAt(at) == '}' && --depth == 0) return at;
        }
        throw new IllegalArgumentException("a brace is not closed in " + pattern);
    }

    private String placeholder(String inside) {
        String[] parts = inside.split(",", 3);
        int index = Integer.parseInt(parts[0].trim());
        if (index < 0 || index >= values.length) throw new IllegalArgumentException("there is no argument " + index);
        Object value = values[index];
        if (parts.length == 1) return value instanceof Number number ? plain(number) : value.toString();
        String type = parts[1].trim();
        if (type.equals("sentence")) return sentence(value.toString());
        if (type.equals("capital")) return capital(value.toString(), grammar);
        if (type.equals("plural") && parts.length == 3 && value instanceof Number count) return plural(count, parts[2]);
        return new MessageFormat("{" + inside.replace("'", "''") + "}", numbers).format(values);
    }

    /** The shortest form, with the language's decimal sign and no groups: 2048, 3 and 0,5. */
    private String plain(Number number) {
        if (!(number instanceof Double || number instanceof Float || number instanceof BigDecimal)
                || !Double.isFinite(number.doubleValue())) return number.toString();
        return new BigDecimal(number.toString())
                .stripTrailingZeros()
                .toPlainString()
                .replace('.', DecimalFormatSymbols.getInstance(numbers).getDecimalSeparator());
    }

    private String plural(Number count, String cases) {
        Map<String, String> forms = new HashMap<>();
        int at = 0;
        for (int open = cases.indexOf('{'); open >= 0; open = cases.indexOf('{', at)) {
            int close = closingBrace(cases, open);
            forms.put(cases.substring(at, open).trim(), cases.substring(open + 1, close));
            at = close + 1;
        }
        String form = forms.get("=" + plain(count));
        if (form == null) form = forms.getOrDefault(Plurals.category(grammar, count.doubleValue()), forms.get("other"));
        if (form == null) throw new IllegalArgumentException("a plural needs the case 'other'");
        return fill(form, count);
    }

    private String sentence(String text) {
        // A file's name or a setting's key keeps its letter case.
        String begun = text.matches("(?s)\\p{L}+[ ,].*") ? capital(text, grammar) : text;
        return begun.matches("(?s).*[.?!\u3002\uFF01\uFF1F]") ? begun : begun + ".";
    }

    static String capital(String text, Locale language) {
        if (text.isEmpty()) return text;
        int first = text.offsetByCodePoints(0, 1);
        return text.substring(0, first).toUpperCase(language) + text.substring(first);
    }
}
