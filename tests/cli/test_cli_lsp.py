"""The language server, through its protocol and through a real editor."""

import json
import os
import re
import shutil
import subprocess
import sys
from itertools import count
from pathlib import Path
from queue import Queue
from threading import Thread

import pytest

pytest.importorskip("pygls")

WRONG, RIGHT = "I recieved the letter.", "I received the letter."
TERM = "We drove to the stattion."
OWN = ".spacy-normalizer.toml"


class Editor:
    """A client that counts columns in UTF-16, as the protocol does unless told otherwise."""

    def __init__(self, root):
        self.root, self.texts, self.shown, self._ids, self._heard = root, {}, [], count(1), Queue()
        command = [sys.executable, "-m", "spacy_normalizer", "lsp", "--stdio"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=root)
        Thread(target=self._listen, daemon=True).start()
        self.ask("initialize", processId=None, rootUri=root.as_uri(), capabilities={})
        self.tell("initialized")

    def _listen(self):
        while header := self.process.stdout.readline():
            size = int(re.fullmatch(rb"Content-Length: (\d+)\r\n", header)[1])
            while self.process.stdout.readline().strip():
                pass
            self._heard.put(json.loads(self.process.stdout.read(size)))

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%b" % (len(body), body))
        self.process.stdin.flush()

    def _wait_for(self, is_wanted):
        while not is_wanted(message := self._heard.get(timeout=120)):
            assert "error" not in message, message
            if message.get("method") == "window/showMessage":
                self.shown.append(message["params"]["message"])
        return message

    def tell(self, method, **params):
        self._send(method=method, params=None if method == "exit" else params)

    def ask(self, method, **params):
        self._send(id=(number := next(self._ids)), method=method, params=params or None)
        return self._wait_for(lambda message: message.get("id") == number)["result"]

    def diagnostics(self, uri):
        return self._wait_for(lambda message: message.get("params", {}).get("uri") == uri)["params"][
            "diagnostics"
        ]

    def open(self, uri, text, language=""):
        self.texts[uri] = text
        self.tell(
            "textDocument/didOpen",
            textDocument={"uri": uri, "languageId": language, "version": 1, "text": text},
        )
        return self.diagnostics(uri)

    def change(self, uri, text):
        self.texts[uri] = text
        self.tell(
            "textDocument/didChange", textDocument={"uri": uri, "version": 2}, contentChanges=[{"text": text}]
        )

    def actions(self, uri, line=0, **context):
        selection = {"start": {"line": line, "character": 0}, "end": {"line": line, "character": 999}}
        context["diagnostics"] = []
        found = self.ask(
            "textDocument/codeAction", textDocument={"uri": uri}, range=selection, context=context
        )
        return {action["title"]: action for action in found}

    def edited(self, uri, action):
        text = self.texts[uri]
        for edit in reversed(action["edit"]["changes"][uri]):
            start, end = (offset(text, edit["range"][side]) for side in ("start", "end"))
            text = text[:start] + edit["newText"] + text[end:]
        return text

    def run(self, action):
        self.ask(
            "workspace/executeCommand", **{key: action["command"][key] for key in ("command", "arguments")}
        )


def offset(text, position):
    start = [0, *(match.end() for match in re.finditer("\r\n?|\n", text))][position["line"]]
    return start + len(text[start:].encode("utf-16-le")[: 2 * position["character"]].decode("utf-16-le"))


@pytest.fixture(scope="module")
def editor(tmp_path_factory):
    editor = Editor(tmp_path_factory.mktemp("workspace"))
    try:
        yield editor
        editor.ask("shutdown")
        editor.tell("exit")
        assert editor.process.wait(60) == 0
    finally:
        editor.process.kill()


@pytest.fixture
def folder(editor, request):
    """A project of its own in the workspace."""
    folder = editor.root / f"é {request.node.name.translate(dict.fromkeys(map(ord, '[]')))}"
    folder.mkdir()
    (folder / OWN).write_text('lang = "en"\n')
    editor.shown.clear()
    yield folder
    while editor.texts:
        uri, _ = editor.texts.popitem()
        editor.tell("textDocument/didClose", textDocument={"uri": uri})
        assert editor.diagnostics(uri) == []


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"], ids=["lf", "crlf", "cr"])
def test_an_error_is_explained_and_fixed_at_its_place(editor, folder, line_end):
    uri, text = (folder / "a.md").as_uri(), f"One\fpage.\u2028{line_end}{line_end}🙂 `teh` {WRONG}{line_end}"
    (found,) = editor.open(uri, text)
    assert found["range"] == {"start": {"line": 2, "character": 11}, "end": {"line": 2, "character": 19}}
    assert "received" in found["message"] and found["code"]
    assert editor.actions(uri, 0) == {}
    action = editor.actions(uri, 2)["Change to “received”"]
    assert action["isPreferred"] and editor.edited(uri, action) == text.replace(WRONG, RIGHT)


def test_an_edit_is_checked_and_an_action_is_for_the_newest_text(editor, folder):
    uri = (folder / "a.txt").as_uri()
    assert editor.open(uri, RIGHT) == []
    editor.change(uri, f"{RIGHT}\n\n{WRONG}")
    assert [one["range"]["start"]["line"] for one in editor.diagnostics(uri)] == [2]
    editor.change(uri, f"Yes. {WRONG}")
    assert editor.edited(uri, editor.actions(uri)["Change to “received”"]) == f"Yes. {RIGHT}"
    editor.tell("textDocument/didSave", textDocument={"uri": uri})
    assert len(editor.diagnostics(uri)) == 1


def test_fixing_all_gives_what_fix_does(editor, folder, cli):
    uri, text = (folder / "a.rst").as_uri(), f"The goverment\n=============\n\n{WRONG}\n"
    editor.open(uri, text)
    (action,) = editor.actions(uri, only=["source.fixAll"]).values()
    assert editor.edited(uri, action) == cli("fix a.rst", {"a.rst": text}).out
    assert editor.edited(uri, editor.actions(uri)["Change to “government”"]).startswith(
        f"The government\n{'=' * 14}\n"
    )


def test_a_word_is_added_where_the_settings_keep_them(editor, folder, cli):
    (folder / OWN).write_text('lang = "en"\nwords = "words.txt"\n')
    (folder / "words.txt").write_text("Zorbatrix")
    first, second = ((folder / name).as_uri() for name in ("a.txt", "b.md"))
    assert editor.open(first, TERM) and editor.open(second, TERM)
    editor.run(editor.actions(first)["Add “stattion” to words"])
    assert (folder / "words.txt").read_text() == "Zorbatrix\nstattion\n"
    assert editor.actions(first) == editor.actions(second) == {}


def test_settings_are_read_again_and_a_fault_in_them_is_shown_once(editor, folder):
    uri = (folder / "a.txt").as_uri()
    for settings, errors in ("treshold = 1", 0), ("treshold = 1", 0), ("", 1), ('exclude = ["*.txt"]', 0):
        (folder / OWN).write_text(f'lang = "en"\n{settings}')
        assert len(editor.open(uri, WRONG)) == errors
    assert len(editor.shown) == 1 and "try threshold" in editor.shown[0]


def test_only_the_comments_of_source_code_are_checked(editor, folder):
    uri, code = (folder / "a.py").as_uri(), f'text = "{WRONG}"\n# '
    assert len(editor.open(uri, code + WRONG)) == 1
    assert editor.edited(uri, editor.actions(uri, 1)["Change to “received”"]) == code + RIGHT


def test_what_is_not_read_is_told(editor, folder):
    (found,) = editor.open((folder / "a.html").as_uri(), f"<p>Fine.</p>\n<!-- {WRONG}\nMore.")
    assert found["message"].startswith("Not checked") and found["range"]["end"]["line"] == 1
    assert editor.open((folder / "a.yaml").as_uri(), f"a: {WRONG}") == []
    assert "structured data" in editor.shown[0]


def test_a_document_with_no_file_is_read_by_its_language(editor, folder):
    shutil.move(folder / OWN, editor.root)
    assert len(editor.open("untitled:1", f"`recieved` {WRONG}", "markdown")) == 1
    assert editor.open("untitled:2", WRONG, "cobol") == []
    (editor.root / OWN).unlink()


def test_a_missing_extra_says_what_to_install(cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "pygls", None)
    result = cli("lsp")
    assert result.status == 2 and 'pip install "spacy-normalizer[lsp]"' in result.err


NEOVIM = """
local function wait_for(count)
  assert(vim.wait(120000, function() return #vim.diagnostic.get(0) == count end, 20), "never " .. count)
end
local function take(title)
  vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title == title end })
end
vim.cmd("filetype on | edit docs/notes.md")
wait_for(1)
vim.fn.search("recieved")
take("Change to “received”")
wait_for(0)
vim.cmd("normal! Go\\rWe drove to the stattion.")
wait_for(1)
vim.fn.search("stattion")
take("Add “stattion” to words")
wait_for(0)
vim.cmd("write")
"""


@pytest.mark.skipif(not shutil.which("nvim"), reason="Neovim is not on the path")
def test_neovim_with_the_documented_set_up(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "editors.md").read_text("utf-8")
    is_old = 'if vim.fn.has("nvim-0.11") == 0 then os.exit(77) end\n'
    (tmp_path / "init.lua").write_text(
        is_old + re.search(r"```lua\n(.*?)```", page, re.S)[1] + NEOVIM, "utf-8"
    )
    for name in ".git", "docs":
        (tmp_path / name).mkdir()
    (tmp_path / "docs" / "notes.md").write_text(f"🙂 `teh` {WRONG}\n", "utf-8")
    environment = os.environ | {
        f"XDG_{name}_HOME": str(tmp_path / "home") for name in ("STATE", "CACHE", "DATA")
    }
    environment["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = ["nvim", "--clean", "--headless", "-l", "init.lua"]
    done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True, timeout=400)
    if done.returncode == 77:
        pytest.skip("Neovim is older than 0.11")
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "docs" / "notes.md").read_text("utf-8") == f"🙂 `teh` {RIGHT}\n\n{TERM}\n"
    assert (tmp_path / OWN).read_text() == 'words = ["stattion"]\n'
