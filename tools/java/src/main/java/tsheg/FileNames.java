package tsheg;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;

/** A path as the library takes it: in UTF-8 on Windows, and elsewhere as the system's own bytes. */
final class FileNames {
    private FileNames() {}

    static byte[] of(Path path) {
        if (path.getFileSystem() != FileSystems.getDefault()) {
            throw new TshegException(path.toUri() + " is not a file of the operating system."
                    + " Pass Files.newInputStream(path) instead.");
        }
        String name = path.toString();
        if (File.separatorChar == '\\') {
            return Utf8.encode(name);
        }
        // A name that the locale cannot decode is garbled in a String, but whole in a URI.
        if (name.indexOf(0xFFFD) >= 0) {
            return unescape(path.toUri().getRawPath());
        }
        return name.getBytes(Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")));
    }

    private static byte[] unescape(String escaped) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int at = 0; at < escaped.length(); at++) {
            if (escaped.charAt(at) == '%') {
                out.write(Integer.parseInt(escaped, at + 1, at + 3, 16));
                at += 2;
            } else {
                out.write(escaped.charAt(at));
            }
        }
        return out.toByteArray();
    }
}
