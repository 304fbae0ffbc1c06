package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Forecast;
import dev.worldsketch.board.Kit;
import dev.worldsketch.board.Outcome;
import dev.worldsketch.board.Snapshot;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/** A board, and where its edits are stored: the biome map's go into the recipe, and the Workshop's stay on the board. */
public interface BoardSession {
    Message UNFILLABLE = message("studio.board.unfillable");

    /** A state of the board, and the command that goes to it. */
    record Choice(Snapshot picture, Runnable take) {}

    /** Empty until the first board is ready. Any change may replace it with another object. */
    Optional<Board> board();

    /** Whether a newer board is on its way. */
    boolean isBusy();

    /** Called on every frame. */
    void update();

    /** Why an edit must not be tried at all. */
    default Optional<Message> refusal(Edit edit) {
        return Optional.empty();
    }

    Outcome apply(Edit edit);

    Forecast preview(Edit edit);

    /** Makes sure that steps lie ahead on the timeline, starting over if none do. False if there is no solution. */
    boolean prepareToPlay();

    Choice snapshot();

    List<Choice> continuations(int count);

    boolean offers(Feature feature);

    /** Each tile's biome id, if the tiles are biomes. */
    default Optional<IntUnaryOperator> biomes() {
        return Optional.empty();
    }

    /** For a biome that the sketch lacks, its stand-in: the drawn biome whose adjacency rules it has. */
    default Optional<String> standInFor(String name) {
        return Optional.empty();
    }

    /** A tile's or a family's name as a player reads it. */
    default Message title(String name) {
        return Names.BIOME.title(name);
    }

    /** What a cell is or may still be, and the families that it came from. */
    default Message describe(Board board, int cell) {
        int mostNamed = 6;
        Kit kit = board.kit();
        BitSet options = board.options(cell);
        List<Message> names = options.stream()
                .limit(200)
                .mapToObj(kit::paintOf)
                .distinct()
                .map(this::title)
                .toList();
        List<Message> path = board.path(cell).stream()
                .filter(name -> !kit.overlaps() && kit.family(name).isPresent())
                .map(this::title)
                .toList();
        Message text = Message.join(", ", names.subList(0, Math.min(mostNamed, names.size())));
        if (names.size() > mostNamed) text = message("studio.board.andMore", text);
        if (board.tileAt(cell) < 0) text = message("studio.board.undecided", text);
        if (!path.isEmpty()) text = message("studio.board.from", text, Message.join(" > ", path));
        return board.isKept(cell) ? message("studio.board.kept", text) : text;
    }
}
