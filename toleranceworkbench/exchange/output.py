"""Writing a file so that it appears whole or not at all."""

from __future__ import annotations

import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from ..core.errors import ToleranceError


@contextmanager
def whole_file(path: str | os.PathLike[str]) -> Iterator[str]:
    """A scratch path of the same name, which takes the place of `path` if the block succeeds."""
    target = os.path.realpath(path)
    folder = None
    try:
        folder = tempfile.mkdtemp(prefix=".tolwb-", dir=os.path.dirname(target))
        scratch = os.path.join(folder, os.path.basename(target))
        yield scratch
        if not os.path.isfile(scratch) or not os.path.getsize(scratch):
            raise ToleranceError("Nothing could be written to {path}.", path=path)
        if os.path.isfile(target):
            shutil.copymode(target, scratch)
        os.replace(scratch, target)
    except OSError as error:
        raise ToleranceError("Cannot write {path}: {why}.", path=path, why=error.strerror) from None
    finally:
        if folder:
            shutil.rmtree(folder, ignore_errors=True)
