package dev.worldsketch.gdx.play;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.play.Adventure;
import dev.worldsketch.gdx.internal.play.News;
import dev.worldsketch.internal.io.InputFile;
import dev.worldsketch.world.World;
import java.io.IOException;
import java.util.function.Consumer;

/** Saves to a slot and loads from it, tells the player how that went, and knows what is unsaved. */
final class Saving {
    final SaveSlot slot;
    private final News news;
    private int savedEdits;
    private int warnedEdits = -1;
    private boolean dropped;

    Saving(SaveSlot slot, News news) {
        this.slot = slot;
        this.news = news;
    }

    void save(Adventure adventure) {
        try {
            adventure.bookmark();
            slot.save(adventure.world());
            savedEdits = adventure.edits();
            news.say(message("play.saved", slot.name()));
        } catch (IOException failed) {
            news.say(message("play.notSaved", slot.name(), InputFile.cause(failed)));
        }
    }

    /** Saves, unless the player has just chosen to close, which also pauses the application. */
    void saveOnPause(Adventure adventure) {
        if (!dropped) save(adventure);
    }

    /** The slot may refuse, and so may {@code enter}. */
    void load(Consumer<World> enter) {
        try {
            enter.accept(slot.load());
            savedEdits = 0;
            warnedEdits = -1;
            news.say(message("play.loaded", slot.name()));
        } catch (BadInputException bad) {
            news.say(message("play.notLoaded", bad.message()));
        }
    }

    /** With unsaved changes, the first call warns the player and says no. */
    boolean mayClose(Adventure adventure) {
        dropped = adventure.edits() == savedEdits || adventure.edits() == warnedEdits;
        warnedEdits = adventure.edits();
        if (!dropped) news.say(message("play.unsaved"));
        return dropped;
    }

    /** The player did not close after all. */
    void playOn() {
        dropped = false;
    }
}
