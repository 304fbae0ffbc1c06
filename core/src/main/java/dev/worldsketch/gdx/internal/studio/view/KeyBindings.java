package dev.worldsketch.gdx.internal.studio.view;

import com.badlogic.gdx.Input;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.UndoStack;
import dev.worldsketch.gdx.internal.studio.view.common.Navigation;
import dev.worldsketch.gdx.internal.studio.view.common.Shortcut;
import dev.worldsketch.gdx.internal.studio.view.files.Exports;
import dev.worldsketch.gdx.internal.studio.view.files.FileCommands;
import dev.worldsketch.gdx.internal.studio.view.files.ShareDialog;
import dev.worldsketch.gdx.internal.studio.view.files.StarterDialog;
import java.util.function.Supplier;

/** The studio-wide shortcuts. The keys of a single page are in that page. */
final class KeyBindings {
    private final Shortcuts shortcuts;

    KeyBindings(Shortcuts shortcuts) {
        this.shortcuts = shortcuts;
    }

    KeyBindings undo(Supplier<UndoStack> undoStack) {
        unlessTyping(Shortcut.control(Input.Keys.Z), () -> undoStack.get().undo());
        unlessTyping(
                Shortcut.control(Input.Keys.Z).withShift(true),
                () -> undoStack.get().redo());
        unlessTyping(Shortcut.control(Input.Keys.Y), () -> undoStack.get().redo());
        return this;
    }

    KeyBindings files(FileCommands files, Exports exports, StarterDialog starters, ShareDialog share) {
        always(Shortcut.control(Input.Keys.N), starters::show);
        always(Shortcut.control(Input.Keys.O), files::chooseAndOpen);
        always(Shortcut.control(Input.Keys.I), files::chooseAndImport);
        always(Shortcut.control(Input.Keys.S), () -> files.save(() -> {}));
        always(
                Shortcut.control(Input.Keys.S).withShift(true),
                () -> files.saveAs(FileCommands.Contents.WORLD, () -> {}));
        always(Shortcut.control(Input.Keys.E), exports::picture);
        always(Shortcut.control(Input.Keys.E).withShift(true), exports::tiledMap);
        unlessTyping(Shortcut.control(Input.Keys.C), share::copy);
        unlessTyping(Shortcut.control(Input.Keys.V), share::paste);
        return this;
    }

    KeyBindings world(Session session, Runnable play) {
        always(Shortcut.plain(Input.Keys.F5), play);
        unlessTyping(Shortcut.plain(Input.Keys.P), play);
        unlessTyping(Shortcut.plain(Input.Keys.N), session::randomiseSeed);
        unlessTyping(Shortcut.plain(Input.Keys.ESCAPE), session.preview::cancel);
        return this;
    }

    KeyBindings steps(Navigation navigation, Session session) {
        unlessTyping(Shortcut.plain(Input.Keys.TAB), () -> navigation.cycle(session.policy(), 1));
        unlessTyping(Shortcut.plain(Input.Keys.TAB).withShift(true), () -> navigation.cycle(session.policy(), -1));
        return this;
    }

    KeyBindings help(HelpDialog help) {
        always(Shortcut.plain(Input.Keys.F1), help::show);
        unlessTyping(Shortcut.plain(Input.Keys.SLASH), help::show);
        return this;
    }

    private void always(Shortcut shortcut, Runnable command) {
        shortcuts.bind(shortcut, Shortcuts.When.ALWAYS, command);
    }

    private void unlessTyping(Shortcut shortcut, Runnable command) {
        shortcuts.bind(shortcut, Shortcuts.When.NOT_TYPING, command);
    }
}
