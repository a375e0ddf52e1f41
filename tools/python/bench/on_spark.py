"""Times tsheg.spark on one core of this machine, from a Parquet file of short messages.

    build/venv/bin/python tools/python/bench/on_spark.py LIST TEXT

Each job reads every row and discards its result. The job that only reads shows Spark's own share.
"""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from messages import cut_into_messages
from pyspark.sql import SparkSession
from pyspark.sql.functions import col

import tsheg
import tsheg.spark

ROUNDS = 3


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("list", type=Path)
    parser.add_argument("text", type=Path, help="in UTF-8")
    parser.add_argument("--copies", type=int, default=20, help="of the text, in the table")
    arguments = parser.parse_args()
    words = tsheg.Filter.load(arguments.list)
    data = arguments.text.read_bytes()
    table = pa.table({"text": pa.array(cut_into_messages(data), pa.string())})
    megabytes = len(data) * arguments.copies / 1e6

    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    quiet = {"spark.ui.enabled": "false", "spark.ui.showConsoleProgress": "false"}
    builder = SparkSession.builder.master("local[1]").config(map=quiet)
    with tempfile.TemporaryDirectory() as folder, builder.getOrCreate() as spark:
        for copy in range(arguments.copies):
            pq.write_table(table, f"{folder}/{copy}.parquet", use_dictionary=False)
        jobs = {
            "read only": col("text"),
            "`mask`": tsheg.spark.mask("text", words),
            "`find`": tsheg.spark.find("text", words),
        }
        print(f"{megabytes:,.0f} MB, best of {ROUNDS}\n")
        print("| Job | MB/s | Core-hours for a terabyte |\n|---|---|---|")
        for name, column in jobs.items():
            best = 0.0
            for _ in range(ROUNDS):
                start = time.perf_counter()
                spark.read.parquet(folder).select(column).write.save(format="noop", mode="append")
                best = max(best, megabytes / (time.perf_counter() - start))
            print(f"| {name} | {best:,.0f} | {1e6 / best / 3600:.1f} |", flush=True)


if __name__ == "__main__":
    main()
