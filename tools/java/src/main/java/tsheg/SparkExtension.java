package tsheg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * Gives Spark's SQL the functions of {@link Spark}. Start Spark with {@code --conf
 * spark.sql.extensions=tsheg.SparkExtension}, or call {@link #register}.
 *
 * <pre>{@code
 * SparkSession spark = SparkSession.active();
 * SparkExtension.register(spark);
 * spark.sql("SELECT tsheg_mask('Win a prize', array('prize'), map('replacement', ''))").show();
 * }</pre>
 *
 * <p>{@code tsheg_contains}, {@code tsheg_count}, {@code tsheg_find} and {@code tsheg_mask} take a
 * text, a list, and if need be a map of options. The list is an array of entries, or the path of a
 * list file on the driver. The options are those of a filter, a mask and a reading, by name, with
 * {@code allow} for the path of an allow list and {@code tags} for the tags to keep. Commas
 * separate several tags or fields. {@code tsheg_words} takes a text alone.
 */
public final class SparkExtension implements Function1<SparkSessionExtensions, BoxedUnit> {
    /** Spark calls this. */
    public SparkExtension() {}

    /** Spark calls this when it makes a session. */
    @Override
    public BoxedUnit apply(SparkSessionExtensions extensions) {
        for (SparkCall.Kind kind : SparkCall.Kind.values()) {
            extensions.injectFunction(new Tuple3<>(new FunctionIdentifier(kind.sqlName()),
                    new ExpressionInfo(SparkExtension.class.getName(), kind.sqlName()),
                    builder(kind)));
        }
        return BoxedUnit.UNIT;
    }

    /** Adds the functions to a session that was started without the extension. */
    public static void register(SparkSession session) {
        for (SparkCall.Kind kind : SparkCall.Kind.values()) {
            session.sessionState().functionRegistry()
                    .createOrReplaceTempFunction(kind.sqlName(), builder(kind), "java_udf");
        }
    }

    private static Function1<Seq<Expression>, Expression> builder(SparkCall.Kind kind) {
        return given -> {
            List<Expression> arguments = CollectionConverters.asJava(given);
            try {
                return call(kind, arguments).on(arguments.get(0));
            } catch (TshegException fault) {
                throw new TshegException(kind.sqlName() + ": " + fault.getMessage());
            }
        };
    }

    private static SparkCall call(SparkCall.Kind kind, List<Expression> arguments) {
        if (kind == SparkCall.Kind.WORDS) {
            require(arguments.size() == 1, "give a text alone.");
            return SparkCall.words();
        }
        require(arguments.size() == 2 || arguments.size() == 3,
                "give a text, a list, and if need be a map of options.");
        Arguments given = new Arguments();
        given.setList(arguments.get(1));
        if (arguments.size() == 3) {
            given.setOptions(arguments.get(2));
        }
        try (Filter filter = given.filter.build()) {
            return new SparkCall(kind, filter.stored(), given.mask, given.reading.build());
        }
    }

    private static void require(boolean condition, String advice) {
        if (!condition) {
            throw new TshegException(advice);
        }
    }

    /** What the constant arguments of one call in SQL ask for. */
    private static final class Arguments {
        private static final String LIST_FORM = "the list must be a constant: the path of a file,"
                + " or entries such as array('prize'), without a null.";
        private static final String OPTIONS_FORM = "the options must be a constant map of strings,"
                + " such as map('markup', 'json'), without a null.";

        final Filter.Builder filter = Filter.builder();
        final Reading.Builder reading = Reading.builder();
        Mask mask = Mask.STARS;

        void setList(Expression list) {
            Object value = constant(list, LIST_FORM);
            if (list.dataType() instanceof StringType) {
                filter.addFile(Path.of(value.toString()));
            } else {
                require(list.dataType() instanceof ArrayType, LIST_FORM);
                DataType element = ((ArrayType) list.dataType()).elementType();
                filter.addAll(strings((ArrayData) value, element, LIST_FORM));
            }
        }

        void setOptions(Expression options) {
            Object value = constant(options, OPTIONS_FORM);
            require(options.dataType() instanceof MapType, OPTIONS_FORM);
            MapType type = (MapType) options.dataType();
            MapData map = (MapData) value;
            List<String> names = strings(map.keyArray(), type.keyType(), OPTIONS_FORM);
            List<String> values = strings(map.valueArray(), type.valueType(), OPTIONS_FORM);
            for (int index = 0; index < names.size(); index++) {
                set(names.get(index), values.get(index));
            }
        }

        private void set(String name, String value) {
            if (name.equals("allow")) {
                filter.allowFile(Path.of(value));
            } else if (name.equals("tags")) {
                filter.tags(value.split(" *, *"));
            } else if (name.equals("field")) {
                List.of(value.split(" *, *")).forEach(reading::field);
            } else if (Options.ownerOf(name) == Filter.class) {
                filter.option(name, value);
            } else if (Options.ownerOf(name) == Mask.class) {
                mask = Mask.named(name, value);
            } else {
                reading.option(name, value);
            }
        }

        private static Object constant(Expression argument, String form) {
            Object value = argument.foldable() ? argument.eval(InternalRow.empty()) : null;
            require(value != null, form);
            return value;
        }

        private static List<String> strings(ArrayData array, DataType type, String form) {
            List<String> strings = new ArrayList<>();
            for (int index = 0; index < array.numElements(); index++) {
                require(type instanceof StringType && !array.isNullAt(index), form);
                strings.add(array.getUTF8String(index).toString());
            }
            return strings;
        }
    }
}
