package tsheg;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.classic.ExpressionUtils;

/**
 * Column functions for Apache Spark 4, from Java, Scala and SQL. They search Spark's own UTF-8
 * bytes, inside its generated code.
 *
 * <pre>{@code
 * Filter filter = Filter.load(Path.of("words.txt"));
 * Dataset<Row> comments = SparkSession.active().read().text("comments.txt");
 * comments.select(Spark.mask(comments.col("value"), filter)).show();
 * }</pre>
 *
 * <p>A null gives a null. A column takes its own copy of the filter's lists, so the filter may then
 * be closed. Each executor builds it once. With a markup each row is one document, and warnings go
 * to the executors' logs. No other class of the jar needs Spark, but for {@link SparkExtension}.
 */
public final class Spark {
    private Spark() {}

    /** Whether each text has a match: the condition for keeping or dropping rows. */
    public static Column contains(Column text, Filter filter) {
        return contains(text, filter, Reading.DEFAULT);
    }

    /** The same for texts with markup. */
    public static Column contains(Column text, Filter filter, Reading reading) {
        return column(SparkCall.Kind.CONTAINS, text, filter, Mask.STARS, reading);
    }

    /** The number of matches in each text. */
    public static Column count(Column text, Filter filter) {
        return count(text, filter, Reading.DEFAULT);
    }

    /** The same for texts with markup. */
    public static Column count(Column text, Filter filter, Reading reading) {
        return column(SparkCall.Kind.COUNT, text, filter, Mask.STARS, reading);
    }

    /**
     * An array of each text's matches, as structs of {@code begin}, {@code end}, {@code entry} and
     * {@code tags}. Offsets count code points from 0, where SQL's {@code substring} counts from 1.
     */
    public static Column find(Column text, Filter filter) {
        return find(text, filter, Reading.DEFAULT);
    }

    /**
     * The same for texts with markup. The structs then have {@code text} too, as a reader sees it.
     */
    public static Column find(Column text, Filter filter, Reading reading) {
        return column(SparkCall.Kind.FIND, text, filter, Mask.STARS, reading);
    }

    /** Each text with stars for its hits. */
    public static Column mask(Column text, Filter filter) {
        return mask(text, filter, Mask.STARS);
    }

    /** Each text with its hits masked in the given way, which cannot be a callback. */
    public static Column mask(Column text, Filter filter, Mask mask) {
        return mask(text, filter, mask, Reading.DEFAULT);
    }

    /** The same for texts with markup. */
    public static Column mask(Column text, Filter filter, Mask mask, Reading reading) {
        return column(SparkCall.Kind.MASK, text, filter, mask, reading);
    }

    /** An array of each text's words, as {@link Tibetan#words} cuts them. */
    public static Column words(Column text) {
        return column(SparkCall.words(), text);
    }

    private static Column column(
            SparkCall.Kind kind, Column text, Filter filter, Mask mask, Reading reading) {
        return column(new SparkCall(kind, filter.stored(), mask, reading), text);
    }

    private static Column column(SparkCall call, Column text) {
        return ExpressionUtils.column(call.on(ExpressionUtils.expression(text)));
    }
}
