package dev.worldsketch.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.worldsketch.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps the manual's links, anchors and pictures whole. */
class ManualTest {
    private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern INLINE_CODE = Pattern.compile("`[^`\n]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:|mailto:)([^)#\\s]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final long MAX_BYTES_OF_PICTURES = 6_500_000;

    private final Path images = Checkout.file("docs/images").normalize();

    /** @param anchor null for a link to a whole file */
    private record Link(Path page, Path target, String anchor) {}

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(Path::normalize).sorted().toList();
        }
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Checkout.file("README.md").normalize()), filesIn(Checkout.file("docs")).stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    private static String proseOf(Path page) throws IOException {
        return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
    }

    private static List<Link> links() throws IOException {
        List<Link> links = new ArrayList<>();
        for (Path page : pages()) {
            LINK.matcher(INLINE_CODE.matcher(proseOf(page)).replaceAll(""))
                    .results()
                    .forEach(link -> {
                        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                        links.add(new Link(page, target.normalize(), link.group(2)));
                    });
        }
        return links;
    }

    /** As GitHub derives them from headings. */
    private static List<String> anchorsOf(Path page) throws IOException {
        return HEADING.matcher(proseOf(page))
                .results()
                .map(heading -> heading.group(1)
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Test
    void everyLinkLeadsToAFileAndEveryAnchorToAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Link link : links()) {
            if (!Files.exists(link.target)
                    || (link.anchor != null && !anchorsOf(link.target).contains(link.anchor)))
                broken.add(link.page.getFileName() + " -> " + link.target.getFileName()
                        + (link.anchor == null ? "" : "#" + link.anchor));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void everyPageAndPictureIsLinkedFromAnotherPage() throws IOException {
        List<Path> files = new ArrayList<>(filesIn(images));
        files.addAll(pages().subList(1, pages().size()));
        for (Link link : links()) {
            if (!link.target.equals(link.page)) files.remove(link.target);
        }
        assertThat(files).isEmpty();
    }

    @Test
    void everyPictureHasAMakerAndTogetherTheyAreSmall() throws IOException {
        List<Path> pictures = filesIn(images);
        assertThat(pictures.stream().map(file -> file.getFileName().toString()))
                .containsExactlyInAnyOrderElementsOf(ManualPictures.names());
        assertThat(pictures.stream().mapToLong(file -> file.toFile().length()).sum())
                .isLessThan(MAX_BYTES_OF_PICTURES);
    }
}
