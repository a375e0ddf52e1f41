package tsheg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tsheg.Faults.assertRefused;
import static tsheg.Faults.assertSays;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilterTest {
    private static final Reading JSON = Reading.builder().markup("json").build();

    private final Filter filter =
            Filter.builder().add("ཉི་མ", "sky").add("free money", "spam", "😀").add("😀").build();

    private static List<String> texts(List<Match> matches) {
        return matches.stream().map(Match::text).collect(Collectors.toList());
    }

    @Test
    void offsetsCountChars() {
        Match match = filter.find(new StringBuilder("𠀀 FREE money")).get(0);
        assertEquals("Match[begin=3, end=13, entry=free money, tags=[spam, 😀]]", match.toString());
        assertEquals("FREE money", match.text());
        assertEquals(match, filter.find("abc free money".substring(1)).get(0));
        assertThrows(UnsupportedOperationException.class, () -> match.tags().clear());
    }

    @Test
    void anEmptyStringHasNoMatch() {
        for (Reading reading : List.of(Reading.DEFAULT, JSON)) {
            assertFalse(filter.contains("", reading));
            assertEquals(0, filter.count("", reading));
            assertEquals(List.of(), filter.find("", reading));
            assertEquals("", filter.mask("", Mask.STARS, reading));
        }
        assertEquals("", filter.mask("ཉི་མ", Mask.replacement("")));
        assertEquals(List.of(), Tibetan.words(""));
        assertEquals("", Tibetan.fromWylie(""));
    }

    @Test
    void loneSurrogatesAndNulsAreKept() {
        String text = "\uDE00 ཉི་མ\0\uD83D 😀 \uFFFD\uD83D";
        assertEquals("\uDE00 *་*\0\uD83D * \uFFFD\uD83D", filter.mask(text));
        assertEquals("\"\uDE00 *་* \uD83D * \uFFFD\uD83D\"",
                filter.mask("\"" + text.replace('\0', ' ') + "\"", Mask.STARS, JSON));
        assertEquals(List.of("ཉི་མ", "😀"), texts(filter.find(text)));
        assertEquals(List.of("ཆུ", "\uD83D", "ཆུ"), Tibetan.words("ཆུ \uD83D ཆུ"));
    }

    @Test
    void aLoneSurrogateIsRefusedInAnEntryOrAMask() {
        assertRefused("UTF-8", () -> Filter.builder().add("a\uD83D").build());
        assertRefused("UTF-8", () -> Mask.replacement("\uD83D"));
        assertRefused("UTF-8", () -> filter.mask("😀", Mask.callback(hit -> "\uD83D")));
    }

    // Under a markup a string goes through UTF-8, and without one it does not.
    @Test
    void bothWaysIntoTheLibraryAgree() {
        String[] pieces = {"ཉི་མ", "ཉི", "་", "མ", "། ", " ", "free", "money", "😀", "\uD83D",
            "\uDE00", "é", "水", "\uFFFD", "\n"};
        Reading asUtf8 = Reading.builder().markup("none").build();
        Mask offsets = Mask.callback(hit -> "<" + hit.begin() + "," + hit.end() + hit.tags() + ">");
        Random random = new Random(1);
        int matches = 0;
        for (int round = 0; round < 1000; round++) {
            StringBuilder text = new StringBuilder();
            for (int left = random.nextInt(round % 50 == 0 ? 3000 : 20); left > 0; left--) {
                text.append(pieces[random.nextInt(pieces.length)]);
            }
            List<Match> found = filter.find(text);
            assertEquals(found, filter.find(text, asUtf8));
            assertEquals(texts(found), texts(filter.find(text, asUtf8)));
            assertEquals(found.size(), filter.count(text));
            assertEquals(filter.mask(text), filter.mask(text, Mask.STARS, asUtf8));
            assertEquals(filter.mask(text, offsets), filter.mask(text, offsets, asUtf8));
            matches += found.size();
        }
        assertTrue(matches > 1000);
    }

    @Test
    void eachKindOfMaskIsWritten() {
        assertEquals("😀😀😀😀 😀😀😀😀😀", filter.mask("free money", Mask.character("😀")));
        assertEquals("[sky]འི", filter.mask("ཉི་མའི", Mask.template("[{tag}]")));
        assertEquals("\"\\\"\"", filter.mask("\"ཉི་མ\"", Mask.replacement("\""), JSON));
        assertRefused("one character", () -> Mask.character("ab"));
        assertRefused("{", () -> Mask.template("{tags}"));
    }

    @Test
    void aCallbackMaySearchOrThrow() {
        assertEquals("(*་*) (*)",
                filter.mask("ཉི་མ 😀", Mask.callback(hit -> "(" + filter.mask(hit.text()) + ")")));
        RuntimeException thrown = new IllegalArgumentException();
        Mask throwing = Mask.callback(hit -> {
            throw thrown;
        });
        assertSame(thrown, assertThrows(RuntimeException.class, () -> filter.mask("😀", throwing)));
        assertSame(thrown,
                assertThrows(RuntimeException.class, () -> filter.mask("\"😀\"", throwing, JSON)));
        assertThrows(
                NullPointerException.class, () -> filter.mask("😀", Mask.callback(hit -> null)));
    }

    @Test
    void manyCallbacksHoldNoReferences() {
        assertEquals(
                "x ".repeat(20000), filter.mask("😀 ".repeat(20000), Mask.callback(hit -> "x")));
    }

    @Test
    void nullIsAnException() {
        assertThrows(NullPointerException.class, () -> filter.find(null));
        assertThrows(NullPointerException.class, () -> filter.mask("a", null));
        assertThrows(NullPointerException.class, () -> Filter.of(Arrays.asList("a", null)));
        assertThrows(NullPointerException.class, () -> Filter.builder().select(null));
    }

    @Test
    void aFullStackIsAnErrorAndNoCrash() throws Exception {
        Reading feed = Reading.builder().markup("json+html").hidden(true).build();
        Filter byWords = Filter.builder().add("ཉི་མ").boundary("word").build();
        for (Runnable call : List.<Runnable>of(()
                                                       -> filter.mask("ཉི་མ"),
                     ()
                             -> byWords.find("ཉི་མ"),
                     ()
                             -> byWords.mask("\"ཉི་མ\"", Mask.STARS, feed),
                     ()
                             -> byWords.explain("ཉི་མར"),
                     () -> byWords.findFile(Path.of("tibetan_data/prose.txt")), filter::check)) {
            call.run();  // so that no class is first loaded on a full stack
            FutureTask<Boolean> task = new FutureTask<>(() -> runAsDeepAsItCan(call));
            new Thread(null, task, "small", 256 << 10).start();
            assertTrue(task.get());
        }
    }

    private static boolean runAsDeepAsItCan(Runnable call) {
        try {
            return runAsDeepAsItCan(call);
        } catch (StackOverflowError full) {
            call.run();
            return true;
        }
    }

    @Test
    void listOptionsHoldInAnyOrder() {
        Filter built = Filter.builder().addAll(List.of("nyi ma|chu")).allowAll(List.of("chu tshod"))
                .wylie(true).listSeparator("|").build();
        assertEquals("*་*། ཆུ་ཚོད། *", built.mask("ཉི་མ། ཆུ་ཚོད། ཆུ"));
        assertEquals("nyi ma", built.find("ཉི་མ").get(0).entry());
        assertEquals(
                "******", Filter.builder().add("prize*").wildcards(true).build().mask("prizes"));
        assertTrue(Filter.builder().add("ཁང་པ").spelling("lenient").build().contains("ཁང་བ"));
    }

    @Test
    void listsComeFromFilesAndStreams(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "id,bo,tags\n1,ཆུ,x\n2,མེ,y\n");
        Filter.Builder builder = Filter.builder().addFile(table).column("bo").tags("x")
                .allowFile(new ByteArrayInputStream("ཆུ་ཚོད\n".getBytes(UTF_8)), "allow.txt");
        assertEquals("*། མེ། ཆུ་ཚོད", builder.build().mask("ཆུ། མེ། ཆུ་ཚོད"));
        Files.writeString(table, "id,bo,tags\n2,མེ,x\n");
        assertEquals("ཆུ། *", builder.build().mask("ཆུ། མེ"));

        byte[] bytes = "word,tags\nཆུ,x\n".getBytes(UTF_8);
        Filter read = Filter.builder().addFile(new ByteArrayInputStream(bytes), "a.csv").build();
        assertEquals(List.of("x"), read.find("ཆུ").get(0).tags());
    }

    @Test
    void badListsAndOptionsAreRefusedInJavasNames() {
        assertRefused("nowhere.txt", () -> Filter.load(Path.of("nowhere.txt")));
        assertRefused("entr", () -> Filter.of(List.of()));
        assertRefused("longest", () -> Filter.builder().select("shortest"));
        assertRefused("maxMemory(", () -> Filter.builder().add("a").maxMemory(10).build());
        assertRefused("markup(\"json\")", () -> Reading.builder().field("body").build());
        assertRefused("of a Reading", () -> Filter.builder().option("markup", "json"));
        assertRefused("of a Filter", () -> Reading.builder().option("wylie", "true"));
        assertRefused("😀", () -> Reading.builder().option("😀", ""));
    }

    // Messages advise a method by this name, so a new option of the library fails here.
    @Test
    void everyOptionHasAMethodOfItsName() {
        for (String option : new Packet(Native.optionNames(false)).texts()) {
            Class<?> owner = Options.ownerOf(option);
            Class<?> type = owner == Filter.class ? Filter.Builder.class
                    : owner == Reading.class ? Reading.Builder.class : Mask.class;
            String name = CaseTablesTest.inCamelCase(option.replace("mask_", ""));
            assertTrue(Arrays.stream(type.getMethods()).map(Method::getName).anyMatch(name::equals),
                    type + " lacks " + name);
        }
    }

    @Test
    void aWarningIsLoggedUnlessItIsTaken() {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("tsheg");
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord record) {
                logged.add(record.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        logger.addHandler(handler);
        try {
            Filter.of(List.of("prize*"));
            filter.find("{\"t\": 😀}", JSON);
            List<Finding> taken = new ArrayList<>();
            filter.find(
                    "{\"t\": 😀}", Reading.builder().markup("json").onFinding(taken::add).build());
            assertEquals(2, logged.size(), logged::toString);
            assertSays("wildcards(true)", logged.get(0));
            assertEquals(logged.get(1), taken.get(0).toString());
            assertTrue(taken.get(0).mayMissWords());
        } finally {
            logger.removeHandler(handler);
        }
    }

    @Test
    void strictMakesAnErrorOfAWarning() {
        Reading mistyped = Reading.builder().markup("json").field("txet").strict(true).build();
        assertRefused("strict(", () -> filter.mask("{\"text\": \"😀\"}", Mask.STARS, mistyped));
    }

    @Test
    void findingsCarryAdviceThatWorks() {
        Finding miss = Filter.of(List.of("མ")).explain("😀 མར").get(0);
        assertEquals(List.of("miss", "match", "མ", 3L, 4L),
                List.of(miss.kind(), miss.concern(), miss.entry(), miss.begin(), miss.end()));
        assertSays("particles(\"all\")", miss.message());
        Filter.Builder advised = Filter.builder().add("མ");
        miss.settings().forEach(advised::option);
        assertTrue(advised.build().contains("མར"));

        Filter allowing = Filter.builder().add("ཆུ").allowAll(List.of("ཆུ་ཚོད")).build();
        assertEquals(List.of("ཆུ་ཚོད"), allowing.explain("ཆུ་ཚོད").get(0).entriesToDisallow());
        assertEquals("duplicate", Filter.builder().add("a").add("A").build().check().get(0).kind());

        String escaped = "{\"t\": \"\\u0f49\\u0f72\\u0f0b\\u0f58\"}";
        assertEquals(Map.of("markup", "json"),
                filter.checkText(escaped, Reading.DEFAULT).get(0).settings());
        assertEquals(List.of(), filter.checkText(escaped, JSON));
    }

    @Test
    void oddWylieIsWarnedOf() {
        List<String> warnings = new ArrayList<>();
        Tibetan.fromWylie("nyi xyz", warnings::add);
        assertSays("xyz", warnings.get(0));
    }
}
