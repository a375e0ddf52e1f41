package tsheg;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongToIntFunction;

/**
 * What masking writes in place of a hit. It is immutable.
 *
 * <pre>{@code
 * Filter filter = Filter.builder().add("prize", "spam").build();
 * assert filter.mask("A prize", Mask.character("#")).equals("A #####");
 * assert filter.mask("A prize", Mask.template("[{tag}]")).equals("A [spam]");
 * assert filter.mask("A prize", Mask.callback(hit -> "<" + hit.text() + ">")).equals("A <prize>");
 * }</pre>
 */
public final class Mask {
    /** One {@code *} for each letter, or each stack of Tibetan letters. It is the default. */
    public static final Mask STARS = new Mask(null, null);

    final byte[] options;  // null for the default, and for a callback
    private final Function<? super Match, String> callback;

    private Mask(byte[] options, Function<? super Match, String> callback) {
        this.options = options;
        this.callback = callback;
    }

    static Mask named(String option, String value) {
        return new Mask(new Options().set(Mask.class, option, value).packet(), null);
    }

    /** This one character for each letter or stack. */
    public static Mask character(String character) {
        return named("mask_character", character);
    }

    /** This text, which may be empty, for each hit. Overlapping hits are replaced once. */
    public static Mask replacement(String text) {
        return named("replacement", text);
    }

    /**
     * A replacement in which <code>{tag}</code> stands for the entry's first tag and
     * <code>{entry}</code> for the entry. A brace is written twice.
     */
    public static Mask template(String template) {
        return named("template", template);
    }

    /**
     * The replacement that a function gives for each hit. What the function throws reaches the
     * caller. In a file or a stream, the hit's offsets count bytes, and are -1 past 2 GiB.
     */
    public static Mask callback(Function<? super Match, String> replacer) {
        return new Mask(null, Objects.requireNonNull(replacer));
    }

    boolean isCallback() {
        return callback != null;
    }

    /** What C++ asks for each replacement, or null if there is no callback. */
    Native.Listener replacer(Filter filter, LongToIntFunction offsets) {
        if (callback == null) {
            return null;
        }
        return (event, hit) -> Utf8.encode(Objects.requireNonNull(
                callback.apply(filter.seenMatch(new Packet(hit), offsets)),
                "the mask's callback returned null"));
    }
}
