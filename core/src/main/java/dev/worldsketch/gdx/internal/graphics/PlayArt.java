package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Texture;

/** The pictures that belong to no pack. The caller disposes of each. */
public final class PlayArt {
    private PlayArt() {}

    public static Texture load(String name) {
        return new Texture(Gdx.files.classpath("dev/worldsketch/assets/play/" + name + ".png"));
    }

    /** One white pixel, to be stretched and tinted. */
    public static Texture white() {
        return PixelTexture.upload(1, 1, new int[] {-1});
    }
}
