package dev.worldsketch.desktop;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a pack and a policy, shared by every command that needs a generator. */
final class GeneratorOptions {
    @Option(
            names = "--pack",
            paramLabel = "DIR",
            description = "A pack's folder, or a built-in pack: default or alien.")
    private @Nullable Path pack;

    @Option(
            names = "--policy",
            paramLabel = "FILE",
            description = "A policy's file, or a built-in policy: sandbox, survival or children.")
    private @Nullable Path policy;

    /** Reads the pack and the policy afresh. */
    Generator generator() {
        Generator generator = Generator.standard();
        if (pack != null) generator = generator.withPack(pack(pack));
        if (policy == null) return generator;
        boolean shipped = !Files.isRegularFile(policy) && isOneOf(policy, Policy.shippedNames());
        return generator.withPolicy(shipped ? Policy.shipped(policy.toString()) : Policy.load(policy));
    }

    /** The folder to watch for edits, unless the pack is built in. */
    Optional<Path> packFolder() {
        return Optional.ofNullable(pack).filter(given -> !isShippedPack(given));
    }

    boolean hasPolicy() {
        return policy != null;
    }

    static Pack pack(Path given) {
        return isShippedPack(given) ? Pack.shipped(given.toString()) : Pack.load(given);
    }

    /** A folder of the same name wins, unless it is no pack: it may be where the worlds go. */
    private static boolean isShippedPack(Path given) {
        return isOneOf(given, Pack.shippedNames())
                && AnyCase.find(given, "pack.json").isEmpty();
    }

    private static boolean isOneOf(Path given, List<String> names) {
        return names.stream().anyMatch(given.toString()::equalsIgnoreCase);
    }
}
