package toadking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.render.Light;
import dev.worldsketch.gdx.render.RenderLayer;
import dev.worldsketch.gdx.render.WorldRenderer;
import dev.worldsketch.world.TileRect;
import dev.worldsketch.world.WorldObject;
import java.util.List;

/** Draws the tale into the game's own batch, in pixels, with its creatures between Worldsketch's layers. */
final class Illustration implements Disposable {
    private static final Color DUSK = Color.valueOf("5C5080");
    private static final Color LANTERN = Color.valueOf("C89650");
    private static final Color FIREFLY = Color.valueOf("70A030");
    private static final int SWARM = 9;

    private final Tale tale;
    private final Sprites sprites;
    private final WorldRenderer renderer;
    private final Light lantern;
    private final Light aura;
    private final List<WorldObject> fireflies;
    private float seconds;

    Illustration(Tale tale, Sprites sprites) {
        this.tale = tale;
        this.sprites = sprites;
        renderer = new WorldRenderer(tale.world);
        renderer.setUnitsPerTile(Sprites.TILE);
        renderer.setAmbientLight(DUSK);
        PaperSky sky = new PaperSky(sprites);
        int horizon = tale.world.spawn().y();
        renderer.setBackdrop((batch, world, view) -> sky.draw(batch, view, (float) horizon, seconds));

        lantern = renderer.addLight(0, 0, 12, LANTERN);
        aura = renderer.addLight(tale.king.object.x() + 0.5f, tale.king.object.y() + 1.5f, 9, tale.king.aura);
        fireflies = tale.world.objectsOfType("npc").stream()
                .filter(npc -> npc.name().equals("firefly"))
                .toList();
        for (WorldObject firefly : fireflies) renderer.addLight(firefly.x() + 0.5f, firefly.y() + 0.5f, 6, FIREFLY);
    }

    void draw(Batch batch, OrthographicCamera camera, float delta) {
        seconds += delta;
        lantern.setPosition(tale.hare.x(), tale.hare.y() + 1);
        aura.setColor(tale.king.isEnraged() ? Color.SCARLET : tale.king.aura);
        aura.setRadius(tale.king.health() == 0 ? 0 : 9 + 2 * MathUtils.sin(3 * seconds));
        renderer.setView(camera);
        batch.setProjectionMatrix(camera.combined);
        batch.setColor(Color.WHITE);
        batch.begin();
        for (RenderLayer layer : RenderLayer.values()) {
            renderer.draw(batch, layer);
            if (layer == RenderLayer.DECOR) drawCreatures(batch);
            if (layer == RenderLayer.LIGHT) drawWhatGlows(batch, camera);
        }
        batch.end();
    }

    private void drawCreatures(Batch batch) {
        for (WorldObject npc : tale.world.objectsOfType("npc")) {
            if (npc.name().equals("hedgehog"))
                Sprites.stand(batch, sprites.hedgehog, npc.x() + 0.5f, (float) npc.y(), tale.hare.x() < npc.x());
        }
        tale.toads.draw(batch, sprites, tale.hare);
        tale.hare.draw(batch, sprites);
    }

    private void drawWhatGlows(Batch batch, OrthographicCamera camera) {
        int columns = (int) camera.viewportWidth / Sprites.TILE + 4;
        int rows = (int) camera.viewportHeight / Sprites.TILE + 4;
        int left = (int) camera.position.x / Sprites.TILE - columns / 2;
        int bottom = (int) camera.position.y / Sprites.TILE - rows / 2;
        for (WorldObject object : tale.world.objectsIn(new TileRect(left, bottom, columns, rows))) {
            float y = object.y() + 0.9f + 0.1f * MathUtils.sin(3 * seconds + object.x());
            if (object.type().equals(Satchel.PENNY)) Sprites.stand(batch, sprites.penny, object.x() + 0.5f, y, false);
            if (object.type().equals(WorldObject.KEY)) Sprites.stand(batch, sprites.key, object.x() + 0.5f, y, false);
        }
        for (WorldObject firefly : fireflies)
            drawFirefly(batch, firefly.x() + 0.5f, (float) firefly.y(), seconds + firefly.x());
        for (int i = 0; tale.isRiding() && i < SWARM; i++)
            drawFirefly(batch, tale.hare.x(), tale.hare.y() + 0.6f, 4 * seconds + i * MathUtils.PI2 / SWARM);
        tale.king.drawBubbles(batch, sprites);
    }

    private void drawFirefly(Batch batch, float x, float y, float angle) {
        Sprites.stand(batch, sprites.glow, x + MathUtils.cos(angle), y + MathUtils.sin(angle), false);
    }

    @Override
    public void dispose() {
        renderer.dispose();
    }
}
