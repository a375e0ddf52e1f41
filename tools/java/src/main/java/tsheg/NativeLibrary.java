package tsheg;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Loads the native library. A system can load only a file, so the jar's is copied out first. */
final class NativeLibrary {
    private static final String PREFIX = "tsheg-jni-";

    private NativeLibrary() {}

    static void load() {
        String chosen = System.getProperty("tsheg.library");
        if (chosen != null) {
            System.load(new File(chosen).getAbsolutePath());
            return;
        }
        String name = System.mapLibraryName("tsheg_jni");
        Path folder =
                Path.of(System.getProperty("tsheg.tmpdir", System.getProperty("java.io.tmpdir")));
        String resource = "native/" + platform() + "/" + name;
        try (InputStream library = NativeLibrary.class.getResourceAsStream(resource)) {
            if (library == null) {
                throw new UnsatisfiedLinkError("tsheg: the jar has no native library for "
                        + platform() + ". Build one, and name it by -Dtsheg.library=FILE.");
            }
            loadCopy(library, folder, name);
        } catch (IOException fault) {
            throw failure("cannot copy its native library to " + folder + " (" + fault
                    + "). Name another folder by -Dtsheg.tmpdir=FOLDER.", fault);
        }
    }

    /** This machine, as the jar's folders are named: "linux-x86_64". */
    private static String platform() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).split(" ")[0];
        String processor = System.getProperty("os.arch");
        return system.replace("mac", "macos") + "-"
                + processor.replace("amd64", "x86_64").replace("aarch64", "arm64");
    }

    // Each copy has a new name, since two class loaders cannot load one file.
    private static void loadCopy(InputStream library, Path folder, String name) throws IOException {
        Path copy = Files.createTempFile(folder, PREFIX, "-" + name).toAbsolutePath();
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                library.transferTo(out);
            }
            System.load(copy.toString());
        } catch (UnsatisfiedLinkError fault) {
            throw failure("cannot load its native library (" + fault.getMessage() + "). If "
                    + folder + " does not allow programs, name another by -Dtsheg.tmpdir=FOLDER."
                    + " On Linux it needs glibc, which Alpine lacks.", fault);
        } finally {
            if (!copy.toFile().delete()) {
                deleteOldCopies(folder.toFile(), name);
            }
        }
    }

    // Windows cannot delete a library that is in use, so a later run does. A young copy is spared:
    // another process may be about to load it.
    private static void deleteOldCopies(File folder, String name) {
        long anHourAgo = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        File[] copies =
                folder.listFiles((in, file) -> file.startsWith(PREFIX) && file.endsWith(name));
        for (File copy : copies == null ? new File[0] : copies) {
            if (copy.lastModified() < anHourAgo) {
                copy.delete();
            }
        }
    }

    private static UnsatisfiedLinkError failure(String message, Throwable cause) {
        UnsatisfiedLinkError error = new UnsatisfiedLinkError("tsheg " + message);
        error.initCause(cause);
        return error;
    }
}
