#!/usr/bin/env python3
"""Runs the conformance benches under GHDL. See README.md."""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
VHDL = HERE.parent / "vhdl"
OPTIONS = ["--std=08", "-fsynopsys", "-fexplicit", "-Wno-hide"]
REPORT = re.compile(r":\((?:report|assertion) (note|warning|error|failure)\): ?(.*)")

# GHDL's `std` cannot be replaced, and our `math_real` needs GHDL's in place of the engine, so these
# go into a library `bundled`. The others replace `ieee`. Both lists are in dependency order.
RENAMED = ["std/textio", "ieee/math_real", "ieee/math_complex"]
REPLACED = """std_logic_1164 std_logic_textio numeric_std numeric_bit numeric_std_unsigned
    numeric_bit_unsigned std_logic_arith std_logic_unsigned std_logic_signed std_logic_misc
    fixed_float_types fixed_generic_pkg fixed_pkg float_generic_pkg float_pkg""".split()

# This bench checks itself against known values, and GHDL's libraries fail it.
DEVIATIONS = "deviations"


def ghdl(folder, command, *arguments):
    run = subprocess.run(
        ["ghdl", command, *OPTIONS, *arguments], cwd=folder, capture_output=True, encoding="latin-1"
    )
    if run.returncode != 0:
        sys.exit(f"ghdl {command} {arguments[-1]} failed:\n{run.stdout[-900:]}{run.stderr[:3000]}")
    return run.stdout


def analyse(folder, library, name, text):
    (folder / name).write_text(text, encoding="latin-1")
    ghdl(folder, "-a", f"--work={library}", name)


def redirected(text):
    for unit in RENAMED:
        text = text.replace(unit.replace("/", "."), "bundled." + unit.split("/")[1])
    return "library bundled; " + text


def native_bodies(unit):
    """Stand-ins for the subprograms that Amsel's engine provides."""
    if unit == "std/textio":
        names = ["readline", "writeline"]
        return "".join(f"procedure {n}(file f : text; l : inout line) is begin end;" for n in names)
    if unit != "ieee/math_real":
        return ""
    bodies = ""
    declaration = (VHDL / f"{unit}.vhd").read_text()
    for header, name, formals in re.findall(r"(function (\S+)\((.*)\) return real);", declaration):
        actuals = ", ".join(formal.split(":")[0] for formal in formals.split(";"))
        bodies += f"{header} is begin return ieee.math_real.{name}({actuals}); end;"
    return bodies


def install(folder, library, unit):
    for path in (VHDL / f"{unit}.vhd", VHDL / f"{unit}-body.vhd"):
        if path.exists():
            text = redirected(path.read_text())
            text = re.sub(r' open \w+ is "STD_\w+"', "", text)
            text = text.replace("end package body;", native_bodies(unit) + "end package body;")
            analyse(folder, library, path.name, "library ieee; " + text)


def install_for(folder, package):
    """Compiles our packages in `folder`, where GHDL finds them before its own."""
    if any(unit.endswith("/" + package) for unit in RENAMED):
        for unit in RENAMED:
            install(folder, "bundled", unit)
    else:
        install(folder, "bundled", RENAMED[0])
        for unit in REPLACED:
            install(folder, "ieee", f"ieee/{unit}")
            if unit == package:
                break


def transcript(package, ours, generics=()):
    """Each note of a bench, followed by the other severities reported since the note before."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        text = (HERE / f"{package}.vhd").read_text()
        if ours:
            install_for(folder, package)
            text = redirected(text)
        analyse(folder, "work", "bench.vhd", text)
        output = ghdl(folder, "-r", f"{package}_bench", *generics)
    lines, severities = [], set()
    for severity, message in REPORT.findall(output):
        if severity == "note":
            lines.append(" ".join([message, *sorted(severities)]))
            severities.clear()
        else:
            severities.add(severity)
    return lines


def compare(package, rounds, seed):
    """Prints the first calls of each subprogram that differ, and returns whether all agree."""
    generics = [f"-grounds={rounds}", f"-gseed={seed}", "-gtrace=true"]
    expected = transcript(package, False, generics)
    found = transcript(package, True, generics)
    differences = {}
    for theirs, ours in zip(expected, found):
        if theirs != ours and " | " in theirs:
            differences.setdefault(theirs.split(" | ")[0], []).append((theirs, ours))
    for name, pairs in differences.items():
        print(f"{name}: {len(pairs)} differ")
        for theirs, ours in sorted(pairs, key=lambda pair: len(pair[0]))[:2]:
            _, operands, result = theirs.split(" | ")
            print(f"  {operands}\n    GHDL {result}\n    ours {ours.split(' | ')[-1]}")
    results = sum(" | " in line for line in expected)
    print(f"{package}: {sum(map(len, differences.values()))} of {results} results differ")
    return expected == found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["record", "check", "compare"])
    parser.add_argument("packages", nargs="*", help="default: all")
    parser.add_argument("--rounds", type=int, default=200, help="calls per subprogram to compare")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    agree = True
    for package in arguments.packages or sorted(path.stem for path in HERE.glob("*.vhd")):
        recorded = HERE / f"{package}.txt"
        if arguments.action == "check":
            same = transcript(package, True) == recorded.read_text().splitlines()
            print(f"{package}: {'ok' if same else 'differs'}")
            agree &= same
        elif package == DEVIATIONS:
            continue
        elif arguments.action == "record":
            recorded.write_text("\n".join(transcript(package, False)) + "\n")
        else:
            agree &= compare(package, arguments.rounds, arguments.seed)
    return 0 if agree else 1


if __name__ == "__main__":
    sys.exit(main())
