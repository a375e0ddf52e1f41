package tsheg;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;

/**
 * Reads files, folders or a stream, as the command does. It tells each input's kind and encoding,
 * warns where words may be missed, and never rewrites what it cannot read. First say what to do,
 * and then what to read.
 *
 * <pre>{@code
 * Filter filter = Filter.load(Path.of("words.txt"));
 * Search.mask(filter, Mask.replacement("[…]"), Output.file(Path.of("public.docx")))
 *         .with(Reading.builder().strict(true).build())
 *         .read(Path.of("letter.docx"));
 * }</pre>
 *
 * <p>A search is immutable, and may be run again. Its callbacks run on the thread that calls
 * {@code read}, and what they throw reaches the caller.
 */
public final class Search {
    private final int job;
    private final Filter filter;  // null for the jobs that cut text into words
    private final Predicate<? super Found> onFound;
    private final Mask mask;
    private final Output output;
    private final Reading reading;

    private Search(int job, Filter filter, Predicate<? super Found> onFound, Mask mask,
            Output output, Reading reading) {
        this.job = job;
        this.filter = filter;
        this.onFound = Objects.requireNonNull(onFound);
        this.mask = Objects.requireNonNull(mask);
        this.output = Objects.requireNonNull(output);
        this.reading = Objects.requireNonNull(reading);
    }

    private static Search of(int job, Filter filter, Mask mask, Output output) {
        return new Search(
                job, Objects.requireNonNull(filter), found -> true, mask, output, Reading.DEFAULT);
    }

    /** Hands over each match in order. The action returns true to go on, and false to stop. */
    public static Search find(Filter filter, Predicate<? super Found> action) {
        return new Search(Native.JOB_FIND, Objects.requireNonNull(filter), action, Mask.STARS,
                Output.NONE, Reading.DEFAULT);
    }

    /** Only counts the matches. */
    public static Search count(Filter filter) {
        return of(Native.JOB_COUNT, filter, Mask.STARS, Output.NONE);
    }

    /** Counts the matches of each entry and each tag too. */
    public static Search tally(Filter filter) {
        return of(Native.JOB_TALLY, filter, Mask.STARS, Output.NONE);
    }

    /** Writes each input with its hits masked. */
    public static Search mask(Filter filter, Mask mask, Output output) {
        return of(Native.JOB_MASK, filter, mask, output);
    }

    /** Writes the records that have a match. A record is a line, a table's row or a JSON value. */
    public static Search keep(Filter filter, Output output) {
        return of(Native.JOB_KEEP, filter, Mask.STARS, output);
    }

    /** Writes the records that have no match. */
    public static Search drop(Filter filter, Output output) {
        return of(Native.JOB_DROP, filter, Mask.STARS, output);
    }

    /** Hands over each word of plain texts, as {@link Tibetan#words} cuts them. It has no entry. */
    public static Search words(Predicate<? super Found> action) {
        return new Search(Native.JOB_WORDS, null, action, Mask.STARS, Output.NONE, Reading.DEFAULT);
    }

    /** Writes each line of plain texts as its words, with a space between them. */
    public static Search segment(OutputStream out) {
        return new Search(Native.JOB_SEGMENT, null, found -> true, Mask.STARS, Output.to(out),
                Reading.DEFAULT);
    }

    /** A search like this one that reads its inputs in the given way. */
    public Search with(Reading reading) {
        return new Search(job, filter, onFound, mask, output, reading);
    }

    /**
     * Reads files in order, or with {@link Reading.Builder#recursive} folders.
     *
     * @throws TshegException if a file cannot be read or written, or is refused
     * @throws UncheckedIOException if the stream of the output fails
     */
    public Summary read(Path... paths) {
        Packet.Writer names = new Packet.Writer().count(paths.length);
        for (Path path : paths) {
            names.text(FileNames.of(path));
        }
        return new Run(null).run(names.bytes());
    }

    /**
     * Reads a stream in pieces, so a text of any size takes little memory. It is left open.
     *
     * @throws TshegException if its content is refused
     * @throws IOException if it fails, or the stream of the output does
     */
    public Summary read(InputStream in) throws IOException {
        try {
            return new Run(Objects.requireNonNull(in)).run(null);
        } catch (UncheckedIOException fault) {
            throw fault.getCause();
        }
    }

    /** One call of {@code read}. */
    private final class Run implements Native.Listener {
        private static final int PIECE_BYTES = 64 << 10;
        private static final int MOST_FINDINGS = 100;

        private final InputStream in;
        private final byte[] piece;
        private final Map<String, Long> byFile = new LinkedHashMap<>();
        private final List<Finding> findings = new ArrayList<>();

        Run(InputStream in) {
            this.in = in;
            piece = new byte[in == null ? 0 : PIECE_BYTES];
        }

        Summary run(byte[] paths) {
            return filter == null ? run(0, paths) : filter.use(address -> run(address, paths));
        }

        private Summary run(long address, byte[] paths) {
            try {
                byte[] summary = Native.search(address, job, reading.options,
                        reading.onFault != null, mask.options,
                        mask.replacer(filter, at -> at > Integer.MAX_VALUE ? -1 : (int) at),
                        output.kind, output.path, paths, this);
                if (output.stream != null) {
                    output.stream.flush();
                }
                return new Summary(new Packet(summary), byFile, findings);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }

        @Override
        public byte[] on(int event, byte[] bytes) throws IOException {
            Packet packet = new Packet(bytes);
            switch (event) {
                case Native.ON_INPUT:
                    int size = in.read(piece);
                    return size < 0 ? null : Arrays.copyOf(piece, size);
                case Native.ON_FOUND:
                    int index = packet.count();
                    Entry entry = filter == null ? Entry.NONE : filter.entry(index);
                    return onFound.test(new Found(entry, packet)) ? new byte[0] : null;
                case Native.ON_OUTPUT:
                    output.stream.write(bytes);
                    return null;
                case Native.ON_FINDING:
                    warn(new Finding(packet, LongUnaryOperator.identity()));
                    return null;
                case Native.ON_FAULT:
                    reading.onFault.accept(new TshegException(Utf8.decode(bytes)));
                    return null;
                case Native.ON_DONE:
                    byFile.merge(packet.text(), packet.number(), Long::sum);
                    return null;
                default:
                    throw new AssertionError("an unknown event: " + event);
            }
        }

        private void warn(Finding finding) {
            if (findings.size() < MOST_FINDINGS) {
                findings.add(finding);
            }
            reading.onFinding.accept(finding);
        }
    }
}
