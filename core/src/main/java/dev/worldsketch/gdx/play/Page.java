package dev.worldsketch.gdx.play;

/** What fills the play screen. Time stands still in all but play. */
enum Page {
    PLAY,
    MAP,
    MENU,
    ENDING
}
