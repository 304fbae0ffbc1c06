package dev.worldsketch.gdx.studio;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Graphics;
import com.badlogic.gdx.utils.Clipboard;
import java.lang.reflect.Proxy;

/**
 * A phone or a tablet, played by the bottom left of a larger window. Sizes and insets are in logical pixels.
 *
 * @param density pixels to a logical pixel
 */
record Device(String name, int width, int height, float density, int left, int right, int bottom, int top) {
    static final Device UPRIGHT = new Device("upright", 360, 800, 1);
    static final Device SIDEWAYS = new Device("sideways", 800, 360, 1);
    static final Device TABLET = new Device("tablet", 1280, 800, 1);

    Device(String name, int width, int height, float density) {
        this(name, width, height, density, 0, 0, 0, 0);
    }

    int pixels(int logical) {
        return Math.round(logical * density);
    }

    /** The real graphics, but for what describes the screen. */
    Graphics screenOn(Graphics real) {
        return (Graphics) Proxy.newProxyInstance(
                Graphics.class.getClassLoader(),
                new Class<?>[] {Graphics.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getWidth", "getBackBufferWidth" -> pixels(width);
                    case "getHeight", "getBackBufferHeight" -> pixels(height);
                    case "getSafeInsetLeft" -> pixels(left);
                    case "getSafeInsetRight" -> pixels(right);
                    case "getSafeInsetBottom" -> pixels(bottom);
                    case "getSafeInsetTop" -> pixels(top);
                    case "getDensity" -> (Object) density;
                    default -> method.invoke(real, arguments);
                });
    }

    /** The real application, but that it is Android and has a clipboard of its own. */
    static Application android(Application real) {
        String[] copied = {null};
        Clipboard clipboard = new Clipboard() {
            @Override
            public boolean hasContents() {
                return copied[0] != null;
            }

            @Override
            public String getContents() {
                return copied[0];
            }

            @Override
            public void setContents(String text) {
                copied[0] = text;
            }
        };
        return (Application) Proxy.newProxyInstance(
                Application.class.getClassLoader(),
                new Class<?>[] {Application.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "getType" -> Application.ApplicationType.Android;
                    case "getClipboard" -> clipboard;
                    default -> method.invoke(real, arguments);
                });
    }

    @Override
    public String toString() {
        return name;
    }
}
