package dev.worldsketch.gdx.internal.studio.view.board;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import dev.worldsketch.board.Kit;
import dev.worldsketch.edit.Edit;
import dev.worldsketch.edit.Family;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.studio.state.board.BoardEditor;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Miniature;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.policy.Feature;
import dev.worldsketch.text.Message;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What the selected tool paints with, and the sliders of a chosen family's members. */
final class BoardPalette extends Table {
    private static final int MOST_LISTED = 32;
    private static final int MOST_SLIDERS = 12;

    private final Status status;
    private final Ui ui;
    private final BoardEditor editor;

    BoardPalette(Ui ui, Status status, BoardEditor editor, Kit kit) {
        this.status = status;
        this.editor = editor;
        this.ui = ui;
        defaults().growX().minWidth(0);
        List<String> paints = editor.paintsOfTool();
        if (!paints.contains(editor.paint())) editor.choose(paints.get(0));
        Map<Message, List<String>> groups = paints.stream()
                .collect(Collectors.groupingBy(name -> groupOf(kit, name), LinkedHashMap::new, Collectors.toList()));
        groups.forEach((heading, names) -> {
            add(ui.heading(heading)).padTop(8).padBottom(2).row();
            add(grid(kit, names)).row();
        });
        if (editor.boardSession.offers(Feature.FAMILIES) && !kit.overlaps())
            add(Ui.rebuilt(
                    editor::paint,
                    sliders -> kit.family(editor.paint()).ifPresent(family -> addShares(sliders, family))));
    }

    private Message groupOf(Kit kit, String name) {
        if (!kit.overlaps() && kit.family(name).isPresent()) return message("studio.families");
        if (editor.boardSession.biomes().isEmpty()) return message("studio.board.paintWith");
        return editor.boardSession.standInFor(name).isPresent()
                ? message("studio.board.otherBiomes")
                : message("studio.board.drawnBiomes");
    }

    /** Lists the paints by name, or shows only their pictures if there are many. */
    private Table grid(Kit kit, List<String> names) {
        Table grid = new Table().left();
        boolean listed = names.size() <= MOST_LISTED;
        for (String name : names) {
            Message title = editor.boardSession.title(name);
            Button button = Ui.named(
                    title, ui.toggle(Ui.Look.FLAT, () -> editor.paint().equals(name), () -> editor.choose(name)));
            button.pad(2).add(sign(kit, name)).size(listed ? 20 : 30);
            if (listed) {
                button.add(Ui.clipped(ui.small(title, Role.TEXT)))
                        .growX()
                        .minWidth(0)
                        .prefWidth(0)
                        .padLeft(5);
                grid.add(tipOf(kit, name)
                                .<Actor>map(tip -> Tips.tip(tip, button))
                                .orElse(button))
                        .growX()
                        .uniformX()
                        .minWidth(0)
                        .height(25);
            } else {
                grid.add(Tips.tip(title, button));
            }
            if (grid.getChildren().size % (listed ? 2 : 6) == 0) grid.row();
        }
        if (names.size() == 1) grid.add().growX().uniformX();
        return grid;
    }

    private Optional<Message> tipOf(Kit kit, String name) {
        if (!kit.overlaps() && kit.family(name).isPresent())
            return Optional.of(
                    editor.boardSession.biomes().isPresent()
                            ? message("studio.board.drawnFamilyTip")
                            : message("studio.board.familyTip"));
        return editor.boardSession
                .standInFor(name)
                .map(standIn -> message("studio.board.standIn", editor.boardSession.title(standIn)));
    }

    private Actor sign(Kit kit, String name) {
        int tile = kit.tiles().indexOf(name);
        // The colours of a sample of tiles are those tiles.
        if (tile < 0 && kit.overlaps() && kit.face(0).width() > 1)
            return new Miniature(ui.theme, kit.face(kit.tilesOf(name).nextSetBit(0)));
        if (tile < 0) return ui.swatch(kit.colour(name), kit.overlaps() ? Icon.SIGN_NONE : Icon.FAMILY, 20);
        return editor.boardSession
                .biomes()
                .<Actor>map(biomes -> ui.swatch(kit.colour(name), Icon.sign(biomes.applyAsInt(tile)), 20))
                .orElseGet(() -> new Miniature(ui.theme, kit.face(tile)));
    }

    private void addShares(Table sliders, Family family) {
        sliders.add(Ui.clipped(ui.heading(message("studio.board.shares"))))
                .growX()
                .minWidth(0)
                .padTop(8)
                .row();
        family.members().entrySet().stream().limit(MOST_SLIDERS).forEach(member -> {
            String name = member.getKey();
            ToDoubleFunction<String> share = other -> editor.boardSession
                    .board()
                    .filter(board -> board.kit().knows(other) && board.kit().knows(family.name()))
                    .map(board -> board.share(family, other))
                    .orElse(1.0);
            BoardToolsPanel.addRow(
                    ui,
                    sliders,
                    editor.boardSession.title(name),
                    Ui.named(
                            "share " + name,
                            Sliders.settled(
                                    ui,
                                    -10,
                                    10,
                                    () -> WeightsPanel.notch(share.applyAsDouble(name) / member.getValue()),
                                    notch -> status.tell(editor.apply(Edit.share(
                                            family.name(),
                                            name,
                                            Math.min(
                                                    Family.MAX_WEIGHT,
                                                    member.getValue() * WeightsPanel.factor(notch))))))),
                    () -> Messages.percent(share.applyAsDouble(name)
                            / family.members().keySet().stream()
                                    .mapToDouble(share)
                                    .sum()));
        });
    }
}
