package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Board;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.edit.Prop;
import dev.worldsketch.internal.io.JsonText;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.Hash;
import dev.worldsketch.internal.pack.SteeredModel;
import dev.worldsketch.internal.wfc.Grid;
import dev.worldsketch.pack.Pack;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** What was done on a board, as the keys {@code fixed}, {@code weights} and {@code objects} of a structure. */
final class BoardExport {
    private static final Set<String> GENERATORS_OWN = Set.of(WorldObject.SPAWN, WorldObject.TREASURE, WorldObject.DOOR);

    private final Board board;
    private final Kit kit;
    private final Pack pack;
    private final Grid size;
    private final Map<Integer, String> modules;
    private final GlyphEncoder letters;
    private final Consumer<Message> loss;
    private final Map<String, Object> newObjects = new LinkedHashMap<>();
    private final List<Message> kept = new ArrayList<>();

    /**
     * @param size the structure's, which has the board's bottom left for its own
     * @param modules what each of the kit's tiles is called in the structure
     */
    BoardExport(
            Board board,
            Pack pack,
            Grid size,
            Map<Integer, String> modules,
            GlyphEncoder letters,
            Consumer<Message> loss) {
        this.board = board;
        this.pack = pack;
        this.size = size;
        this.modules = modules;
        this.letters = letters;
        this.loss = loss;
        kit = board.kit();
    }

    /** @param factors false if the structure learns from outputs, which show the weights that hold everywhere already */
    void addTo(Map<String, Object> structure, boolean factors) {
        put(structure, "fixed", fixed(), message("workshop.save.keptCells"));
        put(structure, "weights", weights(factors), message("workshop.save.keptWeights"));
        put(structure, "objects", objects(), message("workshop.save.keptObjects"));
        boolean shared = kit.families().stream()
                .anyMatch(family -> family.members().entrySet().stream()
                        .anyMatch(member -> board.share(family, member.getKey()) != member.getValue()));
        if (factors && shared) loss.accept(message("workshop.save.lostShares"));
    }

    private void put(Map<String, Object> structure, String key, List<Map<String, Object>> entries, Message what) {
        if (entries.isEmpty()) return;
        structure.put(key, entries);
        kept.add(what);
    }

    Message summary() {
        if (kept.isEmpty()) return message("workshop.save.keepsNothing");

        return message("workshop.save.keeps", Phrases.and(kept));
    }

    /** The entries that the pack needs for objects that it does not have yet. */
    Map<String, Object> newObjects() {
        return newObjects;
    }

    private List<String> modulesOf(String name) {
        return kit.tilesOf(name).stream()
                .filter(modules::containsKey)
                .mapToObj(tile -> modules.getOrDefault(tile, ""))
                .distinct()
                .toList();
    }

    /** A picture of the structure's cells, with a dot where it goes past the board. */
    private List<String> rows(IntUnaryOperator letterOfCell) {
        return Bitmap.of(
                        size.width(),
                        size.height(),
                        (x, y) -> x < board.width() && y < board.height()
                                ? letterOfCell.applyAsInt(y * board.width() + x)
                                : '.')
                .rows();
    }

    private List<Map<String, Object>> fixed() {
        Map<String, List<String>> byName = new HashMap<>();
        Map<List<String>, BitSet> cells = new LinkedHashMap<>();
        for (int cell = 0; cell < board.width() * board.height(); cell++) {
            if ((!board.isPainted(cell) && !board.isKept(cell))
                    || cell % board.width() >= size.width()
                    || cell / board.width() >= size.height()) continue;
            List<String> path = board.path(cell);
            cells.computeIfAbsent(
                            byName.computeIfAbsent(path.get(board.isKept(cell) ? path.size() - 1 : 0), this::modulesOf),
                            key -> new BitSet())
                    .set(cell);
        }
        List<Map<String, Object>> entries = new ArrayList<>();
        cells.forEach((names, where) ->
                entries.add(JsonText.object("modules", names, "rows", rows(cell -> where.get(cell) ? 'x' : '.'))));
        return entries;
    }

    private List<Map<String, Object>> weights(boolean factors) {
        List<Map<String, Object>> entries = new ArrayList<>();
        Stream.concat(
                        kit.overlaps() ? Stream.empty() : kit.tiles().stream(),
                        kit.families().stream().map(Family::name))
                .forEach(name -> {
                    Map<String, Object> entry = JsonText.object("modules", modulesOf(name));
                    if (factors && board.weight(name) != 1) entry.put("factor", board.weight(name));
                    if (board.hasWeights(name)) {
                        int[] levels = board.weights(name).pixels();
                        entry.put("rows", rows(cell -> levelLetter(levels[cell])));
                    }
                    if (entry.size() > 1 && !modulesOf(name).isEmpty()) entries.add(entry);
                });
        if (kit.overlaps()) {
            // Two colours may stand for one tile. Their patterns then merge, and the result is off only if both were.
            Map<List<String>, Boolean> off = new LinkedHashMap<>();
            for (int tile = 0; tile < kit.tiles().size(); tile++)
                off.merge(
                        letters.rows(kit.picture(tile)),
                        board.weight(kit.tiles().get(tile)) == 0,
                        Boolean::logicalAnd);
            off.values().removeIf(isOff -> !isOff);
            if (!off.isEmpty()) entries.add(JsonText.object("modules", List.copyOf(off.keySet()), "factor", 0));
        }
        return entries;
    }

    private static char levelLetter(int level) {
        int digit = Math.min(15, Math.round(level / 16f));
        return digit == SteeredModel.EVEN ? '.' : Character.forDigit(digit, 16);
    }

    private List<Map<String, Object>> objects() {
        List<Map<String, Object>> entries = new ArrayList<>();
        for (Prop prop : board.props()) {
            String name = objectName(prop.name());
            if (!Text.same(name, prop.name())) loss.accept(message("workshop.save.renamed", prop.name(), name));
            declare(name);
            Map<String, Object> entry = JsonText.object("object", name, "count", prop.count());
            if (!prop.on().isEmpty() && modulesOf(prop.on()).isEmpty())
                loss.accept(message("workshop.save.lostFloor", prop.name()));
            else if (!prop.on().isEmpty()) entry.put("on", modulesOf(prop.on()));
            if (!prop.near().isEmpty())
                entry.putAll(JsonText.object(
                        "near",
                        objectName(prop.near()),
                        "within",
                        Math.min(Patch.MAX_SIDE, prop.within() * kit.face(0).width())));
            int[] region = prop.region().values(board.width(), board.height());
            if (!prop.region().isEmpty()) entry.put("region", rows(cell -> region[cell] == Patch.OUTSIDE ? '.' : 'x'));
            entries.add(entry);
        }
        return entries;
    }

    private Optional<Tile> tileNamed(String name) {
        return pack.legend().tiles().stream()
                .filter(tile -> Text.same(tile.name(), name))
                .findFirst();
    }

    private String objectName(String wanted) {
        String name = Text.fold(wanted);
        boolean taken = GENERATORS_OWN.contains(name)
                || (!pack.objects().contains(name)
                        && tileNamed(name)
                                .filter(tile -> tile.kind() != Tile.Kind.DECOR)
                                .isPresent());
        return taken ? objectName(name + "-object") : name;
    }

    /** An object that the pack defines is left as it is. A new one looks like the decor tile of its name, or like a square. */
    private void declare(String name) {
        if (pack.objects().contains(name)) return;
        newObjects.put(
                name,
                tileNamed(name).isPresent()
                        ? JsonText.object("tile", name)
                        : JsonText.object("colour", Text.colour(((int) Hash.ofText(name) & 0xFFFFFF) | 0x804020)));
    }
}
