package tsheg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class CodePointsTest {
    @Test
    void eachIllFormedByteCountsAsOne() {
        // The bytes of a, é, ཀ and 😀; then a surrogate, an overlong form and a cut-off character.
        String[] counted = {"a", "\303\251", "\340\275\200", "\360\237\230\200", "\355", "\240",
            "\200", "\340", "\200", "\200", "\377", "\340", "\275"};
        String row = String.join("", counted);
        CodePoints codePoints =
                new CodePoints(("\340" + row + "\200").getBytes(ISO_8859_1), 1, row.length());
        int offset = 0;
        for (int count = 0; count < counted.length; offset += counted[count++].length()) {
            assertEquals(count, codePoints.before(offset));
        }
        for (int count = counted.length; count > 0; offset -= counted[--count].length()) {
            assertEquals(count, codePoints.before(offset));
        }
    }
}
