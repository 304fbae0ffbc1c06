package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.Size;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.session.BoardEditor;
import dev.worldsketch.gdx.internal.session.Shapes;
import dev.worldsketch.gdx.internal.session.Words;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.sketch.Mark;
import dev.worldsketch.world.Recipe;
import dev.worldsketch.world.WorldObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The objects tool on the biome map: strokes, kept as marks of the recipe, near which one of the pack's objects stands. */
final class WorldObjects {
    /** How near to a stroke the generator puts an object, as a share of the world's width. */
    private static final float REACH = 0.02f;

    private final Desk desk;
    private final Ui ui;
    private final BoardEditor editor;

    WorldObjects(Desk desk) {
        this.desk = desk;
        ui = desk.ui;
        editor = desk.mapEditor;
        List<String> names = desk.session.pack().objects();
        editor.regions = names.isEmpty() ? null : this::paint;
        if (!names.isEmpty() && !names.contains(editor.object)) editor.object = names.get(0);
    }

    private boolean isChosen(Mark mark) {
        return mark.kind().equals(Mark.OBJECT + editor.object);
    }

    private static int cellOf(Mark.Point point, int width, int height) {
        return Math.min(height - 1, (int) (point.y() * height)) * width
                + Math.min(width - 1, (int) (point.x() * width));
    }

    private void paint(Patch area, List<Mark.Point> course, boolean inside) {
        Recipe recipe = desk.session.recipe();
        int[] brushed = area.values(area.width(), area.height());
        Stream<Mark> marks = inside
                ? Stream.concat(recipe.marks().stream(), Stream.of(new Mark(Mark.OBJECT + editor.object, course)))
                : recipe.marks().stream()
                        .filter(mark -> !isChosen(mark)
                                || mark.points().stream()
                                        .allMatch(point -> brushed[cellOf(point, area.width(), area.height())] < 0));
        desk.session.change(recipe.withMarks(marks.toList()));
    }

    void fill(Table panel) {
        panel.add(
                        ui.hint(
                                "Loose ones then stand only near your strokes. How many there are, and on what, is up to the pack."))
                .padBottom(4)
                .row();
        for (String name : desk.session.pack().objects()) {
            Button button = Ui.named(
                    "object " + name,
                    ui.toggle(Ui.Look.FLAT, () -> editor.object.equals(name), () -> editor.object = name));
            button.add(Ui.clipped(ui.label(Words.title(name))))
                    .growX()
                    .minWidth(0)
                    .padLeft(4);
            button.add(Ui.showing(() -> placed(name).count() + " in the world", ui.small("", 0xB9C3D4)));
            panel.add(button).height(25).row();
        }
    }

    private Stream<WorldObject> placed(String name) {
        return Stream.ofNullable(desk.session.preview.result())
                .flatMap(result -> result.world().objects().stream())
                .filter(object -> object.type().equalsIgnoreCase(name));
    }

    void draw(Batch batch, BoardView view) {
        int width = view.contentWidth();
        int height = view.contentHeight();
        Set<Integer> cells = new HashSet<>();
        for (Mark mark : desk.session.recipe().marks()) {
            int from = cellOf(mark.points().get(0), width, height);
            for (Mark.Point point : isChosen(mark) ? mark.points() : List.<Mark.Point>of()) {
                int to = cellOf(point, width, height);
                Shapes.line(
                        from % width,
                        from / width,
                        to % width,
                        to / width,
                        Math.max(1, Math.round(2 * REACH * width)),
                        (x, y) -> {
                            if (x >= 0 && y >= 0 && x < width && y < height) cells.add(y * width + x);
                        });
                from = to;
            }
        }
        view.drawRegion(batch, cells);
        Size size = desk.session.recipe().size();
        placed(editor.object)
                .forEach(object -> view.pin(
                        batch,
                        0,
                        (object.x() + 0.5f) * width / size.width(),
                        (object.y() + 0.5f) * height / size.height()));
    }
}
