"""The rx command as a real process: files, pipes, terminals, memory and signals.

It runs $RX_BUILD/encore/rx, where RX_BUILD is build/all unless set.
"""
import itertools
import os
import pty
import re
import select
import shlex
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("RX_BUILD", ROOT / "build/all")).resolve()
RX = str(BUILD / "encore/rx")
PIPE = subprocess.PIPE
PATIENCE = 60  # Seconds after which a process counts as stuck.


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def run_program(self, *words, env=None, **options):
        options = {"stdout": PIPE, "stderr": PIPE, **options}
        return subprocess.run(
            words, cwd=self.folder, timeout=PATIENCE, env={**os.environ, **(env or {})},
            **options)

    def rx(self, *words, **options):
        return self.run_program(RX, *words, **options)

    def start(self, *words, **options):
        process = subprocess.Popen(
            [RX, *words], cwd=self.folder, stdin=PIPE, stdout=PIPE, stderr=PIPE,
            **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def assert_result(self, result, output, status=0, errors=b""):
        self.assertEqual(
            (result.stdout, result.returncode, result.stderr), (output, status, errors))


class Files(CommandTest):
    def test_any_saving_path_and_locale(self):
        name = "мои файлы 中.txt"
        for encoding, end in itertools.product(
                ["utf-8", "utf-16-le", "utf-16-be"], ["\n", "\r\n", "\r"]):
            with self.subTest(encoding=encoding, end=end):
                text = "\ufeff" + end.join(["café 𝄞", "tea", "CAFÉ 𝄞"])
                (self.folder / name).write_bytes(text.encode(encoding))
                self.assert_result(
                    self.rx("grep", "-in", "^café .$", name, env={"LC_ALL": "C"}),
                    "1:café 𝄞\n3:CAFÉ 𝄞\n".encode())

    def test_other_files_are_searched_after_a_bad_one(self):
        (self.folder / "folder").mkdir()
        (self.folder / "file").write_text("a\n")
        self.assert_result(
            self.rx("grep", "a", "missing", "folder", "file"), b"file:a\n", 2,
            b"rx: missing: No such file or directory\nrx: folder: Is a directory\n")

    def test_the_output_is_not_read_back(self):
        log = self.folder / "log"
        log.write_text("a\n")
        with log.open("ab") as output:
            result = self.rx("grep", "a", "log", stdout=output)
        self.assertEqual((result.returncode, log.read_text()), (2, "a\n"))
        self.assertIn(b"same file", result.stderr)


class Streams(CommandTest):
    def test_lines_are_answered_as_they_arrive(self):
        process = self.start("grep", "-n", "a", bufsize=0)
        for sent, answer in [(b"a\n", b"1:a\n"), (b"b\na\r\na", b"3:a\n"),
                             (b"b\nun", b"4:ab\n")]:
            process.stdin.write(sent)
            self.assertTrue(select.select([process.stdout], [], [], PATIENCE)[0])
            self.assertEqual(process.stdout.read(100), answer)

    def test_reading_stops_once_the_answer_is_known(self):
        for flag, answer in ("-q", b""), ("-l", b"(standard input)\n"), ("-m1", b"a\n"):
            process = self.start("grep", flag, "a", bufsize=0)
            process.stdin.write(b"b\na\n")
            self.assertEqual((process.wait(PATIENCE), process.stdout.read()), (0, answer))

    def test_a_closed_pipe_ends_quietly(self):
        (self.folder / "file").write_text("a\n" * 1_000_000)
        # Python ignores SIGPIPE, and a child inherits that unless it is restored.
        for restore, status in [(True, -signal.SIGPIPE), (False, 0)]:
            process = self.start("grep", "a", "file", restore_signals=restore)
            process.stdout.readline()
            process.stdout.close()
            self.assertEqual(process.wait(PATIENCE), status)
            self.assertEqual(process.stderr.read(), b"")

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_failed_write_is_an_error(self):
        for words in [["grep", "a"], ["grep", "-c", "a"], ["match", "a", "a"],
                      ["ast", "a"], ["--help"]]:
            with self.subTest(words=words), open("/dev/full", "wb") as full:
                self.assert_result(
                    self.rx(*words, input=b"a\n", stdout=full), None, 2,
                    b"rx: cannot write the output: No space left on device\n")

    @unittest.skipUnless(sys.platform == "linux", "reads /proc")
    def test_a_gigabyte_takes_under_32_megabytes(self):
        process = self.start("grep", "-c", "needle")
        megabyte = (b"hay " * 12 + b"x\n") * 19_999 + b"needle".ljust(49) + b"\n"
        for _ in range(1000):
            process.stdin.write(megabyte)
        status = Path(f"/proc/{process.pid}/status").read_text()
        self.assertLess(int(status.partition("VmHWM:")[2].split()[0]), 32 * 1024)
        self.assertEqual(process.communicate(timeout=PATIENCE), (b"1000\n", b""))

    def test_a_line_of_100_megabytes(self):
        line = b"x" * 100_000_000 + b"needle\n"
        result = self.rx("grep", "-n", "needle$", input=b"hay\n" + line + b"hay\n")
        self.assertTrue(result.stdout == b"2:" + line, result.stderr)

    def test_colour_only_on_a_terminal(self):
        self.assert_result(self.rx("grep", "a", input=b"a\n"), b"a\n")
        for term, no_colour, coloured in [("xterm", "", True), ("xterm", "1", False),
                                          ("dumb", "", False)]:
            screen, terminal = pty.openpty()
            self.addCleanup(os.close, screen)
            self.addCleanup(os.close, terminal)
            self.rx("grep", "a", input=b"a\n", stdout=terminal,
                    env={"TERM": term, "NO_COLOR": no_colour})
            self.assertEqual(b"\x1b[" in os.read(screen, 100), coloured)


@unittest.skipUnless(sys.platform == "linux", "needs ulimit -v")
class Memory(CommandTest):
    def rx_within(self, megabytes, *words):
        limited = f'ulimit -v {megabytes * 1024} && exec "$@"'
        return self.run_program("sh", "-c", limited, "sh", RX, *words)

    def make_a_disk_image_among_files(self):
        for name in "a", "z":
            (self.folder / name).write_text("needle\n")
        with (self.folder / "image").open("wb") as image:
            image.truncate(2**30)

    def test_a_disk_image_in_a_folder_takes_little(self):
        self.make_a_disk_image_among_files()
        self.assert_result(self.rx_within(20, "grep", "-rh", "needle"), b"needle\n" * 2)

    def test_a_file_that_takes_too_much_is_named_and_the_rest_are_searched(self):
        self.make_a_disk_image_among_files()
        self.assert_result(
            self.rx_within(20, "grep", "needle", "a", "image", "z"),
            b"a:needle\nz:needle\n", 2, b"rx: image: out of memory\n")

    def test_a_thousand_patterns_as_words_take_under_50_megabytes(self):
        sites = "".join(f"site{number}.com\n" for number in range(1000))
        (self.folder / "text").write_text(sites.replace("\n", " site0.coma\n"))
        for end in r"\.com", r"\.(com|org)":
            (self.folder / "list").write_text(sites.replace(".com", end))
            self.assert_result(
                self.rx_within(50, "grep", "-ow", "-f", "list", "text"), sites.encode())

    def test_so_do_a_thousand_that_are_often_within_words(self):
        sites = [f"site{number}.com" for number in range(1000)]
        lines = [f"{site}é x{site} {site}\n" for site in sites]
        (self.folder / "text").write_text("".join(lines) * 20, encoding="utf-8")
        (self.folder / "list").write_text("\n".join(sites))
        self.assert_result(
            self.rx_within(50, "grep", "-ow", "-f", "list", "text"),
            "".join(f"{site}\n" for site in sites).encode() * 20)

    def test_100000_words_take_under_50_megabytes(self):
        (self.folder / "list").write_text("".join(f"<{n * n}>\n" for n in range(100_000)))
        (self.folder / "text").write_text("".join(f"a <{n}>\n" for n in range(10_000)))
        self.assert_result(self.rx_within(50, "grep", "-cFf", "list", "text"), b"100\n")


class Pages(CommandTest):
    def draw(self, browser):
        result = self.rx("draw", "a", "a", env={
            "TMPDIR": str(self.folder), "BROWSER": browser, "DISPLAY": "",
            "WAYLAND_DISPLAY": ""})
        self.assertEqual(result.returncode, 0, result.stderr)
        return Path(result.stdout.decode().rstrip("\n")), result.stderr

    def test_a_tangle_that_crashes_graphviz_is_drawn_all_the_same(self):
        drawn = self.rx("draw", "--format", "svg", "(?:[a-f]{1,30}-){1,8}")
        self.assertEqual((drawn.returncode, drawn.stderr), (0, b""))
        self.assertEqual(drawn.stdout.count(b">[a-f]</text>"), 30 * 8)

    def test_without_a_browser_the_path_is_printed(self):
        page, errors = self.draw(str(self.folder / "missing"))
        self.assertIn(b"no browser", errors)
        self.assertEqual(list(self.folder.iterdir()), [page])
        self.assertEqual((page.suffix, page.stat().st_mode & 0o777), (".html", 0o600))

    def test_the_browser_is_given_the_page(self):
        browser = self.folder / "my browser"
        browser.write_text('#!/bin/sh\nprintf %s "$1" > opened\n')
        browser.chmod(0o700)
        page, errors = self.draw(str(browser))
        self.assertEqual(((self.folder / "opened").read_text(), errors), (str(page), b""))


class Documentation(CommandTest):
    def test_the_examples_in_help_work(self):
        (self.folder / "notes.txt").write_text("TODO\n")
        (self.folder / "book.txt").write_text("Holmes\n")
        quiet = {"TMPDIR": str(self.folder), "BROWSER": "true"}
        for stage in range(1, 7):
            rx = BUILD / f"v{stage}/rx"
            text = self.run_program(rx, "--help").stdout.decode()
            examples = text.partition("Examples:\n")[2].partition("\n\n")[0].splitlines()
            self.assertGreater(len(examples), stage)
            for example in examples:
                with self.subTest(stage=stage, example=example):
                    result = self.run_program(rx, *shlex.split(example)[1:], env=quiet)
                    self.assertEqual((result.returncode, result.stderr), (0, b""))

    def test_the_reference_names_every_flag(self):
        page = (ROOT / "docs/reference/command-line.md").read_text(encoding="utf-8")
        words = self.rx("--help").stdout.decode().split()
        flags = {word for word in words if word.startswith("--")}
        self.assertIn("--postfix", flags)
        self.assertEqual([flag for flag in flags if f"`{flag}" not in page], [])

    def test_the_transcripts_in_the_reference_are_current(self):
        page = (ROOT / "docs/reference/command-line.md").read_text(encoding="utf-8")
        transcripts = re.findall(r"```console\n\$ rx (.*?)\n(.*?)```", page, re.DOTALL)
        self.assertTrue(transcripts)
        for command, shown in transcripts:
            result = self.rx(*shlex.split(command), stderr=subprocess.STDOUT)
            self.assertEqual(result.stdout.decode(), shown)


if __name__ == "__main__":
    unittest.main()
