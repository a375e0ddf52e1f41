package tsheg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Options by name, in the order that they were set. The library's table gives them meaning. */
final class Options {
    /** The options of a {@link Mask}. */
    static final Set<String> OF_MASK = Set.of("mask_character", "replacement", "template");
    /** The options that say how lists are read. */
    static final Set<String> OF_LISTS =
            Set.of("list_encoding", "column", "wylie", "wildcards", "list_separator");
    /** The options that say what a {@link Filter} finds. All others are a {@link Reading}'s. */
    static final Set<String> OF_FILTER = Set.copyOf(new Packet(Native.optionNames(true)).texts());

    private final List<Map.Entry<String, String>> pairs = new ArrayList<>();

    /** The class that takes an option. */
    static Class<?> ownerOf(String name) {
        if (OF_FILTER.contains(name) || OF_LISTS.contains(name)) {
            return Filter.class;
        }
        return OF_MASK.contains(name) ? Mask.class : Reading.class;
    }

    /** Throws if the name or the value is bad, or if another class than {@code user} takes it. */
    Options set(Class<?> user, String name, Object value) {
        Native.checkOptions(
                new Packet.Writer().text(name).text(value.toString()).bytes(), false);
        if (ownerOf(name) != user) {
            throw new TshegException(name + " is an option of a " + ownerOf(name).getSimpleName()
                    + ", and not of a " + user.getSimpleName() + ".");
        }
        pairs.add(Map.entry(name, value.toString()));
        return this;
    }

    List<Map.Entry<String, String>> pairs() {
        return List.copyOf(pairs);
    }

    boolean has(String name) {
        return pairs.stream().anyMatch(pair -> pair.getKey().equals(name));
    }

    byte[] packet() {
        Packet.Writer out = new Packet.Writer();
        pairs.forEach(pair -> out.text(pair.getKey()).text(pair.getValue()));
        return out.bytes();
    }
}
