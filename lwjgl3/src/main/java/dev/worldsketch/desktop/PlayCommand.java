package dev.worldsketch.desktop;

import picocli.CommandLine.Command;

/** {@code worldsketch play}. */
@Command(name = "play", hidden = true)
final class PlayCommand {}
