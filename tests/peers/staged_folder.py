"""`dodome check FOLDER --format json` on 400 variants of the wall that staged_opensees.py solves. Needs a Unix.

usage: python staged_folder.py DODOME
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

FILES = 400
WALL = Path(__file__).parent.parent / "references" / "elasto-plastic-jra.toml"


class Cost(NamedTuple):
    cpu_ms: float
    elapsed_ms: float
    megabytes: float


def check(program: str, path: Path, results: int) -> Cost:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        child = subprocess.Popen([program, "check", str(path), "--format", "json"], stdout=output)
        _, _, usage = os.wait4(child.pid, 0)
        elapsed = time.perf_counter() - start
        output.seek(0)
        if sum(1 for _ in output) != results:
            sys.exit("some projects gave no result")
    return Cost(1000 * (usage.ru_utime + usage.ru_stime), 1000 * elapsed, usage.ru_maxrss / 1024)


def main() -> None:
    program, text = sys.argv[1], WALL.read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for number in range(FILES):
            variant = text.replace("ei = 150000.0", f"ei = {100_000 + 250 * number}")
            (folder / f"{number:03}.toml").write_text(variant, encoding="utf-8")
        one = min(check(program, WALL, 1) for _ in range(5))
        many = min(check(program, folder, FILES) for _ in range(5))
    print(f"one file: {one.cpu_ms:.1f} ms of CPU time, {one.megabytes:.0f} MB")
    print(f"{FILES} files: {many.cpu_ms / FILES:.2f} ms of CPU time each, {many.elapsed_ms:.0f} ms in all, {many.megabytes:.0f} MB")


if __name__ == "__main__":
    main()
