package tsheg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tsheg.Faults.assertRefused;
import static tsheg.Faults.assertSays;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
    private final Filter filter = Filter.builder().add("ཉི་མ", "sky").add("spam").build();

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> listing() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> folder.toUri().relativize(path.toUri()).getPath())
                    .sorted()
                    .collect(Collectors.toList());
        }
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the sample is written by python3")
    void aDocumentStaysADocument() throws Exception {
        Path letter = folder.resolve("ཡི་གེ😀.docx");
        assertEquals(0, new ProcessBuilder("python3", "tests/package/sample_docx.py",
                letter.toString()).start().waitFor());
        Found found = filter.findFile(letter).get(0);
        assertEquals(List.of(letter.toString(), "word/document.xml", "ཉི་མ", List.of("sky")),
                List.of(found.file(), found.part(), found.text(), found.tags()));
        assertSays("paragraph 1", found.place());

        filter.maskFile(letter, folder.resolve("masked.docx"));
        try (FileSystem zip =
                FileSystems.newFileSystem(folder.resolve("masked.docx"), (ClassLoader) null)) {
            Path part = zip.getPath("word/document.xml");
            assertEquals("*་*འི་འོད།", Files.readString(part).replaceAll("<[^>]*>", "").strip());
            assertRefused("Files.newInputStream", () -> filter.findFile(part));
        }

        ByteArrayOutputStream masked = new ByteArrayOutputStream();
        try (InputStream in = Files.newInputStream(letter)) {
            Search.mask(filter, Mask.replacement("spam"), Output.to(masked)).read(in);
        }
        assertEquals(Map.of("spam", 1L),
                Search.tally(filter)
                        .read(new ByteArrayInputStream(masked.toByteArray()))
                        .byEntry());
    }

    @Test
    void aNameNeedNotBeUnicode() throws IOException {
        Path latin1 = Files.writeString(Path.of(URI.create(folder.toUri() + "caf%E9.txt")), "spam");
        assertEquals(1, filter.findFile(latin1).size());
    }

    @Test
    void threadsShareAFolderAndCallBackOnOurs() throws IOException {
        for (int number = 100; number < 160; number++) {
            write("in/" + number + ".txt", "spam ཉི་མ།\n".repeat(2000));
            write("in/" + number + "_.txt", "%PDF-1.4\n");
        }
        write("in/left.out", "spam");
        Thread ours = Thread.currentThread();
        List<String> passedOver = new ArrayList<>();
        Reading reading = Reading.builder().recursive(true).include("*.txt").threads(4)
                .onFinding(finding -> {
                    assertSame(ours, Thread.currentThread());
                    passedOver.add(finding.file());
                }).build();
        Summary summary = Search.mask(filter, Mask.STARS, Output.folder(folder.resolve("out")))
                .with(reading).read(folder.resolve("in"));
        assertEquals(60, summary.passedOver());
        assertEquals(60, passedOver.size());
        assertEquals(passedOver.stream().sorted().collect(Collectors.toList()), passedOver);
        assertEquals(60, listing().stream().filter(name -> name.startsWith("out/")).count());
        assertEquals("**** *་*།\n".repeat(2000), Files.readString(folder.resolve("out/159.txt")));

        Summary tally = Search.tally(filter).with(reading).read(folder.resolve("in"));
        assertEquals(Map.of("sky", 120000L, "", 120000L), tally.byTag());
        Map.Entry<String, Long> first = tally.byFile().entrySet().iterator().next();
        assertEquals(folder.resolve("in/100.txt"), Path.of(first.getKey()));
        assertEquals(4000, first.getValue());

        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Search.mask(filter, Mask.callback(hit -> hit.begin() == 0 ? "1" : ""), Output.to(out))
                .with(reading).read(folder.resolve("in"));
        assertEquals("1".repeat(60), out.toString(UTF_8).replaceAll("[^1]", ""));

        Reading throwing = Reading.builder().recursive(true).threads(4).onFinding(finding -> {
            throw new ArithmeticException();
        }).build();
        assertThrows(ArithmeticException.class,
                () -> Search.count(filter).with(throwing).read(folder.resolve("in")));
    }

    @Test
    void aFaultIsThrownOrTaken() throws IOException {
        Path[] paths = {folder.resolve("missing.txt"), write("a.txt", "spam")};
        Search mask = Search.mask(filter, Mask.STARS, Output.inPlace());
        assertRefused("missing.txt", () -> mask.read(paths));
        assertEquals("spam", Files.readString(paths[1]));

        List<TshegException> faults = new ArrayList<>();
        assertEquals(
                1, mask.with(Reading.builder().onFault(faults::add).build()).read(paths).faults());
        assertSays("missing.txt", faults.get(0).getMessage());
        assertEquals("****", Files.readString(paths[1]));
    }

    @Test
    void whatJavaThrowsLeavesTheTargetAsItWas() throws IOException {
        Path target = write("target.txt", "old");
        IOException broken = new IOException();
        InputStream start = stream("spam\n".repeat(50000));
        InputStream failing = new SequenceInputStream(start, new InputStream() {
            @Override
            public int read() throws IOException {
                throw broken;
            }
        });
        assertSame(broken, assertThrows(IOException.class,
                () -> Search.mask(filter, Mask.STARS, Output.file(target)).read(failing)));
        Mask throwing = Mask.callback(hit -> {
            throw new ArithmeticException();
        });
        Path source = write("source.txt", "spam");
        assertThrows(ArithmeticException.class,
                () -> Search.mask(filter, throwing, Output.file(target)).read(source));
        assertEquals("old", Files.readString(target));
        assertEquals(List.of("source.txt", "target.txt"), listing());
    }

    @Test
    void aFailedWriteIsThrown() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        Search keep = Search.keep(filter, Output.to(closed));
        assertThrows(IOException.class, () -> keep.read(stream("spam\n")));
        assertThrows(UncheckedIOException.class, () -> keep.read(write("a.txt", "spam\n")));
    }

    @Test
    void anActionCanStopAnEndlessStream() throws IOException {
        InputStream endless = new InputStream() {
            private int at;

            @Override
            public int read() {
                return "spam\n".charAt(at++ % 5);
            }
        };
        List<Found> found = new ArrayList<>();
        Search.find(filter, one -> found.add(one) && found.size() < 3).read(endless);
        assertEquals(
                List.of(1L, 2L, 3L), found.stream().map(Found::line).collect(Collectors.toList()));
    }

    @Test
    void streamsAreCutIntoWords() throws IOException {
        List<String> words = new ArrayList<>();
        Search.words(word -> words.add(word.text())).read(stream("ཉི་མ་ཤར།\n"));
        assertEquals(List.of("ཉི་མ", "ཤར"), words);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Search.segment(out).read(stream("ཉི་མ་ཤར།\n"));
        assertEquals("ཉི་མ ཤར\n", out.toString(UTF_8));
    }
}
