import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tsheg.Filter;
import tsheg.Mask;
import tsheg.Output;
import tsheg.Reading;
import tsheg.Search;
import tsheg.SharedFilter;
import tsheg.TshegException;

/**
 * Has threads search and swap lists for a million calls, and fails if the process grows. Run it on
 * Linux, with a heap of a fixed size that is touched at the start: all growth is then native.
 */
final class Soak {
    private static final int THREADS = 4;
    private static final int CALLS = 1_000_000;
    private static final int CALLS_PER_SWAP = 500;
    // The smallest leak in one call of the five kinds would be 32 bytes, or 6,250 KB in all.
    private static final long MOST_GROWTH_KB = 2048;

    private static final String TEXT = "\"ཉི་མ། free money\"";
    private static final Reading JSON = Reading.builder().markup("json").build();
    private static final List<String> FILLER = IntStream.range(0, 200)
                                                       .mapToObj(number -> "word" + number)
                                                       .collect(Collectors.toList());

    private Soak() {}

    public static void main(String[] arguments) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try (SharedFilter shared = new SharedFilter(list(0))) {
            run(threads, shared, CALLS / 4);  // until the compiler and the allocator have settled
            long before = residentKb();
            run(threads, shared, CALLS);
            long growth = residentKb() - before;
            System.out.printf(
                    "%,d calls and %,d swaps on %d threads: the process grew by %,d KB.%n", CALLS,
                    CALLS / CALLS_PER_SWAP, THREADS, growth);
            if (growth > MOST_GROWTH_KB) {
                throw new AssertionError("native memory leaks");
            }
        } finally {
            threads.shutdown();
        }
    }

    private static Filter list(int number) {
        return Filter.builder().addAll(FILLER).add(number % 2 == 0 ? "ཉི་མ" : "free money").build();
    }

    private static void run(ExecutorService threads, SharedFilter shared, int calls)
            throws Exception {
        List<Callable<Void>> tasks = new ArrayList<>();
        while (tasks.size() < THREADS) {
            tasks.add(() -> {
                for (int call = 0; call < calls / THREADS; call++) {
                    int kind = call % 5;
                    if (!shared.apply(filter -> isRight(filter, kind))) {
                        throw new AssertionError("a wrong result from call " + kind);
                    }
                    if (call % CALLS_PER_SWAP == 0) {
                        shared.set(list(call / CALLS_PER_SWAP));
                        shared.apply(Soak::streamAndFail);
                    }
                }
                return null;
            });
        }
        for (Future<Void> task : threads.invokeAll(tasks)) {
            task.get();
        }
    }

    // Each list has one of the text's two entries, and two calls must see the same list.
    private static boolean isRight(Filter filter, int kind) {
        switch (kind) {
            case 0:
                return filter.contains("ཉི་མ") != filter.contains("free money");
            case 1:
                return filter.find(TEXT).size() == 1;
            case 2:
                return filter.mask(TEXT).contains("*");
            case 3:
                return filter.mask(TEXT, Mask.callback(hit -> "#")).contains("#");
            default:
                return filter.mask(TEXT, Mask.template("<{entry}>"), JSON).contains("<");
        }
    }

    private static String streamAndFail(Filter filter) {
        try {
            Search.mask(filter, Mask.STARS, Output.to(OutputStream.nullOutputStream())).with(JSON)
                    .read(new ByteArrayInputStream(TEXT.getBytes(StandardCharsets.UTF_8)));
            throw new AssertionError(filter.findFile(Path.of("missing.txt")));
        } catch (IOException unexpected) {
            throw new AssertionError(unexpected);
        } catch (TshegException expected) {
            return expected.getMessage();
        }
    }

    private static long residentKb() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(line -> line.startsWith("RssAnon:"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", ""))).sum();
    }
}
