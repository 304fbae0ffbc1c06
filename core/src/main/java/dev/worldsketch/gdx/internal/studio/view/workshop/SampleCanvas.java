package dev.worldsketch.gdx.internal.studio.view.workshop;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.board.Example;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.workshop.Design;
import dev.worldsketch.gdx.internal.studio.state.workshop.DesignEditor;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.MapView;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Sheet;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.pack.Legend;
import dev.worldsketch.sample.Bitmap;
import dev.worldsketch.text.Message;
import dev.worldsketch.text.Names;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shows the Workshop's picture or one of its example layers, and draws on it. */
final class SampleCanvas extends MapView implements Disposable {
    private final Status status;
    private final Legend legend;
    private final DesignEditor editor;
    private final Sheet sheet = new Sheet();
    private @Nullable Design cut;
    private Map<String, Bitmap> tiles = Map.of();
    private boolean right;
    private int inkBeforeStroke;
    private int lastX;
    private int lastY;

    SampleCanvas(Ui ui, Status status, Legend legend, DesignEditor editor) {
        super(ui);
        this.status = status;
        this.legend = legend;
        this.editor = editor;
        setName("sample");
    }

    private Design design() {
        return editor.workshop.design();
    }

    private Optional<Example> layer() {
        return editor.layer() < 0
                ? Optional.empty()
                : Optional.of(design().layers().get(editor.layer()));
    }

    @Override
    public int contentWidth() {
        return layer().map(layer -> layer.cells().width())
                .orElse(design().sample().width());
    }

    @Override
    public int contentHeight() {
        return layer().map(layer -> layer.cells().height())
                .orElse(design().sample().height());
    }

    boolean hasPointer() {
        return hovering;
    }

    Message hint() {
        return layer().isPresent() ? message("workshop.layers.hint") : message("workshop.design.hint");
    }

    @Override
    protected boolean press(int button) {
        inkBeforeStroke = editor.ink;
        right = button == Input.Buttons.RIGHT;
        lastX = pointerX();
        lastY = pointerY();
        drag();
        return true;
    }

    @Override
    protected void drag() {
        editor.draw(lastX, lastY, pointerX(), pointerY(), right);
        lastX = pointerX();
        lastY = pointerY();
    }

    @Override
    protected void abandon() {
        editor.ink = inkBeforeStroke;
        editor.workshop.abandonChange();
    }

    @Override
    protected Optional<SecondAction> secondAction() {
        return Optional.of(
                layer().isPresent()
                        ? new SecondAction(Icon.ERASER, message("controls.second.erase"), false)
                        : new SecondAction(Icon.PICKER, message("controls.second.pick"), true));
    }

    @Override
    protected void release() {
        editor.endStroke();
    }

    @Override
    protected void drawContent(Batch batch) {
        int width = contentWidth();
        int height = contentHeight();
        tint(batch, Role.PANEL, 1);
        fill(batch, 0, 0, width, height);
        if (layer().isPresent()) drawLayer(batch, layer().get());
        else sheet.draw(batch, this, design().sample(), design()::sample);
        boolean atlas = layer().isEmpty() && design().model() != Design.Model.OVERLAPPING;
        int step = atlas ? design().get(Design.Option.TILE_SIZE) : 1;
        if (step * unitHeight() >= 8) {
            tint(batch, atlas ? Role.ALERT : Role.TEXT, atlas ? 0.7f : 0.1f);
            for (int x = 0; x <= width; x += step) line(batch, x, 0, x, height, 1);
            for (int y = height; y >= 0; y -= step) line(batch, 0, y, width, y, 1);
        }
        if (!pointerOnContent()) return;
        tint(batch, Role.TEXT, 0.35f);
        fill(batch, pointerX(), pointerY(), 1, 1);
        if (layer().isEmpty())
            status.setHover(
                    DesignPanel.title(design().material(design().sample().at(pointerX(), pointerY()), legend)));
    }

    private void drawLayer(Batch batch, Example layer) {
        if (!design().equals(cut)) tiles = editor.tiles();
        cut = design();
        int width = contentWidth();
        int[] ghosts = layer.context().values(width, contentHeight());
        layer.cells().forEach(width, contentHeight(), (cell, value) -> {
            String name = layer.cells().names().get(value);
            int x = cell % width;
            int y = cell / width;
            float alpha = ghosts[cell] < 0 ? 1 : 0.35f;
            Bitmap tile = tiles.get(name);
            if (tile != null) {
                Miniature.draw(
                        batch, ui.theme, tile, new Rectangle(screenX(x), screenY(y), unitWidth(), unitHeight()), alpha);
            } else {
                Optional<Example> family = design().layers().stream()
                        .filter(other -> other.name().equals(name))
                        .findFirst();
                tint(batch, family.map(Example::colour).orElse(ui.theme.rgb(Role.EDGE)), alpha);
                fill(batch, x, y, 1, 1);
                tint(batch, Role.BACKDROP, alpha);
                icon(batch, family.isPresent() ? Icon.FAMILY : Icon.WARNING, x + 0.5f, y + 0.5f, unitHeight() * 0.8f);
            }
            if (hovering && x == pointerX() && y == pointerY())
                status.setHover(Messages.paragraph(
                        Names.TILE.title(name), ghosts[cell] < 0 ? "" : message("workshop.layers.contextOnly")));
        });
    }

    @Override
    public void dispose() {
        sheet.dispose();
    }
}
