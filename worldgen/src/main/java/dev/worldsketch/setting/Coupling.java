package dev.worldsketch.setting;

/**
 * Says that one setting can undo a limit on another, as a low {@code caves.threshold} undoes a cap on
 * {@code caves.amount}. A pass declares these, and a policy of version 2 that limits the one then holds the other too.
 *
 * @param limited the key of the setting that a policy may limit
 * @param other the key of the setting that could undo the limit. It may belong to another pass
 * @since 0.2.0
 */
public record Coupling(String limited, String other, Kind kind) {
    /** How the other setting acts on what the limited one controls. */
    public enum Kind {
        /** A higher value gives more. Under a cap it may not go above its default, and under a floor not below. */
        RAISES,
        /** A higher value gives less. Under a cap it may not go below its default, and under a floor not above. */
        LOWERS,
        /** Any change may give more or less, so under any limit it keeps its default. */
        DISTURBS,
        /** It is the low end of a range whose high end is the limited setting, so it gets the same cap. */
        LOW_END,
        /** It is the high end of a range whose low end is the limited setting, so it gets the same floor. */
        HIGH_END
    }
}
