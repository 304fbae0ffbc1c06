package toadking;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonWriter.OutputType;
import dev.worldsketch.world.Loot;
import dev.worldsketch.world.World;
import java.util.ArrayList;
import java.util.List;

/** The game's own data, which is kept as JSON inside the world's save. */
final class Satchel {
    static final String PENNY = "penny";
    private static final String DATA_NAME = "toad-king.satchel";

    final Vector2 place = new Vector2();
    int pennies;
    int damageToKing;
    private final List<String> keepsakes = new ArrayList<>();

    static boolean isIn(World world) {
        return world.data().text(DATA_NAME).isPresent();
    }

    /** The one that was saved with a world, or an empty one at its spawn. */
    static Satchel of(World world) {
        return world.data()
                .text(DATA_NAME)
                .map(text -> new Json().fromJson(Satchel.class, text))
                .orElseGet(() -> {
                    Satchel empty = new Satchel();
                    empty.place.set(
                            world.spawn().x() + 0.5f, (float) world.spawn().y());
                    return empty;
                });
    }

    void storeIn(World world) {
        world.setData(world.data().with(DATA_NAME, toString()));
    }

    void add(Loot.Stack stack) {
        if (stack.item().equals(PENNY)) pennies += stack.count();
        else if (!has(stack.item())) keepsakes.add(stack.item());
    }

    boolean has(String item) {
        return keepsakes.contains(item);
    }

    @Override
    public String toString() {
        Json json = new Json(OutputType.json);
        json.setUsePrototypes(false);
        return json.toJson(this);
    }
}
