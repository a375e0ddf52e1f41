package tsheg;

import java.util.List;
import java.util.Objects;

/**
 * One place where an entry was found in a string. It stays valid after its filter is closed.
 *
 * <pre>{@code
 * Filter filter = Filter.builder().add("prize", "spam").build();
 * Match match = filter.find("Win a PRIZE").get(0);
 * assert match.begin() == 6 && match.end() == 11 && match.text().equals("PRIZE");
 * assert match.entry().equals("prize") && match.tags().equals(List.of("spam"));
 * }</pre>
 */
public final class Match {
    private final int begin;
    private final int end;
    private final Entry entry;
    private final String source;  // the whole text; if `isSeen`, the match as a reader sees it
    private final boolean isSeen;

    Match(int begin, int end, Entry entry, String source, boolean isSeen) {
        this.begin = begin;
        this.end = end;
        this.entry = entry;
        this.source = source;
        this.isSeen = isSeen;
    }

    /** The index of its first char. */
    public int begin() {
        return begin;
    }

    /** The index just past its last char. */
    public int end() {
        return end;
    }

    /** The entry, as it is written in the list. */
    public String entry() {
        return entry.text;
    }

    /** The entry's tags, in a list that cannot be changed. */
    public List<String> tags() {
        return entry.tags;
    }

    /** The match as a reader sees it: under a markup, without tags and escapes. */
    public String text() {
        return isSeen ? source : source.substring(begin, end);
    }

    /** Two matches are equal if their offsets, entries and tags are. */
    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Match)) {
            return false;
        }
        Match that = (Match) other;
        return begin == that.begin && end == that.end && entry().equals(that.entry())
                && tags().equals(that.tags());
    }

    @Override
    public int hashCode() {
        return Objects.hash(begin, end, entry(), tags());
    }

    @Override
    public String toString() {
        return "Match[begin=" + begin + ", end=" + end + ", entry=" + entry() + ", tags=" + tags()
                + "]";
    }
}
