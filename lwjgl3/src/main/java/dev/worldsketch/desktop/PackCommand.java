package dev.worldsketch.desktop;

import picocli.CommandLine.Command;

/** {@code worldsketch pack}. */
@Command(name = "pack", hidden = true)
final class PackCommand {}
