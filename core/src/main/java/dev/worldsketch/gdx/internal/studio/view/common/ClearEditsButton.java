package dev.worldsketch.gdx.internal.studio.view.common;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import java.util.List;

/** Says how many edits the biome map and the objects have, and clears them. It is empty while there are none. */
public final class ClearEditsButton {
    private ClearEditsButton() {}

    public static Table of(Ui ui, Session session) {
        return Ui.rebuilt(() -> edits(session), holder -> {
            int edits = edits(session);
            if (edits == 0) return;
            Button clear = Ui.named(
                    "Clear edits",
                    ui.button(
                            Ui.Look.FLAT,
                            () -> session.change(
                                    session.recipe().withEdits(List.of()).withObjectEdits(List.of()))));
            clear.add(ui.image(Icon.CLOSE, Role.ALERT, 14));
            clear.add(ui.small(message("studio.edits.clear", edits), Role.TEXT)).padLeft(5);
            holder.add(Tips.tip(message("studio.edits.clearTip"), clear));
        });
    }

    private static int edits(Session session) {
        return session.recipe().edits().size() + session.recipe().objectEdits().size();
    }
}
