package tsheg;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions about what the library refuses. */
final class Faults {
    private Faults() {}

    static void assertRefused(String partOfMessage, Executable call) {
        assertSays(partOfMessage, assertThrows(TshegException.class, call).getMessage());
    }

    static void assertSays(String part, String message) {
        assertTrue(message.contains(part), () -> "\"" + part + "\" is not in: " + message);
    }
}
