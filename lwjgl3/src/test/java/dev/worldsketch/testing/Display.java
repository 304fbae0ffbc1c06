package dev.worldsketch.testing;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** The X display of window tests: the user's if there is one, else an Xvfb that lasts as long as this JVM. */
public final class Display {
    private static String name;

    private Display() {}

    /** Such as ":1". Without a display the test is skipped, but never in CI. */
    public static synchronized String name() throws IOException {
        Checkout.require(System.getProperty("os.name").equals("Linux"), "window tests need X11, on Linux");
        if (name == null) name = isUnseen() ? startXvfb() : System.getenv("DISPLAY");
        return name;
    }

    /** Whether it is an Xvfb of our own, which nobody can be watching. */
    public static boolean isUnseen() {
        String own = System.getenv("DISPLAY");
        return own == null || own.isBlank();
    }

    public static void requireProgram(String program) {
        Checkout.require(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
                program + " is not installed");
    }

    private static String startXvfb() throws IOException {
        requireProgram("Xvfb");
        Process server = new ProcessBuilder(
                        "Xvfb", "-displayfd", "1", "-screen", "0", "1920x1200x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
        String number =
                new BufferedReader(new InputStreamReader(server.getInputStream(), StandardCharsets.UTF_8)).readLine();
        Checkout.require(number != null, "Xvfb did not start");
        // GLFW reads the process's own environment, which Java has no way to change.
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long setenv = DynamicLinkLoader.dlsym(
                    DynamicLinkLoader.dlopen("libc.so.6", DynamicLinkLoader.RTLD_LAZY), "setenv");
            JNI.invokePPI(
                    MemoryUtil.memAddress(stack.UTF8("DISPLAY")),
                    MemoryUtil.memAddress(stack.UTF8(":" + number)),
                    1,
                    setenv);
        }
        return ":" + number;
    }
}
