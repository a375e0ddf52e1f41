package tsheg;

/**
 * The library has refused a list, an option, a text or a file. The message names the place, the
 * cause and, where there is one, the way out.
 */
public final class TshegException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TshegException(String message) {
        super(message);
    }
}
