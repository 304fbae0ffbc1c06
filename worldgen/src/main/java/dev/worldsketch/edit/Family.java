package dev.worldsketch.edit;

import static dev.worldsketch.text.Message.message;

import dev.worldsketch.BadInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A name for several tiles or other families: a meta-tile of Alaka's HSWFC.
 *
 * @param colour as 0xRRGGBB
 * @param members how likely each is against the others, in a fixed order
 */
public record Family(String name, int colour, Map<String, Double> members) {
    /** The largest weight of a member. */
    public static final double MAX_WEIGHT = 1e6;

    public Family {
        members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
        if (members.isEmpty()) throw new BadInputException(message("error.edit.emptyFamily", name));
        for (double weight : members.values()) {
            if (!(weight > 0 && weight <= MAX_WEIGHT))
                throw new BadInputException(message("error.edit.familyWeights", name));
        }
    }

    /** With one member; {@link #and} adds more. */
    public static Family of(String name, int colour, String member, double weight) {
        return new Family(name, colour, Map.of(member, weight));
    }

    /** The same family with one more member, or with a new weight for one that it has. */
    public Family and(String member, double weight) {
        Map<String, Double> more = new LinkedHashMap<>(members);
        more.put(member, weight);
        return new Family(name, colour, more);
    }
}
