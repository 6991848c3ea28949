"""A pytest plugin that reports in TAP, for Automake. Debian 12 packages none."""

import pytest

results: list[str] = []


def record(report: pytest.CollectReport | pytest.TestReport) -> None:
    line = "- " + report.nodeid.replace("#", "")
    if report.failed:
        details = "".join(f"\n# {text}" for text in report.longreprtext.splitlines())
        results.append(f"not ok {line}{details}")
    elif report.skipped:
        results.append(f"ok {line} # SKIP")
    elif report.when == "call":
        results.append(f"ok {line}")


pytest_collectreport = pytest_runtest_logreport = record


def pytest_unconfigure() -> None:
    print(f"1..{len(results)}", *results, sep="\n")
