import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * Loads the jar that is named again and again, as an application server does, and lets the JVM
 * unload it each time. The process must then end without a crash.
 */
final class Redeploy {
    private Redeploy() {}

    public static void main(String[] arguments) throws Exception {
        URL[] jar = {Path.of(arguments[0]).toUri().toURL()};
        for (int round = 0; round < 4; round++) {
            use(jar);
            System.gc();
            Thread.sleep(100);  // another thread unloads the native library
        }
        System.out.println("The jar can be unloaded and loaded again.");
    }

    private static void use(URL[] jar) throws Exception {
        try (URLClassLoader loader = new URLClassLoader(jar, null)) {
            Class<?> type = loader.loadClass("tsheg.Filter");
            Object filter = type.getMethod("of", Collection.class).invoke(null, List.of("a"));
            Object masked = type.getMethod("mask", CharSequence.class).invoke(filter, "a b");
            ((AutoCloseable) filter).close();
            if (!masked.equals("* b")) {
                throw new AssertionError(masked);
            }
        }
    }
}
