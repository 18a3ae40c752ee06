"""Drives headless Chromium through a pipe, with no network."""

import base64
import json
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any, TypeAlias

from desktop import CHROMIUM, CHROMIUM_OFFLINE, NO_BUS
from harness import TIMEOUT_SECONDS, require

Json: TypeAlias = Any

OPTIONS = "--headless --no-sandbox --disable-gpu --disable-dev-shm-usage --remote-debugging-pipe".split()


class Tab:
    def __init__(self, commands: IO[bytes], replies: IO[bytes]) -> None:
        self._commands, self._replies, self._unread, self._count = commands, replies, b"", 0
        self._session: dict[str, str] = {}
        self.events: list[dict[str, Any]] = []
        target = self.send("Target.createTarget", url="about:blank")["targetId"]
        self._session = {"sessionId": self.send("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]}
        for domain in "Page", "Runtime", "Log", "Network":
            self.send(f"{domain}.enable")
        self.send("Emulation.setDeviceMetricsOverride", width=1440, height=900, deviceScaleFactor=1, mobile=False)

    def _receive(self) -> dict[str, Any]:
        while b"\0" not in self._unread:
            more = self._replies.read(1 << 20)
            require(more, "Chromium has gone")
            self._unread += more
        text, self._unread = self._unread.split(b"\0", 1)
        message: dict[str, Any] = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def send(self, method: str, **parameters: object) -> Json:
        self._count += 1
        message = {"id": self._count, "method": method, "params": parameters} | self._session
        self._commands.write(json.dumps(message).encode() + b"\0")
        while (reply := self._receive()).get("id") != self._count:
            pass
        require("result" in reply, f"{method} failed: {reply}")
        return reply["result"]

    def open(self, page: Path) -> None:
        self.events.clear()
        self.send("Page.navigate", url=page.as_uri())
        while not any(event["method"] == "Page.loadEventFired" for event in self.events):
            self._receive()

    def value(self, expression: str) -> Json:
        """Evaluates JavaScript, and waits if it gives a promise."""
        reply = self.send("Runtime.evaluate", expression=expression, awaitPromise=True, returnByValue=True)
        require("exceptionDetails" not in reply, f"{expression} failed: {reply}")
        return reply["result"].get("value")

    def press(self, key: str) -> None:
        self.send("Input.dispatchKeyEvent", type="keyDown", key=key)

    def click(self, selector: str, across: float = 0.5, down: float = 0.5) -> None:
        self.value("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
        box = self.value(f"document.querySelector({json.dumps(selector)}).getBoundingClientRect().toJSON()")
        x, y = box["x"] + across * box["width"], box["y"] + down * box["height"]
        for action in "mousePressed", "mouseReleased":
            self.send("Input.dispatchMouseEvent", type=action, x=x, y=y, button="left", clickCount=1)

    def screenshot(self, file: Path) -> None:
        file.write_bytes(base64.b64decode(self.send("Page.captureScreenshot")["data"]))


@contextmanager
def chromium(folder: Path) -> Iterator[Tab]:
    # Chromium reads commands from descriptor 3 and answers on 4.
    shell = ["timeout", str(TIMEOUT_SECONDS), "sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1', "sh"]
    command = [*shell, CHROMIUM, *CHROMIUM_OFFLINE, *OPTIONS, f"--user-data-dir={folder}/profile"]
    environment = NO_BUS | {"HOME": str(folder), "PATH": "/usr/bin:/bin"}
    pipe = subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, bufsize=0, env=environment) as browser:
        assert browser.stdin and browser.stdout
        try:
            yield Tab(browser.stdin, browser.stdout)
        finally:
            browser.terminate()
