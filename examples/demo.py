"""Build the demo's parts, annotate them and draw them: python examples/demo.py FOLDER"""

import subprocess
import sys
from pathlib import Path

from toleranceworkbench.cli import freecad
from toleranceworkbench.cli.main import main

HERE = Path(__file__).resolve().parent

folder = Path(sys.argv[1]).resolve()
(folder / "bare").mkdir(parents=True, exist_ok=True)
for old in (folder / "bare").glob("*.FCStd"):
    old.unlink()
subprocess.run(
    [*freecad.find(gui=False), "-P", HERE, HERE / "build_parts.py"],
    cwd=folder / "bare",
    env=freecad.environment(),
    stdin=subprocess.DEVNULL,
    stdout=subprocess.DEVNULL,
    check=True,
)
for name in ("shaft", "housing"):
    model = f"{folder / name}.FCStd"
    for words in (
        ["annotate", f"{folder / 'bare' / name}.FCStd", f"{HERE / name}.yaml", "-o", model],
        ["check", model],
        ["picture", model, "-o", f"{folder / name}.png"],
        ["drawing", model, "-o", model],
        ["drawing", model, "-o", f"{folder / name}.pdf"],
    ):
        print("$ tolwb", *words, flush=True)
        if status := main(words):
            sys.exit(status)
