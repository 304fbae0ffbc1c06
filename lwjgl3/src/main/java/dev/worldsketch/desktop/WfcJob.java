package dev.worldsketch.desktop;

import java.util.List;
import java.util.stream.Stream;

/** One run of {@code worldsketch wfc} on one kind of input, whose files have been read. */
interface WfcJob {
    /** The size of an output, in cells. */
    record Cells(int width, int height) {}

    /**
     * A solved output that has yet to be written.
     *
     * @param model "overlapping", "tiled", "learned" or "wang"
     * @param size of the file, with its unit
     */
    record Result(String model, int states, int rules, List<String> notes, String size, OutputFile.Writer writer) {
        Result withNote(String note) {
            return new Result(
                    model,
                    states,
                    rules,
                    Stream.concat(notes.stream(), Stream.of(note)).toList(),
                    size,
                    writer);
        }
    }

    Cells usualSize();

    /** Builds the model and solves it. */
    Result solve(Cells size, boolean periodic, long seed);
}
