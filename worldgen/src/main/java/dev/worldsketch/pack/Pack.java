package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Suggestions;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.ObjectRule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * The tiles and biomes that worlds are made of, with their art. Safe to share between threads. All that decides a world
 * is read when the pack is loaded, and never changes; art and {@link #file} are read from its folder when they are asked
 * for, so the folder must stay.
 */
public final class Pack {
    private final LoadedPack parts;

    Pack(LoadedPack parts) {
        this.parts = parts;
    }

    /** The default pack, which ships in the jar. */
    public static Pack standard() {
        return Standard.PACK;
    }

    /** The names of the packs in the jar. */
    public static List<String> shippedNames() {
        return PackFiles.SHIPPED;
    }

    /** A pack that ships in the jar: "default" or "alien". */
    public static Pack shipped(String name) {
        return PackReader.read(PackFiles.shipped(name)
                .orElseThrow(() -> new BadInputException(Suggestions.unknown("pack", name, PackFiles.SHIPPED))));
    }

    /**
     * Reads a pack's folder, and the packs that it extends. A {@link PackWatch} tells when to read it again.
     *
     * @throws BadInputException naming the file and line of the first error
     */
    public static Pack load(Path folder) {
        return PackReader.read(PackFiles.OnDisk.of(folder));
    }

    /**
     * All that is wrong with a pack's folder, or seems a slip, where {@link #load} names only the first error.
     *
     * @param further a game's own checks, which are given as much of the pack as could be read
     */
    public static List<String> problems(Path folder, Function<Pack, List<String>> further) {
        return PackReader.check(PackFiles.OnDisk.of(folder), further);
    }

    public String name() {
        return legend().pack();
    }

    /** Differs between packs that could give different worlds. */
    public String fingerprint() {
        return name() + "-"
                + Long.toHexString(
                        Hash.ofText(legend() + " " + parts.content() + parts.settingRules() + parts.otherValues()));
    }

    public Legend legend() {
        return parts.legend();
    }

    /** A file by its path inside the pack, with / between folders; if the pack has none, its nearest parent's. */
    public Optional<byte[]> file(String path) {
        return parts.lineage().file(path);
    }

    /** The names of its structures. A mark of the kind {@code "structure:" + name} pins one on a sketch. */
    public List<String> structures() {
        return parts.plans().structures().stream().map(Blueprint::name).toList();
    }

    /** The names of its objects, which are their types in a world. */
    public List<String> objects() {
        return parts.plans().objects().stream().map(ObjectRule::name).toList();
    }

    /**
     * For Worldsketch's own packages, which share more than games may rely on. Games have no use for it.
     *
     * @param view an interface from an {@code internal} package
     * @throws ClassCastException if this class has no such view
     * @since 0.2.0
     */
    public <T> T internals(Class<T> view) {
        return view.cast(parts);
    }

    private static final class Standard {
        static final Pack PACK = shipped("default");
    }
}
