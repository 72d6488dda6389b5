import os
import sys
import time

import pytest
from hypothesis import settings

# These run inside FreeCAD, by `python tests/in_freecad.py host` and `gui`.
collect_ignore = [] if "FreeCAD" in sys.modules else ["host", "gui"]

settings.register_profile("quick", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("quick")

COSTS = pytest.StashKey[list]()


def pytest_addoption(parser):
    parser.addoption("--costs", type=int, default=0, metavar="N", help="list the N slowest tests")


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_protocol(item):
    """Processor time counts that of child processes; far below the clock's, it shows a wait."""
    clock, processor = time.monotonic(), sum(os.times()[:4])
    yield
    cost = time.monotonic() - clock, sum(os.times()[:4]) - processor, item.nodeid
    item.config.stash.setdefault(COSTS, []).append(cost)


def pytest_terminal_summary(terminalreporter, config):
    if count := config.getoption("--costs"):
        costs = sorted(config.stash.get(COSTS, []), reverse=True)
        total = sum(each[0] for each in costs), sum(each[1] for each in costs), "all"
        terminalreporter.section("seconds by the clock, and of the processor")
        for clock, processor, name in [total, *costs[:count]]:
            terminalreporter.line(f"{clock:7.1f} {processor:7.1f}  {name}")


@pytest.fixture
def table_folder(tmp_path):
    """A folder of the user's own tables, in use for one test."""
    from toleranceworkbench.core import tables

    tables.use_folder(str(tmp_path))
    yield tmp_path
    tables.use_folder("")


@pytest.fixture
def doc():
    """An empty FreeCAD document; all documents are closed afterwards."""
    import FreeCAD
    from parts import new_document

    from toleranceworkbench.model import host

    yield new_document()
    host.wait_until(lambda: True)
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
