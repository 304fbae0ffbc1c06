package dev.worldsketch.sketch;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.text.Message;
import java.util.List;
import java.util.Optional;

/**
 * Something drawn over a sketch that is not a biome: a tunnel, the spawn, or whatever a pass understands.
 *
 * @param points one for a pin, several for a stroke
 */
public record Mark(String kind, List<Point> points) {
    /** A stroke along which a tunnel is dug. */
    public static final String TUNNEL = "tunnel";
    /** A pin where the player starts. */
    public static final String SPAWN = "spawn";

    /** With a name of the pack's structures after it, a pin where one is built. */
    public static final String STRUCTURE = "structure:";
    /**
     * With a name of the pack's landmarks after it, a pin where one is built.
     *
     * @since 0.2.0
     */
    public static final String LANDMARK = "landmark:";
    /** With a name of the pack's objects after it, a stroke near which those are scattered. */
    public static final String OBJECT = "object:";

    /** The most marks that a recipe may hold. */
    public static final int MAX_MARKS = 256;
    /** The most points that one mark may have. */
    public static final int MAX_POINTS = 1024;

    /**
     * A place as shares of the width and height, from (0, 0) at the bottom left to (1, 1). It is rounded to four
     * decimals, so that files and share codes stay short.
     */
    public record Point(double x, double y) {
        public Point {
            if (!(x >= 0 && x <= 1 && y >= 0 && y <= 1))
                throw new BadInputException(message("error.sketch.pointOutside", x, y));
            x = Math.round(x * 1e4) / 1e4;
            y = Math.round(y * 1e4) / 1e4;
        }
    }

    public Mark {
        points = List.copyOf(points);
        if (points.isEmpty() || points.size() > MAX_POINTS)
            throw new BadInputException(message("error.sketch.markPoints", MAX_POINTS));
    }

    /** A mark of one point, whose x and y are as in {@link Point}. */
    public static Mark pin(String kind, double x, double y) {
        return new Mark(kind, List.of(new Point(x, y)));
    }

    /**
     * The note with which a pass reports that it could not build what this pin asks for. The studio shows the reason at the
     * pin.
     *
     * @param reason a clause, such as "it needs a sea"
     * @since 0.2.0
     */
    public Message failureNote(CharSequence reason) {
        return message(
                "generator.pinFailed", named(), points.get(0).x(), points.get(0).y(), Message.of(reason));
    }

    /**
     * The reason in this pin's {@link #failureNote}, if the notes of a run hold one.
     *
     * @since 0.2.0
     */
    public Optional<Message> failureIn(List<Message> notes) {
        return notes.stream()
                .flatMap(note -> note.arguments().stream()
                        .filter(Message.class::isInstance)
                        .map(Message.class::cast)
                        .filter(reason -> failureNote(reason).equals(note)))
                .findFirst();
    }

    private Message named() {
        return Phrases.kindIn(kind).plain(kind.substring(kind.indexOf(':') + 1));
    }
}
