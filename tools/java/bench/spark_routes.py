"""Times the jar's column functions beside those of tsheg.spark, on one task of one session.

    tools/java/bench/run spark

Each job reads a Parquet file of short messages and discards its result. The Python route has a
second process, so the time on the clock is given beside the processor time of all processes.
"""

import argparse
import contextlib
import os
import sys
import tempfile
import time
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from messages import cut_into_messages
from pyspark.sql import SparkSession
from pyspark.sql.functions import call_function, col, lit

import tsheg
import tsheg.spark

ROUNDS = 4


def processor_seconds(process: int) -> float:
    """What a process and all under it have used so far. It reads Linux's /proc."""
    fields = Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()
    own_and_ended = sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
    children = []
    for task in Path(f"/proc/{process}/task").iterdir():
        with contextlib.suppress(OSError):  # the thread has ended
            children += (task / "children").read_text().split()
    return own_and_ended + sum(processor_seconds(int(child)) for child in children)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jar")
    parser.add_argument("list")
    parser.add_argument("text", type=Path, help="in UTF-8")
    parser.add_argument("--copies", type=int, default=10, help="of the text, in the table")
    arguments = parser.parse_args()
    words = tsheg.Filter.load(arguments.list)
    data = arguments.text.read_bytes()
    table = pa.table({"text": pa.array(cut_into_messages(data), pa.string())})
    megabytes = len(data) * arguments.copies / 1e6

    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    settings = {
        "spark.jars": arguments.jar,
        "spark.sql.extensions": "tsheg.SparkExtension",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    builder = SparkSession.builder.master("local[1]").config(map=settings)
    with tempfile.TemporaryDirectory() as folder, builder.getOrCreate() as spark:
        for copy in range(arguments.copies):
            pq.write_table(table, f"{folder}/{copy}.parquet", use_dictionary=False)
        jobs = {"only reading": col("text")}
        for name in "mask", "find", "contains":
            jobs[f"`{name}`, jar"] = call_function(f"tsheg_{name}", "text", lit(arguments.list))
            jobs[f"`{name}`, Python"] = getattr(tsheg.spark, name)("text", words)
        times: dict[str, list[tuple[float, float]]] = {name: [] for name in jobs}
        rows = spark.read.parquet(folder)
        for _ in range(ROUNDS):
            for name, column in jobs.items():
                used, start = processor_seconds(os.getpid()), time.perf_counter()
                rows.select(column).write.save(format="noop", mode="append")
                clock = time.perf_counter() - start
                times[name].append((clock, processor_seconds(os.getpid()) - used))

    print(f"{megabytes:,.0f} MB, best of {ROUNDS}\n")
    print("| Job | MB/s by the clock | MB/s of processor time |\n|---|--:|--:|")
    for name, rounds in times.items():
        clock, used = map(min, zip(*rounds, strict=True))
        print(f"| {name} | {megabytes / clock:,.0f} | {megabytes / used:,.0f} |")


if __name__ == "__main__":
    main()
