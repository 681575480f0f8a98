"""Times whole processes and prints tables, for every benchmark."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Measurement:
    wall: float
    cpu: float
    peak_mb: float
    stdout: str


def measure(
    command: Sequence[str | Path], cwd: Path | None = None, repeats: int = 3, check: bool = True
) -> Measurement:
    """The quickest of `repeats` runs: other work on the machine can only add time."""
    runs = [_run_once(command, cwd, check) for _ in range(repeats)]
    return min(runs, key=lambda run: run.wall)


def _run_once(command: Sequence[str | Path], cwd: Path | None, check: bool) -> Measurement:
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        started = time.perf_counter()
        child = subprocess.Popen(
            command, cwd=cwd, stdin=subprocess.DEVNULL, stdout=output, stderr=errors
        )
        _, status, usage = os.wait4(child.pid, 0)
        wall = time.perf_counter() - started
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        stdout = output.read().decode(errors="replace")
        if check and child.returncode != 0:
            said = stdout[-2000:] + errors.read().decode(errors="replace")[-2000:]
            raise SystemExit(f"{' '.join(map(str, command))} failed:\n{said}")
    # The kernel never reports less than this interpreter held when it forked, some 10 MB.
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    peak_mb = usage.ru_maxrss * bytes_per_unit / 1e6
    return Measurement(wall, usage.ru_utime + usage.ru_stime, peak_mb, stdout)


def print_table(header: Sequence[str], rows: Sequence[Sequence[object]]) -> None:
    """As Markdown, so that it can go into the docs as it is."""
    cells = [list(header)] + [[str(cell) for cell in row] for row in rows]
    widths = [max(len(row[column]) for row in cells) for column in range(len(header))]
    cells.insert(1, ["-" * width for width in widths])
    for row in cells:
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")
    print(flush=True)
