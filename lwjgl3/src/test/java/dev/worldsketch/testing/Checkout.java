package dev.worldsketch.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout and the outside test files beside it. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("worldsketch.root")).resolve(path);
    }

    /** A file in the shared folder. Without that folder the test is skipped, but never in CI. */
    public static Path shared(String path) {
        Path folder = file("../shared").normalize();
        require(Files.isDirectory(folder), "the folder 'shared' is not beside the checkout");
        return folder.resolve(path);
    }

    /** Skips the test if something that it needs is missing; in CI that is a failure. */
    public static void require(boolean present, String whatIsMissing) {
        if (System.getenv("CI") != null) assertThat(present).as(whatIsMissing).isTrue();
        assumeTrue(present, whatIsMissing);
    }
}
