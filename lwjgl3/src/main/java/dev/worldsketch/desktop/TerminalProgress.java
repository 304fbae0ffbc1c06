package dev.worldsketch.desktop;

import dev.worldsketch.generator.Progress;
import java.io.Console;
import java.io.PrintWriter;

/** Shows the running pass on one line of a terminal, and nothing anywhere else. */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int LINE = 50;

    private final PrintWriter err;
    private final boolean shown = isTerminal();

    TerminalProgress(PrintWriter err) {
        this.err = err;
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            // Some JDKs from 22 on have a console even in a pipe, and a method that tells.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJdk) {
            return true;
        }
    }

    @Override
    public void passStarted(String label, float done) {
        show(Math.round(100 * done) + "% " + label);
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String text) {
        if (!shown) return;
        err.print("\r" + text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
        err.flush();
    }
}
