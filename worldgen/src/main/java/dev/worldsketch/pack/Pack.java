package dev.worldsketch.pack;

import dev.worldsketch.BadInputException;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.Blueprint;
import dev.worldsketch.internal.pack.Landmark;
import dev.worldsketch.internal.pack.ObjectRule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The tiles and biomes that worlds are made of, with their art. Safe to share between threads. All that decides a world
 * is read when the pack is loaded, and never changes; art and {@link #file} are read from its folder when they are asked
 * for, so the folder must stay. A zip is kept in memory.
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
        return StreamFiles.SHIPPED;
    }

    /** A pack that ships in the jar: "default" or "alien". */
    public static Pack shipped(String name) {
        return load(List.of(PackSource.shipped(name)));
    }

    /**
     * Reads a pack's folder or zip, and the packs that it extends. A {@link PackWatch} tells when to read it again.
     *
     * @throws BadInputException naming the file and line of the first error
     */
    public static Pack load(Path folder) {
        return load(List.of(PackSource.of(folder)));
    }

    /**
     * Reads packs and stacks them in this order, so that later ones win.
     *
     * @throws BadInputException naming the file and line of the first error
     * @since 0.2.0
     */
    public static Pack load(List<PackSource> stack) {
        return StackReader.load(stack);
    }

    /**
     * All that is wrong with a pack's folder or zip, or looks like a mistake. {@link #load} names only the first error.
     *
     * @param further a game's own checks, which are given as much of the pack as could be read
     */
    public static List<String> problems(Path folder, Function<Pack, List<String>> further) {
        return problems(List.of(PackSource.of(folder)), further);
    }

    /**
     * All that is wrong with a stack of packs, and where they conflict.
     *
     * @param further a game's own checks. A file that they read with {@link #file} is not reported as ignored
     * @since 0.2.0
     */
    public static List<String> problems(List<PackSource> stack, Function<Pack, List<String>> further) {
        return StackReader.check(stack, further);
    }

    /** The name in its pack.json, or else that of its folder or zip. A stack's name is "first + second". */
    public String name() {
        return legend().pack();
    }

    /** Differs between packs that could give different worlds. */
    public String fingerprint() {
        return parts.fingerprint();
    }

    /**
     * The packs that were stacked to make this one, the lowest first, without the parents that they extend.
     *
     * @since 0.2.0
     */
    public List<PackOrigin> stack() {
        return Stream.concat(
                        parts.stack().beneath().stream(),
                        Stream.of(StackReader.origin(parts.lineage().layer, fingerprint())))
                .toList();
    }

    /**
     * What it was loaded from, to watch for edits or to load again.
     *
     * @since 0.2.0
     */
    public List<PackSource> sources() {
        return parts.stack().sources();
    }

    /** Its tiles and biomes, whose places in the lists are their ids in a world. */
    public Legend legend() {
        return parts.legend();
    }

    /**
     * The side of a tile in pixels, from 8 to 128. It is that of the last pack of the stack that states one, or 16.
     *
     * @since 0.2.0
     */
    public int tileSize() {
        return parts.packArt().tileSize();
    }

    /** A file by its path inside the pack, with / between folders: that of the last pack of the stack that has one. */
    public Optional<byte[]> file(String path) {
        return parts.lineage().file(path);
    }

    /** The names of its structures. A mark of the kind {@code "structure:" + name} pins one on a sketch. */
    public List<String> structures() {
        return parts.plans().structures().stream().map(Blueprint::name).toList();
    }

    /**
     * The names of its landmarks. A mark of the kind {@code "landmark:" + name} pins one on a sketch.
     *
     * @since 0.2.0
     */
    public List<String> landmarks() {
        return parts.plans().landmarks().stream().map(Landmark::name).toList();
    }

    /** The names of its objects, which are their types in a world. */
    public List<String> objects() {
        return parts.plans().objects().stream().map(ObjectRule::name).toList();
    }

    /**
     * All that its chests can hold.
     *
     * @since 0.2.0
     */
    public List<Item> items() {
        return List.copyOf(parts.loot().items().values());
    }

    /**
     * The item of this name, in any letter case. A chest from Tiled or from an old save may name one that the pack does not
     * define, which is {@link Item#unknown}.
     *
     * @since 0.2.0
     */
    public Item item(String name) {
        Item item = parts.loot().items().get(Text.fold(name));
        return item == null ? Item.unknown(name) : item;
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
        static final Pack PACK = StackReader.loadLazily(PackSource.shipped("default"));
    }
}
