package dev.worldsketch.internal.pack;

/** A number in a landmark: a constant, a random range or a formula. */
public interface Quantity {
    /** What a quantity may depend on. */
    interface Variables {
        double get(String name);

        /** From 0 up to 1. Each salt always gives the same number, so quantities may be asked in any order. */
        double random(int salt);
    }

    double in(Variables variables);

    static Quantity of(double constant) {
        return variables -> constant;
    }
}
