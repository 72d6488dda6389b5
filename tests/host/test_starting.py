import json
import subprocess

from toleranceworkbench.cli import freecad


def test_being_installed_loads_next_to_nothing(tmp_path):
    """The FreeCAD started here has the addon, as this one has."""
    code = "import sys, json; open('modules.json', 'w').write(json.dumps(list(sys.modules)))"
    (tmp_path / "report.py").write_text(code)
    command = [*freecad.find(False), tmp_path / "report.py"]
    subprocess.run(command, cwd=tmp_path, env=freecad.environment(), capture_output=True)
    modules = json.loads((tmp_path / "modules.json").read_text())
    ours = [
        each for each in modules if each.startswith(("toleranceworkbench", "numpy", "pint", "yaml"))
    ]
    assert sorted(ours) == ["toleranceworkbench", "toleranceworkbench.startup"]
