"""tsheg.spark on real PySpark, with two executor processes, against one process's results."""

import json
import os
import random
import sys
from pathlib import Path

import pytest
from pyspark.sql import SparkSession
from pyspark.sql.functions import col

import tsheg
import tsheg.spark

DATA = Path(__file__).parents[2] / "tibetan_data"


@pytest.fixture(scope="module")
def spark(tmp_path_factory):
    scratch = tmp_path_factory.mktemp("spark")
    os.environ.update(
        PYSPARK_PYTHON=sys.executable,
        SPARK_LOCAL_IP="127.0.0.1",
        SPARK_LOCAL_HOSTNAME="localhost",
        SPARK_LOCAL_DIRS=str(scratch),
    )
    # The jobs are tiny, so Java's optimising compiler would only take the cores.
    quick = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
    settings = {
        "spark.driver.bindAddress": "127.0.0.1",
        "spark.driver.host": "127.0.0.1",
        "spark.driver.extraJavaOptions": quick,
        "spark.executor.extraJavaOptions": quick,
        "spark.cores.max": 2,
        "spark.scheduler.minRegisteredResourcesRatio": 1,
        "spark.scheduler.maxRegisteredResourcesWaitingTime": "300s",
        "spark.sql.execution.arrow.maxRecordsPerBatch": 50,
        "spark.sql.warehouse.dir": str(scratch),
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    session = SparkSession.builder.master("local-cluster[2,1,1024]").config(map=settings)
    with session.getOrCreate() as started:
        yield started


def frame(spark, texts, partitions=4):
    """The texts, which are bytes or None, in a column of strings."""
    rows = spark.sparkContext.parallelize([(text,) for text in texts], partitions)
    return spark.createDataFrame(rows, "raw binary").select(col("raw").cast("string").alias("text"))


def test_results_are_those_of_one_process(spark):
    words = tsheg.Filter.load(DATA / "words.txt", select="all")
    lines = (DATA / "comments.txt").read_bytes().splitlines()
    pool = [*lines, *("😀 ".encode() + b"\xff " + line for line in lines), b"", None]
    texts = random.Random(1).choices(pool, k=1000)
    rows = frame(spark, texts).select(
        tsheg.spark.mask("text", words).cast("binary"),
        tsheg.spark.mask(col("text"), words, replacement="[x]").cast("binary"),
        tsheg.spark.find("text", words),
        tsheg.spark.contains("text", words),
        tsheg.spark.words("text"),
    )

    matches = 0
    for text, (masked, replaced, found, hit, cut) in zip(texts, rows.collect(), strict=True):
        if text is None:
            assert (masked, replaced, found, hit, cut) == (None,) * 5
            continue
        assert masked == words.mask(text)
        assert replaced == words.mask(text, replacement="[x]")
        expected = words.find(text.decode(errors="surrogateescape"))
        assert [(m.begin, m.end, m.entry, tuple(m.tags)) for m in found] == expected
        assert hit is bool(expected)
        assert cut == tsheg.words(text.decode(errors="replace"))
        matches += len(expected)
    assert matches > 100
    assert None in texts


def test_markup_wylie_and_the_word_model_reach_the_executors(spark):
    words = tsheg.Filter({"chu": "water"}, wylie=True, boundary="word", strictness=0.9)
    text = json.dumps({"t": "ཆུ་ཚོད་གཅིག། ཆུ།", "u": "ཆུ"})
    begin = text.index(" \\u0f46") + 1
    reading = {"markup": "json", "fields": ["t"]}
    rows = frame(spark, [text.encode(), None, b'{"t": ""}'] * 8).select(
        tsheg.spark.contains("text", words, **reading),
        tsheg.spark.find("text", words, **reading),
        tsheg.spark.mask("text", words, template="[{tag}]", **reading),
        tsheg.spark.mask("text", words, replacement=lambda match: match.entry, **reading),
    )
    masked = [text[:begin] + new + text[begin + 12 :] for new in ("[water]", "chu")]
    expected = [
        (True, [(begin, begin + 12, "chu", ["water"], "ཆུ")], *masked),
        (None,) * 4,
        (False, [], '{"t": ""}', '{"t": ""}'),
    ]
    assert rows.collect() == expected * 8


def test_the_options_of_reading_reach_the_executors_and_a_short_row_does_not_end_the_job(spark):
    words = tsheg.Filter(["prize*"], wildcards=True)
    reading = {"markup": "csv+html", "fields": 2, "separator": ",", "hidden": True}
    rows = frame(spark, [b"prize;b;c,<a title=prizes>", b"prizes"], 1).select(
        tsheg.spark.mask("text", words, **reading), tsheg.spark.count("text", words, **reading)
    )
    assert rows.collect() == [("prize;b;c,<a title=******>", 1), ("******", 1)]


def test_a_column_of_arrays_is_refused_by_its_type(spark):
    words = tsheg.Filter(["7"])
    table = spark.sql("select array('7', 'x') as texts, 7 as number")
    assert table.select(tsheg.spark.mask("number", words)).collect() == [("*",)]
    with pytest.raises(Exception, match="mask takes a column of strings, not array<string>"):
        table.select(tsheg.spark.mask("texts", words)).collect()


class Witness:
    """Rides in a filter's pickle, and logs the executor and the worker that unpickle it."""

    def __init__(self, log):
        # A worker's parent is PySpark's daemon, and the daemon's is the executor.
        self.code = f"""
import os
with open(f"/proc/{{os.getppid()}}/stat") as daemon, open({str(log)!r}, "a") as log:
    print(daemon.read().rpartition(")")[2].split()[1], os.getpid(), file=log)
"""

    def __reduce__(self):
        return exec, (self.code, {})


def test_each_worker_of_two_executors_builds_the_filter_once(spark, tmp_path):
    words = tsheg.Filter(["once"])
    words.witness = Witness(tmp_path / "builds")
    # More than the idle workers that other tests leave: on each executor, one for each column.
    tasks = 20
    rows = frame(spark, [b"once"] * 1200, tasks).select(tsheg.spark.mask("text", words)).collect()
    assert rows == [("****",)] * 1200
    builds = [tuple(line.split()) for line in (tmp_path / "builds").read_text().splitlines()]
    assert len({executor for executor, _ in builds}) == 2
    assert len(set(builds)) == len(builds) < tasks


def test_a_bad_mask_or_markup_is_refused_on_the_driver():
    with pytest.raises(tsheg.Error):
        tsheg.spark.mask("text", tsheg.Filter(["a"]), "two")
    with pytest.raises(tsheg.Error):
        tsheg.spark.contains("text", tsheg.Filter(["a"]), markup="html", fields="t")
