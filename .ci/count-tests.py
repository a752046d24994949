"""Prints each module's test counts, and fails if a test was skipped or none ran.

The arguments name the modules; without any, all are counted.
"""
import sys
from collections import Counter
from pathlib import Path
from xml.etree import ElementTree

modules = sys.argv[1:] or ["poarx-*", "examples/programs"]
counts, faults = Counter(), []
for report in sorted(report for module in modules for report in Path().glob(f"{module}/target/*-reports/TEST-*.xml")):
    for case in ElementTree.parse(report).iter("testcase"):
        counts[report.parents[2]] += 1
        for outcome in case:
            if outcome.tag in ("skipped", "failure", "error"):
                faults.append(f"{outcome.tag}: {case.get('classname')}.{case.get('name')} {outcome.get('message', '')}")
for module, count in counts.items():
    print(f"{count:6} {module}")
print(f"{sum(counts.values()):6} tests, {len(faults)} skipped or failed", *faults, sep="\n")
sys.exit(1 if faults or not counts else 0)
