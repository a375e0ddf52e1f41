package tsheg;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.objects.Invoke;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.internal.types.StringTypeWithCollation;
import org.apache.spark.sql.types.AbstractDataType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.ObjectType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.unsafe.types.UTF8String;
import scala.jdk.javaapi.CollectionConverters;

/**
 * One column function with its arguments. It travels to the executors inside the query's plan, and
 * Spark's generated code calls {@link #apply} for each row. Each task has a copy of its own.
 */
final class SparkCall implements Function<Object, Object>, Serializable {
    enum Kind {
        CONTAINS, COUNT, FIND, MASK, WORDS;

        String sqlName() {
            return "tsheg_" + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final long serialVersionUID = 1;
    private static final int MOST_FILTERS = 8;
    private static final int MOST_WARNINGS = 10;

    // The filters that this executor has used lately, by their stored form, the oldest first. One
    // that drops out may still serve a task, so it is left to the garbage collector.
    private static final Map<ByteBuffer, Filter> BUILT = new LinkedHashMap<>(16, 0.75f, true);

    private final Kind kind;
    private final byte[] storedFilter;
    private final byte[] mask;
    private final byte[] reading;  // null for plain text
    private transient Filter filter;
    private transient int warnings;

    SparkCall(Kind kind, byte[] storedFilter, Mask mask, Reading reading) {
        if (mask.isCallback()) {
            throw new TshegException("a callback cannot travel to Spark's executors. Use"
                    + " Mask.template, or call the filter from a UDF.");
        }
        this.kind = kind;
        this.storedFilter = storedFilter;
        this.mask = mask.options;
        this.reading = reading.hasMarkup ? reading.options : null;
    }

    static SparkCall words() {
        return new SparkCall(Kind.WORDS, null, Mask.STARS, Reading.DEFAULT);
    }

    /**
     * The expression that applies this call to a text. Spark casts a number, and refuses a list.
     */
    Expression on(Expression text) {
        AbstractDataType anyString = new StringTypeWithCollation(true, true, true);
        return new Invoke(new Literal(this, new ObjectType(Function.class)), "apply", resultType(),
                CollectionConverters.asScala(List.of(text)).toSeq(),
                CollectionConverters.asScala(List.of(anyString)).toSeq(),
                /* propagateNull= */ true, /* returnNullable= */ false,
                /* isDeterministic= */ true);
    }

    private DataType resultType() {
        DataType strings = DataTypes.createArrayType(DataTypes.StringType);
        switch (kind) {
            case CONTAINS:
                return DataTypes.BooleanType;
            case COUNT:
                return DataTypes.IntegerType;
            case FIND:
                StructType match = new StructType().add("begin", DataTypes.IntegerType)
                        .add("end", DataTypes.IntegerType).add("entry", DataTypes.StringType)
                        .add("tags", strings);
                return DataTypes.createArrayType(
                        reading == null ? match : match.add("text", DataTypes.StringType));
            case MASK:
                return DataTypes.StringType;
            default:
                return strings;
        }
    }

    @Override
    public Object apply(Object value) {
        UTF8String text = (UTF8String) value;
        if (kind == Kind.WORDS) {
            return array(Tibetan.words(text.toString()));
        }
        if (filter == null) {
            filter = built(storedFilter);
        }
        // A row that lies in an array of bytes, as those from Parquet do, is read where it is.
        boolean inBytes = text.getBaseObject() instanceof byte[];
        byte[] bytes = inBytes ? (byte[]) text.getBaseObject() : text.getBytes();
        int offset = inBytes ? (int) (text.getBaseOffset() - Platform.BYTE_ARRAY_OFFSET) : 0;
        Objects.checkFromIndexSize(offset, text.numBytes(), bytes.length);
        return filter.use(address -> search(address, text, bytes, offset));
    }

    private Object search(long address, UTF8String text, byte[] bytes, int offset) {
        int length = text.numBytes();
        Native.Listener warn = reading == null ? null : this::warn;
        if (kind == Kind.MASK) {
            byte[] masked = Native.maskUtf8(
                    address, bytes, offset, length, reading, true, warn, mask, null);
            return masked == null ? text : UTF8String.fromBytes(masked);
        }
        if (kind == Kind.FIND) {
            byte[] found = Native.findUtf8(address, bytes, offset, length, reading, true, warn);
            CodePoints codePoints = new CodePoints(bytes, offset, length);
            return structs(filter.seenMatches(found, codePoints::before));
        }
        int count = Native.countUtf8(
                address, bytes, offset, length, reading, true, warn, kind == Kind.CONTAINS);
        return kind == Kind.CONTAINS ? (Object) (count > 0) : (Object) count;
    }

    private GenericArrayData structs(List<Match> matches) {
        Object[] structs = new Object[matches.size()];
        for (int index = 0; index < structs.length; index++) {
            Match match = matches.get(index);
            Object[] fields = {match.begin(), match.end(), UTF8String.fromString(match.entry()),
                array(match.tags()), reading == null ? null : UTF8String.fromString(match.text())};
            structs[index] =
                    new GenericInternalRow(reading == null ? Arrays.copyOf(fields, 4) : fields);
        }
        return new GenericArrayData(structs);
    }

    private static GenericArrayData array(List<String> texts) {
        Object[] values = new Object[texts.size()];
        Arrays.setAll(values, index -> UTF8String.fromString(texts.get(index)));
        return new GenericArrayData(values);
    }

    private byte[] warn(int event, byte[] finding) {
        if (warnings < MOST_WARNINGS) {
            String last = ++warnings < MOST_WARNINGS ? "" : " This task logs no more warnings.";
            Finding.log(new Finding(new Packet(finding), LongUnaryOperator.identity()) + last);
        }
        return null;
    }

    private static Filter built(byte[] stored) {
        synchronized (BUILT) {
            Filter built = BUILT.computeIfAbsent(
                    ByteBuffer.wrap(stored), key -> StoredFilter.read(stored));
            if (BUILT.size() > MOST_FILTERS) {
                BUILT.remove(BUILT.keySet().iterator().next());
            }
            return built;
        }
    }

    // Spark compares expressions, to compute each once and to match a SELECT with its GROUP BY.
    @Override
    public boolean equals(Object other) {
        return other instanceof SparkCall && Arrays.deepEquals(key(), ((SparkCall) other).key());
    }

    @Override
    public int hashCode() {
        // Spark asks often, and a list may have megabytes.
        return Objects.hash(kind.name(), storedFilter == null ? 0 : storedFilter.length);
    }

    private Object[] key() {
        return new Object[] {kind.name(), storedFilter, mask, reading};
    }

    /** What a plan and a column's default name show. */
    @Override
    public String toString() {
        return kind.sqlName();
    }
}
