"""Lays out VUnit with OSVVM and Microwatt as projects that Amsel and vhdl_ls both read."""

import json
import os
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

RELEASES = ["vunit-hdl==4.7.1", "pythondata-cpu-microwatt==0.0.post1409"]

# Other versions of units that are kept, and the users of units that the wheels lack.
LEFT_OUT = re.compile(
    r"-body-93|_93-2002|2019p|_Aldec|Pkg_\w+_c\.|tb_com_codec|JSON-for-VHDL"
    r"|litedram/(generated/(?!sim/)|gen-src)|fpga/(top-|clk_gen_(?!bypass)|main_bram|fpga-)"
    r"|xilinx-mult|dmi_dtm_(dummy|ecp5)|sim_no_flash|^(foreign_)?random\.|sim_pp_uart"
    r"|(core_dram|core_flash|countbits|divider|multiply|plru|rotator)_tb"
)
# `work` is the same in every copy; the names of these libraries get the copy's number.
LIBRARIES = re.compile(
    rb"\b(vunit_lib|osvvm|unisim|tb_com_lib)\b(?=\s*[.;,])", re.IGNORECASE
)


@dataclass
class Project:
    root: Path
    lines: int


def sources(scratch: Path) -> Path:
    """The folder in which pip has put both releases."""
    folder = Path(os.environ.get("AMSEL_BENCH_SOURCES", scratch / "sources"))
    if not (folder / "pythondata_cpu_microwatt").is_dir():
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
        subprocess.run([*pip, "--target", str(folder), *RELEASES], check=True)
    return folder


def _library(design: str, path: Path) -> str:
    if design == "microwatt":
        return "unisim" if path.parts[0] == "sim-unisim" else "microwatt"
    if path.parts[0] == "osvvm":
        return "osvvm"
    return "tb_com_lib" if path.parts[:2] == ("com", "test") else "vunit_lib"


def lay_out(root: Path, installed: Path, designs: list[str]) -> Project:
    """One copy for each of `designs`, which are `vunit` or `microwatt`, in libraries of its own."""
    origins = {
        "vunit": installed / "vunit" / "vhdl",
        "microwatt": installed / "pythondata_cpu_microwatt" / "vhdl",
    }
    shutil.rmtree(root, ignore_errors=True)
    libraries: dict[str, list[str]] = {}
    lines = 0
    for copy, design in enumerate(designs):
        for origin in sorted(origins[design].rglob("*")):
            path = origin.relative_to(origins[design])
            path = path.with_name(path.name.replace(".vhdl.in", ".vhdl"))
            if path.suffix not in (".vhd", ".vhdl") or LEFT_OUT.search(path.as_posix()):
                continue
            text = origin.read_bytes().replace(b"logging_tb_lib", b"vunit_lib")
            text = text.replace(b"@hash@", b"0" * 14).replace(b"@dirty@", b"0")
            text = LIBRARIES.sub(rb"\1_%d" % copy, text)
            target = Path(f"{design}_{copy}") / path
            (root / target).parent.mkdir(parents=True, exist_ok=True)
            (root / target).write_bytes(text)
            libraries.setdefault(f"{_library(design, path)}_{copy}", []).append(target.as_posix())
            lines += text.count(b"\n")
    write_configuration(root, libraries)
    return Project(root, lines)


def write_configuration(root: Path, libraries: dict[str, list[str]]) -> None:
    entries = [f"{name}.files = {json.dumps(files)}\n" for name, files in libraries.items()]
    (root / "vhdl_ls.toml").write_text("[libraries]\n" + "".join(entries))
