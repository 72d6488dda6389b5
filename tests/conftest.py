import hashlib
import os
import sys
import time
from contextlib import suppress
from itertools import chain, pairwise
from pathlib import Path

import pytest
from hypothesis import settings

# These run inside FreeCAD, by `python tests/in_freecad.py host` and `gui`.
collect_ignore = [] if "FreeCAD" in sys.modules else ["host", "gui"]

settings.register_profile("quick", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("quick")

NOT_IN_OFFICIAL_BUILDS = ("pint", "openpyxl", "ezdxf", "scipy")  # only Flatpak lacks scipy
COSTS = pytest.StashKey[list]()


def pytest_addoption(parser):
    parser.addoption("--costs", type=int, default=0, metavar="N", help="list the N slowest tests")
    parser.addoption(
        "--official-build", action="store_true", help="block the packages that those builds lack"
    )


def pytest_configure(config):
    if config.getoption("--official-build"):
        for name in NOT_IN_OFFICIAL_BUILDS:
            assert name not in sys.modules, f"{name} is loaded at the start"
            sys.modules[name] = None


def pytest_runtest_setup(item):
    if item.get_closest_marker("newest") and "newest" not in item.config.getoption("-m"):
        from toleranceworkbench.model import host

        if host.VERSION < (1, 1):
            pytest.skip("for FreeCAD 1.1, or with -m newest")


@pytest.hookimpl(tryfirst=True)
def pytest_runtestloop(session):
    """Of runs that share a folder of claims, the first to reach a test runs it."""
    folder = os.environ.get("TOLWB_TEST_CLAIMS")
    if not folder or session.testsfailed:
        return None

    def claim(item):
        try:
            os.mkdir(os.path.join(folder, hashlib.sha256(item.nodeid.encode()).hexdigest()))
        except FileExistsError:
            return False
        return True

    # pytest must know the next test, to keep the fixtures that it needs.
    for item, following in pairwise(chain(filter(claim, session.items), [None])):
        item.config.hook.pytest_runtest_protocol(item=item, nextitem=following)
    return True


def processor_seconds():
    """Of this process and its children; on Linux, of those that still run too."""
    seconds = sum(os.times()[:4])
    if sys.platform == "linux":
        with suppress(OSError):
            for child in Path("/proc/thread-self/children").read_bytes().split():
                fields = Path(f"/proc/{int(child)}/stat").read_bytes().rpartition(b")")[2].split()
                seconds += sum(map(int, fields[11:15])) / os.sysconf("SC_CLK_TCK")
    return seconds


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_protocol(item):
    clock, processor = time.monotonic(), processor_seconds()
    yield
    cost = time.monotonic() - clock, processor_seconds() - processor, item.nodeid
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
