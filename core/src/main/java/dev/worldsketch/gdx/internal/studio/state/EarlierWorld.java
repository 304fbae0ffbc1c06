package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.text.Message;

/** A world from an earlier point of the edit history, which is only looked at. Saving and playing use the present one. */
public record EarlierWorld(Preview.Result result, Message caption) {}
