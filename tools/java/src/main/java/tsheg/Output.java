package tsheg;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;

/**
 * Where a {@link Search} writes. A file is either whole or as it was: a draft is written beside it,
 * and takes its place once all has gone well.
 *
 * <pre>{@code
 * Filter filter = Filter.load(Path.of("words.txt"));
 * Search.drop(filter, Output.file(Path.of("clean.txt.gz"))).read(Path.of("comments.txt"));
 * }</pre>
 */
public final class Output {
    static final Output NONE = new Output(Native.NOWHERE, null, null);

    final int kind;
    final byte[] path;
    final OutputStream stream;

    private Output(int kind, byte[] path, OutputStream stream) {
        this.kind = kind;
        this.path = path;
        this.stream = stream;
    }

    /**
     * The results go to this file, which is compressed if its name ends in ".gz" or ".zst". If a
     * folder has the name, this is the same as {@link #folder}.
     */
    public static Output file(Path file) {
        return new Output(Native.TO_PATH, FileNames.of(file), null);
    }

    /** Each result goes under this folder, at its path below the folder that was searched. */
    public static Output folder(Path folder) {
        // The empty path is the working folder, and must not become the root.
        byte[] name = FileNames.of(folder.toString().isEmpty() ? Path.of(".") : folder);
        byte[] withSlash = Arrays.copyOf(name, name.length + 1);
        withSlash[name.length] = '/';
        return new Output(Native.TO_PATH, withSlash, null);
    }

    /** Each result replaces the file that it came from, unless they are the same. */
    public static Output inPlace() {
        return new Output(Native.IN_PLACE, null, null);
    }

    /** The results go to this stream, which is flushed at the end and left open. */
    public static Output to(OutputStream stream) {
        return new Output(Native.TO_STREAM, null, Objects.requireNonNull(stream));
    }
}
