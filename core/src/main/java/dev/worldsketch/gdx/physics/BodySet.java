package dev.worldsketch.gdx.physics;

import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.Shape;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.ObjectMap;
import java.util.Iterator;

/**
 * A set of the host's bodies that forgets the destroyed ones. libGDX pools {@link Body} and {@link Fixture} objects, so
 * a new body can be the very object of a destroyed one. It never reuses a fixture's {@link Shape} object, so a member is
 * recognised by still having one of its shapes.
 */
final class BodySet {
    private final IdentityMap<Body, Array<Shape>> shapes = new IdentityMap<>();

    /** True if it was not a member. */
    boolean add(Body body) {
        if (contains(body)) return false;
        Array<Shape> own = new Array<>();
        record(body, own);
        shapes.put(body, own);
        return true;
    }

    void remove(Body body) {
        shapes.remove(body);
    }

    boolean contains(Body body) {
        Array<Shape> known = shapes.get(body);
        if (known == null) return false;
        Array<Fixture> fixtures = body.getFixtureList();
        for (int i = 0; i < fixtures.size; i++) {
            if (known.contains(fixtures.get(i).getShape(), true)) return true;
        }
        return known.isEmpty();
    }

    /** Keeps only members that are among {@code living}, and notes the fixtures that they have gained or lost. */
    void retain(Array<Body> living) {
        for (Iterator<ObjectMap.Entry<Body, Array<Shape>>> all = shapes.iterator(); all.hasNext(); ) {
            ObjectMap.Entry<Body, Array<Shape>> member = all.next();
            if (living.contains(member.key, true) && contains(member.key)) record(member.key, member.value);
            else all.remove();
        }
    }

    private static void record(Body body, Array<Shape> into) {
        into.clear();
        Array<Fixture> fixtures = body.getFixtureList();
        for (int i = 0; i < fixtures.size; i++) into.add(fixtures.get(i).getShape());
    }
}
