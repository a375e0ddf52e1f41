package tsheg;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads a packet: a byte array in which compound values cross between Java and C++. That takes one
 * JNI call, where building the objects from C++ would take several for each.
 *
 * <p>A packet is a series of values, whose order both sides know. A <i>count</i> has four bytes and
 * a <i>number</i> eight, the lowest first. A <i>text</i> is a count and so many bytes of UTF-8, and
 * a <i>list</i> is a count and so many values. The list of "a" alone is 01 00 00 00, 01 00 00 00,
 * 61. {@link StoredFilter} stores packets, so these forms must not change.
 */
final class Packet {
    private final ByteBuffer rest;

    Packet(byte[] bytes) {
        rest = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    boolean hasMore() {
        return rest.hasRemaining();
    }

    int count() {
        return rest.getInt();
    }

    long number() {
        return rest.getLong();
    }

    /** An ill-formed byte becomes U+FFFD. */
    String text() {
        int size = size();
        rest.position(rest.position() + size);
        return new String(rest.array(), rest.position() - size, size, StandardCharsets.UTF_8);
    }

    List<String> texts() {
        return list(this::text);
    }

    <T> List<T> list(Supplier<T> next) {
        List<T> values = new ArrayList<>();
        for (int left = size(); left > 0; left--) {
            values.add(next.get());
        }
        return Collections.unmodifiableList(values);
    }

    private int size() {
        int size = count();
        if (size < 0 || size > rest.remaining()) {
            throw new BufferUnderflowException();
        }
        return size;
    }

    /** Writes a packet. */
    static final class Writer {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        Writer count(int value) {
            for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
                out.write(value >> shift);
            }
            return this;
        }

        Writer text(byte[] value) {
            return count(value.length).append(value);
        }

        Writer text(String value) {
            return text(Utf8.encode(value));
        }

        Writer texts(Collection<String> values) {
            List<String> copy = List.copyOf(values);
            count(copy.size());
            copy.forEach(this::text);
            return this;
        }

        /** Appends the values of another packet. */
        Writer append(byte[] packet) {
            out.writeBytes(packet);
            return this;
        }

        byte[] bytes() {
            return out.toByteArray();
        }
    }
}
