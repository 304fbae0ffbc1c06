package dev.worldsketch.internal.passes.structures;

import dev.worldsketch.data.CustomProperties;
import dev.worldsketch.data.Property;
import dev.worldsketch.internal.data.References;
import dev.worldsketch.world.WorldObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives the objects of one copy of a map ids of their own, and mends the properties that refer to them. */
final class ObjectIds {
    /** The highest id that is now in use. */
    final int last;

    private final Map<Integer, Integer> ids = new HashMap<>();

    /** @param used the highest id that is in use so far */
    ObjectIds(List<WorldObject> objects, int used) {
        int next = used;
        for (WorldObject object : objects) {
            if (object.id() != 0) ids.put(object.id(), ++next);
        }
        last = next;
    }

    WorldObject renumbered(WorldObject object) {
        return new WorldObject(
                object.type(),
                object.x(),
                object.y(),
                object.name(),
                renumbered(object.properties()),
                ids.getOrDefault(object.id(), 0));
    }

    CustomProperties renumbered(CustomProperties properties) {
        return References.replace(
                properties,
                Property.Type.OBJECT,
                reference -> new Property(
                        Property.Type.OBJECT,
                        ids.getOrDefault((Integer) reference.value(), 0),
                        reference.customType()));
    }
}
