package dev.worldsketch.gdx.theme;

/**
 * What a colour of a {@link UiTheme} is used for.
 *
 * @since 0.2.0
 */
public enum Role {
    /** Behind the maps, and inside text fields and lists. */
    BACKDROP(0x12151C, 0xECEEF2),
    /** Bars, panels and dialogs. */
    PANEL(0x1C212B, 0xFCFCFD),
    /** Buttons and dividing lines. */
    RAISED(0x2A313F, 0xDBE0E9),
    /** The track of a slider. */
    TRACK(0x374052, 0xC9CFDA),
    /** Borders and scroll bars. */
    EDGE(0x414B60, 0xA9B2C2),
    /** Text and icons. */
    TEXT(0xE9EDF4, 0x1B2230),
    /** Headings, hints and other lesser text. */
    MUTED(0x9DA8BB, 0x566074),
    /** Whatever is chosen, and the main button of a dialog. */
    ACCENT(0x3C7CF0, 0x2563D8),
    /** Text and icons on {@link #ACCENT}, {@link #GO} and {@link #ERROR}. */
    ON_ACCENT(0xF4F6FA, 0xFFFFFF),
    /** The Play button. */
    GO(0x23965A, 0x1B7F4B),
    /** Text and signs that tell of success. */
    GOOD(0x5FD08B, 0x177245),
    /** Warnings and pins. */
    ALERT(0xFFB454, 0xA35400),
    /** Whatever failed or is refused. */
    ERROR(0xE0463C, 0xC8362C),
    /** The unpainted cells of a sketch. */
    PAPER(0xF6F4EE, 0xFFFFFF),
    /** Laid, partly clear, over what is locked or behind a dialog. */
    SHADE(0x000000, 0x1B2230);

    final int dark;
    final int light;

    Role(int dark, int light) {
        this.dark = dark;
        this.light = light;
    }
}
