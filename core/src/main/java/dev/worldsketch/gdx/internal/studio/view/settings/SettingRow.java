package dev.worldsketch.gdx.internal.studio.view.settings;

import static dev.worldsketch.text.Message.message;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.scenes.scene2d.ui.Slider;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.TextField;
import com.badlogic.gdx.utils.Align;
import dev.worldsketch.BadInputException;
import dev.worldsketch.gdx.internal.studio.state.Messages;
import dev.worldsketch.gdx.internal.studio.state.Session;
import dev.worldsketch.gdx.internal.studio.state.Status;
import dev.worldsketch.gdx.internal.ui.Fields;
import dev.worldsketch.gdx.internal.ui.Icon;
import dev.worldsketch.gdx.internal.ui.Sliders;
import dev.worldsketch.gdx.internal.ui.Tips;
import dev.worldsketch.gdx.internal.ui.Ui;
import dev.worldsketch.gdx.theme.Role;
import dev.worldsketch.internal.io.Phrases;
import dev.worldsketch.setting.Setting;
import dev.worldsketch.text.Message;
import dev.worldsketch.world.Recipe;

/** One setting: a slider paired with a number field, a tip, and a way back to the default. */
final class SettingRow extends Table {
    private final Session session;
    private final Status status;

    private final Setting setting;
    /** A range that spans powers of ten gets finer steps at its low end, where the useful values are. */
    private final double curve;

    SettingRow(Ui ui, Session session, Status status, Setting setting, Message label) {
        this.session = session;
        this.status = status;
        this.setting = setting;

        double range = setting.max() - setting.min();
        curve = range > 50 && setting.defaultValue() - setting.min() < range / 5 ? 2 : 1;

        boolean locked = session.policy().isLocked(setting.key()) || range == 0;
        Tips.tip(Messages.paragraph(setting.helpMessage(), locked ? message("studio.settings.locked") : ""), this);
        add(Ui.clipped(ui.label(label))).growX().minWidth(0).prefWidth(0);
        Button reset = Ui.named(
                "reset " + setting.key(), ui.button(Ui.Look.FLAT, () -> session.change(with(setting.defaultValue()))));
        reset.add(ui.image(Icon.RESET, Role.MUTED, 14));
        Tips.tip(
                message("studio.settings.reset", setting.defaultValue()),
                Ui.bind(reset, self -> self.setVisible(value() != setting.defaultValue())));
        add(locked ? Ui.named("lock " + setting.key(), ui.image(Icon.LOCK, Role.MUTED, 14)) : reset)
                .size(24)
                .padRight(2);
        TextField field = Ui.named(
                "field " + setting.key(), Fields.bound(ui, () -> ui.text(Phrases.number(value())), this::type));
        Fields.titled(label, field).setAlignment(Align.right);
        field.setDisabled(locked);
        add(field).size(ui.form.isTouch() ? 76 : 62, 25).row();
        add(slider(ui, locked)).colspan(3).growX().minWidth(0).prefWidth(0).height(19);
    }

    private Slider slider(Ui ui, boolean locked) {
        Slider slider = Ui.named("slider " + setting.key(), Sliders.bare(ui, 0, 1, 0.001f));
        slider.setDisabled(locked);
        ui.onChange(slider, () -> session.drag(with(valueAt(slider.getValue()))));
        slider.addListener(new InputListener() {
            @Override
            public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
                return true;
            }

            @Override
            public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
                session.change(session.recipe());
            }
        });
        // A locked value is shown on the range that it was declared with.
        Setting scale = !locked
                ? setting
                : session.generator().passes().stream()
                        .flatMap(pass -> pass.settings().stream())
                        .filter(declared -> declared.key().equals(setting.key()))
                        .findFirst()
                        .orElse(setting);
        return Ui.bind(slider, self -> {
            double share = (value() - scale.min()) / Math.max(1e-9, scale.max() - scale.min());
            if (!self.isDragging()) self.setValue((float) Math.pow(Math.max(0, share), 1 / curve));
        });
    }

    private double value() {
        return session.recipe().settings().get(setting);
    }

    private double valueAt(float position) {
        double range = setting.max() - setting.min();
        double steps = setting.whole() || range >= 50 ? 1 : range > 0.2 ? 100 : 10_000;
        return within(Math.round((setting.min() + range * Math.pow(position, curve)) * steps) / steps);
    }

    private double within(double value) {
        return Math.max(setting.min(), Math.min(setting.max(), value));
    }

    private Recipe with(double value) {
        Recipe recipe = session.recipe();
        return value == setting.defaultValue()
                ? recipe.withSettings(recipe.settings().without(setting.key()))
                : recipe.with(setting.key(), value);
    }

    private void type(String text) {
        Message range = setting.isInteger()
                ? message("studio.settings.takesWhole", setting.labelMessage(), setting.min(), setting.max())
                : message("studio.settings.takesNumber", setting.labelMessage(), setting.min(), setting.max());
        try {
            double typed = setting.parseUnchecked(text);
            double value = within(setting.whole() ? Math.rint(typed) : typed);
            if (value != typed) status.tell(range);
            session.change(with(value));
        } catch (BadInputException notANumber) {
            status.tell(range);
        }
    }
}
