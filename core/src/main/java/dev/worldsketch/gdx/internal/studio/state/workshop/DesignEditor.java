package dev.worldsketch.gdx.internal.studio.state.workshop;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import dev.worldsketch.board.Example;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.internal.io.Text;
import dev.worldsketch.internal.math.ColourMerge;
import dev.worldsketch.internal.wfc.model.NearColours;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.pack.Tile;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Draws on a design: colours on its picture, or tiles and families on one of its layers. */
public final class DesignEditor {
    private static final int MOST_INKS = 36;
    private static final Set<Design.Model> ATLAS_MODELS = Set.of(Design.Model.TILED, Design.Model.FAMILIES);
    private static final int[] FAMILY_COLOURS = {0x56B4E9, 0xD55E00, 0x009E73, 0xCC79A7, 0xF0E442, 0x0072B2};

    public final Workshop workshop;
    public final DesignShelf shelf = new DesignShelf();

    /** Whether what is painted on a layer is only context. */
    public boolean context;

    public int ink;

    /** The tile or family that is painted on a layer. */
    public String piece = "tile-1";

    private int layer = -1;
    private @Nullable Bitmap imported;

    public DesignEditor(Workshop workshop) {
        this.workshop = workshop;
        ink = inks().get(0);
    }

    private Design design() {
        return workshop.design();
    }

    /** The layer on show, or -1 for the picture. */
    public int layer() {
        return design().model() == Design.Model.FAMILIES
                        && layer < design().layers().size()
                ? layer
                : -1;
    }

    public void show(int other) {
        layer = other;
    }

    /** The colours that have been given a tile, and then the others of the picture. */
    public List<Integer> inks() {
        return Stream.concat(
                        design().materials().keySet().stream(),
                        Arrays.stream(design().sample().pixels()).boxed())
                .distinct()
                .limit(MOST_INKS)
                .toList();
    }

    public void addInk(Tile tile) {
        ink = StarterDesigns.colourFor(tile, design().materials());
        workshop.change(design().withMaterial(ink, tile.name()), false);
    }

    /**
     * Each model has a design of its own, since a sample is no atlas. A model that still has its example picture takes over
     * a picture that was just imported, or the atlas that Tiles and Families share, provided that it gives an output.
     */
    public void useModel(Design.Model model, Legend legend) {
        Design leaving = design();
        if (model == leaving.model()) return;
        Design own = shelf.get(model).orElseGet(() -> StarterDesigns.of(model, legend));
        boolean sharesAtlas = ATLAS_MODELS.contains(model) && ATLAS_MODELS.contains(leaving.model());
        boolean offered = leaving.sample().equals(imported) || (sharesAtlas && !hasExamplePicture(leaving, legend));
        Design next = offered && hasExamplePicture(own, legend)
                ? withPictureOf(leaving, own).orElse(own)
                : own;
        workshop.change(next, false);
        layer = 0;
        if (!inks().contains(ink)) ink = inks().get(0);
        if (leaving.equals(StarterDesigns.of(leaving.model(), legend))) shelf.forget(leaving.model());
        else shelf.put(leaving);
    }

    private static boolean hasExamplePicture(Design design, Legend legend) {
        return design.sample().equals(StarterDesigns.of(design.model(), legend).sample());
    }

    /** Empty if the picture, cut into tiles, gives no output. */
    private static Optional<Design> withPictureOf(Design source, Design target) {
        Design merged =
                new Design(target.model(), source.sample(), target.options(), source.materials(), target.layers());
        // Any picture is a sample, and finding its patterns is too slow for the render thread.
        if (target.model() == Design.Model.OVERLAPPING) return Optional.of(merged);
        Design cut = merged.with(Design.Option.TILE_SIZE, source.get(Design.Option.TILE_SIZE));
        try {
            return cut.newBoard().solve(1) ? Optional.of(cut) : Optional.empty();
        } catch (BadInputException notAnAtlas) {
            return Optional.empty();
        }
    }

    /**
     * Takes up a picture from a file, and then merges colours that are nearly the same as a second step. They would each
     * stand for a tile, and keep edges from fitting and patterns from recurring.
     *
     * @return a sentence on what was merged, if anything was
     */
    public Optional<Message> importPicture(Bitmap picture, boolean jpeg, Legend legend) {
        Set<Integer> known = design().materials().keySet();
        usePicture(picture, legend);
        ColourMerge merge =
                new ColourMerge(Arrays.stream(picture.pixels()), jpeg ? NearColours.JPEG : NearColours.SLIGHT);
        // A colour that already stands for a tile is meant as it is.
        int[] pixels = Arrays.stream(picture.pixels())
                .map(colour -> known.contains(colour) ? colour : merge.apply(colour))
                .toArray();
        if (Arrays.equals(pixels, picture.pixels())) return Optional.empty();
        usePicture(Bitmap.of(picture.width(), picture.height(), pixels), legend);
        return Optional.of(message(
                "workshop.design.merged",
                merge.coloursBefore(),
                Arrays.stream(pixels).distinct().count()));
    }

    /** The most common colour of a picture is taken for open space, if no tile was given it. */
    public void usePicture(Bitmap picture, Legend legend) {
        Design design = new Design(design().model(), design().sample(), design().options(), Map.of(), design().layers())
                .withSample(picture);
        Map<Integer, Long> counts = Arrays.stream(picture.pixels())
                .boxed()
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
        for (Map.Entry<Integer, String> known : design().materials().entrySet()) {
            if (counts.containsKey(known.getKey())) design = design.withMaterial(known.getKey(), known.getValue());
        }
        int common =
                Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
        Optional<Tile> wall = legend.tiles().stream()
                .filter(tile -> tile.kind() == Tile.Kind.WALL)
                .findFirst();
        if (design.materials().isEmpty() && common != 0 && wall.isPresent())
            design = design.withMaterial(common, wall.get().name());
        workshop.change(design, false);
        imported = picture;
        ink = common;
        layer = -1;
    }

    /** The bottom left stays where it is, and new pixels get the chosen colour. */
    public void resize(int width, int height) {
        Bitmap old = design().sample();
        workshop.change(
                design().withSample(Bitmap.of(
                        width, height, (x, y) -> x < old.width() && y < old.height() ? old.at(x, y) : ink)),
                false);
    }

    /** Part of a stroke. The right button picks a colour, and on a layer erases. */
    public void draw(int x0, int y0, int x1, int y1, boolean right) {
        if (layer() >= 0) {
            drawOnLayer(x0, y0, x1, y1, right);
            return;
        }
        Bitmap old = design().sample();
        int[] pixels = old.pixels();
        Shapes.line(x0, y0, x1, y1, 1, (x, y) -> {
            if (x < 0 || y < 0 || x >= old.width() || y >= old.height()) return;
            if (right) ink = old.at(x, y);
            else pixels[y * old.width() + x] = ink;
        });
        workshop.change(design().withSample(Bitmap.of(old.width(), old.height(), pixels)), true);
    }

    private void drawOnLayer(int x0, int y0, int x1, int y1, boolean erase) {
        Example old = design().layers().get(layer);
        int width = old.cells().width();
        int height = old.cells().height();
        int[] values = old.cells().values(width, height);
        int[] ghosts = old.context().values(width, height);
        BitSet drawn = new BitSet();
        Shapes.line(x0, y0, x1, y1, 1, (x, y) -> {
            if (x >= 0 && y >= 0 && x < width && y < height) drawn.set(y * width + x);
        });
        Patch cells = Patch.named(
                width,
                height,
                cell -> drawn.get(cell)
                        ? (erase ? null : piece)
                        : values[cell] < 0 ? null : old.cells().names().get(values[cell]));
        Patch around = Patch.area(width, height, cell -> drawn.get(cell) ? context && !erase : ghosts[cell] >= 0);
        workshop.change(
                design().withLayer(layer, new Example(old.name(), old.colour(), cells, around, old.overrides())), true);
    }

    public void endStroke() {
        workshop.change(design(), false);
    }

    /** Adds a layer: a blank one, or a copy of the one on show to be changed from there. */
    public void addFamily(String name, boolean copy) {
        if (name.isBlank()
                || Text.fold(name).startsWith("tile-")
                || design().layers().stream().anyMatch(other -> Text.same(other.name(), name)))
            throw new BadInputException(message("workshop.layers.needsName"));
        Patch blank = Patch.area(Design.LAYER_WIDTH, Design.LAYER_HEIGHT, cell -> false);
        Example from = copy && layer() >= 0 ? design().layers().get(layer) : new Example("", 0, blank, blank, false);
        List<Example> layers = new ArrayList<>(design().layers());
        layers.add(new Example(
                name, FAMILY_COLOURS[layers.size() % FAMILY_COLOURS.length], from.cells(), from.context(), false));
        workshop.change(design().withLayers(layers), false);
        layer = layers.size() - 1;
    }

    /** Takes the family on show away, from the other layers too. */
    public void removeFamily() {
        String gone = design().layers().get(layer).name();
        workshop.change(
                design().withLayers(design().layers().stream()
                        .filter(other -> !other.name().equals(gone))
                        .map(other -> new Example(
                                other.name(),
                                other.colour(),
                                other.cells().whereNamed(name -> !name.equals(gone)),
                                other.context(),
                                other.overrides()))
                        .toList()),
                false);
        layer = 0;
    }

    public void flipOverriding() {
        Example old = design().layers().get(layer);
        workshop.change(
                design().withLayer(
                                layer,
                                new Example(old.name(), old.colour(), old.cells(), old.context(), !old.overrides())),
                false);
    }

    /** None if the picture cannot be cut, which the output's pane explains. */
    public Map<String, Bitmap> tiles() {
        try {
            return design().tiles();
        } catch (BadInputException uncut) {
            return Map.of();
        }
    }
}
