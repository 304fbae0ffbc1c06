package dev.worldsketch.gdx.internal.graphics;

/** A light that the host placed, in tiles. It is changed in place, as lights move every frame. */
public final class PointLight {
    public float x;
    public float y;
    public float radius;
    public int rgb;
}
