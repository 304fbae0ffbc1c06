package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.edit.ObjectEdit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Preview;
import dev.worldsketch.gdx.internal.studio.state.RecipeLimits;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.internal.access.PackData;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.pack.ObjectRule;
import dev.worldsketch.pack.Biome;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.pass.Layers;
import dev.worldsketch.pass.Mask;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.TileLayer;
import dev.worldsketch.world.World;
import dev.worldsketch.world.WorldObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The commands of the objects tool on the biome map. Each is one step of the session's recipe. */
public final class LooseObjects {
    /** Floors are counted in about this many columns, so that a menu opens at once on the largest world. */
    private static final int COLUMNS_SEEN = 512;

    private final Session session;

    public LooseObjects(Session session) {
        this.session = session;
    }

    /** A door stands only where a structure puts it. */
    public List<String> names() {
        return session.pack().objects().stream()
                .filter(name -> !name.equals(WorldObject.DOOR))
                .toList();
    }

    public ObjectEdit rule(String name) {
        return session.recipe().editOf(name);
    }

    /** False if the policy limits how many there are, so that they may only be placed again. */
    public boolean mayEditRules() {
        Recipe edited = session.recipe()
                .withObjectEdits(List.of(ObjectEdit.of(WorldObject.CHEST).withCount(1)));
        return !session.generator().adapt(edited).objectEdits().isEmpty();
    }

    /** Gives the reason if the policy refuses the change, and otherwise an empty text. */
    public CharSequence change(String name, UnaryOperator<ObjectEdit> change) {
        return changeTo(session.recipe().with(change.apply(rule(name))));
    }

    private CharSequence changeTo(Recipe recipe) {
        Optional<Message> refusal = RecipeLimits.refusal(session.generator(), session.recipe(), recipe);
        if (refusal.isEmpty()) session.change(recipe);
        return refusal.orElse(Message.of(""));
    }

    /** Gives a message if there is nothing to move, or the policy refuses it. */
    public CharSequence placeAgain(String name) {
        if (loose(name).isEmpty() && !rule(name).changesRule() && regionOf(name).isEmpty())
            return message("studio.objects.noneLoose");
        return change(name, ObjectEdit::placedAgain);
    }

    /** Back to the pack's rule and seed. Its painted region stays. */
    public void reset(String name) {
        change(name, edit -> ObjectEdit.of(edit.object()));
    }

    public List<Mark> regionOf(String name) {
        return session.recipe().marks().stream()
                .filter(mark -> Text.same(mark.kind(), Mark.OBJECT + name))
                .toList();
    }

    /** Gives a refusal as {@link #change} does. */
    public CharSequence addStroke(String name, List<Mark.Point> course) {
        Recipe recipe = session.recipe();
        return changeTo(recipe.withMarks(Stream.concat(
                        recipe.marks().stream(), Stream.of(new Mark(Mark.OBJECT + name, course)))
                .toList()));
    }

    /** Takes away each stroke of its region that passes through an area. */
    public void removeStrokes(String name, Patch area) {
        int[] brushed = area.values(area.width(), area.height());
        List<Mark> marks = new ArrayList<>(session.recipe().marks());
        for (Mark stroke : regionOf(name)) {
            Shapes.trace(stroke, area.width(), area.height(), 1, cell -> {
                if (brushed[cell] != Patch.OUTSIDE) marks.remove(stroke);
            });
        }
        session.change(session.recipe().withMarks(marks));
    }

    private Optional<World> world() {
        return Optional.ofNullable(session.preview.result()).map(Preview.Result::world);
    }

    /** Those of a kind that lie outside the structures of the world on show. */
    public List<WorldObject> loose(String name) {
        return placed(name, false);
    }

    public List<WorldObject> indoors(String name) {
        return placed(name, true);
    }

    private List<WorldObject> placed(String name, boolean indoors) {
        Preview.Result result = session.preview.result();
        if (result == null) return List.of();
        Mask structures = result.overlays().get(Layers.STRUCTURES);
        return result.world().objects().stream()
                .filter(object -> Text.same(object.type(), name)
                        && indoors == (structures != null && structures.get(object.x(), object.y())))
                .toList();
    }

    /** How many its own rule places, not counting those that other objects' links add. */
    public int count(String name) {
        return rule(name)
                .count()
                .orElseGet(() -> packRules()
                                .anyMatch(rule ->
                                        rule.name().equals(name) && rule.count().most() > 0)
                        ? loose(name).size()
                        : 0);
    }

    /** The objects whose rules place this one near them. */
    public List<String> linkedFrom(String name) {
        return packRules()
                .filter(rule -> rule.links().stream().anyMatch(link -> Text.same(link.object(), name)))
                .map(ObjectRule::name)
                .toList();
    }

    private Stream<ObjectRule> packRules() {
        return session.pack().internals(PackData.class).plans().objects().stream();
    }

    /** The blocks that are floors in this world, the commonest first. */
    public List<String> floors() {
        Map<String, Integer> counts = new TreeMap<>();
        world().ifPresent(world -> {
            for (int x = 0; x < world.width(); x += Math.max(1, world.width() / COLUMNS_SEEN)) {
                for (int y = 1; y < world.height(); y++) {
                    Tile below = world.tileAt(TileLayer.BLOCKS, x, y - 1);
                    if (below.solid() && world.tileId(TileLayer.BLOCKS, x, y) == 0)
                        counts.merge(below.name(), 1, Integer::sum);
                }
            }
        });
        return counts.keySet().stream()
                .sorted(Comparator.comparing(block -> -counts.getOrDefault(block, 0)))
                .toList();
    }

    /** The land biomes of this world. */
    public List<String> biomes() {
        return world().map(World::biomeMap).stream()
                .flatMap(map -> IntStream.range(0, map.width() * map.height())
                        .mapToObj(cell -> map.biomeAt(cell % map.width(), cell / map.width())))
                .filter(biome -> biome.kind() == Biome.Kind.LAND)
                .map(Biome::name)
                .distinct()
                .sorted()
                .toList();
    }

    /** What an object can be made to stand near: the other types in this world. */
    public List<String> anchors(String name) {
        return world().stream()
                .flatMap(world -> world.objects().stream())
                .map(WorldObject::type)
                .filter(type -> !Text.same(type, name))
                .distinct()
                .sorted()
                .toList();
    }
}
