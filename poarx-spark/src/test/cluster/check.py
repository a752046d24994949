"""The data and the checks of .ci/spark. Usage: check.py data|jar|output FOLDER."""
import csv
import json
import math
import random
import sys
from datetime import date, timedelta
from pathlib import Path
from zipfile import ZipFile

FAILING = ["negative", "short"]
GOOD = ["zero", "=a \"b\", c"] + [f"store {number}" for number in range(28)]


def require(condition, message):
    if not condition:
        sys.exit(f"Error: {message}")


def data(work):
    draw = random.Random(1)
    rows = []
    for store in GOOD + FAILING:
        last = 0
        for day in range(1 if store == "short" else 80):
            last = 0 if store == "zero" else last // 2 + draw.randrange(8)
            other = 0 if store == "zero" else last // 4 + draw.randrange(6)
            count = -1 if (store, day) == ("negative", 9) else last
            rows.append([store, date(2024, 1, 1) + timedelta(day), count, other])
    draw.shuffle(rows)
    with open(work / "data.csv", "w", newline="") as file:
        csv.writer(file).writerows([["store", "date", "a", "b"], *rows])


def classes(jar):
    return {name for name in ZipFile(jar).namelist() if name.endswith(".class")}


def jar(work):
    ours = classes("poarx-spark/target/poarx-spark.jar")
    allowed = ("dev/poarx/", "org/apache/commons/rng/", "org/apache/commons/numbers/")
    strays = sorted({name.rsplit("/", 1)[0] for name in ours if not name.startswith(allowed)})
    require(not strays, f"these packages are not relocated: {strays}")
    for other in (work / "home/jars").iterdir():
        require(not ours & classes(other), f"the job's jar shares classes with {other.name}")


def table(*files):
    return [row for file in files for row in csv.DictReader(open(file, encoding="utf-8-sig"))]


def same(first, second):
    """Executors use vector instructions, which may change a number's last bits."""
    if isinstance(first, dict):
        return first.keys() == second.keys() and all(same(first[key], second[key]) for key in first)
    if isinstance(first, list):
        return len(first) == len(second) and all(map(same, first, second))
    try:
        return math.isclose(float(first), float(second), rel_tol=1e-6, abs_tol=1e-9)
    except (TypeError, ValueError):
        return first == second


def output(work):
    def spark(name):
        return table(*(work / "output" / name).glob("part-*.csv"))

    def compare(name, found, expected, columns):
        found, expected = (sorted([row[key] for key in columns] for row in rows) for rows in (found, expected))
        require(expected and len(found) == len(expected), f"{len(found)} {name}, not {len(expected)}")
        for one, other in zip(found, expected):
            require(same(one, other), f"Spark's {name} have {one}, and the local ones {other}")

    models = [json.loads(row["model"]) for row in spark("models")]
    require(sorted(model["group"] for model in models) == sorted(GOOD), "a model is absent or repeated")
    require(sorted(row["group"] for row in spark("failures")) == FAILING, "the failures are wrong")
    local = {model["group"]: model for model in map(json.loads, open(work / "models.jsonl"))}
    for model in models:
        require(same(model, local[model["group"]]), f"the models of {model['group']} differ")
    compare("coefficients", spark("coefficients"), table(work / "fit.csv"),
            ["group", "series", "name", "estimate", "standardError"])
    compare("forecasts", spark("forecasts"), table(work / "forecast.csv"),
            ["group", "series", "step", "time", "method", "mean", "variance", "median", "lower80", "upper95"])
    print(f"{len(GOOD)} models and {len(FAILING)} failures, each once and as in a local run")


{"data": data, "jar": jar, "output": output}[sys.argv[1]](Path(sys.argv[2]))
