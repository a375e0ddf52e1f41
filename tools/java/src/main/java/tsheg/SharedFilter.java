package tsheg;

import java.util.function.Function;

/**
 * The filter that is in force in a service, whose list can be swapped while other threads search.
 *
 * <pre>{@code
 * SharedFilter shared = new SharedFilter(Filter.load(Path.of("words.txt")));
 * // For each request, on any thread.
 * String clean = shared.apply(filter -> filter.mask("Win a prize"));
 * // To reload. A bad list throws, and the old one stays.
 * shared.set(Filter.load(Path.of("words.txt")));
 * }</pre>
 *
 * <p>It owns the filters that it is given, and closes each after its last use.
 */
public final class SharedFilter implements AutoCloseable {
    private static final class Term {
        final Filter filter;
        final Gate users;

        Term(Filter filter) {
            this.filter = filter.use(address -> filter);  // refuses one that is closed
            users = new Gate(filter::close);
        }
    }

    private volatile Term current;  // null once this is closed

    /** Puts a filter in force. */
    public SharedFilter(Filter filter) {
        current = new Term(filter);
    }

    /**
     * Runs an action on the filter in force, which stays open until the action returns, whatever is
     * set meanwhile. The action must not close it, or keep it for later.
     *
     * @throws IllegalStateException if this is closed
     */
    public <T> T apply(Function<? super Filter, ? extends T> action) {
        while (true) {
            Term term = current();
            int lane = term.users.enter();
            if (lane != Gate.REFUSED) {
                try {
                    return action.apply(term.filter);
                } finally {
                    term.users.leave(lane);
                }
            }
        }
    }

    /**
     * Puts another filter in force. It does not wait for the actions that are under way.
     *
     * @throws IllegalStateException if this or the filter is closed
     */
    public synchronized void set(Filter filter) {
        Term old = current();
        if (old.filter != filter) {
            current = new Term(filter);
            old.users.close();
        }
    }

    /** Closes the filter in force, once the actions that are under way have ended. */
    @Override
    public synchronized void close() {
        Term old = current;
        current = null;
        if (old != null) {
            old.users.close();
        }
    }

    private Term current() {
        Term term = current;
        if (term == null) {
            throw new IllegalStateException("the shared filter is closed");
        }
        return term;
    }
}
