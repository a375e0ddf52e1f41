package tsheg;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;

/**
 * A warning about a list or a text, or one reason why an entry hits or misses.
 *
 * <pre>{@code
 * Finding miss = Filter.of(List.of("མ")).explain("མར").get(0);
 * assert miss.kind().equals("miss") && miss.settings().equals(Map.of("particles", "all"));
 * System.out.println(miss);  // its place and its message
 * }</pre>
 *
 * <p>A string that does not apply is empty.
 */
public final class Finding {
    private final String kind;
    private final String concern;
    private final boolean mayMissWords;
    private final String place;
    private final String message;
    private final String description;
    private final String file;
    private final String part;
    private final long line;
    private final long column;
    private final String entry;
    private final long begin;
    private final long end;
    private final int beginScore;
    private final int endScore;
    private final Map<String, String> settings;
    private final List<String> entriesToDisallow;
    private final String entryToAdd;

    /** {@code offsets} turns the library's offsets, which count bytes, into the caller's. */
    Finding(Packet in, LongUnaryOperator offsets) {
        kind = in.text();
        concern = in.text();
        mayMissWords = in.count() != 0;
        place = in.text();
        message = in.text();
        description = in.text();
        file = in.text();
        part = in.text();
        line = in.number();
        column = in.number();
        entry = in.text();
        begin = offset(in.number(), offsets);
        end = offset(in.number(), offsets);
        beginScore = (int) in.number();
        endScore = (int) in.number();
        Map<String, String> advised = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            advised.put(in.text(), in.text());
        }
        settings = Collections.unmodifiableMap(advised);
        entriesToDisallow = in.texts();
        entryToAdd = in.text();
    }

    private static long offset(long bytes, LongUnaryOperator offsets) {
        return bytes < 0 ? -1 : offsets.applyAsLong(bytes);
    }

    static List<Finding> list(Packet in, LongUnaryOperator offsets) {
        return in.list(() -> new Finding(in, offsets));
    }

    /** What becomes of a warning that the program has not asked for. */
    static void log(Object warning) {
        System.getLogger("tsheg").log(System.Logger.Level.WARNING, warning.toString());
    }

    /** What it says, for a program, such as "needs_markup". Later releases may add kinds. */
    public String kind() {
        return kind;
    }

    /** What it is about: "list", "text", or "match" for one entry in one text. */
    public String concern() {
        return concern;
    }

    /**
     * Whether it says that words may be missed, which {@link Reading.Builder#strict} makes an
     * error.
     */
    public boolean mayMissWords() {
        return mayMissWords;
    }

    /** Where it is, for a person, such as "words.txt:12". */
    public String place() {
        return place;
    }

    /** What it says, for a person. The wording may change. */
    public String message() {
        return message;
    }

    /** The file that it is about. */
    public String file() {
        return file;
    }

    /** The part of a document that it is about. */
    public String part() {
        return part;
    }

    /** The line in the file, from 1, or 0 if it is not known. */
    public long line() {
        return line;
    }

    /** The column in code points, from 1, or 0 if it is not known. */
    public long column() {
        return column;
    }

    /** The entry that it is about, as that is written. */
    public String entry() {
        return entry;
    }

    /**
     * Where the text that it is about begins, or -1. That counts chars in a string, and bytes in a
     * file or a stream.
     */
    public long begin() {
        return begin;
    }

    /** Where that text ends, or -1. */
    public long end() {
        return end;
    }

    /**
     * Under {@code boundary("word")}, the chance in thousandths that a word begins at {@link
     * #begin}. Otherwise -1.
     */
    public int beginScore() {
        return beginScore;
    }

    /** The same for {@link #end}. */
    public int endScore() {
        return endScore;
    }

    /**
     * The options that it advises, as {@link Filter.Builder#option} and {@link
     * Reading.Builder#option} take them.
     */
    public Map<String, String> settings() {
        return settings;
    }

    /** The entries that it advises to take out of the allow list. */
    public List<String> entriesToDisallow() {
        return entriesToDisallow;
    }

    /** An entry that it advises to add to the list. */
    public String entryToAdd() {
        return entryToAdd;
    }

    /** Its place and its message, as one line. */
    @Override
    public String toString() {
        return description;
    }
}
