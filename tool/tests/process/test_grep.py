"""rx grep gives the output and exit status of GNU's grep -E, whatever the flags."""
import itertools
import os
import random
import subprocess
import unittest

from test_command import BUILD, RX, CommandTest

VERSION = subprocess.run(["grep", "--version"], capture_output=True).stdout
PLAIN = {"LC_ALL": "C.UTF-8", "GREP_COLOR": "", "GREP_COLORS": ""}

# Each flag, short and long.
FLAGS = [
    ("-i", "--ignore-case"), ("-v", "--invert-match"), ("-x", "--line-regexp"),
    ("-w", "--word-regexp"), ("-c", "--count"), ("-n", "--line-number"),
    ("-o", "--only-matching"), ("-l", "--files-with-matches"),
    ("-L", "--files-without-match"), ("-q", "--quiet"), ("-s", "--no-messages"),
    ("-m2", "--max-count=1"), ("-H", "--with-filename"), ("-h", "--no-filename"),
    ("-r", "--recursive"), ("-A1", "--after-context=3"), ("-B2", "--before-context=1"),
    ("-C1", "--context=0"), ("-F", "--fixed-strings"),
    ("-R", "--dereference-recursive"), ("-I", "-I"),
    ("--color=always", "--colour=always"),
]
# In none of these is the match that the pattern prefers shorter than POSIX's longest.
PATTERNS = [
    ["cat"], ["^[0-9]+$"], ["(cat|dog)s?"], ["é"], ["absent"], ["a.c"], ["t$"],
    ["-e", "cat", "-e", "cats"], ["--regexp=-v", "--regexp", "7"], ["-f", "patterns"],
    ["--file=patterns", "-e", "é"],
]
OPERANDS = [
    ["one"], ["one", "two"], ["-"], ["two", "-", "empty"], ["missing", "two"], ["tree"],
    ["tree/", "two"], [],
]
WORDS = "cat cats Cat concat dog_ dogs é café É a.c abc 7 49 -v x-v , a\rb".split(" ")


@unittest.skipUnless(b"GNU grep)" in VERSION, "needs GNU grep")
class AgainstGnuGrep(CommandTest):
    def setUp(self):
        super().setUp()
        self.random = random.Random(1)
        (self.folder / "tree/deep/hollow").mkdir(parents=True)
        for name in "one", "two", "tree/a b", "tree/.hidden", "tree/deep/é":
            (self.folder / name).write_bytes(self.lines(25))
        (self.folder / "tree/link").symlink_to("..")
        (self.folder / "empty").touch()
        (self.folder / "patterns").write_text("dogs\n49\n")
        self.input = self.lines(10)

    def lines(self, count):
        choose = self.random.choices
        sizes = choose([0, 1, 1, 2, 4], k=count)
        return "\n".join([*(" ".join(choose(WORDS, k=n)) for n in sizes), "cat"]).encode()

    def compare(self, *words, rx=RX):
        dialect = [] if {"-F", "--fixed-strings"} & set(words) else ["-E"]
        options = {"input": self.input, "env": PLAIN}
        theirs = self.run_program("grep", *dialect, *words, **options)
        ours = self.run_program(rx, "grep", *dialect, *words, **options)
        self.assertEqual(
            (ours.stdout, ours.returncode, ours.stderr.replace(b"rx: ", b"grep: ")),
            (theirs.stdout, theirs.returncode, theirs.stderr), words)

    def test_every_pair_of_flags(self):
        for pair in itertools.product(FLAGS, repeat=2):
            for operands in ["one"], ["two", "tree"]:
                pattern = self.random.choice(PATTERNS)
                self.compare(pair[0][0], pair[1][1], *pattern, *operands)

    def test_many_flags_at_once(self):
        choice = self.random.choice
        for _ in range(1500):
            flags = self.random.sample(FLAGS, self.random.randint(3, 6))
            shorts = {short for short, _ in flags}
            if {"-w", "-x"} <= shorts and {"-o", "--color=always"} & shorts:
                continue  # GNU grep 3.8 then takes the line feed for part of the match.
            self.compare(*map(choice, flags), *choice(PATTERNS), *choice(OPERANDS))

    def test_every_stage_has_the_flags_that_need_only_characters(self):
        for stage, (flag, _) in itertools.product(range(1, 6), FLAGS):
            if stage >= {"-i": 2, "-w": 5}.get(flag, 1):
                self.compare(
                    flag, "-e", "cat", "-f", "patterns", "one", "tree",
                    rx=BUILD / f"v{stage}/rx")

    def test_the_empty_pattern_and_no_pattern(self):
        for flag in "-n", "-v", "-x", "-w", "-o", "-l", "-L", "-C1":
            for pattern in [""], ["-f", "empty"], ["-e", "cat", "-e", ""]:
                self.compare(flag, *pattern, "one", "empty")

    def test_context_reaches_across_the_blocks_that_are_read(self):
        squares = "".join(f"line {number * number}\n" for number in range(30_000))
        (self.folder / "long").write_text(squares)
        for flags in ["-nB7000"], ["-A7000"], ["-C3", "-v"], ["-nm3", "-C2"], ["-c"]:
            self.compare(*flags, "12345", "long", "long")

    def test_a_folder_may_hold_binary_files_and_pipes(self):
        (self.folder / "tree/program").write_bytes(b"\x7fELF\0\0\0 a cat\n")
        os.mkfifo(self.folder / "tree/pipe")
        for flag in "-n", "-l", "-q":
            self.compare("-r", flag, "cat", "tree")

    def test_binary_files_are_read_as_bytes(self):
        (self.folder / "tree/program").write_bytes(b"\0\x80 caf\xe9\0cat\0\0a cat\n")
        (self.folder / "tree/price").write_text("5 €\n")
        for flag, pattern in itertools.product(
                ["-l", "-L", "-c", "-cv", "-cx", "-lw", "-I", "-Ic", "-IL"],
                ["€", "café", "cat", "^$"]):
            self.compare("-r", flag, pattern, "tree")
        self.compare("-rl", "€", "tree/program", "tree/price")
        self.compare("-I", "cat", "tree/program", "one")

    def test_a_binary_file_may_be_searched_for_a_nul(self):
        (self.folder / "tree/program").write_bytes(b"a\0b")
        self.assert_result(self.rx("grep", "-rl", r"a\x00b", "tree"), b"tree/program\n")

    def test_what_follows_a_hole_is_found(self):
        with (self.folder / "tree/image").open("wb") as image:
            for offset, word in (0, b"cat"), (2**20 - 2, b"ca"), (2**21, b"t cat"):
                image.seek(offset)
                image.write(word)
            image.truncate(2**22)
        for words in ["cat"], ["-v", "cat"], ["^t"], ["-x", "ca"], ["^$"]:
            self.compare("-rc", *words, "tree")

    def test_globs_choose_files_and_folders(self):
        for name in "a.c", "tree/a.c", "tree/b.h", "tree/deep/c.c", "tree/deep/hollow/d":
            (self.folder / name).write_text("cat\n")
        globs = [
            "*.c", "*.[ch]", "a*", "?", "[!a]*", ".*", "deep", "deep/", "tree", "tree/*",
            "deep/c.c", "tree/deep", "h*w", "*", "one", ".", "", "-"]
        operands = [
            [], ["."], ["tree"], ["tree/"], ["./tree/deep", "a.c"], ["-", "missing"],
            ["one", "tree/deep/c.c", "tree/b.h"]]
        choice = self.random.choice
        for _ in range(600):
            flags = [
                choice(["--include=", "--exclude=", "--exclude-dir="]) + choice(globs)
                for _ in range(self.random.randint(1, 3))]
            self.compare(choice(["-rc", "-rc", "-c"]), *flags, "cat", *choice(operands))

    def test_links_are_followed_if_asked(self):
        (self.folder / "tree/to one").symlink_to("../one")
        (self.folder / "tree/to deep").symlink_to("deep")
        (self.folder / "tree/deep/here").symlink_to(".")
        (self.folder / "tree/dangling").symlink_to("nowhere")
        for flags in ["-R"], ["-r"], ["-Rs"], ["-R", "-r"], ["-R", "--exclude-dir=link"]:
            for operands in ["tree"], ["tree/to deep"], []:
                self.compare("-c", *flags, "cat", *operands)

    def test_long_lists(self):
        stems = sorted({"".join(self.random.choices("abcéж", k=self.random.randint(2, 7)))
                        for _ in range(400)})
        words = [self.random.choice(stems) + self.random.choice(["", "s", "É", ".com"])
                 for _ in range(1000)]
        lines = [" ".join(words[at:at + at % 5]) for at in range(len(words))]
        (self.folder / "text").write_text("\n".join(lines))
        for shape in "{}", "{}s?", r"{}\.com", "[abc]{}", "{}(s|É)":
            (self.folder / "list").write_text("\n".join(map(shape.format, stems[::2])))
            for flags in "-n", "-o", "-oi", "-ow", "-x", "-cv", "--color=always":
                self.compare(flags, "-f", "list", "text")

    def test_a_name_that_is_not_utf8_is_printed_as_it_is(self):
        (self.folder / os.fsdecode(b"tree/caf\xe9")).write_text("cat\n")
        self.compare("-r", "cat", "tree")
