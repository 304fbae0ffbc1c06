package dev.worldsketch.desktop;

import picocli.CommandLine.Command;

/** {@code worldsketch wfc}. */
@Command(name = "wfc", hidden = true)
final class WfcCommand {}
