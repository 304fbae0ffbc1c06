package dev.worldsketch.gdx.internal.studio.state.board;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.sketch.Shapes;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.policy.Feature;
import java.util.Optional;

/** Captures a box of the board, and then stamps it. */
public final class TemplateTool extends BoardTool {
    private static final Icon ICON = new Icon(
            "template", "d 10 5 2.8; f 8.7 6 11.3 6 12 11 8 11; f 4 11 16 11 16 14.2 4 14.2; l 4.5 17 15.5 17");

    /** What a click stamps, or the empty patch. */
    public Patch template = Patch.EMPTY;

    TemplateTool() {
        super(message("studio.tool.template"), 'T', ICON, Feature.TEMPLATE, message("studio.tool.templateHint"));
    }

    @Override
    Optional<Edit> edit(BoardStroke stroke, BoardEditor editor) {
        if (template.isEmpty()) return Optional.empty();
        return Optional.of(
                Edit.stamp(template.placed(stroke.board.width(), stroke.board.height(), left(stroke), bottom(stroke))));
    }

    private int left(BoardStroke stroke) {
        return stroke.x() - template.width() / 2;
    }

    private int bottom(BoardStroke stroke) {
        return stroke.y() - template.height() / 2;
    }

    /** A quarter turn. */
    public void turn(Kit kit) {
        template = template.turned(kit::turned);
    }

    @Override
    void cover(BoardStroke stroke, BoardEditor editor) {
        stroke.uncoverAll();
        int width = template.width();
        if (template.isEmpty()) Shapes.box(stroke.startX, stroke.startY, stroke.x(), stroke.y(), false, stroke::cover);
        else
            template.forEach(
                    width,
                    template.height(),
                    (cell, value) -> stroke.cover(left(stroke) + cell % width, bottom(stroke) + cell / width));
    }

    @Override
    CharSequence release(BoardStroke stroke, BoardEditor editor) {
        if (!template.isEmpty()) return super.release(stroke, editor);
        template = stroke.board.capture(stroke.area());
        return template.isEmpty() ? message("studio.tool.nothingToCapture") : message("studio.tool.captured");
    }

    @Override
    boolean rightClick(BoardStroke click, BoardEditor editor) {
        template = Patch.EMPTY;
        return true;
    }

    @Override
    boolean isPreviewed() {
        return !template.isEmpty();
    }

    @Override
    public boolean usesBrushSize() {
        return false;
    }

    @Override
    public void addOptions(ToolOptions options, BoardEditor editor) {
        options.templates(this);
    }
}
