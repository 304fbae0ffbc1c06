package dev.worldsketch.gdx.internal.ui;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import dev.worldsketch.gdx.internal.files.FileNames;
import dev.worldsketch.gdx.theme.Role;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks for a file to open or to write. A whole path may be typed or pasted as the name. */
public final class FileDialog {
    private static final int MOST_LISTED = 400;

    private final Ui ui;
    private final Stage stage;
    private final List<String> extensions;
    private final boolean saving;
    private final Consumer<Path> onChosen;
    private final Modal modal;
    private final TextField name;
    private final Label problem;
    private final Predicate<Path> isChoice;
    private Path folder;

    private FileDialog(
            Ui ui,
            Stage stage,
            CharSequence title,
            Path start,
            List<String> extensions,
            @Nullable String suggestion,
            Predicate<Path> isChoice,
            Consumer<Path> onChosen) {
        this.ui = ui;
        this.stage = stage;
        this.extensions = extensions;
        this.onChosen = onChosen;
        this.isChoice = isChoice;
        saving = suggestion != null;
        folder = existing(start);
        name = Ui.named("file name", Fields.plain(ui, suggestion == null ? "" : suggestion));
        name.setMessageText(ui.text(message("studio.fileDialog.nameHint")));
        problem = Ui.clipped(ui.small("", Role.ALERT));
        modal = new Modal(ui, title, 600).unscrolled();
        Table top = new Table();
        top.add(ui.iconButton(
                Icon.UP,
                message("studio.fileDialog.up"),
                () -> folder = existing(Objects.requireNonNullElse(folder.getParent(), folder))));
        top.add(ui.iconButton(
                Icon.HOUSE, message("studio.fileDialog.home"), () -> folder = existing(FileNames.homeFolder())));
        top.add(Ui.showing(() -> folder.toString(), Ui.clipped(ui.small("", Role.MUTED))))
                .growX()
                .minWidth(0)
                .padLeft(8);
        modal.body.add(top).growX().row();
        Container<ScrollPane> list = new Container<>(ui.scroll(Ui.rebuilt(() -> folder, this::list))).fill();
        list.setBackground(ui.theme.box(Role.BACKDROP, 4, 4));
        modal.body
                .add(list)
                .grow()
                .prefHeight(300)
                .minHeight(Form.TARGET)
                .padTop(6)
                .row();
        modal.body.add(name).growX().height(Ui.ROW).padTop(10).row();
        modal.body.add(problem).growX().minWidth(0).padTop(4);
        modal.cancellable()
                .mainStep(saving ? message("studio.save") : message("studio.open"), this::accept)
                .showOn(stage);
    }

    /** Lists files with these extensions, and accepts any that is typed. */
    public static void open(
            Ui ui, Stage stage, CharSequence title, Path start, List<String> extensions, Consumer<Path> onChosen) {
        new FileDialog(ui, stage, title, start, extensions, null, folder -> false, onChosen);
    }

    /** The same, but a folder that passes {@code isChoice} is chosen like a file, and not entered. */
    public static void openFileOrFolder(
            Ui ui,
            Stage stage,
            CharSequence title,
            Path start,
            List<String> extensions,
            Predicate<Path> isChoice,
            Consumer<Path> onChosen) {
        new FileDialog(ui, stage, title, start, extensions, null, isChoice, onChosen);
    }

    /** Adds the extension if it was left out, and asks before replacing a file. */
    public static void save(
            Ui ui, Stage stage, CharSequence title, Path suggestion, String extension, Consumer<Path> onChosen) {
        new FileDialog(
                ui,
                stage,
                title,
                suggestion,
                List.of(extension),
                String.valueOf(suggestion.getFileName()),
                folder -> false,
                onChosen);
    }

    /** A remembered folder may be gone by now. */
    private static Path existing(Path wanted) {
        Path found = wanted.toAbsolutePath().normalize();
        while (!Files.isDirectory(found) && found.getParent() != null) found = found.getParent();
        return found;
    }

    private void list(Table table) {
        table.top();
        List<Path> entries;
        try (Stream<Path> all = Files.list(folder)) {
            entries = all.filter(entry ->
                            !nameOf(entry).startsWith(".") && (hasExtension(entry) || Files.isDirectory(entry)))
                    .sorted(Comparator.comparing((Path entry) -> !Files.isDirectory(entry))
                            .thenComparing(FileDialog::nameOf, String.CASE_INSENSITIVE_ORDER))
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            table.add(ui.small(message("studio.fileDialog.unreadable"), Role.ALERT))
                    .pad(12);
            return;
        }
        for (Path entry : entries.subList(0, Math.min(MOST_LISTED, entries.size()))) {
            boolean isFolder = Files.isDirectory(entry) && !isChoice.test(entry);
            Button row = Ui.named(
                    nameOf(entry),
                    ui.toggle(
                            Ui.Look.FLAT,
                            () -> !isFolder && name.getText().equals(nameOf(entry)),
                            () -> click(entry, isFolder)));
            row.add(ui.image(isFolder ? Icon.FOLDER : Icon.FILE, isFolder ? Role.ALERT : Role.MUTED, 18))
                    .padLeft(3);
            row.add(Ui.clipped(ui.label(nameOf(entry)))).growX().minWidth(0).padLeft(8);
            table.add(row).growX().height(27).row();
        }
        if (entries.isEmpty())
            table.add(ui.small(message("studio.fileDialog.noFiles", String.join(", .", extensions)), Role.MUTED))
                    .pad(12);
        if (entries.size() > MOST_LISTED)
            table.add(ui.small(message("studio.fileDialog.more", entries.size() - MOST_LISTED), Role.MUTED))
                    .pad(8);
    }

    private void click(Path entry, boolean isFolder) {
        if (isFolder) folder = entry;
        else if (name.getText().equals(nameOf(entry))) accept();
        else name.setText(nameOf(entry));
    }

    private void accept() {
        String typed = name.getText().strip().replaceAll("^\"(.*)\"$", "$1");
        Path file;
        try {
            file = folder.resolve(FileNames.withHome(typed)).normalize();
        } catch (InvalidPathException invalid) {
            problem.setText(message("studio.fileDialog.badName"));
            return;
        }
        problem.setText("");
        if (Files.isDirectory(file) && isChoice.test(file)) {
            confirm(file);
        } else if (typed.isEmpty()) {
            problem.setText(saving ? message("studio.fileDialog.typeName") : message("studio.fileDialog.choose"));
        } else if (Files.isDirectory(file)) {
            folder = file;
            name.setText("");
        } else if (!Files.exists(saving ? Objects.requireNonNull(file.getParent()) : file)) {
            problem.setText(saving ? message("studio.fileDialog.noFolder") : message("studio.fileDialog.noFile"));
        } else {
            confirm(saving && !hasExtension(file) ? file.resolveSibling(nameOf(file) + "." + extensions.get(0)) : file);
        }
    }

    private void confirm(Path file) {
        Runnable finish = () -> {
            modal.close();
            onChosen.accept(file);
        };
        if (saving && Files.exists(file))
            new Modal(ui, message("studio.fileDialog.replaceTitle"), 420)
                    .text(message("studio.fileDialog.exists", nameOf(file)))
                    .cancellable()
                    .mainChoice(message("studio.replace"), finish)
                    .showOn(stage);
        else finish.run();
    }

    private boolean hasExtension(Path file) {
        return extensions.stream()
                .anyMatch(extension -> nameOf(file).toLowerCase(Locale.ROOT).endsWith("." + extension));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
