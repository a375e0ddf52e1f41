package tsheg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LifetimeTest {
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void endThreads() {
        threads.shutdown();
    }

    @Test
    void useAfterCloseIsAnException() {
        Filter filter = Filter.builder().add("spam", "tag").build();
        Match match = filter.find("spam").get(0);
        Search search = Search.count(filter);
        Reading json = Reading.builder().markup("json").build();
        filter.close();
        filter.close();
        for (Executable use : List.<Executable>of(() -> filter.contains(""), () -> filter.count(""),
                () -> filter.find(""), () -> filter.mask(""), () -> filter.count("", json),
                () -> filter.find("", json), () -> filter.mask("", Mask.STARS, json), filter::check,
                () -> filter.explain(""), () -> filter.checkText("", json), filter::stored,
                () -> search.read(Path.of("README.md")), () -> new SharedFilter(filter))) {
            assertThrows(IllegalStateException.class, use);
        }
        assertEquals(List.of("tag"), match.tags());
    }

    @Test
    void aSearchOutlivesTheCloseOfItsFilter() {
        Filter filter = Filter.of(List.of("a", "b"));
        assertEquals("<a> <b>", filter.mask("a b", Mask.callback(hit -> {
            filter.close();
            return "<" + hit.entry() + ">";
        })));
        assertThrows(IllegalStateException.class, () -> filter.find("a"));
    }

    @Test
    void aGateReleasesOnceAfterTheLastHasLeft() throws Exception {
        AtomicInteger releases = new AtomicInteger();
        Gate gate = new Gate(releases::incrementAndGet);
        List<Integer> lanes =
                List.of(gate.enter(), gate.enter(), threads.submit(gate::enter).get());
        gate.close();
        for (int lane : lanes) {
            assertNotEquals(Gate.REFUSED, lane);
            gate.close();
            assertEquals(Gate.REFUSED, gate.enter());
            assertEquals(0, releases.get());
            gate.leave(lane);
        }
        gate.close();
        assertEquals(1, releases.get());
    }

    @Test
    void threadsSearchUntilTheFilterIsClosed() throws Exception {
        String text = "spam ".repeat(1000);
        for (int round = 0; round < 30; round++) {
            Filter filter = Filter.of(List.of("spam"));
            CountDownLatch started = new CountDownLatch(3);
            List<Future<?>> searches = new ArrayList<>();
            for (int thread = 0; thread < 3; thread++) {
                searches.add(threads.submit(() -> assertThrows(IllegalStateException.class, () -> {
                    started.countDown();
                    while (true) {
                        assertEquals(1000, filter.find(text).size());
                    }
                })));
            }
            started.await();
            filter.close();
            for (Future<?> search : searches) {
                search.get();
            }
        }
    }

    @Test
    void anActionKeepsItsFilterThroughASwap() {
        Filter old = Filter.of(List.of("a"));
        Filter next = Filter.of(List.of("b"));
        SharedFilter shared = new SharedFilter(old);
        assertEquals("* b", shared.apply(filter -> {
            shared.set(next);
            return filter.mask("a b");
        }));
        assertThrows(IllegalStateException.class, () -> old.find("a"));
        assertThrows(IllegalStateException.class, () -> shared.set(old));
        shared.set(next);
        assertTrue(shared.<Boolean>apply(filter -> filter.contains("b")));
        shared.close();
        assertThrows(IllegalStateException.class, () -> next.find("b"));
        assertThrows(IllegalStateException.class, () -> shared.apply(Filter::size));
    }
}
