"""The same workloads written by hand for DuckDB and NumPy: the floor to approach."""

import duckdb
import numpy as np
from report import DATA, measure_all

db = duckdb.connect()


def rows(sql):
    return db.execute(sql).fetchall()


def each(template, names):
    return ", ".join(template.format(name) for name in names)


def columns(name, names):
    table = db.execute(f"select {each('{}', names)} from '{DATA}/{name}.parquet'").fetchnumpy()
    return np.stack(list(table.values()))


def load_csv():
    rows(f"create or replace table loans as from read_csv('{DATA}/loans.csv')")
    return rows("select count(*) from loans")[0][0]


def statistics():
    described = "count({0}), avg({0}), stddev({0}), min({0}), max({0})"
    rows(f"select {each(described, ['rate', 'balance', 'age', 'remaining'])} from loans")
    shape = rows(
        "select variance(remaining), skewness(remaining), kurtosis_pop(remaining) from loans"
    )
    rows("select quantile_disc(remaining, [0.25, 0.5, 0.75]) from loans")
    rows("select covar_samp(age, coalesce(remaining, 0)) from loans")
    rows("select status, count(*) from loans group by all")
    rows("select servicer, corr(age, remaining) from loans group by all")
    rows("select servicer, status, count(*) from loans group by all")
    return shape[0][1] + rows("select corr(age, coalesce(remaining, 0)) from loans")[0][0]


def join_window():
    return rows("""
        select count(*)
        from (select loan_id, balance from loans
              qualify row_number() over (partition by loan_id order by period desc, balance) = 1)
        join (select loan_id, avg(balance) mean from loans group by all) using (loan_id)
        where balance > mean""")[0][0]


def summarizer():
    metrics = (
        "variance({0}), avg({0}), min({0}), max({0}), "
        "count_if({0} <> 0), sum(abs({0})), sum({0} * {0})"
    )
    names = [f"x{i}" for i in range(20)]
    return sum(rows(f"select {each(metrics, names)} from '{DATA}/tall.parquet'")[0][::7])


def pearson():
    return float(np.corrcoef(columns("wide", [f"x{i}" for i in range(200)])).sum())


def spearman():
    values = columns("wide", [f"x{i}" for i in (2, *range(20, 30))])
    for column in values:  # The data has no ties.
        column[np.argsort(column)] = np.arange(len(column))
    return float(np.corrcoef(values).sum())


def chi_square():
    label, *features = columns("survey", ["label", *(f"q{i}" for i in range(20))])
    total = 0.0
    for feature in features:
        seen = np.bincount(feature * 3 + label, minlength=3 * (feature.max() + 1)).reshape(-1, 3)
        expected = np.outer(seen.sum(1), seen.sum(0)) / seen.sum()
        total += ((seen - expected) ** 2 / expected).sum()
    return float(total)


def pipeline():
    survey = f"'{DATA}/survey.parquet'"
    texts = ["c0", "c1", "c2", "c3"]
    for c in texts:
        rank = f"row_number() over (order by count(*) desc, {c})"
        rows(f"create or replace table {c}s as select {c}, {rank} i{c} from {survey} group by {c}")
    joins = " ".join(f"join {c}s using ({c})" for c in texts)
    found = rows(
        f"select count(*), avg(amount), {each('histogram(i{})', texts)} from {survey} {joins}"
    )
    count, amount, *histograms = found[0]
    return amount + sum(count - counts[len(counts)] for counts in histograms) / count


def small_queries():
    total = 0
    for i in range(100):
        values = ", ".join(f"({j % 3}, {j + i})" for j in range(10))
        found = rows(f"select k, sum(v) from (values {values}) t(k, v) where v > 2 group by k")
        total += sum(row[1] for row in found)
    return total


measure_all(
    load_csv,
    statistics,
    join_window,
    summarizer,
    pearson,
    spearman,
    chi_square,
    pipeline,
    small_queries,
)
