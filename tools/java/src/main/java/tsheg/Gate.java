package tsheg;

import java.lang.ref.Reference;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Counts the threads that are using something, so that it is released only after the last has left.
 * Once the gate is closed nobody enters, and nobody waits.
 *
 * <p>With one counter, the cores would fight over its cache line on every call. So the gate has
 * several <i>lanes</i>, and a thread counts itself in one of them. A lane holds twice its number of
 * threads, plus 1 if it is closed: 5 is a closed lane with two threads still inside.
 */
final class Gate {
    /** What {@link #enter} gives if the gate is closed. */
    static final int REFUSED = -1;

    private static final int LANES = 32;
    private static final int INTS_IN_CACHE_LINE = 16;
    private static final int CLOSED = 1;
    private static final int THREAD = 2;

    // The first line is left out, since it holds the array's length, which every thread reads.
    private final AtomicIntegerArray lanes =
            new AtomicIntegerArray((LANES + 1) * INTS_IN_CACHE_LINE);
    private final AtomicInteger lanesInUse = new AtomicInteger(LANES);
    private final Runnable release;

    Gate(Runnable release) {
        this.release = release;
    }

    /** Gives the lane to pass to {@link #leave}, or {@link #REFUSED}. */
    int enter() {
        int lane = indexOf((int) Thread.currentThread().getId() & (LANES - 1));
        while (true) {
            int state = lanes.get(lane);
            if ((state & CLOSED) != 0) {
                return REFUSED;
            }
            if (lanes.compareAndSet(lane, state, state + THREAD)) {
                return lane;
            }
        }
    }

    void leave(int lane) {
        if (lanes.addAndGet(lane, -THREAD) == CLOSED) {
            retireLane();
        }
        // A Cleaner may be watching this object, and must not run before now.
        Reference.reachabilityFence(this);
    }

    /** May be called again, and from any thread. */
    void close() {
        for (int number = 0; number < LANES; number++) {
            if (lanes.getAndUpdate(indexOf(number), state -> state | CLOSED) == 0) {
                retireLane();
            }
        }
    }

    private static int indexOf(int number) {
        return (number + 1) * INTS_IN_CACHE_LINE;
    }

    private void retireLane() {
        if (lanesInUse.decrementAndGet() == 0) {
            release.run();
        }
    }
}
