"""As much of an LSP client as it takes to time a language server."""

import json
import queue
import subprocess
import threading
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

Message = dict[str, Any]

PATIENCE_SECONDS = 300


class Editor:
    def __init__(self, command: Sequence[str | Path], root: Path) -> None:
        pipe = subprocess.PIPE
        self._server = subprocess.Popen(
            command, cwd=root, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL
        )
        self._inbox: queue.Queue[Message | None] = queue.Queue()
        self._requests = 0
        self.process = self._server.pid
        self._versions: dict[Path, int] = {}
        threading.Thread(target=self._read, daemon=True).start()
        capabilities = {"textDocument": {"publishDiagnostics": {"relatedInformation": True}}}
        self.request("initialize", {"rootUri": root.as_uri(), "capabilities": capabilities})
        self.notify("initialized", {})

    def __enter__(self) -> "Editor":
        return self

    def __exit__(self, *_: object) -> None:
        self._server.kill()
        self._server.wait()

    def _read(self) -> None:
        output = self._server.stdout
        assert output
        while header := output.readline():
            if header.lower().startswith(b"content-length:"):
                while output.readline().strip():
                    pass
                self._inbox.put(json.loads(output.read(int(header.split(b":")[1]))))
        self._inbox.put(None)

    def _send(self, message: Message) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        assert self._server.stdin
        self._server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self._server.stdin.flush()

    def notify(self, method: str, params: Message) -> None:
        self._send({"method": method, "params": params})

    def request(self, method: str, params: Message) -> Any:
        self._requests += 1
        self._send({"id": self._requests, "method": method, "params": params})
        reply = self.wait(lambda it: it.get("id") == self._requests and "method" not in it)
        return reply.get("result")

    def wait(self, is_wanted: Callable[[Message], bool]) -> Message:
        while message := self._inbox.get(timeout=PATIENCE_SECONDS):
            if is_wanted(message):
                return message
            if "id" in message and "method" in message:
                self._send({"id": message["id"], "result": None})
        raise SystemExit(f"{self._server.args!r} ended unexpectedly")

    def open(self, path: Path) -> None:
        self._versions[path] = 1
        text = path.read_text(encoding="latin-1")
        document = {"uri": path.as_uri(), "languageId": "vhdl", "version": 1, "text": text}
        self.notify("textDocument/didOpen", {"textDocument": document})

    def type(self, path: Path, line: int, text: str, erased: int = 0) -> None:
        """Replaces the first `erased` characters of a line."""
        self._versions[path] += 1
        start, end = ({"line": line, "character": column} for column in (0, erased))
        self.notify(
            "textDocument/didChange",
            {
                "textDocument": {"uri": path.as_uri(), "version": self._versions[path]},
                "contentChanges": [{"range": {"start": start, "end": end}, "text": text}],
            },
        )

    def hover(self, path: Path, line: int, column: int) -> Any:
        position = {"line": line, "character": column}
        return self.request(
            "textDocument/hover", {"textDocument": {"uri": path.as_uri()}, "position": position}
        )

    def diagnostics(self, path: Path) -> list[Message]:
        """Waits for those of the file's latest version."""

        def is_latest(message: Message) -> bool:
            params = message.get("params", {})
            return (
                message.get("method") == "textDocument/publishDiagnostics"
                and params["uri"] == path.as_uri()
                and params.get("version") == self._versions[path]
            )

        return list(self.wait(is_latest)["params"]["diagnostics"])
