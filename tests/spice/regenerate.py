#!/usr/bin/env python3
"""Runs ngspice on `circuits/NAME.cir` and stores its results as `circuits/NAME.ngspice`.

Usage: regenerate.py [NAME...]

Each circuit is a subcircuit `bench` with no pins. Its comments say what to record:

    *@ op PROBE...
    *@ tran STOP PROBE...           40 intervals
    *@ ac FIRST LAST PROBE...       13 frequencies
    *@ noise FIRST LAST NODE        13 frequencies

A comment `*= CARD` holds a card that ngspice runs in place of the next real one: an equivalent of
something that it lacks or gets wrong. `*! pspice` runs it in its PSpice mode.

A probe is a node, or `v1.i` for the current of a source or an inductor. A result file has a block
for each analysis: the options of `amsel sim`, and then the table that it should write.
"""

import bisect
import cmath
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

CIRCUITS = Path(__file__).parent / "circuits"
INTERVALS = 40
FREQUENCIES = 13
# Tight, and with short steps, so that the reference's own error does not count.
OPTIONS = ".options reltol=1e-5 vntol=1e-7 method=gear itl4=200"
STEPS = 40_000

Rows = list[list[float]]


def vector(probe: str) -> str:
    element = probe.removesuffix(".i")
    return f"v(x.{probe})" if element == probe else f"i({element[0]}.x.{element})"


def for_ngspice(circuit: Path) -> str:
    lines, is_replaced = [], False
    for line in circuit.read_text().splitlines():
        if line.startswith("*="):
            lines.append(line[2:].strip())
        elif not is_replaced:
            lines.append(line)
        is_replaced = line.startswith("*=")
    return "\n".join(lines)


def ngspice(circuit: Path, commands: list[str], vectors: list[str]) -> Rows:
    """One row for each point of each command: the sweep's value, then those of `vectors`."""
    with tempfile.TemporaryDirectory() as folder:
        netlist = for_ngspice(circuit)
        if "*! pspice" in netlist:
            Path(folder, ".spiceinit").write_text("set ngbehavior=psa\n")
        deck = [circuit.stem, "x bench", OPTIONS, netlist]
        deck += ["vnoise unused 0 dc 0 ac 1", ".control", "set wr_singlescale", "set appendwrite"]
        deck += ["set numdgt=12"]
        for command in commands:
            # Without the reset, ngspice 39 applies a diode's `m` once more for each command.
            deck += ["reset", command, f"wrdata out {' '.join(vectors)}"]
        Path(folder, "deck.cir").write_text("\n".join([*deck, ".endc", ".end", ""]))
        run = subprocess.run(["ngspice", "-b", "deck.cir"], cwd=folder, capture_output=True, text=True)
        said = (run.stdout + run.stderr).lower()
        if any(word in said for word in ["error", "unrecognized", "aborted", "too small"]):
            sys.exit(f"{circuit.name}: {commands[0]}\n{said}")
        lines = Path(folder, "out").read_text().splitlines()
    return [[float(word) for word in line.split()] for line in lines]


def resample(rows: Rows, time: float) -> list[float]:
    index = min(max(bisect.bisect_left(rows, time, key=lambda row: row[0]), 1), len(rows) - 1)
    before, after = rows[index - 1], rows[index]
    share = (time - before[0]) / (after[0] - before[0])
    return [a + share * (b - a) for a, b in zip(before, after)]


def polar(row: list[float]) -> list[float]:
    phasors = [complex(re, im) for re, im in zip(row[1::2], row[2::2])]
    return [row[0], *(part for it in phasors for part in (abs(it), math.degrees(cmath.phase(it))))]


def block(circuit: Path, analysis: str, words: list[str]) -> str:
    count = {"op": 0, "tran": 1, "ac": 2, "noise": 2}[analysis]
    limits, probes = [float(word) for word in words[:count]], words[count:]
    vectors, header = [vector(probe) for probe in probes], ["time", *probes]
    if analysis == "op":
        options, rows = "--op", [[0.0, *ngspice(circuit, ["op"], vectors)[0][1:]]]
    elif analysis == "tran":
        stop = limits[0]
        options = f"--stop {stop:g} --step {stop / INTERVALS:g}"
        # The step and the stop time of a `.tran` card give waveforms their defaults.
        card = re.search(r"^\.tran (.*)", circuit.read_text(), re.MULTILINE)
        times = card[1] if card else f"{stop / STEPS} {stop}"
        points = ngspice(circuit, [f"tran {times} 0 {stop / STEPS}"], vectors)
        rows = [resample(points, stop * it / INTERVALS) for it in range(INTERVALS + 1)]
    else:
        first, last = limits
        options = f"--{analysis} {first:g}:{last:g}:{FREQUENCIES}"
        hertz = [first * (last / first) ** (it / (FREQUENCIES - 1)) for it in range(FREQUENCIES)]
        if analysis == "ac":
            header = ["frequency", *(f"{part}({it})" for it in probes for part in ("mag", "phase"))]
            commands = [f"ac lin 1 {it} {it}" for it in hertz]
            rows = [polar(row) for row in ngspice(circuit, commands, vectors)]
        else:
            header = ["frequency", f"noise({probes[0]})"]
            commands = [f"noise {vectors[0]} vnoise lin 1 {it} {it}" for it in hertz]
            rows = ngspice(circuit, commands, ["onoise_spectrum"])
    lines = [options + "".join(f" --probe {probe}" for probe in probes), ",".join(header)]
    return "\n".join(lines + [",".join(f"{value:.6g}" for value in row) for row in rows]) + "\n"


def main() -> None:
    named = [CIRCUITS / f"{name}.cir" for name in sys.argv[1:]]
    for circuit in named or sorted(CIRCUITS.glob("*.cir")):
        requests = [it.split()[1:] for it in circuit.read_text().splitlines() if it.startswith("*@")]
        blocks = [block(circuit, analysis, words) for analysis, *words in requests]
        circuit.with_suffix(".ngspice").write_text("\n".join(blocks))


if __name__ == "__main__":
    main()
