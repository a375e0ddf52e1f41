import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Prints a program, AllExamples, that holds the Java examples of the files that are named: each
 * block of a page that is fenced as java, and each block of code in Javadoc. It runs them in turn,
 * but for those that need Spark, which are only compiled.
 */
final class Examples {
    private static final Pattern BLOCK = Pattern.compile(
            "(?:```java|<pre>\\{@code)\n(.*?)(?:```|\\}</pre>)", Pattern.DOTALL);
    private static final String[] PACKAGES =
            {"java.io", "java.nio.file", "java.util", "org.apache.spark.sql", "tsheg"};

    private Examples() {}

    public static void main(String[] files) throws IOException {
        Arrays.stream(PACKAGES).forEach(name -> System.out.println("import " + name + ".*;"));
        StringBuilder calls = new StringBuilder();
        int count = 0;
        for (String file : files) {
            for (Matcher block = BLOCK.matcher(Files.readString(Path.of(file))); block.find();) {
                String code = block.group(1).replaceAll("(?m)^ *\\*|^import .*", "");
                String name = "Example" + ++count;
                System.out.printf("// From %s%nclass %s {%n", file, name);
                System.out.printf("static void run() throws Exception {%n%s}}%n", code);
                calls.append(code.contains("Spark") ? "" : name + ".run();\n");
            }
        }
        if (calls.length() == 0) {
            throw new AssertionError("no example was found");
        }
        System.out.println("class AllExamples {");
        System.out.println("public static void main(String[] none) throws Exception {");
        System.out.printf("%sSystem.out.println(\"%d examples compile.\");%n}}%n", calls, count);
    }
}
