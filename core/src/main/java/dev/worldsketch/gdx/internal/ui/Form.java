package dev.worldsketch.gdx.internal.ui;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;

/** The kind of screen that widgets are made for. */
public enum Form {
    /** A mouse and a keyboard, in a window with room for a panel on each side. */
    DESKTOP,
    /** The same arrangement, for fingers. */
    TABLET,
    /** For fingers, with one panel under the maps. */
    UPRIGHT,
    /** For fingers, with one panel beside the maps. */
    SIDEWAYS,
    /** Like {@link #SIDEWAYS}, with room for only one map. */
    LOW;

    /** The least width and height of anything that a finger presses. */
    public static final float TARGET = 44;

    /** A finger that moves less than this has tapped or held, and not dragged. */
    static final float FINGER_SLOP = 8;

    /** A finger that rests for this long has held, and not tapped. */
    static final float HOLD_SECONDS = 0.5f;

    /** The least room for two maps, one above the other. */
    static final float HEIGHT_FOR_TWO_MAPS = 500;

    /** In a smaller window the desktop's widgets would shrink too far to be read. */
    private static final float LEAST_DESKTOP_WIDTH = 860;

    private static final float LEAST_TABLET_WIDTH = 1180;
    private static final float LEAST_TABLET_HEIGHT = 680;

    /** The form for a screen of so many logical pixels. A small one is laid out for fingers even if it has a mouse. */
    public static Form of(float width, float height, boolean touch) {
        if (!touch && width >= LEAST_DESKTOP_WIDTH && height >= HEIGHT_FOR_TWO_MAPS) return DESKTOP;
        if (width >= LEAST_TABLET_WIDTH && height >= LEAST_TABLET_HEIGHT) return TABLET;
        if (height > width) return UPRIGHT;
        return height < HEIGHT_FOR_TWO_MAPS ? LOW : SIDEWAYS;
    }

    /** Whether the device is worked by touch. */
    public static boolean hasTouchScreen() {
        Application.ApplicationType type = Gdx.app.getType();
        return type == Application.ApplicationType.Android
                || type == Application.ApplicationType.iOS
                || Gdx.input.isPeripheralAvailable(Input.Peripheral.MultitouchScreen);
    }

    public boolean isTouch() {
        return this != DESKTOP;
    }

    /** Whether one panel is shown at a time. */
    public boolean isCompact() {
        return this != DESKTOP && this != TABLET;
    }
}
