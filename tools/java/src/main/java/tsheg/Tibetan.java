package tsheg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/**
 * What can be done with Tibetan text without a list.
 *
 * <pre>{@code
 * assert Tibetan.syllables("ཉི་མ་ཤར།").equals(List.of("ཉི", "མ", "ཤར"));
 * assert Tibetan.words("ཉི་མ་ཤར།").equals(List.of("ཉི་མ", "ཤར"));
 * assert Tibetan.fromWylie("nyi ma").equals("ཉི་མ");
 * }</pre>
 */
public final class Tibetan {
    private Tibetan() {}

    /** The Tibetan syllables of a text, without the dots between them. */
    public static List<String> syllables(CharSequence text) {
        return cut(text, false);
    }

    /** The words of a text, as a statistical model cuts them. Other scripts are words too. */
    public static List<String> words(CharSequence text) {
        return cut(text, true);
    }

    private static List<String> cut(CharSequence text, boolean intoWords) {
        String string = text.toString();
        byte[] bytes = Utf8.encode(string);
        Utf8.Cursor cursor = new Utf8.Cursor(bytes);
        int[] offsets = Native.cut(bytes, intoWords);
        List<String> pieces = new ArrayList<>(offsets.length / 2);
        for (int at = 0; at < offsets.length; at += 2) {
            int begin = cursor.charsBefore(offsets[at]);
            int end = cursor.charsBefore(offsets[at + 1]);
            // The bytes of a lone surrogate may each be a word, and only the first has a char.
            if (begin < end) {
                pieces.add(string.substring(begin, end));
            }
        }
        return Collections.unmodifiableList(pieces);
    }

    /**
     * Converts Extended Wylie, which is Tibetan typed in Latin letters, to Tibetan script. What is
     * no syllable is converted as it is written, and a warning is logged.
     */
    public static String fromWylie(CharSequence wylie) {
        return fromWylie(wylie, Finding::log);
    }

    /** The same, with an action that takes each of the first 100 warnings. */
    public static String fromWylie(CharSequence wylie, Consumer<? super String> onWarning) {
        Packet in = new Packet(Native.fromWylie(Utf8.encode(wylie.toString())));
        String tibetan = in.text();
        in.texts().forEach(onWarning);
        return tibetan;
    }
}
