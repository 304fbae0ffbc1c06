package dev.worldsketch.desktop;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Runs the program from a jar under a folder whose name ends in "!". Java takes the first "!/" of a resource's URL for
 * the end of the jar's path, so there neither libGDX nor LWJGL finds its natives, skins or fonts. A class loader whose URL
 * has the "!" escaped finds them all.
 */
final class EscapedJar {
    private EscapedJar() {}

    /** Calls {@code main} of the same class in such a loader, if this one needs it. That call ends the process. */
    static void relaunchIfNeeded(Class<?> program, String[] args) {
        String jar = program.getProtectionDomain().getCodeSource().getLocation().toString();
        if (!jar.contains("!/") || !jar.startsWith("file:") || jar.endsWith("/")) return;
        try (URLClassLoader escaped = new URLClassLoader(
                new URL[] {URI.create(jar.replace("!", "%21")).toURL()}, ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(escaped);
            escaped.loadClass(program.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
        } catch (IOException | ReflectiveOperationException failed) {
            throw new IllegalStateException("cannot run from " + jar + "; rename the folder that ends in '!'", failed);
        }
    }
}
