"""Runs a program on the release's examples, pack and plugins, and looks for every JSON id that the release gave.

The ids are in ids.txt, which --record writes when it is given the release's own program.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

LIST = Path(__file__).with_name("ids.txt")
HEADING = "# Written by ids.py --record. Each [list of runs] is followed by the ids that just those runs gave."
STANDARDS = ["aij-2002", "jra-1999", "jswa-1992", "railway-2001", "tottori-slope"]
BAD_INPUT = 2

# The name of a run, the kind of id, and the id.
Id = tuple[str, str, str]


def runs(examples: Path, libraries: Path) -> dict[str, list[str]]:
    """The arguments of each run, by its name."""

    def check(project: str, *options: str | Path) -> list[str]:
        return ["check", str(examples / f"{project}.toml"), "--details", *map(str, options)]

    named = {standard: ["standards", standard] for standard in STANDARDS}
    for file in sorted(examples.rglob("*.toml")):
        if file.stem not in ("pack", "shared") and file.parent.name != "rust-plugin":
            named[file.stem] = ["check", str(file), "--details"]
            named[f"{file.stem}@"] = ["compare", str(file)]
    plugins = {"2026": examples / "pack.toml", "rust": libraries / "libacme_plugin.so", "c": libraries / "libacme_c.so"}
    for project in ("cantilever", "strutted"):
        for name, plugin in plugins.items():
            named[f"{project}+acme-{name}"] = check(project, "--plugin", plugin, "--standard", f"acme-{name}")
    for project in ("cantilever", "soldier-pile", "strutted", "anchored", "staged", "tie-rod"):
        library = libraries / "libdodome_jra_1999.so"
        named[f"{project}+jra"] = check(project, "--no-builtin", "--plugin", library, "--standard", "jra-1999")
    for project in ("gravity-wall", "catch-wall", "leaning-wall", "slope"):
        library = libraries / "libdodome_tottori_slope_plugin.so"
        named[f"{project}+tottori"] = check(project, "--no-builtin", "--plugin", library)
    return named


def ids(run: str, result: dict[str, Any]) -> Iterator[Id]:
    """The ids of a result, a comparison with its results, or a standard."""
    for kind in ("values", "choices", "checks", "rules", "tables", "profiles", "scopes"):
        for item in result.get(kind, []):
            if isinstance(item, str):
                yield run, kind, item
                continue
            name = item["prefix"] or "." if kind == "scopes" else item["id"]
            yield run, kind, name
            for part in item.get("columns", []) + item.get("curves", []):
                yield run, kind, f"{name}/{part['id']}"
            # A plugin that loads but leaves its checks open has not answered.
            if "+" in run and item.get("verdict") in ("ok", "ng"):
                yield run, "decided", name
    yield from ((run, "keys", key) for key in result)
    for standard, column in result.get("results", {}).items():
        yield from ids(run + standard.split("-")[0], column)


def gather(program: Path, named: dict[str, list[str]]) -> set[Id]:
    with tempfile.TemporaryDirectory() as settings:
        # The user's own plugins must take no part.
        environment = os.environ | {"XDG_CONFIG_HOME": settings, "DODOME_PLUGIN_PATH": "", "DODOME_LANG": "en"}

        def one(run: str) -> list[Id]:
            command = [str(program), *named[run], "--format", "json"]
            done = subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)
            if done.returncode == BAD_INPUT or not done.stdout:
                sys.exit(f"{' '.join(command)} gave no result:\n{done.stderr}")
            return list(ids(run, json.loads(done.stdout)))

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            return {found for each in pool.map(one, named) for found in each}


def record(found: set[Id]) -> None:
    givers: dict[tuple[str, str], list[str]] = defaultdict(list)
    for run, kind, name in sorted(found):
        givers[kind, name].append(run)
    groups: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for (kind, name), each in sorted(givers.items()):
        groups[" ".join(each)][kind].append(name)
    lines = [HEADING]
    for group, kinds in sorted(groups.items()):
        lines += [f"[{group}]", *("\t".join([kind, *names]) for kind, names in kinds.items())]
    LIST.write_text("\n".join(lines) + "\n", encoding="utf-8")


def promised() -> Iterator[Id]:
    group: list[str] = []
    for line in LIST.read_text(encoding="utf-8").splitlines()[1:]:
        if line.startswith("["):
            group = line.strip("[]").split()
        else:
            kind, *names = line.split("\t")
            yield from ((run, kind, name) for run in group for name in names)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("program", "examples", "libraries"):
        parser.add_argument(name, type=Path)
    parser.add_argument("--record", action="store_true")
    arguments = parser.parse_args()
    found = gather(arguments.program, runs(arguments.examples, arguments.libraries))
    if arguments.record:
        record(found)
    wanted = set(promised())
    lost: dict[str, list[str]] = defaultdict(list)
    for run, kind, name in sorted(wanted - found):
        lost[f"{kind} {name}"].append(run)
    if lost or not wanted:
        sys.exit("\n".join(["These ids are no longer given:", *(f"{it}: {' '.join(lost[it])}" for it in lost)]))
    print(f"all {len(wanted)} ids of {len({run for run, _, _ in wanted})} results are still given")


if __name__ == "__main__":
    main()
