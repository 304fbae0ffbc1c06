package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.ChainShape;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.PolygonShape;
import com.badlogic.gdx.physics.box2d.Transform;
import com.badlogic.gdx.utils.Array;

/** Measures the box round a body's polygons and circles, in metres, without making garbage. Sensors do not count. */
final class Extent {
    float left;
    float right;
    float bottom;
    float top;

    private final Vector2 point = new Vector2();

    void of(Body body) {
        Transform transform = body.getTransform();
        left = Float.POSITIVE_INFINITY;
        bottom = Float.POSITIVE_INFINITY;
        right = Float.NEGATIVE_INFINITY;
        top = Float.NEGATIVE_INFINITY;
        Array<Fixture> fixtures = body.getFixtureList();
        for (int i = 0; i < fixtures.size; i++) {
            if (fixtures.get(i).isSensor()) continue;
            if (fixtures.get(i).getShape() instanceof CircleShape circle) {
                include(transform.mul(point.set(circle.getPosition())), circle.getRadius());
            } else if (fixtures.get(i).getShape() instanceof PolygonShape polygon) {
                for (int corner = polygon.getVertexCount() - 1; corner >= 0; corner--) {
                    polygon.getVertex(corner, point);
                    include(transform.mul(point), 0);
                }
            }
        }
        if (left > right) include(transform.getPosition(), 0);
    }

    /** The height of a level chain. */
    float topOfChain(Fixture chain) {
        ((ChainShape) chain.getShape()).getVertex(0, point);
        return chain.getBody().getPosition().y + point.y;
    }

    private void include(Vector2 centre, float radius) {
        left = Math.min(left, centre.x - radius);
        right = Math.max(right, centre.x + radius);
        bottom = Math.min(bottom, centre.y - radius);
        top = Math.max(top, centre.y + radius);
    }
}
