"""Six circuits in Amsel and in ngspice, each at the cheapest settings that land within 0.5 %.

The reference is Amsel at a very tight tolerance on a fine grid, so ngspice's landing near it is the
check that the two agree. Each run writes all its solution points to a binary file, and is judged at
those points: its error is the worst of any probe, as a part of that probe's peak.

Amsel's tolerance is searched for in every run. The search for ngspice's settings takes minutes, so
they are stored, and only verified. `python3 benches/analog.py AMSEL [CIRCUIT...]` repeats it.
"""

import itertools
import shutil
import statistics
import sys
import tempfile
from array import array
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path

from measure import Measurement, measure, print_table

SOURCES = Path(__file__).resolve().parent / "analog"
ALLOWED_ERROR = 0.005
REFERENCE_ROWS = 200_000
TOLERANCES = [part * 10.0**-power for power in range(3, 10) for part in (100, 70, 50, 30, 20, 15)]


@dataclass(frozen=True)
class Settings:
    """Of ngspice. Its step is at most the run's length over `steps`."""

    method: str
    reltol: float
    steps: int

    def __str__(self) -> str:
        return f"{self.method}, {self.reltol:g}, {self.steps}"


@dataclass(frozen=True)
class Circuit:
    top: str
    stop: float
    # Each of Amsel's probes, and its node in the netlist.
    probes: dict[str, str]
    settings: Settings
    # The repeated part of the netlist, written out so that ngspice need not expand it.
    cards: Callable[[], Iterable[str]] = list


def ladder() -> Iterator[str]:
    for k in range(1, 2001):
        yield from (f"r{k} n{k - 1} n{k} 10", f"c{k} n{k} 0 1p")


def mesh(side: int = 30) -> Iterator[str]:
    for k in range(side * side):
        yield f"c{k} n{k} 0 100p"
        if k % side < side - 1:
            yield f"re{k} n{k} n{k + 1} 100"
        if k // side < side - 1:
            yield f"rs{k} n{k} n{k + side} 100"


def chain() -> Iterator[str]:
    return (f"x{k} n{k - 1} n{k} vdd inverter" for k in range(1, 101))


def taps(*nodes: int) -> dict[str, str]:
    return {name: f"n{node}" for name, node in zip(["near", "middle", "far"], nodes)}


CIRCUITS = [
    Circuit("ladder", 1e-3, taps(200, 1000, 2000), Settings("trap", 3e-4, 560), ladder),
    Circuit("mesh", 500e-6, taps(31, 465, 899), Settings("trap", 3e-2, 70), mesh),
    Circuit("multiplier", 0.2, {"middle": "s4", "output": "s8"}, Settings("trap", 1e-2, 8960)),
    Circuit("chain", 100e-9, taps(10, 50, 100), Settings("trap", 1e-4, 7680), chain),
    Circuit("converter", 10e-3, {"output": "load", "sensed": "sensed"}, Settings("trap", 1e-3, 50)),
    Circuit("amplifier", 0.2, {"middle": "first", "output": "load"}, Settings("trap", 1e-2, 6400)),
]

Columns = list["array[float]"]
Command = list[str | Path]


def read_raw(path: Path, names: Iterable[str]) -> Columns:
    """Time and the named columns of a binary SPICE raw file."""
    header, _, body = path.read_bytes().partition(b"Binary:\n")
    listed = header.decode().split("\nVariables:\n")[1].splitlines()
    found = [line.split()[1].removeprefix("v(").removesuffix(")") for line in listed]
    values = array("d", body)
    return [values[found.index(name) :: len(found)] for name in ["time", *names]]


class Trial:
    """Runs one circuit in either simulator, and judges the results."""

    def __init__(self, circuit: Circuit, amsel: Path, scratch: Path) -> None:
        self.circuit, self.amsel = circuit, amsel
        self.results = scratch / f"{circuit.top}.raw"
        step = f"{circuit.stop / REFERENCE_ROWS:e}"
        measure(amsel_command(amsel, circuit, 1e-8, self.results) + ["--step", step], repeats=1)
        self.reference = read_raw(self.results, circuit.probes)[1:]

    def error(self, names: Iterable[str]) -> float:
        if not self.results.exists():
            return float("inf")
        times, *columns = read_raw(self.results, names)
        if not times or times[-1] < 0.999 * self.circuit.stop:
            return float("inf")
        worst = 0.0
        for column, exact in zip(columns, self.reference):
            peak = max(map(abs, exact))
            for time, value in zip(times, column):
                position = time / self.circuit.stop * REFERENCE_ROWS
                row = min(int(position), len(exact) - 2)
                expected = exact[row] + (position - row) * (exact[row + 1] - exact[row])
                worst = max(worst, abs(value - expected) / peak)
        return worst

    def run_amsel(self, reltol: float) -> float:
        measure(amsel_command(self.amsel, self.circuit, reltol, self.results), repeats=1)
        return self.error(self.circuit.probes)

    def run_ngspice(self, settings: Settings) -> tuple[Measurement, float]:
        self.results.unlink(missing_ok=True)
        command = ngspice_command(self.circuit, settings, self.results)
        return measure(command, repeats=1, check=False), self.error(self.circuit.probes.values())

    def loosest_tolerance(self) -> tuple[float, float]:
        """With the error that it gives."""
        for reltol in TOLERANCES:
            error = self.run_amsel(reltol)
            if error <= ALLOWED_ERROR:
                break
        return reltol, error

    def cheapest_settings(self) -> Settings | None:
        """Tries ever shorter steps with each method and tolerance, until they fit or cost more."""
        best, least = None, 20.0
        tolerances = [1e-3, 1e-4, 1e-2, 1e-1, 3e-2, 3e-3, 3e-4, 3e-5, 1e-5, 1e-6]
        for method, reltol in itertools.product(["trap", "gear"], tolerances):
            coarse = Settings(method, reltol, 50)
            while True:
                spent, error = self.run_ngspice(coarse)
                if error <= ALLOWED_ERROR or spent.cpu > least or coarse.steps > 10**7:
                    break
                coarse = replace(coarse, steps=coarse.steps * (4 if spent.cpu < least / 8 else 2))
            for part in [1.0, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3]:
                if error > ALLOWED_ERROR or spent.cpu * part > 1.5 * least:
                    break
                settings = replace(coarse, steps=round(coarse.steps * part))
                if part < 1.0:
                    spent, error = self.run_ngspice(settings)
                if error <= ALLOWED_ERROR and spent.cpu < least:
                    best, least = settings, spent.cpu
                if coarse.steps == 50:
                    break
        return best


def amsel_command(amsel: Path, circuit: Circuit, reltol: float, results: Path) -> Command:
    command: Command = [amsel, "sim", SOURCES / f"{circuit.top}.vhd", SOURCES / "devices.vhd"]
    command += ["--top", circuit.top, "--stop", f"{circuit.stop:e}", "--reltol", f"{reltol:g}"]
    return command + [f"--probe={name}" for name in circuit.probes] + ["-o", results]


def ngspice_command(circuit: Circuit, settings: Settings, results: Path) -> Command:
    """Writes the whole netlist beside the results."""
    netlist, longest = results.with_suffix(".cir"), circuit.stop / settings.steps
    cards = [
        (SOURCES / f"{circuit.top}.cir").read_text(),
        *circuit.cards(),
        f".options method={settings.method} reltol={settings.reltol:g} noinit noacct",
        f".save {' '.join(f'v({node})' for node in circuit.probes.values())}",
        f".tran {longest:e} {circuit.stop:e} 0 {longest:e}",
        ".end\n",
    ]
    netlist.write_text("\n".join(cards))
    return ["ngspice", "-b", "-n", "-r", results, netlist]


def verify(circuit: Circuit, amsel: Path, scratch: Path) -> tuple[float, float, float]:
    """Amsel's tolerance, its error, and that of ngspice."""
    trial = Trial(circuit, amsel, scratch)
    return *trial.loosest_tolerance(), trial.run_ngspice(circuit.settings)[1]


def compare(amsel: Path, scratch: Path) -> bool:
    rows, ratios, agree = [], [], True
    for circuit in CIRCUITS:
        # The reference stays out of this process, since a child's peak is never below its parent's.
        with ProcessPoolExecutor(1) as pool:
            reltol, our_error, their_error = pool.submit(verify, circuit, amsel, scratch).result()
        results = scratch / f"{circuit.top}.raw"
        ours = measure(amsel_command(amsel, circuit, reltol, results), repeats=5)
        theirs = measure(ngspice_command(circuit, circuit.settings, results), repeats=5)
        agree &= max(our_error, their_error) <= ALLOWED_ERROR
        ratios.append(theirs.wall / ours.wall)
        rows.append(
            [circuit.top, f"{reltol:g}", f"{our_error:.2%}", *cost(ours)]
            + [str(circuit.settings), f"{their_error:.2%}", *cost(theirs), f"{ratios[-1]:.1f}"]
        )
    figures = ["Error", "ms", "MB"]
    header = ["Circuit", "Amsel: reltol", *figures, "ngspice: method, reltol, steps", *figures]
    print_table([*header, "Times faster"], rows)
    mean = statistics.geometric_mean(ratios)
    print(f"Geometric mean: {mean:.2f} times faster. Least: {min(ratios):.2f}.\n")
    if not agree:
        print(f"An error is above {ALLOWED_ERROR:.1%}, so the answers do not agree.\n")
    return agree and mean >= 3.0 and min(ratios) >= 1.0


def cost(measurement: Measurement) -> list[str]:
    return [f"{1e3 * measurement.wall:.0f}", f"{measurement.peak_mb:.0f}"]


def scale(amsel: Path, scratch: Path) -> bool:
    def ladder_of(sections: int, stop: float) -> Measurement:
        command = amsel_command(amsel, replace(CIRCUITS[0], stop=stop), 1e-3, scratch / "scale.raw")
        return measure(command + ["-g", f"sections={sections}"])

    stop = CIRCUITS[0].stop
    base, large, long = ladder_of(2000, stop), ladder_of(20_000, stop), ladder_of(2000, 10 * stop)
    cases = {"2,000 sections": base, "20,000 sections": large, "Ten times the stop time": long}
    rows = [
        [name, *cost(case), f"{case.wall / base.wall:.1f}", f"{case.peak_mb / base.peak_mb:.1f}"]
        for name, case in cases.items()
    ]
    print_table(["Ladder at reltol 0.001", "ms", "MB", "Times the time", "Times the memory"], rows)
    is_linear = large.wall <= 12.0 * base.wall and large.peak_mb <= 12.0 * base.peak_mb
    return is_linear and long.peak_mb <= 1.05 * base.peak_mb


def run(amsel: Path, scratch: Path) -> bool:
    if shutil.which("ngspice") is None:
        print("ngspice is not installed.\n")
        return False
    return all([compare(amsel, scratch), scale(amsel, scratch)])


def search(amsel: Path, names: list[str]) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for circuit in CIRCUITS:
            if circuit.top in names or not names:
                settings = Trial(circuit, amsel, Path(scratch)).cheapest_settings()
                print(f"{circuit.top}: {settings!r}", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    search(Path(sys.argv[1]).resolve(), sys.argv[2:])
