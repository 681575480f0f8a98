"""Analysis against vhdl_lang and vhdl_ls, and how soon the editor gets its answers.

AMSEL_BENCH_VHDL_LS may name a folder that `setup-vhdl-ls` has filled, and AMSEL_BENCH_SOURCES one in
which pip has installed VUnit and Microwatt. Otherwise both are installed in the scratch folder.
"""

import os
import re
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from analysis_editor import Editor
from analysis_projects import Project, lay_out, sources, write_configuration
from measure import Measurement, measure, print_table

BENCHES = Path(__file__).resolve().parent
MODELS = BENCHES.parent / "tests" / "models" / "analog"
PREVIEWED = ["rc_step", "rlc_ring", "rectifier", "bouncing_ball", "relaxation_oscillator"]

SMALL_FILE = """\
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
  port (clk, reset : in std_logic; count : out unsigned(7 downto 0));
end entity;

architecture rtl of counter is
begin
  process (clk) is
  begin
    if rising_edge(clk) then
      count <= (others => '0') when reset = '1' else count + 1;
    end if;
  end process;
end architecture;
"""


def run(amsel: Path, scratch: Path) -> bool:
    peer = Path(os.environ.get("AMSEL_BENCH_VHDL_LS", scratch / "vhdl-ls")).resolve()
    subprocess.run([BENCHES / "setup-vhdl-ls", peer], check=True)
    installed = sources(scratch)
    vunit = lay_out(scratch / "vunit", installed, ["vunit"])
    microwatt = lay_out(scratch / "microwatt", installed, ["microwatt"])
    copies = lay_out(scratch / "copies", installed, ["vunit"] * 2 + ["microwatt"] * 4)
    tenfold = lay_out(scratch / "tenfold", installed, ["microwatt"] * 10)
    small = Project(scratch / "small", SMALL_FILE.count("\n"))
    small.root.mkdir(exist_ok=True)
    (small.root / "counter.vhd").write_text(SMALL_FILE)
    write_configuration(small.root, {"small": ["counter.vhd"]})
    cold = [
        ("VUnit with OSVVM", vunit, 1),
        ("Microwatt", microwatt, 1),
        ("Copies of both", copies, 1),
        ("One small file", small, 5),
    ]
    return all(
        [
            cold_checks(amsel, peer, cold),
            growth(amsel, microwatt, tenfold),
            answers(amsel, peer, copies, scratch),
        ]
    )


def verdict(holds: bool) -> str:
    return "yes" if holds else "NO"


def check(amsel: Path, project: Project) -> Measurement:
    """Fails if we find an error: the projects have none."""
    return measure([amsel, "check"], project.root, repeats=3 if project.lines > 1000 else 20)


def cold_checks(amsel: Path, peer: Path, work: list[tuple[str, Project, int]]) -> bool:
    """Each project comes with how many times faster we must be."""
    rows = []
    for name, project, factor in work:
        ours = check(amsel, project)
        command: list[str | Path] = [peer / "bin" / "vhdl_lang", "--config", "vhdl_ls.toml"]
        theirs = measure(command, project.root, repeats=3, check=False)
        # It also checks GHDL's `ieee` library, in which it misses two names.
        errors = re.findall(rf"^error.*\n *--> {re.escape(str(project.root))}", theirs.stdout, re.M)
        holds = theirs.wall >= factor * ours.wall and ours.peak_mb <= theirs.peak_mb
        rows.append(
            [
                name,
                f"{project.lines:,}",
                *(f"{it.wall:.3f} ({it.cpu:.3f})" for it in (ours, theirs)),
                f"{theirs.wall / ours.wall:.1f}",
                f"{ours.peak_mb:.0f} / {theirs.peak_mb:.0f}",
                f"0 / {len(errors)}",
                verdict(holds),
            ]
        )
    times = ["Amsel, s (CPU)", "vhdl_lang, s (CPU)", "Times faster"]
    print_table(["Cold check", "Lines", *times, "Peak MB", "Errors", "Target met"], rows)
    return all(row[-1] == verdict(True) for row in rows)


def growth(amsel: Path, once: Project, tenfold: Project) -> bool:
    small, large = check(amsel, once), check(amsel, tenfold)
    ratios = [large.wall / small.wall, large.cpu / small.cpu, large.peak_mb / small.peak_mb]
    holds = max(ratios) <= 12
    row = [f"{once.lines:,} to {tenfold.lines:,}", *(f"{it:.1f}" for it in ratios), verdict(holds)]
    print_table(["Ten times the lines", "Time", "CPU", "Memory", "Target met"], [row])
    return holds


def median_ms(action: Callable[[int], None], repeats: int, pause: float) -> float:
    """The pause before each round lets the server finish what it does in the background."""
    times = []
    for turn in range(repeats):
        time.sleep(pause)
        started = time.perf_counter()
        action(turn)
        times.append(time.perf_counter() - started)
    return statistics.median(times) * 1e3


def find(path: Path, text: str) -> tuple[int, int]:
    lines = enumerate(path.read_text(encoding="latin-1").split("\n"))
    return next((number, line.index(text)) for number, line in lines if text in line)


def comment_to_hover(server: Sequence[str | Path], copies: Project) -> float:
    """Nearly all of VUnit depends on `string_ops`. The hover is in a test bench at the far end."""
    package = copies.root / "vunit_0/string_ops/src/string_ops.vhd"
    bench = copies.root / "vunit_0/verification_components/test/tb_uart.vhd"
    line, place = find(package, "package string_ops is")[0] + 1, find(bench, "test_runner_setup")
    with Editor(server, copies.root) as editor:
        editor.open(package)
        editor.open(bench)

        def type_and_hover(turn: int) -> None:
            editor.type(package, line, f"-- note {turn}\n")
            if "test_runner_setup" not in str(editor.hover(bench, *place)):
                raise SystemExit(f"{server[0]} has no hover for `test_runner_setup`")

        editor.hover(bench, *place)
        time.sleep(3)
        return median_ms(type_and_hover, repeats=7, pause=0.5)


def keystroke_to_diagnostics(amsel: Path, copies: Project, name: str) -> float:
    """Misspells the target of an assignment in the middle of the file, and mends it again."""
    path = copies.root / name
    lines = path.read_text(encoding="latin-1").split("\n")
    later = range(len(lines) // 2, len(lines))
    line = next(number for number in later if re.match(r"\s+[\w.]+ := ", lines[number]))
    indent = lines[line][: -len(lines[line].lstrip())]
    with Editor([amsel, "lsp"], copies.root) as editor:
        editor.open(path)
        editor.diagnostics(path)

        def press(turn: int) -> None:
            is_slip = turn % 2 == 0
            editor.type(path, line, indent + "q" * is_slip, erased=len(indent) + (not is_slip))
            if any(it["severity"] == 1 for it in editor.diagnostics(path)) != is_slip:
                raise SystemExit(f"wrong diagnostics after a keystroke in {path}")

        time.sleep(3)
        return median_ms(press, repeats=20, pause=0.1)


def save_to_preview(amsel: Path, folder: Path, name: str) -> float:
    """The model's options as a test become its directive."""
    text = (MODELS / f"{name}.vhd").read_text()
    options = text.split("--@ sim ")[1].split("\n")[0]
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    path = folder / f"{name}.vhd"
    path.write_text(text.replace(f"entity {name} is", f"-- amsel: sim {options}\nentity {name} is"))
    with Editor([amsel, "lsp"], folder) as editor:
        editor.open(path)
        editor.diagnostics(path)

        def edit_and_save(turn: int) -> None:
            editor.type(path, 0, f"-- note {turn}\n")
            editor.notify("textDocument/didSave", {"textDocument": {"uri": path.as_uri()}})
            preview = editor.wait(lambda it: it.get("method") == "amsel/preview")["params"]
            if preview["status"] != "done" or not preview["traces"]:
                raise SystemExit(f"the preview of {name} failed: {preview['message']}")

        return median_ms(edit_and_save, repeats=5, pause=0.4)


def answers(amsel: Path, peer: Path, copies: Project, scratch: Path) -> bool:
    theirs = comment_to_hover([peer / "bin" / "vhdl_ls"], copies)
    ours = comment_to_hover([amsel, "lsp"], copies)
    timed = [(f"Comment in a package to hover (vhdl_ls: {theirs:.0f} ms)", ours, theirs / 20)]
    for name in ["microwatt_2/execute1.vhdl", "microwatt_2/fpu.vhdl"]:
        lines = (copies.root / name).read_bytes().count(b"\n")
        # The target is for 2,000 lines, and grows with a longer file.
        taken, most = keystroke_to_diagnostics(amsel, copies, name), 30 * max(1, lines / 2000)
        timed.append((f"Keystroke to diagnostics, {lines:,} lines", taken, most))
    for name in PREVIEWED:
        taken = save_to_preview(amsel, scratch / "preview", name)
        timed.append((f"Save to preview, {name}", taken, 100))
    rows = [[name, f"{ms:.1f}", f"{most:.0f}", verdict(ms <= most)] for name, ms, most in timed]
    print_table(["In the editor", "Median, ms", "At most", "Target met"], rows)
    return all(ms <= most for _, ms, most in timed)
