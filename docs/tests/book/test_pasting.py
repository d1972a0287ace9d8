"""Every command on every page does the same when it is pasted into bash or into zsh.

The commands are typed into real interactive shells, in which each program is a stand-in
that notes its arguments and its input.
"""

import re
import shutil
import subprocess
import unittest

from miniature import ScratchTest, real_book

from book.pages.page import TOKEN

SCRIPT = ["bash", "--norc"]
PROMPTS = [["bash", "--norc", "-i"], ["zsh", "-f", "-i"]]
STAND_INS = """\
note() {
  local input=
  if [ -p /dev/stdin ]; then input=$(/bin/cat); fi
  /usr/bin/printf '%s\\0' "$(/usr/bin/printf '<%s>' "$@" "$input")" >>"$calls"
}
command_not_found_handle() { note "$@"; }
command_not_found_handler() { note "$@"; }
cd() { note cd "$@"; }
PATH=/nowhere
"""
PROGRAM_BY_PATH = re.compile(r"(?:^|[;&|] )([\w.-]+/[\w./-]+)")
COMMAND = re.compile(r"(\./run|rx|cmake|ctest|cp|git|python3) ")
# In a sentence, a command may have words that stand for the reader's own.
PLACEHOLDER = re.compile(r"\b(vN|[A-Z]{3,})\b(?!=)|…")


def commands_on(page):
    for token in TOKEN.finditer(page.text):
        lines = [line.strip() for line in (token["code"] or "").splitlines()]
        if token["language"] == "console":
            lines = [line[2:] for line in lines if line.startswith("$ ")]
        elif token["language"] not in ("sh", "bash", "shell", "zsh"):
            span = (token["span"] or "").replace("\n", " ")
            is_whole = COMMAND.match(span) and not PLACEHOLDER.search(span)
            before = page.text[:token.start()].rpartition("\n")[2]
            lines = [span.replace("\\|", "|") if before.startswith("|") else span]
            lines = lines if is_whole else []
        yield from ((page.place(token.start()), line) for line in lines if line)


@unittest.skipUnless(shutil.which("zsh"), "needs zsh")
class Pasting(ScratchTest):
    def calls(self, shell, commands):
        """For each command, what it ran. One that the shell never came to has None."""
        folder = self.root / " ".join(shell)
        shutil.rmtree(folder, ignore_errors=True)
        (folder / "calls").mkdir(parents=True)
        paths = {path for line in commands for path in PROGRAM_BY_PATH.findall(line)}
        typed = [STAND_INS, *(f'{path}() {{ note {path} "$@"; }}' for path in paths)]
        for number, command in enumerate(commands):
            typed += [f"calls=calls/{number}; : >$calls", command]
        (folder / "typed").write_text("\n".join(typed) + "\n")
        with (folder / "typed").open() as keyboard:
            subprocess.run(
                [shutil.which(shell[0]), *shell[1:]],
                cwd=folder,
                env={"HOME": str(self.root), "LC_ALL": "C.UTF-8", "TERM": "dumb"},
                stdin=keyboard,
                capture_output=True,
                start_new_session=True,  # Or it would read the real terminal.
                timeout=300,
            )
        return [
            sorted(file.read_bytes().split(b"\0")) if file.exists() else None
            for file in (folder / f"calls/{number}" for number in range(len(commands)))
        ]

    def faults(self, commands):
        """The commands that do something else at a prompt than in a script."""
        meant = self.calls(SCRIPT, commands)
        return {
            command
            for shell in PROMPTS
            for command, one, other in zip(commands, meant, self.calls(shell, commands))
            if one is None or one != other
        }

    def test_each_kind_of_fault_is_seen(self):
        for command in (
            "./run book   # build the book",
            "./run compare my-rx 3.1  # the book's code",
            "./run v3 match colou?r color",
            "rx match [a-z] a",
            'rx match "a!b" a',
            "rx match =a a",
            r"echo 'a\tb' | rx grep a",
        ):
            with self.subTest(command):
                self.assertEqual(self.faults(["rx match a a", command]), {command})

    def test_every_page(self):
        places = {
            command: place
            for page in real_book().pages
            for place, command in commands_on(page)
        }
        self.assertIn("./run book", places)
        faults = [f"{places[line]}: {line}" for line in self.faults(list(places))]
        self.assertFalse(faults, "\n" + "\n".join(sorted(faults)))
