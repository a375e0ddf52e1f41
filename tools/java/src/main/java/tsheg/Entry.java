package tsheg;

import java.util.List;

/** An entry of a list, which all of its matches share. */
final class Entry {
    /** Stands for the entry of a word that no list was asked about. */
    static final Entry NONE = new Entry("", List.of());

    final String text;
    final List<String> tags;

    Entry(String text, List<String> tags) {
        this.text = text;
        this.tags = tags;
    }
}
