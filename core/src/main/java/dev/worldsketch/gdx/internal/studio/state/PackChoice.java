package dev.worldsketch.gdx.internal.studio.state;

import dev.worldsketch.BadInputException;
import dev.worldsketch.generator.Generator;
import dev.worldsketch.internal.io.AnyCase;
import dev.worldsketch.internal.save.CarriedPack;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.PackOrigin;
import dev.worldsketch.pack.PackSource;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.policy.Policy;
import dev.worldsketch.save.Saved;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which packs the host lets the player use, and the search among them for the pack of a save. */
public final class PackChoice {
    public final RecentFiles recent = RecentFiles.ofPacks();

    private final Generator hosts;
    private boolean optedIn;
    private boolean handsOverWorlds;

    public PackChoice(Generator hosts) {
        this.hosts = hosts;
    }

    public void optIn() {
        optedIn = true;
    }

    /** A game that takes the finished world expects it in its own pack. */
    public void handOverWorlds() {
        handsOverWorlds = true;
    }

    /** Whether any pack may be used: if the host has said so, or has chosen no pack or policy of its own. */
    public boolean isFree() {
        return optedIn
                || (!handsOverWorlds
                        && hosts.policy().equals(Policy.OPEN)
                        && hosts.pack().stack().equals(Pack.standard().stack()));
    }

    /** Whether the Workshop may save to a folder, and so put the pack that is there to use. */
    public boolean allowsWorkshopIn(Path folder, Pack inUse) {
        return isFree()
                || PackStacks.includes(inUse, folder)
                || AnyCase.find(folder, "pack.json").isEmpty()
                || CarriedPack.read(folder).filter(this::staysWithHostsPack).isPresent();
    }

    /** The Workshop cannot change loot, so neither may a pack that comes in its name. */
    private boolean staysWithHostsPack(CarriedPack pack) {
        return pack.loot().isEmpty()
                && pack.parent().map(hosts.pack().name()::equals).orElse(true);
    }

    /** Whether a pack is the very version that the work was made with, as far as it can tell. With no record, its biomes decide. */
    public static boolean isExact(Saved work, Pack pack) {
        List<PackOrigin> recorded = work.provenance().packs();
        if (recorded.isEmpty()) return work.missingFrom(pack).biomes().isEmpty();
        String fingerprint = recorded.get(recorded.size() - 1).fingerprint();
        return work.isFor(pack) && (fingerprint.isEmpty() || fingerprint.equals(pack.fingerprint()));
    }

    /**
     * A search that may run on any thread. It gives a generator with the work's pack, unchanged if possible.
     *
     * @param near folders to look in, besides those of the recent packs
     */
    public Supplier<Optional<Generator>> search(Saved work, Generator inUse, List<Path> near) {
        List<Path> recentPacks = recent.files();
        boolean free = isFree();
        return () -> {
            List<Pack> found = new ArrayList<>(List.of(inUse.pack(), hosts.pack()));
            if (free) found.addAll(1, onDisk(work, near, recentPacks));
            if (free || (!handsOverWorlds && hosts.policy().offers(Feature.WORKSHOP_PANEL)))
                found.addAll(withCarriedStructures(work));
            return best(work, found)
                    .map(pack -> pack.equals(inUse.pack()) ? inUse : PackReloader.checked(inUse.withPack(pack)));
        };
    }

    /** A modder expects to see edits, so the pack in its recorded place wins, unless it has lost structures of the work's. */
    private static Optional<Pack> best(Saved work, List<Pack> found) {
        Optional<Pack> exact =
                found.stream().filter(pack -> isExact(work, pack)).findFirst();
        List<PackOrigin> recorded = work.provenance().packs();
        if (recorded.isEmpty()) return exact;
        List<Pack> versions = found.stream().filter(work::isFor).toList();
        List<String> needed = exact.map(Pack::structures).orElse(List.of());
        return versions.stream()
                .filter(pack -> !locations(recorded).contains("")
                        && locations(pack.stack()).equals(locations(recorded)))
                .filter(pack -> pack.structures().containsAll(needed))
                .findFirst()
                .or(() -> exact)
                .or(() -> versions.stream().findFirst());
    }

    private static List<String> locations(List<PackOrigin> stack) {
        return stack.stream().map(PackOrigin::location).toList();
    }

    private static List<Pack> onDisk(Saved work, List<Path> near, List<Path> recentPacks) {
        List<Path> folders = new ArrayList<>(near);
        recentPacks.forEach(pack -> folders.add(pack.resolveSibling("")));
        // A share code records no folder, a pack's name need not be its folder's, and an old save may name no pack.
        return work
                .findPack(folders)
                .or(() -> Stream.concat(
                                Pack.shippedNames().stream().map(PackSource::shipped),
                                recentPacks.stream().map(PackSource::of))
                        .flatMap(source -> tryLoad(List.of(source)).stream())
                        .filter(pack -> isExact(work, pack))
                        .findFirst())
                .stream()
                .toList();
    }

    /** The host's pack with the Workshop's structures, which the player could have added here anyway. */
    private List<Pack> withCarriedStructures(Saved work) {
        List<CarriedPack> carried = CarriedPack.in(work.data());
        if (carried.isEmpty() || !carried.stream().allMatch(this::staysWithHostsPack)) return List.of();
        List<PackSource> stack = new ArrayList<>(hosts.pack().sources());
        if (PackStacks.isBuiltIn(hosts.pack()) && carried.get(0).parent().isPresent()) stack.clear();
        carried.forEach(pack -> stack.add(pack.source()));
        return tryLoad(stack).stream().toList();
    }

    private static Optional<Pack> tryLoad(List<PackSource> stack) {
        try {
            return Optional.of(Pack.load(stack));
        } catch (BadInputException noPack) {
            return Optional.empty();
        }
    }

    /** Puts the folders and zips of a stack among the recent packs. */
    public void remember(Pack pack) {
        pack.sources().forEach(source -> source.path().ifPresent(recent::add));
    }
}
