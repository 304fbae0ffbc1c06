package dev.worldsketch.gdx.play;

import dev.worldsketch.gdx.internal.ui.Icon;

/** The icons that only play has. */
final class Icons {
    static final Icon RELIC = new Icon("f 10 18 2 8 6 3 14 3 18 8");
    static final Icon RELIC_OUTLINE = new Icon("l 10 17 3 8 6.5 3.8 13.5 3.8 17 8 10 17");
    static final Icon PICK = new Icon("l 4 16.5 13 7; l 6 3.5 11 4 14 6 16 9 16.5 14");
    static final Icon MAP =
            new Icon("l 3 5 7.5 3.5 12.5 5.5 17 4 17 15 12.5 16.5 7.5 14.5 3 16 3 5; l 7.5 4 7.5 14; l 12.5 6 12.5 16");
    static final Icon ARROW = new Icon("f 10 4 17 15 3 15");
    static final Icon JUMP = new Icon("l 4.5 9 10 3.5 15.5 9; l 4.5 15.5 10 10 15.5 15.5");

    private Icons() {}
}
