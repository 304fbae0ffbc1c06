package dev.worldsketch.edit;

/** Where a neighbour stands. */
public enum Side {
    RIGHT,
    ABOVE,
    LEFT,
    BELOW
}
