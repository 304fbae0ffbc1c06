package toadking;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.CircleShape;
import com.badlogic.gdx.physics.box2d.Filter;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.FixtureDef;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.utils.Disposable;
import dev.worldsketch.gdx.physics.TileColliders;
import dev.worldsketch.gdx.physics.TileColliders.Surface;
import dev.worldsketch.world.World;

/** The Box2D world, at one metre a tile. Creatures collide with the ground, and never with each other. */
final class Physics implements Disposable {
    static final float STEP = 1 / 60f;
    static final float GRAVITY = 48;

    // Collision categories.
    static final short ROCK = 2;
    static final short PLANK = 4;
    private static final short CREATURE = 8;

    final TileColliders ground;
    private final com.badlogic.gdx.physics.box2d.World box2d =
            new com.badlogic.gdx.physics.box2d.World(new Vector2(0, -GRAVITY), false);

    Physics(World world) {
        ground = new TileColliders(world, box2d, 1);
        ground.setFilter(Surface.ROCK, filter(ROCK, CREATURE));
        ground.setFilter(Surface.PLATFORM, filter(PLANK, CREATURE));
        ground.setFriction(tile -> switch (tile.name()) {
            case "aquamarine" -> 0.01;
            case "palace-brick" -> 0.5;
            default -> 1.5;
        });
        box2d.setContactListener(ground);
    }

    private static Filter filter(short category, int mask) {
        Filter filter = new Filter();
        filter.categoryBits = category;
        filter.maskBits = (short) mask;
        return filter;
    }

    /** A body with no fixture yet, which never turns. */
    Body body(float x, float y) {
        BodyDef definition = new BodyDef();
        definition.type = BodyDef.BodyType.DynamicBody;
        definition.fixedRotation = true;
        definition.position.set(x, y);
        return box2d.createBody(definition);
    }

    /** A round body that rests on the categories in {@code mask}. Its position is its lowest point. */
    Body ball(float x, float y, float radius, float bounce, int mask) {
        CircleShape circle = new CircleShape();
        circle.setRadius(radius);
        circle.setPosition(new Vector2(0, radius));
        Body body = body(x, y);
        attach(body, circle, bounce > 0 ? 0 : 1, bounce, mask);
        return body;
    }

    /** Disposes of the shape. */
    static Fixture attach(Body body, Shape shape, float friction, float bounce, int mask) {
        FixtureDef fixture = new FixtureDef();
        fixture.shape = shape;
        fixture.density = 1;
        fixture.friction = friction;
        fixture.restitution = bounce;
        fixture.filter.set(filter(CREATURE, mask));
        Fixture made = body.createFixture(fixture);
        shape.dispose();
        return made;
    }

    void remove(Body body) {
        box2d.destroyBody(body);
    }

    void step() {
        ground.update();
        box2d.step(STEP, 6, 3);
    }

    @Override
    public void dispose() {
        ground.dispose();
        box2d.dispose();
    }
}
