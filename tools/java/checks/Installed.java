import java.nio.file.Path;
import java.util.List;
import tsheg.Filter;

/** Masks a comment, and letter.docx to masked.docx, with nothing but the jar. */
final class Installed {
    private Installed() {}

    public static void main(String[] arguments) {
        try (Filter filter = Filter.of(List.of("ཉི་མ"))) {
            String masked = filter.mask("ཉི་མའི་འོད།");
            if (!masked.equals("*་*འི་འོད།")) {
                throw new AssertionError("the comment became " + masked);
            }
            filter.maskFile(Path.of("letter.docx"), Path.of("masked.docx"));
            // An exception must find its way out of the native code on each platform.
            try {
                filter.findFile(Path.of("missing.txt"));
                throw new AssertionError("a missing file is no fault");
            } catch (tsheg.TshegException expected) {
                System.out.println("The jar masks a comment and a .docx on "
                        + System.getProperty("os.name") + ", " + System.getProperty("os.arch")
                        + ", Java " + Runtime.version().feature() + ".");
            }
        }
    }
}
