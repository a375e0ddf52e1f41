package tsheg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.split;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tsheg.Faults.assertRefused;
import static tsheg.Faults.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkTest {
    private static final Column TEXT = col("value");

    @TempDir
    static Path folder;
    private static SparkSession spark;

    private final Filter filter =
            Filter.builder().addFile(Path.of("tibetan_data/words.txt")).select("all").build();

    @BeforeAll
    static void start() {
        spark = SparkSession.builder().master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "WARN")
                .config("spark.sql.codegen.fallback", false)
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate();
        SparkExtension.register(spark);
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Dataset<String> rows(String... texts) {
        return spark.createDataset(Arrays.asList(texts), Encoders.STRING());
    }

    private static String json(Dataset<Row> rows) {
        return String.join("\n", rows.toJSON().collectAsList());
    }

    // From Parquet the rows pass through generated code. From memory, Spark interprets the call.
    @Test
    void resultsAreThoseOfStrings() throws IOException {
        List<String> texts = new ArrayList<>(Arrays.asList("", null));
        for (String line : Files.readAllLines(Path.of("tibetan_data/comments.txt"))) {
            texts.addAll(List.of(line, "😀 " + line, line.repeat(100)));
        }
        Dataset<String> inMemory = spark.createDataset(texts, Encoders.STRING());
        String table = folder.resolve("table").toString();
        inMemory.write().parquet(table);
        Dataset<Row> stored = spark.read().parquet(table);
        Mask template = Mask.template("[{tag}]");
        Column[] columns = {TEXT, Spark.contains(TEXT, filter), Spark.count(TEXT, filter),
            Spark.mask(TEXT, filter), Spark.mask(TEXT, filter, template), Spark.words(TEXT),
            Spark.find(TEXT, filter)};
        int matches = 0;
        for (Dataset<?> source : List.of(inMemory, stored, stored.sortWithinPartitions(TEXT))) {
            List<Row> rows = source.select(columns).collectAsList();
            assertEquals(texts.size(), rows.size());
            for (Row row : rows) {
                String text = row.getString(0);
                if (text == null) {
                    assertEquals("[null,null,null,null,null,null,null]", row.toString());
                    continue;
                }
                assertEquals(List.of(filter.contains(text), filter.count(text), filter.mask(text),
                                filter.mask(text, template), Tibetan.words(text)),
                        List.of(row.get(1), row.get(2), row.get(3), row.get(4), row.getList(5)));
                assertEquals(filter.find(text).stream().map(match -> List.of(
                                text.codePointCount(0, match.begin()),
                                text.codePointCount(0, match.end()), match.entry(), match.tags()))
                                .collect(Collectors.toList()),
                        row.<Row>getList(6).stream().map(match -> List.of(
                                match.get(0), match.get(1), match.get(2), match.getList(3)))
                                .collect(Collectors.toList()));
                matches += row.getInt(2);
            }
        }
        assertTrue(matches > 1000);
    }

    @Test
    void illFormedBytesPassThroughAndTheFilterMayBeClosed() {
        Column text = TEXT.cast("string");
        Column[] columns = {Spark.mask(text, filter).cast("binary"),
            Spark.find(text, filter).getItem(0).getField("begin")};
        filter.close();
        byte[] bytes = "\377\340\275 example.com".getBytes(ISO_8859_1);
        Row row = spark.createDataset(List.of(bytes), Encoders.BINARY()).select(columns).first();
        assertEquals("\377\340\275 ***********", new String(row.<byte[]>getAs(0), ISO_8859_1));
        assertEquals(4, row.getInt(1));
    }

    @Test
    void aRowIsADocumentAndABadOneDoesNotFailTheJob() {
        Reading json = Reading.builder().markup("json").field("t").build();
        assertEquals("{\"m\":[{\"begin\":7,\"end\":19,\"entry\":\"ཆུ\",\"tags\":[\"everyday\"],"
                        + "\"text\":\"ཆུ\"}]}",
                json(rows("{\"t\": \"\\u0f46\\u0f74\", \"u\": \"ཆུ\"}")
                        .select(Spark.find(TEXT, filter, json).as("m"))));
        Reading second = Reading.builder().markup("csv").field(2).build();
        assertEquals("{\"m\":\"ཆུ,*\"}\n{\"m\":\"*\"}", json(rows("ཆུ,ཆུ", "ཆུ")
                .select(Spark.mask(TEXT, filter, Mask.STARS, second).as("m"))));
    }

    @Test
    void sqlTakesAListAndOptions() {
        rows("ཆུ་ཚོད། ཆུ། free money", "a PRIZE", "a prize").createOrReplaceTempView("comments");
        assertEquals("{\"m\":\"a *****\",\"n\":2}", json(spark.sql(
                "SELECT tsheg_mask(value, array('prize')) AS m, count(*) AS n FROM comments"
                + " WHERE tsheg_contains(value, array('prize'))"
                + " GROUP BY tsheg_mask(value, array('prize'))")));
        assertEquals("{\"m\":\"ཆུ་ཚོད། [everyday]། free money\"}", json(spark.sql(
                "SELECT tsheg_mask(value, 'tibetan_data/words.txt', map('tags', 'everyday, link',"
                + " 'allow', 'tibetan_data/allow.txt', 'template', '[{tag}]')) AS m"
                + " FROM comments LIMIT 1")));
        assertEquals("{\"n\":1,\"number\":\"***\",\"cased\":\"*\",\"w\":[\"ཉི་མ\",\"ཤར\"]}",
                json(spark.sql("SELECT tsheg_count('ཉི་<b>མ</b>', array('nyi ma'),"
                + " map('wylie', 'true', 'markup', 'html')) AS n,"
                + " tsheg_mask(555, array('555')) AS number,"
                + " tsheg_mask('A' COLLATE UTF8_LCASE, array('a')) AS cased,"
                + " tsheg_words('ཉི་མ་ཤར།') AS w, tsheg_find(NULL, array('a')) AS none")));
    }

    @Test
    void mistakesAreRefusedOnTheDriver() {
        assertSays("ARRAY<STRING>", assertThrows(AnalysisException.class,
                () -> rows("a").select(Spark.mask(split(TEXT, " "), filter))).getMessage());
        assertRefused("UDF", () -> Spark.mask(TEXT, filter, Mask.callback(Match::text)));
        rows("a").createOrReplaceTempView("letters");
        for (String[] mistake : new String[][] {{"", "give a text"}, {"value", "give a text"},
            {"value, value", "constant"}, {"value, array('a', NULL)", "without a null"},
            {"value, 7", "constant"}, {"value, 'nowhere.txt'", "nowhere.txt"},
            {"value, array('a'), 'json'", "map of strings"},
            {"value, array('a'), map('markop', 'json')", "markop"}}) {
            assertSays(mistake[1],
                    assertThrows(Exception.class,
                            () -> spark.sql("SELECT tsheg_mask(" + mistake[0] + ") FROM letters"))
                            .getMessage());
        }
    }
}
