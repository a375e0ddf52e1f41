import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import tsheg.Filter;
import tsheg.Match;

/**
 * Times {@code find} on strings of 100 characters, in turns with the same calls in C++.
 * Its arguments are the program of find.cpp, a text in UTF-8, and lists.
 */
final class Find {
    private static final int LENGTH = 100;
    private static final int MOST_TEXTS = 5_000;
    private static final int ROUNDS = 150;
    private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

    // Each result is stored here, so that the compiler must really make it.
    private static List<Match> result;

    private Find() {}

    public static void main(String[] arguments) throws IOException {
        String whole = Files.readString(Path.of(arguments[1]));
        String[] texts = new String[Math.min(MOST_TEXTS, whole.length() / LENGTH)];
        Arrays.setAll(texts, index -> whole.substring(index * LENGTH, (index + 1) * LENGTH));
        Path stored = Files.createTempFile("texts", "");
        Files.writeString(stored, String.join("", texts), StandardCharsets.UTF_16LE);

        System.out.println("| List | Matches in a text | Java, ns | C++ on UTF-16, ns | Ratio"
                + " | C++ on UTF-8, ns | Ratio |\n|---|--:|--:|--:|--:|--:|--:|");
        for (String list : Arrays.copyOfRange(arguments, 2, arguments.length)) {
            Process cpp = new ProcessBuilder(arguments[0], list, stored.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT).start();
            try (Filter filter = Filter.load(Path.of(list));
                    PrintStream requests = new PrintStream(cpp.getOutputStream(), true)) {
                System.out.print(
                        "| `" + Path.of(list).getFileName().toString().split("\\.")[0] + "`");
                race(filter, texts, requests,
                        new BufferedReader(new InputStreamReader(cpp.getInputStream())));
            }
        }
        Files.delete(stored);
    }

    private static void race(Filter filter, String[] texts, PrintStream requests,
            BufferedReader answers) throws IOException {
        double java = Double.MAX_VALUE;
        double utf16 = Double.MAX_VALUE;
        double utf8 = Double.MAX_VALUE;
        long matches = 0;
        for (int round = 0; round < ROUNDS; round++) {
            findAll(filter, texts);  // the other process has had the caches
            long start = CLOCK.getCurrentThreadCpuTime();
            matches = findAll(filter, texts);
            java = Math.min(java, CLOCK.getCurrentThreadCpuTime() - start);
            requests.println();
            String[] answer = answers.readLine().split(" ");
            utf16 = Math.min(utf16, Double.parseDouble(answer[0]));
            utf8 = Math.min(utf8, Double.parseDouble(answer[1]));
            if (matches != Long.parseLong(answer[2])) {
                throw new AssertionError(
                        matches + " matches in Java, and " + answer[2] + " in C++");
            }
        }
        double count = texts.length;
        System.out.printf(" | %.2f | %.0f | %.0f | %.2f | %.0f | %.2f |%n", matches / count,
                java / count, utf16 / count, java / utf16, utf8 / count, java / utf8);
    }

    private static long findAll(Filter filter, String[] texts) {
        long matches = 0;
        for (String text : texts) {
            result = filter.find(text);
            matches += result.size();
        }
        return matches;
    }
}
