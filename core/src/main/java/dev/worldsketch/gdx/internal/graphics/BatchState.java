package dev.worldsketch.gdx.internal.graphics;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Matrix4;

/** A snapshot of a batch's colour, blending and transform, so that the host gets them back. */
public final class BatchState {
    private final Matrix4 transform = new Matrix4();
    private final Matrix4 scaled = new Matrix4();
    private float colour;
    private boolean blending;
    private int sourceRgb;
    private int destinationRgb;
    private int sourceAlpha;
    private int destinationAlpha;

    /** Takes the snapshot, then sets the batch up for tiles that are so many of its units wide. */
    public void save(Batch batch, float unitsPerTile) {
        transform.set(batch.getTransformMatrix());
        colour = batch.getPackedColor();
        blending = batch.isBlendingEnabled();
        sourceRgb = batch.getBlendSrcFunc();
        destinationRgb = batch.getBlendDstFunc();
        sourceAlpha = batch.getBlendSrcFuncAlpha();
        destinationAlpha = batch.getBlendDstFuncAlpha();
        batch.setTransformMatrix(scaled.set(transform).scale(unitsPerTile, unitsPerTile, 1));
        blendNormally(batch);
    }

    /** Alpha is blended apart, or water would make an opaque frame buffer translucent. */
    public static void blendNormally(Batch batch) {
        batch.enableBlending();
        batch.setBlendFunctionSeparate(
                GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA, GL20.GL_ONE, GL20.GL_ONE_MINUS_SRC_ALPHA);
    }

    /** Setting the transform also flushes the batch, so a texture that it used may then be painted again. */
    public void restore(Batch batch) {
        batch.setTransformMatrix(transform);
        batch.setPackedColor(colour);
        batch.setBlendFunctionSeparate(sourceRgb, destinationRgb, sourceAlpha, destinationAlpha);
        if (blending) batch.enableBlending();
        else batch.disableBlending();
    }
}
