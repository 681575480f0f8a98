"""The language server's memory over 10,000 edits and 500 previews. It needs Linux's /proc."""

import shutil
from pathlib import Path

from analysis_editor import Editor
from measure import print_table

MODEL = Path(__file__).resolve().parent.parent / "examples" / "low_pass.vhd"
ROUNDS = 500
# From the end of the first tenth, when the caches are full, to the end.
ALLOWED_GROWTH = 1.1


def resident_mb(process: int) -> float:
    status = Path(f"/proc/{process}/status").read_text()
    return int(status.split("VmRSS:")[1].split()[0]) * 1024 / 1e6


def children(process: int) -> int:
    tasks = Path(f"/proc/{process}/task").glob("*/children")
    return sum(len(task.read_text().split()) for task in tasks)


def type_and_preview(editor: Editor, path: Path, line: int, number: int) -> None:
    """Replaces a declaration with one of a new name in 20 edits, most of which leave an error."""
    declaration = f"constant c{number:04} : real := {number:03}.5;"
    typed = len(declaration)
    for length in [*range(0, len(declaration), 2), *range(len(declaration) - 4, typed + 1)][-20:]:
        editor.type(path, line, declaration[:length], erased=typed)
        typed = length
        editor.diagnostics(path)
        editor.hover(path, line, 10)
    place = {"textDocument": {"uri": path.as_uri()}, "position": {"line": line, "character": 20}}
    for method in ["completion", "semanticTokens/full", "documentSymbol"]:
        editor.request(f"textDocument/{method}", place)
    editor.notify("textDocument/didSave", place)
    preview = editor.wait(lambda it: it.get("method") == "amsel/preview")["params"]
    if preview["status"] != "done":
        raise SystemExit(f"a preview failed: {preview['message']}")


def run(amsel: Path, scratch: Path) -> bool:
    path = Path(shutil.copy(MODEL, scratch))
    lines = path.read_text().splitlines()
    line = next(at for at, text in enumerate(lines) if text.startswith("architecture")) + 1
    rows: list[tuple[int, int, float]] = []
    with Editor([amsel, "lsp"], scratch) as editor:
        editor.open(path)
        editor.type(path, line, "\n")
        for done in range(1, ROUNDS + 1):
            type_and_preview(editor, path, line, done)
            if done % (ROUNDS // 10) == 0:
                rows.append((done * 20, done, round(resident_mb(editor.process), 1)))
        left = children(editor.process)
    print_table(["Edits", "Previews", "Resident MB"], rows)
    print(f"Processes left: {left}\n")
    return left == 0 and rows[-1][2] <= rows[0][2] * ALLOWED_GROWTH
