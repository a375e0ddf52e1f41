package tsheg;

import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.lang.ref.Cleaner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

/**
 * A word list, ready to search.
 *
 * <pre>{@code
 * try (Filter filter = Filter.of(List.of("ཉི་མ", "free money"))) {
 *     List<Match> matches = filter.find("ཉི་མའི་འོད།");
 *     assert matches.get(0).end() == 4;
 *     assert filter.mask("ཉི་མའི་འོད།").equals("*་*འི་འོད།");
 * }
 * }</pre>
 *
 * <p>A filter is immutable, and safe to share between threads. Offsets count chars. A lone
 * surrogate never matches and is never changed. The lists that it returns cannot be changed.
 *
 * <p>Its tables are in native memory, which {@link #close} frees. After that a search throws an
 * {@link IllegalStateException}. A filter that is never closed is freed some time after it becomes
 * garbage. A serialized filter holds its lists and options, and later releases can read it.
 */
public final class Filter implements AutoCloseable, Serializable {
    private static final long serialVersionUID = 1;
    private static final Cleaner CLEANER = Cleaner.create();

    private final transient long address;
    private final transient Gate gate;
    private final transient List<Map.Entry<String, String>> options;
    private final transient String engine;
    private final transient long memory;
    // Each is fetched at its first match. Two threads may both do so, which does no harm.
    private final transient Entry[] entries;

    private Filter(long address, Builder builder) {
        this.address = address;
        Cleaner.Cleanable[] tables = new Cleaner.Cleanable[1];
        gate = new Gate(() -> tables[0].clean());
        tables[0] = CLEANER.register(gate, () -> Native.free(address));
        options = builder.options.pairs().stream()
                .filter(option -> Options.OF_FILTER.contains(option.getKey()))
                .collect(Collectors.toList());
        try {
            Packet in = new Packet(use(Native::describe));
            entries = new Entry[in.count()];
            engine = in.text();
            memory = in.number();
            Finding.list(in, LongUnaryOperator.identity()).forEach(builder.onFinding);
        } catch (RuntimeException | Error fault) {
            gate.close();
            throw fault;
        }
    }

    /**
     * A filter for these entries, with the default options.
     *
     * @throws TshegException if there is no entry, or one is refused
     */
    public static Filter of(Collection<String> entries) {
        return builder().addAll(entries).build();
    }

    /**
     * A filter for the entries of a list file, with the default options.
     *
     * @throws TshegException if the file cannot be read, or is refused
     */
    public static Filter load(Path list) {
        return builder().addFile(list).build();
    }

    /** Starts a filter with tags, an allow list or options. */
    public static Builder builder() {
        return new Builder();
    }

    /** Whether the text has a match. It stops at the first. */
    public boolean contains(CharSequence text) {
        String string = text.toString();
        int lane = enter();
        try {
            return Native.contains(address, string, string.length());
        } finally {
            gate.leave(lane);
        }
    }

    /** The same for a text with markup. */
    public boolean contains(CharSequence text, Reading reading) {
        return reading.hasMarkup ? countMarked(text, reading, true) > 0 : contains(text);
    }

    /** The number of matches in the text. */
    public int count(CharSequence text) {
        String string = text.toString();
        int lane = enter();
        try {
            return Native.count(address, string, string.length());
        } finally {
            gate.leave(lane);
        }
    }

    /** The same for a text with markup. */
    public int count(CharSequence text, Reading reading) {
        return reading.hasMarkup ? countMarked(text, reading, false) : count(text);
    }

    private int countMarked(CharSequence text, Reading reading, boolean upToOne) {
        byte[] bytes = Utf8.encode(text.toString());
        Native.Listener warnings = reading.warnings(new Utf8.Cursor(bytes)::charsBefore);
        return use(filter -> Native.countUtf8(
                filter, bytes, 0, bytes.length, reading.options, false, warnings, upToOne));
    }

    /** The matches in the text, in order. */
    public List<Match> find(CharSequence text) {
        String string = text.toString();
        int lane = enter();
        try {
            int[] found = Native.find(address, string, string.length(), new int[Native.ROOM]);
            if (found == null) {
                return List.of();
            }
            Match[] matches = new Match[found[0]];
            for (int index = 0, at = 1; index < matches.length; index++, at += 3) {
                matches[index] =
                        new Match(found[at], found[at + 1], entry(found[at + 2]), string, false);
            }
            return Collections.unmodifiableList(Arrays.asList(matches));
        } finally {
            gate.leave(lane);
        }
    }

    /** The same for a text with markup. Offsets point into the text as it is given. */
    public List<Match> find(CharSequence text, Reading reading) {
        if (!reading.hasMarkup) {
            return find(text);
        }
        byte[] bytes = Utf8.encode(text.toString());
        Utf8.Cursor cursor = new Utf8.Cursor(bytes);
        return use(filter -> {
            byte[] found = Native.findUtf8(filter, bytes, 0, bytes.length, reading.options, false,
                    reading.warnings(cursor::charsBefore));
            return seenMatches(found, cursor::charsBefore);
        });
    }

    /** The text with a star for each letter of each hit, and nothing else changed. */
    public String mask(CharSequence text) {
        return mask(text, Mask.STARS);
    }

    /** The text with each hit masked in the given way. */
    public String mask(CharSequence text, Mask mask) {
        String string = text.toString();
        int lane = enter();
        try {
            return Native.mask(address, string, string.length(), mask.options,
                    mask.replacer(this, Math::toIntExact));
        } finally {
            gate.leave(lane);
        }
    }

    /** The same for a text with markup. The mask is escaped for it, so the text stays valid. */
    public String mask(CharSequence text, Mask mask, Reading reading) {
        if (!reading.hasMarkup) {
            return mask(text, mask);
        }
        String string = text.toString();
        byte[] bytes = Utf8.encode(string);
        Utf8.Cursor cursor = new Utf8.Cursor(bytes);
        byte[] masked = use(filter -> Native.maskUtf8(filter, bytes, 0, bytes.length,
                reading.options, false, reading.warnings(cursor::charsBefore), mask.options,
                mask.replacer(this, cursor::charsBefore)));
        return masked == null ? string : Utf8.decode(masked);
    }

    /** The matches in a text file or a document. {@link Search#find} takes more options. */
    public List<Found> findFile(Path file) {
        List<Found> found = new ArrayList<>();
        Search.find(this, found::add).read(file);
        return Collections.unmodifiableList(found);
    }

    /**
     * Writes a masked copy of a text file or a document. {@link Search#mask} takes more options.
     *
     * @throws TshegException if it cannot be masked; the target is then left as it was
     */
    public Summary maskFile(Path source, Path target) {
        return Search.mask(this, Mask.STARS, Output.file(target)).read(source);
    }

    /** What is odd in the lists, such as an entry that can never hit. */
    public List<Finding> check() {
        return Finding.list(new Packet(use(Native::check)), LongUnaryOperator.identity());
    }

    /** Where each entry hits or nearly hits in a plain text of at most 64 KiB, and why. */
    public List<Finding> explain(CharSequence text) {
        byte[] bytes = Utf8.encode(text.toString());
        return findingsIn(bytes, filter -> Native.explain(filter, bytes));
    }

    /**
     * What would make a search miss words in the text, such as markup that the reading does not
     * name. A {@link Search} checks this by itself, but a search of a string does not.
     */
    public List<Finding> checkText(CharSequence text, Reading reading) {
        byte[] bytes = Utf8.encode(text.toString());
        return findingsIn(bytes, filter -> Native.checkText(filter, bytes, reading.options));
    }

    private List<Finding> findingsIn(byte[] text, LongFunction<byte[]> call) {
        return Finding.list(new Packet(use(call)), new Utf8.Cursor(text)::charsBefore);
    }

    /** The number of entries. */
    public int size() {
        return entries.length;
    }

    /** The search algorithm in use. */
    public String engine() {
        return engine;
    }

    /** The bytes of native memory that the filter holds until it is closed. */
    public long memory() {
        return memory;
    }

    /** Frees the native memory, once the searches that are under way have ended. It never waits. */
    @Override
    public void close() {
        gate.close();
    }

    @Override
    public String toString() {
        return "Filter[size=" + size() + ", engine=" + engine + "]";
    }

    private int enter() {
        int lane = gate.enter();
        if (lane == Gate.REFUSED) {
            throw new IllegalStateException("the filter is closed. To replace a filter while other"
                    + " threads use it, keep it in a SharedFilter.");
        }
        return lane;
    }

    /** Runs a call on the native filter's address, and keeps that alive meanwhile. */
    <T> T use(LongFunction<T> call) {
        int lane = enter();
        try {
            return call.apply(address);
        } finally {
            gate.leave(lane);
        }
    }

    // The next three may be called only from inside `use`.

    Entry entry(int index) {
        Entry entry = entries[index];
        if (entry == null) {
            Packet in = new Packet(Native.entry(address, index));
            entry = new Entry(in.text(), List.copyOf(in.texts()));
            entries[index] = entry;
        }
        return entry;
    }

    Match seenMatch(Packet in, LongToIntFunction offsets) {
        return new Match(offsets.applyAsInt(in.number()), offsets.applyAsInt(in.number()),
                entry(in.count()), in.text(), true);
    }

    List<Match> seenMatches(byte[] packet, LongToIntFunction offsets) {
        if (packet == null) {
            return List.of();
        }
        List<Match> matches = new ArrayList<>();
        for (Packet in = new Packet(packet); in.hasMore();) {
            matches.add(seenMatch(in, offsets));
        }
        return Collections.unmodifiableList(matches);
    }

    byte[] stored() {
        return use(filter -> StoredFilter.write(
                options, Native.entries(filter, false), Native.entries(filter, true)));
    }

    private Object writeReplace() {
        return new StoredFilter(stored());
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("a filter is stored as its lists, never as itself");
    }

    /**
     * Collects the lists and the options of a {@link Filter}, in any order.
     *
     * <pre>{@code
     * Filter filter = Filter.builder()
     *         .addFile(Path.of("words.txt"))
     *         .add("gift card", "spam", "english")
     *         .allowAll(List.of("nobel prize"))
     *         .particles("all")
     *         .build();
     * }</pre>
     *
     * <p>The options have the names and the values of the command's flags, and a bad value is
     * refused at once. Files are read by {@link #build}, so the same builder can load them again
     * later.
     */
    public static final class Builder {
        final ListSources words = new ListSources("entries");
        final ListSources allowed = new ListSources("allowed");
        private final Options options = new Options();
        private List<String> tags = List.of();
        private Consumer<? super Finding> onFinding = Finding::log;

        private Builder() {}

        /**
         * Reads the lists and builds the filter.
         *
         * @throws TshegException if a list cannot be read or is refused, or there is no entry
         */
        public Filter build() {
            return new Filter(Native.build(options.packet(), words.packet(), allowed.packet(),
                    new Packet.Writer().texts(tags).bytes()), this);
        }

        /** Adds an entry with its tags. */
        public Builder add(String entry, String... tags) {
            words.addEntry(entry, Arrays.asList(tags));
            return this;
        }

        /** Adds entries without tags. They are checked as a file's are, and blank ones skipped. */
        public Builder addAll(Collection<String> entries) {
            words.addAll(entries);
            return this;
        }

        /** Adds the entries of a list file: lines, a table or a workbook. */
        public Builder addFile(Path list) {
            words.addFile(list);
            return this;
        }

        /**
         * Adds a list file from a stream, such as a resource. The stream is read now, and left
         * open.
         *
         * @param name stands for its path, so ".csv" at its end makes it a table
         */
        public Builder addFile(InputStream list, String name) {
            words.addStream(list, name);
            return this;
        }

        /** Adds entries to the allow list. A hit inside a hit of the allow list is dropped. */
        public Builder allowAll(Collection<String> entries) {
            allowed.addAll(entries);
            return this;
        }

        /** Adds the entries of a list file to the allow list. */
        public Builder allowFile(Path list) {
            allowed.addFile(list);
            return this;
        }

        /** The same from a stream, as {@link #addFile(InputStream, String)} reads it. */
        public Builder allowFile(InputStream list, String name) {
            allowed.addStream(list, name);
            return this;
        }

        /** Keeps only the entries that have one of these tags. With none, it keeps all. */
        public Builder tags(String... tags) {
            this.tags = List.of(tags);
            return this;
        }

        /** Takes each warning about the lists. Without it, warnings are logged. */
        public Builder onFinding(Consumer<? super Finding> action) {
            onFinding = Objects.requireNonNull(action);
            return this;
        }

        /** Sets an option by its name in a configuration file, such as "per_line". */
        public Builder option(String name, String value) {
            return set(name, value);
        }

        private Builder set(String name, Object value) {
            options.set(Filter.class, name, value);
            return this;
        }

        /** Which of overlapping hits are found: "longest" (the default), "first" or "all". */
        public Builder select(String select) {
            return set("select", select);
        }

        /** Where a hit may begin and end: "syllable" (the default), "none" or "word". */
        public Builder boundary(String boundary) {
            return set("boundary", boundary);
        }

        /** For {@code boundary("word")}: 0 keeps every hit, and towards 1 fewer are kept. */
        public Builder strictness(double strictness) {
            return set("strictness", strictness);
        }

        /**
         * Which Tibetan endings may follow an entry: "auto" (the default), "none", "safe" or "all".
         */
        public Builder particles(String particles) {
            return set("particles", particles);
        }

        /** "exact" (the default), or "lenient" to take common variants of spelling as equal. */
        public Builder spelling(String spelling) {
            return set("spelling", spelling);
        }

        /** Lets a line break end every hit. */
        public Builder perLine(boolean perLine) {
            return set("per_line", perLine);
        }

        /** The search algorithm. All give the same answer, and "auto" picks the fastest. */
        public Builder engine(String engine) {
            return set("engine", engine);
        }

        /** The most bytes that the filter may hold; 1 GiB by default. */
        public Builder maxMemory(long bytes) {
            return set("max_memory", bytes);
        }

        /** Reads the entries of both lists as Tibetan in Latin letters: "nyi ma" is ཉི་མ. */
        public Builder wylie(boolean wylie) {
            return set("wylie", wylie);
        }

        /** Lets a {@code *} at either end of an entry stand for the rest of a word. */
        public Builder wildcards(boolean wildcards) {
            return set("wildcards", wildcards);
        }

        /** The character between entries, where a line of either list has several. */
        public Builder listSeparator(String separator) {
            return set("list_separator", separator);
        }

        /** How the files of words are stored. Without it, it is guessed. */
        public Builder listEncoding(String encoding) {
            return set("list_encoding", encoding);
        }

        /** The column that holds the entries, where the files of words are tables. */
        public Builder column(String name) {
            return set("column", name);
        }

        /** The same by its number from 1, for tables without a header. */
        public Builder column(int number) {
            return set("column", number);
        }
    }
}
