package tsheg;

/**
 * Turns offsets into a row of UTF-8 into counts of code points, fastest in order. Spark lets a row
 * be ill-formed. A byte that is no part of a character then counts as one, as it does in Python.
 */
final class CodePoints {
    private final byte[] bytes;
    private final int start;
    private final int end;
    private int at;
    private int count;

    CodePoints(byte[] bytes, int start, int length) {
        this.bytes = bytes;
        this.start = start;
        end = start + length;
        at = start;
    }

    int before(long offset) {
        while (at > start + offset) {
            at -= lengthEndingAt(at);
            count--;
        }
        while (at < start + offset) {
            at += lengthAt(at);
            count++;
        }
        return count;
    }

    private int lengthEndingAt(int index) {
        for (int length = 2; length <= 4 && index - length >= start; length++) {
            if (lengthAt(index - length) == length) {
                return length;
            }
        }
        return 1;
    }

    // The bytes of the character that starts at `index`, or 1 if none does. The second byte has a
    // narrower range where that rules out an overlong form, a surrogate or a number past U+10FFFF.
    private int lengthAt(int index) {
        int lead = bytes[index] & 0xFF;
        int length = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (length == 1 || length > end - index) {
            return 1;
        }
        int second = bytes[index + 1] & 0xFF;
        int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        boolean isWhole = second >= least && second <= most;
        for (int more = 2; more < length; more++) {
            isWhole &= (bytes[index + more] & 0xC0) == 0x80;
        }
        return isWhole ? length : 1;
    }
}
