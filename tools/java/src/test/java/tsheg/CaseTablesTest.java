package tsheg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tables of tibetan_data/, which every interface must agree on. Its README has their fields.
 */
class CaseTablesTest {
    @TestFactory
    Stream<DynamicTest> strings() throws IOException {
        return Stream.of(table("cases", CaseTablesTest::checkString),
                table("markup", CaseTablesTest::checkString),
                table("tagged", CaseTablesTest::checkString)).flatMap(tests -> tests);
    }

    @TestFactory
    Stream<DynamicTest> files(@TempDir Path folder) throws IOException {
        return table("files", row -> {
            for (int pieceSize : new int[] {0, 1, 7, 1000}) {
                checkFile(row, Files.createTempDirectory(folder, "case"), pieceSize);
            }
        });
    }

    private static Stream<DynamicTest> table(String name, ThrowingConsumer<Case> check)
            throws IOException {
        ObjectMapper json = new ObjectMapper();
        List<DynamicTest> tests = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("tibetan_data", name + ".jsonl"))) {
            JsonNode row = json.readTree(line);
            tests.add(DynamicTest.dynamicTest(row.get("name").asText(), () -> {
                try {
                    check.accept(new Case(row));
                } catch (AssertionError | RuntimeException fault) {
                    throw new AssertionError(name + ": " + row.get("name") + ": " + fault, fault);
                }
            }));
        }
        assertTrue(tests.size() >= 10);
        return tests.stream();
    }

    private static void checkString(Case row) {
        byte[] bytes = row.bytes("text");
        String text = new String(bytes, UTF_8);
        Reading reading = row.reading.build();
        List<String> expected = row.list("matches").map(match -> List.of(
                new String(bytes, 0, match.get("begin").asInt(), UTF_8).length(),
                new String(bytes, 0, match.get("end").asInt(), UTF_8).length(),
                row.entry(match)).toString()).collect(Collectors.toList());
        try (Filter filter = row.filter.build()) {
            assertEquals(expected, filter.find(text, reading).stream()
                    .map(match -> List.of(match.begin(), match.end(), match.entry()).toString())
                    .collect(Collectors.toList()));
            assertEquals(expected.size(), filter.count(text, reading));
            assertEquals(!expected.isEmpty(), filter.contains(text, reading));
            String masked = new String(row.bytes("masked"), UTF_8);
            assertEquals(masked, filter.mask(text, row.mask, reading));
            if (!reading.hasMarkup) {
                assertEquals("\uDC00\n\n" + masked + "\n\n\uD800",
                        filter.mask("\uDC00\n\n" + text + "\n\n\uD800", row.mask));
            }
        }
    }

    // Reads the case from a file if `pieceSize` is 0, and else from a stream in such pieces.
    private static void checkFile(Case row, Path folder, int pieceSize) throws IOException {
        String name = row.json.get("file").asText();
        Path file = Files.write(folder.resolve(name), row.bytes("text"));
        Reading reading = row.reading.textName(name).build();
        Filter filter = row.filter.build();

        List<Found> found = new ArrayList<>();
        Search find = Search.find(filter, found::add).with(reading);
        if (row.refuses("find")) {
            assertThrows(TshegException.class, () -> read(find, file, pieceSize));
        } else {
            Summary summary = read(find, file, pieceSize);
            assertEquals(row.list("matches")
                                 .map(match
                                         -> row.entry(match)
                                                 + fields(match, "begin", "end", "line", "column",
                                                         "text", "before", "after", "folio"))
                                 .collect(Collectors.toList()),
                    found.stream()
                            .map(one
                                    -> one.entry()
                                            + List.of(one.begin(), one.end(), one.line(),
                                                    one.column(), one.text(), one.before(),
                                                    one.after(), one.folio()))
                            .collect(Collectors.toList()));
            assertEquals(found.size(), summary.matches());
            assertEquals(row.list("findings").map(one -> fields(one, "kind", "line", "column"))
                            .collect(Collectors.toList()),
                    summary.findings().stream()
                            .map(one -> List.of(one.kind(), one.line(), one.column()).toString())
                            .collect(Collectors.toList()));
        }

        for (var verb : Map.of("mask", "masked", "keep", "kept", "drop", "dropped").entrySet()) {
            Path result = folder.resolve(verb.getValue());
            Output output = Output.file(result);
            Search write = Map.of("mask", Search.mask(filter, row.mask, output),
                    "keep", Search.keep(filter, output), "drop", Search.drop(filter, output))
                    .get(verb.getKey()).with(reading);
            if (row.refuses(verb.getKey())) {
                assertThrows(TshegException.class, () -> read(write, file, pieceSize));
                assertFalse(Files.exists(result));
            } else if (row.bytes(verb.getValue()) != null) {
                read(write, file, pieceSize);
                assertArrayEquals(row.bytes(verb.getValue()), Files.readAllBytes(result));
            }
        }
        filter.close();
    }

    private static Summary read(Search search, Path file, int pieceSize) throws IOException {
        if (pieceSize == 0) {
            return search.read(file);
        }
        return search.read(new ByteArrayInputStream(Files.readAllBytes(file)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, pieceSize));
            }
        });
    }

    private static String fields(JsonNode node, String... names) {
        return Arrays.stream(names).map(name -> node.get(name).asText())
                .collect(Collectors.toList()).toString();
    }

    static String inCamelCase(String option) {
        return Pattern.compile("_(.)").matcher(option)
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** A row of a table, with its options set by the builders' own methods. */
    private static final class Case {
        final JsonNode json;
        final Filter.Builder filter = Filter.builder().onFinding(warning -> { });
        final Reading.Builder reading = Reading.builder().onFinding(warning -> { });
        Mask mask = Mask.STARS;

        Case(JsonNode json) throws ReflectiveOperationException {
            this.json = json;
            list("words").forEach(word -> filter.add(word.asText()));
            JsonNode options = json.get("options");
            for (JsonNode option : options.isArray() ? options : List.<JsonNode>of()) {
                set(option.get("name").asText(), option.get("value"));
            }
            for (Map.Entry<String, JsonNode> option : options.properties()) {
                set(option.getKey(), option.getValue());
            }
        }

        private void set(String name, JsonNode value) throws ReflectiveOperationException {
            if (value.isArray()) {
                for (JsonNode each : value) {
                    set(name, each);
                }
            } else if (name.equals("allow")) {
                filter.allowAll(List.of(value.asText()));
            } else if (name.equals("character")) {
                mask = Mask.character(value.asText());
            } else if (Options.ownerOf(name) == Mask.class) {
                mask = Mask.named(name, value.asText());
            } else {
                Object builder = Options.ownerOf(name) == Filter.class ? filter : reading;
                Method method = Arrays.stream(builder.getClass().getMethods())
                        .filter(one -> one.getName().equals(inCamelCase(name)))
                        .min(Comparator.comparing(one -> one.getParameterTypes()[0].isPrimitive()))
                        .orElseThrow();
                method.invoke(builder,
                        new ObjectMapper().convertValue(value, method.getParameterTypes()[0]));
            }
        }

        Stream<JsonNode> list(String field) {
            return StreamSupport.stream(json.path(field).spliterator(), false);
        }

        String entry(JsonNode match) {
            return json.get("words").get(match.get("entry").asInt()).asText();
        }

        boolean refuses(String verb) {
            return list("refused").anyMatch(refused -> refused.asText().equals(verb));
        }

        /** Null if the case does not say. */
        byte[] bytes(String field) {
            if (!json.has(field + "_hex")) {
                return json.has(field) ? json.get(field).asText().getBytes(UTF_8) : null;
            }
            String hex = json.get(field + "_hex").asText();
            byte[] bytes = new byte[hex.length() / 2];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = (byte) Integer.parseInt(hex, 2 * at, 2 * at + 2, 16);
            }
            return bytes;
        }
    }
}
