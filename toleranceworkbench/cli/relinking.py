"""Keeping a document's links to other files when it is written into another folder.

FreeCAD saves each path as it has read it, relative to the folder that the document came from.
"""

from __future__ import annotations

import html
import os
import re
import zipfile

from ..core.errors import ToleranceError

_LINK = re.compile(r'(<XLink\w*\s+file=")([^"]+)')
_FILE_PROPERTY = re.compile(r'(type="App::PropertyFile"[^>]*>\s*<String value=")([^"]+)')


def relink(written: str, model: str, output: str) -> None:
    """Mend the paths in `written`, which has been made from `model` and will become `output`."""
    before, after = (os.path.dirname(os.path.abspath(each)) for each in (model, output))
    # ".." from a folder that has two names leads to two places.
    is_plain = os.path.realpath(output) == os.path.abspath(output)
    is_moved = os.path.realpath(before) != os.path.dirname(os.path.realpath(output))

    def moved(found: re.Match[str]) -> str:
        path = html.unescape(found[2])
        target = os.path.normpath(os.path.join(before, path))
        if found.re is _LINK and os.path.realpath(target) == os.path.realpath(output):
            raise ToleranceError("The model links to {path}; name another output.", path=output)
        if not is_moved or os.path.isabs(path) or "://" in path:
            return found[0]
        if found.re is _FILE_PROPERTY and not os.path.isfile(target):
            return found[0]  # it need not be meant from the document's folder
        if is_plain and os.path.splitdrive(target)[0] == os.path.splitdrive(after)[0]:
            target = os.path.relpath(target, after)
        return found[1] + html.escape(target.replace(os.sep, "/"))

    with zipfile.ZipFile(written) as archive:
        text = archive.read("Document.xml").decode("utf-8", "surrogateescape")
        mended = _FILE_PROPERTY.sub(moved, _LINK.sub(moved, text))
        if mended == text:
            return
        members = {name: archive.read(name) for name in archive.namelist()}
    members["Document.xml"] = mended.encode("utf-8", "surrogateescape")
    with zipfile.ZipFile(written, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():  # FreeCAD reads them in this order
            archive.writestr(name, data)
