package tsheg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;

/** The files and entries of one list, in order. The library reads them when a filter is built. */
final class ListSources {
    private final Packet.Writer sources = new Packet.Writer();
    private final String name;

    /** {@code name} stands for a file's in the messages about a collection of entries. */
    ListSources(String name) {
        this.name = name;
    }

    void addFile(Path path) {
        add(Native.LIST_FILE, new Packet.Writer().text(FileNames.of(path)));
    }

    void addStream(InputStream in, String fileName) {
        try {
            add(Native.LIST_BYTES, new Packet.Writer().text(fileName).text(in.readAllBytes()));
        } catch (IOException fault) {
            throw new UncheckedIOException(fileName + ": " + fault.getMessage(), fault);
        }
    }

    void addAll(Collection<String> entries) {
        if (!entries.isEmpty()) {
            add(Native.LIST_TYPED, new Packet.Writer().text(name).texts(entries));
        }
    }

    void addEntry(String entry, Collection<String> tags) {
        add(Native.LIST_ENTRY, new Packet.Writer().text(entry).texts(tags));
    }

    /** An entry that brings its own values for the options {@code wylie} and {@code wildcards}. */
    void addStored(String entry, Collection<String> tags, int wylie, int wildcards) {
        add(Native.LIST_STORED_ENTRY,
                new Packet.Writer().text(entry).texts(tags).count(wylie).count(wildcards));
    }

    // A source is written apart first, so that a null in it leaves the list as it was.
    private void add(int kind, Packet.Writer source) {
        sources.count(kind).append(source.bytes());
    }

    byte[] packet() {
        return sources.bytes();
    }
}
