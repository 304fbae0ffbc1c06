package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.IntBuffer;

/** A snapshot of the OpenGL state that a sprite batch or a texture upload changes, so that the host gets it back. */
public final class GlState {
    /** Some back ends demand room for the longest answer, a 4x4 matrix. */
    private static final int QUERY_INTS = 16;

    private final IntBuffer answer = BufferUtils.newIntBuffer(QUERY_INTS);
    private boolean blending;
    private int sourceRgb;
    private int destinationRgb;
    private int sourceAlpha;
    private int destinationAlpha;
    private int equationRgb;
    private int equationAlpha;
    private boolean depthMask;
    private int program;
    private int textureUnit;
    private int texture;
    private int unpackAlignment;
    private int vertexArray;
    private int vertexBuffer;
    private int indexBuffer;

    static int maxTextureSize() {
        return new GlState().get(GL20.GL_MAX_TEXTURE_SIZE);
    }

    /** Takes the snapshot, then selects the texture unit and blend equation that a sprite batch assumes. */
    public void save() {
        GL20 gl = Gdx.gl;
        blending = gl.glIsEnabled(GL20.GL_BLEND);
        sourceRgb = get(GL20.GL_BLEND_SRC_RGB);
        destinationRgb = get(GL20.GL_BLEND_DST_RGB);
        sourceAlpha = get(GL20.GL_BLEND_SRC_ALPHA);
        destinationAlpha = get(GL20.GL_BLEND_DST_ALPHA);
        equationRgb = get(GL20.GL_BLEND_EQUATION_RGB);
        equationAlpha = get(GL20.GL_BLEND_EQUATION_ALPHA);
        depthMask = get(GL20.GL_DEPTH_WRITEMASK) != 0;
        program = get(GL20.GL_CURRENT_PROGRAM);
        unpackAlignment = get(GL20.GL_UNPACK_ALIGNMENT);
        vertexBuffer = get(GL20.GL_ARRAY_BUFFER_BINDING);
        indexBuffer = get(GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING);
        if (Gdx.gl30 != null) vertexArray = get(GL30.GL_VERTEX_ARRAY_BINDING);
        textureUnit = get(GL20.GL_ACTIVE_TEXTURE);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
        texture = get(GL20.GL_TEXTURE_BINDING_2D);
        gl.glBlendEquation(GL20.GL_FUNC_ADD);
    }

    /** Puts back what {@link #save} found. A texture or program that has since been deleted is left unbound. */
    public void restore() {
        GL20 gl = Gdx.gl;
        if (blending) gl.glEnable(GL20.GL_BLEND);
        else gl.glDisable(GL20.GL_BLEND);
        gl.glBlendFuncSeparate(sourceRgb, destinationRgb, sourceAlpha, destinationAlpha);
        gl.glBlendEquationSeparate(equationRgb, equationAlpha);
        gl.glDepthMask(depthMask);
        gl.glUseProgram(gl.glIsProgram(program) ? program : 0);
        gl.glPixelStorei(GL20.GL_UNPACK_ALIGNMENT, unpackAlignment);
        // The index buffer's binding belongs to the vertex array, which must therefore come first.
        if (Gdx.gl30 != null) Gdx.gl30.glBindVertexArray(vertexArray);
        gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, vertexBuffer);
        if (get(GL20.GL_ELEMENT_ARRAY_BUFFER_BINDING) != indexBuffer)
            gl.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, indexBuffer);
        gl.glActiveTexture(GL20.GL_TEXTURE0);
        gl.glBindTexture(GL20.GL_TEXTURE_2D, gl.glIsTexture(texture) ? texture : 0);
        gl.glActiveTexture(textureUnit);
    }

    private int get(int name) {
        Gdx.gl.glGetIntegerv(name, answer);
        return answer.get(0);
    }
}
