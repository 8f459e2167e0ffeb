"""Opens the workbook and the drawing of each project in openpyxl and ezdxf, and holds them to the JSON result.

    pip install openpyxl ezdxf
    python tests/peers/report_readers.py target/debug/dodome examples/cantilever.toml examples/gravity-wall.toml
"""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import openpyxl  # type: ignore[import-untyped]
from ezdxf import bbox
from ezdxf.filemanagement import readfile

Result = dict[str, Any]


def run(program: str, *arguments: str | Path) -> str:
    done = subprocess.run([program, *arguments, "--lang", "ja"], capture_output=True, encoding="utf-8", check=False)
    assert done.returncode in (0, 1, 3), done.stderr
    return done.stdout


def read_workbook(path: Path, result: Result) -> int:
    """Every value of the result is in the workbook as a number, and no cell is a formula."""
    book = openpyxl.load_workbook(path)
    assert all(cell.data_type != "f" for sheet in book for row in sheet.iter_rows() for cell in row)
    found = {row[8]: row[2] for row in book["全数値"].iter_rows(values_only=True)}
    for name, value in result["values"].items():
        cell = found[name]
        assert isinstance(cell, int | float) and math.isclose(cell, value["value"], rel_tol=1e-12), name
    return len(result["values"])


def read_drawing(path: Path, result: Result) -> int:
    """The file passes an audit, its Japanese is intact, and a temporary wall is as long as the result says."""
    drawing = readfile(path)
    audit = drawing.audit()
    assert not audit.errors and not audit.fixes, [entry.message for entry in audit.errors + audit.fixes][:5]
    space = drawing.modelspace()
    assert all(entity.dxf.layer != "0" and entity.dxf.layer in drawing.layers for entity in space)
    texts = "".join(text.dxf.text for text in space.query("TEXT"))
    assert "\ufffd" not in texts and result["title"] in texts
    if "wall.length" in result["values"]:
        assert "掘削底面" in texts
        height = bbox.extents(space.query('POLYLINE[layer=="WALL"]')).size.y
        assert math.isclose(height, 1000 * result["values"]["wall.length"]["value"], abs_tol=0.01), height
    return len(space)


def main(program: str, projects: list[str]) -> None:
    with tempfile.TemporaryDirectory() as folder:
        workbook, drawing = Path(folder, "計算書.xlsx"), Path(folder, "断面図.dxf")
        for project in projects:
            result = json.loads(run(program, "check", project, "--format", "json"))
            for path in (workbook, drawing):
                path.unlink(missing_ok=True)
                run(program, "report", project, "-o", path)
            print(f"{project}: {read_workbook(workbook, result)} values, {read_drawing(drawing, result)} entities")


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
