package dev.worldsketch.testing;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;

/** Imitates what Android may do to a game's OpenGL context while the game is paused. */
public final class GlContext {
    /** OpenGL numbers its objects from 1, and no test makes this many. */
    private static final int MAX_NAME = 5000;

    private GlContext() {}

    /** Deletes every texture, buffer and shader, then has libGDX restore the managed ones, as its Android back end does. */
    public static void lose() {
        Gdx.gl.glUseProgram(0);
        for (int name = 1; name <= MAX_NAME; name++) {
            if (Gdx.gl.glIsTexture(name)) Gdx.gl.glDeleteTexture(name);
            if (Gdx.gl.glIsBuffer(name)) Gdx.gl.glDeleteBuffer(name);
            if (Gdx.gl.glIsProgram(name)) Gdx.gl.glDeleteProgram(name);
        }
        Mesh.invalidateAllMeshes(Gdx.app);
        Texture.invalidateAllTextures(Gdx.app);
        ShaderProgram.invalidateAllShaderPrograms(Gdx.app);
        FrameBuffer.invalidateAllFrameBuffers(Gdx.app);
    }
}
