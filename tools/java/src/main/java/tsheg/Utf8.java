package tsheg;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/**
 * Strings as UTF-8 and back, with nothing lost. Java's own encoder turns a lone surrogate into "?".
 * Here it takes three bytes like any other char: U+D800 is ED A0 80. That is ill-formed UTF-8,
 * which the library refuses in an entry, and keeps unchanged in a text.
 */
final class Utf8 {
    private static final byte SURROGATE_LEAD = (byte) 0xED;

    private Utf8() {}

    static byte[] encode(String text) {
        int lone = nextLoneSurrogate(text, 0);
        if (lone == text.length()) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int from = 0; from <= text.length(); lone = nextLoneSurrogate(text, from)) {
            out.writeBytes(text.substring(from, lone).getBytes(StandardCharsets.UTF_8));
            if (lone < text.length()) {
                out.write(SURROGATE_LEAD);
                out.write(0x80 | text.charAt(lone) >> 6 & 0x3F);
                out.write(0x80 | text.charAt(lone) & 0x3F);
            }
            from = lone + 1;
        }
        return out.toByteArray();
    }

    private static int nextLoneSurrogate(String text, int from) {
        for (int at = from; at < text.length(); at++) {
            if (Character.isSurrogate(text.charAt(at))) {
                if (Character.isBmpCodePoint(text.codePointAt(at))) {
                    return at;
                }
                at++;
            }
        }
        return text.length();
    }

    static String decode(byte[] bytes) {
        String plain = new String(bytes, StandardCharsets.UTF_8);
        if (plain.indexOf(0xFFFD) < 0) {
            return plain;
        }
        StringBuilder out = new StringBuilder();
        int from = 0;
        for (int at = 0; at + 2 < bytes.length; at++) {
            if (bytes[at] == SURROGATE_LEAD && (bytes[at + 1] & 0xE0) == 0xA0) {
                out.append(new String(bytes, from, at - from, StandardCharsets.UTF_8));
                out.append((char) (0xD000 | (bytes[at + 1] & 0x3F) << 6 | bytes[at + 2] & 0x3F));
                from = at + 3;
            }
        }
        return out + new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
    }

    /** Turns offsets into {@code encode(text)} into offsets into the text, fastest in order. */
    static final class Cursor {
        private final byte[] bytes;
        private int at;
        private int chars;

        Cursor(byte[] bytes) {
            this.bytes = bytes;
        }

        int charsBefore(long offset) {
            while (at < offset) {
                chars += charsOf(bytes[at++]);
            }
            while (at > offset) {
                chars -= charsOf(bytes[--at]);
            }
            return chars;
        }

        // A character counts at its first byte. One of four bytes takes two chars.
        private static int charsOf(byte unit) {
            return (unit & 0xC0) == 0x80 ? 0 : (unit & 0xF8) == 0xF0 ? 2 : 1;
        }
    }
}
