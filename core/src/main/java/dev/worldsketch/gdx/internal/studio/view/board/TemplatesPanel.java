package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Patch;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.studio.state.board.TemplateTool;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.List;

/** The captured template, and those that were saved. */
final class TemplatesPanel extends Table {

    private record Shown(Patch captured, List<Patch> saved) {}

    private final Status status;
    private final TemplateTool tool;
    private final Ui ui;
    private final BoardEditor editor;

    TemplatesPanel(Ui ui, Status status, TemplateTool tool, BoardEditor editor, Kit kit) {
        this.status = status;
        this.tool = tool;
        this.editor = editor;
        this.ui = ui;
        defaults().growX().minWidth(0);
        add(Ui.rebuilt(() -> new Shown(tool.template, editor.templates.of(kit)), list -> addTemplates(list, kit)));
    }

    private void addTemplates(Table list, Kit kit) {
        list.defaults().growX().minWidth(0).padTop(6);
        if (!tool.template.names().stream().allMatch(kit::knows)) tool.template = Patch.EMPTY;
        if (tool.template.isEmpty()) {
            list.add(ui.hint(message("studio.templates.capture"))).row();
        } else {
            Table captured = new Table();
            captured.add(new Miniature(ui.theme, BoardLook.of(tool.template, kit)))
                    .size(64, 48)
                    .expandX()
                    .left();
            captured.add(ui.iconButton(Icon.REDO, message("studio.templates.turn"), () -> tool.turn(kit)));
            captured.add(ui.iconButton(
                    Icon.SAVE, message("studio.templates.save"), () -> editor.templates.save(tool.template)));
            captured.add(
                    ui.iconButton(Icon.CLOSE, message("studio.templates.drop"), () -> tool.template = Patch.EMPTY));
            list.add(captured).row();
        }
        List<Patch> saved = editor.templates.of(kit);
        if (!saved.isEmpty())
            list.add(ui.heading(message("studio.templates.saved"))).row();
        for (Patch template : saved) {
            int number = saved.indexOf(template) + 1;
            Button take = Ui.named(
                    "template " + number,
                    ui.toggle(Ui.Look.FLAT, () -> tool.template.equals(template), () -> tool.template = template));
            take.add(new Miniature(ui.theme, BoardLook.of(template, kit))).size(48, 32);
            take.add(ui.small(message("studio.cells", template.width(), template.height()), Role.TEXT))
                    .growX()
                    .padLeft(8);
            Table row = new Table();
            row.add(take).growX();
            row.add(ui.iconButton(Icon.CLOSE, message("studio.templates.delete", number), () -> {
                editor.templates.delete(template);
                tool.template = template;
                status.tell(message("studio.templates.deleted"));
            }));
            list.add(row).padTop(2).row();
        }
    }
}
