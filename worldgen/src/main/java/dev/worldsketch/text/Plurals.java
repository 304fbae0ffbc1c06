package dev.worldsketch.text;

import java.util.Locale;

/** Which plural form a count takes. The categories and rules are those of the Unicode CLDR, for whole numbers. */
final class Plurals {
    private Plurals() {}

    static String category(Locale language, double count) {
        if (count != Math.rint(count)) return "other";
        long n = Math.abs((long) count);
        boolean endsInOne = n % 10 == 1 && n % 100 != 11;
        boolean endsInFew = n % 10 >= 2 && n % 10 <= 4 && (n % 100 < 12 || n % 100 > 14);
        return switch (language.getLanguage()) {
            case "ja", "zh", "ko", "vi", "th", "id", "in", "ms" -> "other";
            case "fr", "pt", "hi", "fa" -> n <= 1 ? "one" : "other";
            case "ru", "uk", "be" -> endsInOne ? "one" : endsInFew ? "few" : "many";
            case "hr", "sr", "bs" -> endsInOne ? "one" : endsInFew ? "few" : "other";
            case "pl" -> n == 1 ? "one" : endsInFew ? "few" : "many";
            case "cs", "sk" -> n == 1 ? "one" : n >= 2 && n <= 4 ? "few" : "other";
            default -> n == 1 ? "one" : "other";
        };
    }
}
