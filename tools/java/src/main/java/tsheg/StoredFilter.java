package tsheg;

import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.nio.BufferUnderflowException;
import java.util.List;
import java.util.Map;

/**
 * What is serialized in place of a {@link Filter}: its lists and options, from which any later
 * release can build it again. Users keep these, so the name of this class, its field and the forms
 * below must stay readable for ever. A change takes a new version.
 *
 * <p>Version 1 is a {@link Packet} of a count (the version), a list of options, the list of words
 * and the allow list. An option is its name and its value, as texts. An entry is its text, the list
 * of its tags, and two counts that are 0 or 1: whether it is Wylie, and whether it has wildcards.
 */
final class StoredFilter implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    private final byte[] bytes;

    StoredFilter(byte[] bytes) {
        this.bytes = bytes;
    }

    static byte[] write(List<Map.Entry<String, String>> options, byte[] words, byte[] allowed) {
        Packet.Writer out = new Packet.Writer().count(VERSION).count(options.size());
        options.forEach(option -> out.text(option.getKey()).text(option.getValue()));
        return out.append(words).append(allowed).bytes();
    }

    static Filter read(byte[] bytes) {
        Packet in = new Packet(bytes);
        int version = in.count();
        if (version != VERSION) {
            throw new TshegException("the filter is stored in version " + version
                    + ", and this release reads " + VERSION + ". Upgrade tsheg.");
        }
        // Whoever first built the filter has had its warnings.
        Filter.Builder builder = Filter.builder().onFinding(warning -> { });
        for (int left = in.count(); left > 0; left--) {
            builder.option(in.text(), in.text());
        }
        for (ListSources list : List.of(builder.words, builder.allowed)) {
            for (int left = in.count(); left > 0; left--) {
                list.addStored(in.text(), in.texts(), in.count(), in.count());
            }
        }
        if (in.hasMore()) {
            throw new TshegException("the stored filter is damaged: bytes follow its end.");
        }
        return builder.build();
    }

    private Object readResolve() throws ObjectStreamException {
        try {
            return read(bytes == null ? new byte[0] : bytes);
        } catch (BufferUnderflowException fault) {
            throw new InvalidObjectException("the stored filter is damaged: it ends too early.");
        } catch (TshegException fault) {
            throw new InvalidObjectException(fault.getMessage());
        }
    }
}
