"""Runs a Python command, and notes each result that unittest reports. Usage: ring_unittest.py RESULTS (-m MODULE | SCRIPT) ARGS"""
import json
import os
import runpy
import sys
import traceback
import unittest

results = open(sys.argv[1], "a", encoding="utf-8", buffering=1)


def note(status, test, error=None):
    case = getattr(test, "test_case", test)
    module = sys.modules.get(type(case).__module__)
    record = {
        "status": status,
        "module": type(case).__module__,
        "group": type(case).__qualname__,
        "name": getattr(case, "_testMethodName", None) or str(case),
        "file": getattr(module, "__file__", None),
    }
    if error:
        record["message"] = "".join(traceback.format_exception(*error))
    results.write(json.dumps(record) + "\n")


def watch(method, report):
    original = getattr(unittest.TestResult, method)

    def watched(self, test, *more):
        # A result with no stream belongs to a worker, or to a test of a test runner.
        if hasattr(self, "stream"):
            report(test, *more)
        return original(self, test, *more)

    setattr(unittest.TestResult, method, watched)


watch("addSuccess", lambda test: note("passed", test))
watch("addSkip", lambda test, reason: note("skipped", test))
watch("addExpectedFailure", lambda test, error: note("skipped", test))
watch("addUnexpectedSuccess", lambda test: note("failed", test))
watch("addFailure", lambda test, error: note("failed", test, error))
watch("addError", lambda test, error: note("failed", test, error))
watch("addSubTest", lambda test, subtest, error: error and note("failed", test, error))

if __name__ == "__main__":
    if sys.argv[2] == "-m":
        sys.argv, sys.path[0] = sys.argv[3:], os.getcwd()
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    else:
        sys.argv, sys.path[0] = sys.argv[2:], os.path.dirname(os.path.abspath(sys.argv[2]))
        runpy.run_path(sys.argv[0], run_name="__main__")
