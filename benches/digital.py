"""Digital designs against GHDL's LLVM back end. GHDL's compile time is left out; ours is not."""

import re
import shutil
import subprocess
from pathlib import Path

from measure import measure, print_table

SOURCES = Path(__file__).parent / "digital"
# Each design, with the ratio that it is meant to reach.
TARGETS = {"clocked": 3.0, "gates": 1.0, "algorithms": 1.0}


def results(output: str) -> list[str]:
    return re.findall(r"result (\w+)", output)


def run(amsel: Path, scratch: Path) -> bool:
    ghdl = shutil.which("ghdl-llvm")
    if ghdl is None:
        raise SystemExit("the digital benchmarks need `ghdl-llvm`")
    rows: list[list[object]] = []
    held = True
    for name, target in TARGETS.items():
        source, folder = SOURCES / f"{name}.vhd", scratch / name
        folder.mkdir(exist_ok=True)
        for step in (["-a", "--std=08", "-O2", str(source)], ["-e", "--std=08", "-O2", name]):
            subprocess.run([ghdl, *step], cwd=folder, check=True)
        theirs = measure([folder / name, "--ieee-asserts=disable-at-0"], folder)
        ours = measure([amsel, "sim", source, "--top", name, "--format", "json"], folder)
        agree = bool(results(ours.stdout)) and results(ours.stdout) == results(theirs.stdout)
        ratio = theirs.wall / ours.wall
        held &= agree and ratio >= target
        rows.append([
            name,
            f"{ours.wall:.3f}",
            f"{theirs.wall:.3f}",
            f"{ratio:.1f}",
            f"{target:g}",
            f"{ours.peak_mb:.0f} / {theirs.peak_mb:.0f}",
            "yes" if agree else "NO",
        ])
    print_table(["Design", "Amsel, s", "GHDL, s", "Ratio", "Target", "Peak MB", "Agree"], rows)
    return held
