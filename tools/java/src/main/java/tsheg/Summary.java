package tsheg;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Search} came to.
 *
 * <pre>{@code
 * Summary summary = Search.tally(Filter.load(Path.of("words.txt"))).read(Path.of("comments.txt"));
 * summary.byTag().forEach((tag, count) -> System.out.println(tag + " " + count));
 * }</pre>
 */
public final class Summary {
    private final long matches;
    private final long records;
    private final long passedOver;
    private final long faults;
    private final Map<String, Long> byEntry;
    private final Map<String, Long> byTag;
    private final Map<String, Long> byFile;
    private final List<Finding> findings;

    Summary(Packet in, Map<String, Long> byFile, List<Finding> findings) {
        matches = in.number();
        records = in.number();
        passedOver = in.number();
        faults = in.number();
        byEntry = tallies(in);
        byTag = tallies(in);
        this.byFile = Collections.unmodifiableMap(byFile);
        this.findings = List.copyOf(findings);
    }

    private static Map<String, Long> tallies(Packet in) {
        Map<String, Long> tallies = new LinkedHashMap<>();
        for (int left = in.count(); left > 0; left--) {
            tallies.merge(in.text(), in.number(), Long::sum);
        }
        return Collections.unmodifiableMap(tallies);
    }

    /**
     * The number of matches of {@code find}, {@code count} or {@code tally}, or of {@code words}.
     */
    public long matches() {
        return matches;
    }

    /** The number of records that {@code keep} or {@code drop} copied, without headers. */
    public long records() {
        return records;
    }

    /** The number of files in folders that are not text, and so were not written. */
    public long passedOver() {
        return passedOver;
    }

    /** How often the action of {@link Reading.Builder#onFault} was called. */
    public long faults() {
        return faults;
    }

    /** After {@link Search#tally}, the matches of each entry, the commonest first. */
    public Map<String, Long> byEntry() {
        return byEntry;
    }

    /** The same for each tag. Entries without a tag count under "". */
    public Map<String, Long> byTag() {
        return byTag;
    }

    /** Each file that was read without a fault, in order, with its share of {@link #matches}. */
    public Map<String, Long> byFile() {
        return byFile;
    }

    /** The first 100 warnings. */
    public List<Finding> findings() {
        return findings;
    }

    @Override
    public String toString() {
        return "Summary[matches=" + matches + ", records=" + records + ", passedOver=" + passedOver
                + ", faults=" + faults + ", findings=" + findings + "]";
    }
}
