package tsheg;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;

/**
 * How texts and files are read: their markup, their encoding, and what becomes of warnings. It is
 * immutable.
 *
 * <pre>{@code
 * Filter filter = Filter.of(List.of("free money"));
 * Reading html = Reading.builder().markup("html").build();
 * assert filter.mask("free <b>money</b>", Mask.STARS, html).equals("**** <b>*****</b>");
 * }</pre>
 */
public final class Reading {
    /** No option is set. A string is plain text, and a file's kind and encoding are guessed. */
    public static final Reading DEFAULT = builder().build();

    final byte[] options;
    final boolean hasMarkup;
    final Consumer<? super Finding> onFinding;
    final Consumer<? super TshegException> onFault;  // null if a fault is thrown

    private Reading(Builder builder) {
        options = builder.options.packet();
        hasMarkup = builder.options.has("markup");
        onFinding = builder.onFinding;
        onFault = builder.onFault;
        Native.checkOptions(options, true);
    }

    /** Starts a reading with no option set. */
    public static Builder builder() {
        return new Builder();
    }

    /** What C++ tells of each warning about a whole text. */
    Native.Listener warnings(LongUnaryOperator offsets) {
        return (event, finding) -> {
            onFinding.accept(new Finding(new Packet(finding), offsets));
            return null;
        };
    }

    /**
     * Collects the options of a {@link Reading}. They have the names and the values of the
     * command's flags, and a bad value is refused at once. Those from {@link #encoding} on are for
     * files and streams, and mean nothing for a string.
     */
    public static final class Builder {
        private final Options options = new Options();
        private Consumer<? super Finding> onFinding = Finding::log;
        private Consumer<? super TshegException> onFault;

        private Builder() {}

        /**
         * Makes the reading.
         *
         * @throws TshegException if the options contradict each other
         */
        public Reading build() {
            return new Reading(this);
        }

        /** Sets an option by its name in a configuration file, such as "max_count". */
        public Builder option(String name, String value) {
            return set(name, value);
        }

        private Builder set(String name, Object value) {
            options.set(Reading.class, name, value);
            return this;
        }

        /** Takes each warning, on the thread that searches. Without it, warnings are logged. */
        public Builder onFinding(Consumer<? super Finding> action) {
            onFinding = Objects.requireNonNull(action);
            return this;
        }

        /**
         * Searches what a reader sees of "json", "jsonl", "csv", "tsv", "html", "xml", "markdown"
         * or "folio". "auto" guesses, "none" is plain text, and "json+html" is HTML inside JSON.
         */
        public Builder markup(String markup) {
            return set("markup", markup);
        }

        /** Adds a key of JSON or a column of a table to those that alone are searched. */
        public Builder field(String name) {
            return set("field", name);
        }

        /** Adds a column by its number, from 1. */
        public Builder field(int number) {
            return set("field", number);
        }

        /** The character between the cells of a table, or "tab". Without it, it is guessed. */
        public Builder separator(String separator) {
            return set("separator", separator);
        }

        /** Also searches what the markup hides, such as attributes, comments and keys. */
        public Builder hidden(boolean hidden) {
            return set("hidden", hidden);
        }

        /** Makes an error of each warning that words may be missed. No file is then written. */
        public Builder strict(boolean strict) {
            return set("strict", strict);
        }

        /** The file name of a string or a stream: for messages, and for {@code markup("auto")}. */
        public Builder textName(String name) {
            return set("text_name", name);
        }

        /** How files are stored, such as "utf-16le" or "gb18030". Without it, it is guessed. */
        public Builder encoding(String encoding) {
            return set("encoding", encoding);
        }

        /** Takes every file for text, whatever its bytes look like, and so unpacks none. */
        public Builder text(boolean text) {
            return set("text", text);
        }

        /** Gives each {@link Found} so many syllables on either side, up to 100. */
        public Builder context(int syllables) {
            return set("context", syllables);
        }

        /** Gives it so many bytes of UTF-8 instead, cut anywhere. */
        public Builder contextBytes(int bytes) {
            return set("context_bytes", bytes);
        }

        /** Stops reading each file after so many matches. */
        public Builder maxCount(long matches) {
            return set("max_count", matches);
        }

        /** Lets a folder stand for all the files under it. */
        public Builder recursive(boolean recursive) {
            return set("recursive", recursive);
        }

        /** Reads the files whose names fit a pattern, such as "*.txt". It may be repeated. */
        public Builder include(String glob) {
            return set("include", glob);
        }

        /** Leaves such files out. As in grep, the last pattern that fits a name decides. */
        public Builder exclude(String glob) {
            return set("exclude", glob);
        }

        /**
         * How many threads share the files: 1 by default, or 0 for one on each core. A search that
         * calls Java for each match or writes to a stream uses one.
         */
        public Builder threads(int threads) {
            return set("threads", threads);
        }

        /**
         * Takes the fault of each file that cannot be read or written, after which the other files
         * are still read. Without it, the first fault is thrown.
         */
        public Builder onFault(Consumer<? super TshegException> action) {
            onFault = Objects.requireNonNull(action);
            return this;
        }
    }
}
