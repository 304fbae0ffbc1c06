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

    /** A file as a release stored it. A new version of a format adds one, and none is ever changed. */
    public static Path frozen(String name) {
        return file("worldgen/src/test/resources/frozen").resolve(name);
    }

    /** A file in the shared folder, which is not in the repository. The test is skipped only if the whole folder is missing. */
    public static Path shared(String path) {
        Path folder = file("../shared").normalize();
        assumeTrue(Files.isDirectory(folder), "the folder 'shared' is not beside the checkout");
        return folder.resolve(path);
    }

    /** Skips the test if something that it needs is missing; in CI that is a failure. */
    public static void require(boolean present, String whatIsMissing) {
        if (System.getenv("CI") != null) assertThat(present).as(whatIsMissing).isTrue();
        assumeTrue(present, whatIsMissing);
    }
}
