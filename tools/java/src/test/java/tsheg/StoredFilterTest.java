package tsheg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static tsheg.Faults.assertSays;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredFilterTest {
    private static Object read(InputStream in) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(in).readObject();
    }

    private static Object copy(Object object) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return read(new ByteArrayInputStream(bytes.toByteArray()));
    }

    // The file is what release 1.1.0 wrote. Never write it again: add another for a new version.
    @Test
    void aFilterOfVersionOneStillOpens() throws Exception {
        try (InputStream in = getClass().getResourceAsStream("version_1.ser")) {
            Filter filter = (Filter) read(in);
            assertEquals("[water]ར། ཆུ་ཚོད། [spam]! ཉི་\nམ། [sky]",
                    filter.mask("ཆུར། ཆུ་ཚོད། prizes! ཉི་\nམ། ཉི་མ", Mask.template("[{tag}]")));
            assertEquals(List.of("spam", "😀"), filter.find("prize").get(0).tags());
            assertEquals("chu", filter.find("ཆུ").get(0).entry());
        }
    }

    @Test
    void aCopyNeedsNoListFile(@TempDir Path folder) throws Exception {
        Path list = Files.writeString(folder.resolve("list.txt"), "chu\twater\nme\tfire\n");
        Filter filter = Filter.builder().addFile(list).allowAll(List.of("chu tshod")).tags("water")
                .wylie(true).particles("all").engine("ac").build();
        Files.delete(list);
        Filter copy = (Filter) copy(copy(filter));
        filter.close();
        assertEquals("*ར། མེ། ཆུ་ཚོད", copy.mask("ཆུར། མེ། ཆུ་ཚོད"));
        assertEquals("Filter[size=1, engine=ac]", copy.toString());
    }

    @Test
    void damagedOrNewerBytesAreRefused() {
        byte[] bytes = Filter.builder().add("spam", "tag").select("all").build().stored();
        for (int length = 0; length <= bytes.length + 1; length++) {
            StoredFilter cut = new StoredFilter(Arrays.copyOf(bytes, length));
            if (length != bytes.length) {
                assertSays("damaged",
                        assertThrows(InvalidObjectException.class, () -> copy(cut)).getMessage());
            }
        }
        bytes[0] = 2;
        assertSays("Upgrade", assertThrows(InvalidObjectException.class,
                () -> copy(new StoredFilter(bytes))).getMessage());
    }
}
