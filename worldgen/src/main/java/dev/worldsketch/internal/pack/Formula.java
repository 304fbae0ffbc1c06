package dev.worldsketch.internal.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.io.Text;
import java.util.Collection;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;

/** Parses arithmetic such as {@code "height * 0.5 + 4"}, by recursive descent. */
public final class Formula {
    private static final int MAX_LENGTH = 200;
    private static final List<String> FUNCTIONS = List.of("sin", "cos", "abs", "floor");

    private final String text;
    private final Collection<String> known;
    private int at;

    private Formula(String text, Collection<String> known) {
        this.text = text;
        this.known = known;
    }

    /** Refuses a formula that uses any variable but the known ones, whose names are folded. */
    public static Quantity parse(String text, Collection<String> known) {
        if (text.length() > MAX_LENGTH)
            throw new BadInputException("a formula may have at most " + MAX_LENGTH + " characters");
        Formula formula = new Formula(text, known);
        Quantity sum = formula.sum();
        if (formula.at < text.length()) throw formula.expected("one of + - * / %");
        return sum;
    }

    public static boolean isName(String text) {
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && text.chars().allMatch(Formula::isInName);
    }

    private static boolean isInName(int character) {
        return Character.isLetterOrDigit(character) || character == '_';
    }

    private Quantity sum() {
        Quantity sum = product();
        while (true) {
            if (take('+')) sum = join(sum, product(), Double::sum);
            else if (take('-')) sum = join(sum, product(), (left, right) -> left - right);
            else return sum;
        }
    }

    private Quantity product() {
        Quantity product = factor();
        while (true) {
            if (take('*')) product = join(product, factor(), (left, right) -> left * right);
            else if (take('/')) product = join(product, factor(), (left, right) -> right == 0 ? 0 : left / right);
            else if (take('%'))
                product = join(
                        product, factor(), (left, right) -> right == 0 ? 0 : left - right * Math.floor(left / right));
            else return product;
        }
    }

    private static Quantity join(Quantity left, Quantity right, DoubleBinaryOperator operator) {
        return variables -> operator.applyAsDouble(left.in(variables), right.in(variables));
    }

    private Quantity factor() {
        if (take('-')) return join(Quantity.of(0), factor(), (zero, value) -> -value);
        if (take('(')) return bracketed();
        String number = span(character -> (character >= '0' && character <= '9') || character == '.');
        if (number.matches("[0-9]+\\.?[0-9]*|\\.[0-9]+")) return Quantity.of(Double.parseDouble(number));
        String name = Text.fold(span(Formula::isInName));
        if (!number.isEmpty() || name.isEmpty()) throw expected("a number or a name");
        if (take('(')) return function(name, bracketed());
        if (!known.contains(name))
            throw new BadInputException(Suggestions.unknown("variable", name, List.copyOf(known)));
        return variables -> variables.get(name);
    }

    private Quantity bracketed() {
        Quantity inner = sum();
        if (!take(')')) throw expected("')'");
        return inner;
    }

    private static Quantity function(String name, Quantity argument) {
        return switch (name) {
            case "sin" -> variables -> StrictMath.sin(StrictMath.toRadians(argument.in(variables)));
            case "cos" -> variables -> StrictMath.cos(StrictMath.toRadians(argument.in(variables)));
            case "abs" -> variables -> Math.abs(argument.in(variables));
            case "floor" -> variables -> Math.floor(argument.in(variables));
            default -> throw new BadInputException(Suggestions.unknown("function", name, FUNCTIONS));
        };
    }

    private String span(IntPredicate belongs) {
        int start = at;
        while (at < text.length() && belongs.test(text.charAt(at))) at++;
        return text.substring(start, at);
    }

    private boolean take(char symbol) {
        span(Character::isWhitespace);
        boolean found = at < text.length() && text.charAt(at) == symbol;
        if (found) at++;
        return found;
    }

    private BadInputException expected(String what) {
        return new BadInputException("the formula '" + text + "' needs " + what + " at character " + (at + 1));
    }
}
