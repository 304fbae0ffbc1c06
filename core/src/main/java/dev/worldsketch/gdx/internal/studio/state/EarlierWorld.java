package dev.worldsketch.gdx.internal.studio.state;

/** A world from an earlier point of the edit history, which is only looked at. Saving and playing use the present one. */
public record EarlierWorld(Preview.Result result, String caption) {}
