package dev.worldsketch.board;

/** Where a neighbour stands. */
public enum Side {
    RIGHT,
    ABOVE,
    LEFT,
    BELOW
}
