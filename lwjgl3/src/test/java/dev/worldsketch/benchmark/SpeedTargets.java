package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * Prints the generator's speed beside its targets. JMH cannot time a first run with no flags, or a whole process, so
 * this starts the processes itself. The floor is timed here, just before and after each of them.
 */
final class SpeedTargets {
    private static final int FIRST_RUNS = 5;
    private static final int OTHER_RUNS = 3;
    private static final int FLOOR_RUNS = 101;
    private static final int POLL_MILLIS = 4;
    private static final Size LARGE = new Size(8400, 2400);
    private static final String ROW = "%-58s %9s %9s  %s%n";

    private final String sketch = Checkout.file("assets/sketches/classic.png").toString();
    private final FloorBenchmark yardstick = new FloorBenchmark();

    /** What a process measured, and the floor of the default size at that time, in milliseconds. */
    private record Sample(double[] figures, double floor) {}

    private interface Measurement {
        double[] take() throws IOException, InterruptedException;
    }

    void print() throws IOException, InterruptedException {
        System.out.printf(Locale.ROOT, "%n" + ROW, "Median", "ms", "floors", "target");
        row(
                "First world of a fresh JVM, blank sketch",
                median(FIRST_RUNS, () -> inJvm(FreshJvm.Work.FIRST)),
                0,
                Size.DEFAULT,
                "600");
        Sample warmed = median(OTHER_RUNS, () -> inJvm(FreshJvm.Work.AFTER_WARM_UP));
        row("First world after warmUp()", warmed, 0, Size.DEFAULT, "120");
        row("warmUp() itself", warmed, 1, Size.DEFAULT, "5,000 ms");

        Sample warm = median(1, () -> inJvm(FreshJvm.Work.WARM, "-Xms3g", "-Xmx3g"));
        double two = row("2048x1024, warm, two threads", warm, 0, Size.DEFAULT, "40");
        double one = row("2048x1024, warm, one thread", warm, 1, Size.DEFAULT, "");
        figure("Two threads against one", "%.2f", one / two, "1.6 or more");
        double largest = row("16384x8192, warm, two threads", warm, 2, Size.MAX, "");
        figure("Cost per tile at 16384x8192, against 2048x1024", "%.2f", largest / two, "1.2 or less");
        figure("The floor in the warm run, ms", "%.2f", warm.floor, "");

        // The launcher's first run may build the jar and its class archive.
        command(Size.MIN);
        Sample process = median(OTHER_RUNS, () -> command(LARGE));
        row("generate --size 8400x2400 --format world, CPU", process, 0, LARGE, "300");
        figure("Its peak memory, MiB (Linux only)", "%.0f", process.figures[1], "550");
    }

    /** Returns the floors. */
    private static double row(String work, Sample sample, int figure, Size size, String target) {
        double millis = sample.figures[figure];
        double floors = millis / sample.floor * Size.DEFAULT.tiles() / size.tiles();
        System.out.printf(Locale.ROOT, ROW, work, Math.round(millis), Math.round(floors), target);
        return floors;
    }

    private static void figure(String work, String format, double value, String target) {
        System.out.printf(Locale.ROOT, ROW, work, "", String.format(Locale.ROOT, format, value), target);
    }

    /** The run whose first figure is the median, in floors. */
    private Sample median(int runs, Measurement measurement) throws IOException, InterruptedException {
        Sample[] samples = new Sample[runs];
        for (int run = 0; run < runs; run++) {
            double before = floor();
            double[] figures = measurement.take();
            samples[run] = new Sample(figures, (before + floor()) / 2);
        }
        Arrays.sort(samples, (a, b) -> Double.compare(a.figures[0] / a.floor, b.figures[0] / b.floor));
        return samples[runs / 2];
    }

    private double floor() {
        double[] millis = new double[FLOOR_RUNS];
        for (int run = 0; run < millis.length; run++) {
            long start = System.nanoTime();
            yardstick.floor();
            millis[run] = FreshJvm.millisSince(start);
        }
        return FreshJvm.median(millis);
    }

    private double[] inJvm(FreshJvm.Work work, String... flags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(flags));
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), FreshJvm.class.getName(), work.name(), sketch));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        requireSuccess(process, work.name());
        return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    /** The launcher's CPU time in milliseconds and its peak memory in MiB, as they last stood before it ended. */
    private double[] command(Size size) throws IOException, InterruptedException {
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        Process process = new ProcessBuilder(
                        Checkout.file(windows ? "worldsketch.cmd" : "worldsketch")
                                .toString(),
                        "generate",
                        sketch,
                        "--size",
                        size.toString(),
                        "--format",
                        "world",
                        "-o",
                        Checkout.file("lwjgl3/target/benchmark/world").toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        double[] figures = new double[2];
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            // Elsewhere the launcher turns into the JVM, and on Windows it starts it as a child.
            ProcessHandle jvm =
                    windows ? process.children().findFirst().orElse(process.toHandle()) : process.toHandle();
            figures[0] = Math.max(
                    figures[0],
                    jvm.info().totalCpuDuration().orElse(Duration.ZERO).toMillis());
            figures[1] = Math.max(figures[1], peakMebibytes(jvm));
        }
        requireSuccess(process, "generate");
        return figures;
    }

    private static double peakMebibytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    private static void requireSuccess(Process process, String name) throws InterruptedException {
        if (process.waitFor() != 0) throw new IllegalStateException(name + " ended with status " + process.exitValue());
    }
}
