"""The counterpart of report.js."""

import json
import os
import re
import resource
import sys
import time
from pathlib import Path

SCALE = float(os.environ.get("BENCH_SCALE", "1"))
DATA = os.environ.get("BENCH_DATA")


def is_chosen(workload):
    only = os.environ.get("BENCH_ONLY")
    return not only or workload in only.split(",")


def peak_megabytes():
    """This process's and, on Linux, that of PySpark's JVM."""
    unit = 2**20 if sys.platform == "darwin" else 2**10
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
    if "pyspark" in sys.modules:
        jvm = sys.modules["pyspark"].SparkContext._jvm
        status = Path(f"/proc/{jvm.ProcessHandle.current().pid()}/status")
        if status.exists():
            peak += int(re.search(r"VmHWM:\s*(\d+)", status.read_text())[1]) / 1024
    return round(peak)


def measure(workload, run, answer_of=lambda result: result):
    if not is_chosen(workload):
        return
    times = []
    for _ in range(int(os.environ.get("BENCH_RUNS", "2"))):
        start = time.perf_counter()
        result = run()
        times.append(time.perf_counter() - start)
    line = {"workload": workload, "seconds": min(times), "megabytes": peak_megabytes()}
    print(json.dumps({**line, "answer": answer_of(result)}), flush=True)


def measure_all(load, *workloads):
    """The nine workloads, of which the two after `load` need it to have run."""
    if not is_chosen(load.__name__) and any(is_chosen(each.__name__) for each in workloads[:2]):
        load()
    for workload in (load, *workloads):
        measure(workload.__name__, workload)
