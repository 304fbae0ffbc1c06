package dev.worldsketch.benchmark;

import dev.worldsketch.Size;
import java.io.IOException;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose names match a pattern, with the floor, and prints each median in floors; or {@link SpeedTargets}. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        if (args[0].equals("targets")) {
            new SpeedTargets().print();
            return;
        }
        String pattern = args[0].equals("true") ? "." : args[0];
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(pattern)
                        .include(FloorBenchmark.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
        double floor = results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith(".floor"))
                .mapToDouble(Benchmarks::median)
                .findFirst()
                .orElseThrow();
        System.out.printf(Locale.ROOT, "%n%-72s %10s %8s%n", "Median", "ms", "floors");
        for (RunResult result : results) {
            String name = result.getParams().getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark", "$1")
                    + result.getParams().getParamsKeys().stream()
                            .map(key -> " " + result.getParams().getParam(key))
                            .collect(Collectors.joining());
            String size = result.getParams().getParam("size");
            double scale = size == null ? 1 : (double) Size.parse(size).tiles() / Size.DEFAULT.tiles();
            System.out.printf(
                    Locale.ROOT, "%-72s %10.3f %8.2f%n", name, median(result), median(result) / floor / scale);
        }
    }

    private static double median(RunResult result) {
        return result.getPrimaryResult().getStatistics().getPercentile(50);
    }
}
