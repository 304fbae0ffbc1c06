package dev.worldsketch.desktop;

import dev.worldsketch.generator.Generator;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.policy.Policy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a pack and a policy, shared by every command that needs a generator. */
final class GeneratorOptions {
    @Option(
            names = "--pack",
            paramLabel = "PACK",
            description =
                    "A pack's folder or zip, or a built-in pack: default or alien. Repeat it to stack packs; later ones win.")
    private List<Path> packs = new ArrayList<>();

    @Option(
            names = "--policy",
            paramLabel = "FILE",
            description = "A policy's file, or a built-in policy: sandbox, survival or children.")
    private @Nullable Path policy;

    /** Reads the stack of packs afresh. */
    Pack pack() {
        return packs.isEmpty()
                ? Pack.standard()
                : Pack.load(packs.stream().map(PackCommand::source).toList());
    }

    /** Reads the policy afresh. */
    Generator generator(Pack pack) {
        Generator generator = Generator.standard();
        if (!pack.equals(generator.pack())) generator = generator.withPack(pack);
        if (policy == null) return generator;
        boolean shipped = !Files.isRegularFile(policy) && isOneOf(policy, Policy.shippedNames());
        return generator.withPolicy(shipped ? Policy.shipped(policy.toString()) : Policy.load(policy));
    }

    boolean hasPack() {
        return !packs.isEmpty();
    }

    boolean hasPolicy() {
        return policy != null;
    }

    private static boolean isOneOf(Path given, List<String> names) {
        return names.stream().anyMatch(given.toString()::equalsIgnoreCase);
    }
}
