package tsheg;

import java.util.List;

/**
 * A match in a file or a stream, with its place and context.
 *
 * <pre>{@code
 * Filter filter = Filter.of(List.of("ཉི་མ"));
 * for (Found found : filter.findFile(Path.of("comments.txt"))) {
 *     System.out.println(found.line() + ":" + found.column() + " " + found.text());
 * }
 * }</pre>
 *
 * <p>A string that does not apply is empty.
 */
public final class Found {
    private final Entry entry;
    private final long begin;
    private final long end;
    private final long line;
    private final long column;
    private final String file;
    private final String before;
    private final String text;
    private final String after;
    private final String folio;
    private final String part;
    private final String place;

    Found(Entry entry, Packet in) {
        this.entry = entry;
        begin = in.number();
        end = in.number();
        line = in.number();
        column = in.number();
        file = in.text();
        before = in.text();
        text = in.text();
        after = in.text();
        folio = in.text();
        part = in.text();
        place = in.text();
    }

    /** The entry, as it is written in the list. */
    public String entry() {
        return entry.text;
    }

    /** The entry's tags. */
    public List<String> tags() {
        return entry.tags;
    }

    /** The offset of its first byte in the file, once that is unpacked, or in its {@link #part}. */
    public long begin() {
        return begin;
    }

    /** The offset just past its last byte. */
    public long end() {
        return end;
    }

    /** Its line, from 1. In a document it is 0. */
    public long line() {
        return line;
    }

    /** Its column in code points, from 1. In a document it is 0. */
    public long column() {
        return column;
    }

    /** The file's path, or a stream's {@link Reading.Builder#textName}. */
    public String file() {
        return file;
    }

    /** The text in front of it, if {@link Reading.Builder#context} asked for some. */
    public String before() {
        return before;
    }

    /** The match as a reader sees it. */
    public String text() {
        return text;
    }

    /** The text behind it, likewise. */
    public String after() {
        return after;
    }

    /** Under the markup {@code folio}, the line mark that it begins under, such as "7b.2". */
    public String folio() {
        return folio;
    }

    /** In a document, the part that holds it, such as "word/document.xml". */
    public String part() {
        return part;
    }

    /** In a document, where a person finds it, such as a sheet and cell. */
    public String place() {
        return place;
    }

    @Override
    public String toString() {
        return file + ":" + (part.isEmpty() ? line + ":" + column : place) + ": " + text;
    }
}
