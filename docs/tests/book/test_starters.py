"""Each starter builds, fails for want of an engine, and passes once it has one."""

import shutil
import subprocess

from miniature import ROOT, CommandTest

from book.practice.protocol import Request
from book.practice.starters import LANGUAGES, program_in
from book.reader.folder import Folder

# For each: the line to replace, and a search for plain text. So that each way out of the
# starter is taken, the pattern ! is an error, and a match has a group that took no part.
SEARCHES = {
    "python": (
        "    return None\n",
        """\
    if pattern == "!":
        raise BadPattern("no")
    at = text.find(pattern, start)
    if at < 0 or whole and text != pattern:
        return None
    return [(at, at + len(pattern)), None]
""",
    ),
    "javascript": (
        "  return null;\n",
        """\
  if (pattern.join("") === "!") throw new BadPattern("no");
  if (whole && pattern.length !== text.length) return null;
  const fits = (_, at) => at >= start && pattern.every((c, i) => c === text[at + i]);
  const at = text.findIndex(fits);
  return at < 0 ? null : [[at, at + pattern.length], null];
""",
    ),
    "rust": (
        "    Ok(None)\n",
        """\
    if pattern == ['!'] { return Err("no".into()); }
    let at = (start..text.len()).find(|&at| text[at..].starts_with(pattern));
    let at = at.filter(|_| !whole || text == pattern);
    Ok(at.map(|at| vec![Some((at, at + pattern.len())), None]))
""",
    ),
    "go": (
        "\treturn nil, nil\n",
        """\
    if string(pattern) == "!" { return nil, fmt.Errorf("no") }
    for at := start; at < len(text) && (!whole || len(text) == len(pattern)); at++ {
        if strings.HasPrefix(string(text[at:]), string(pattern)) {
            return []span{{at, at + len(pattern)}, {-1, -1}}, nil
        }
    }
    return nil, nil
""",
    ),
    "cpp": (
        "  return {};\n",
        """\
  if (pattern == U"!") throw std::invalid_argument("no");
  const std::size_t at = text.find(pattern, start);
  if (at == text.npos || (whole && text != pattern)) return {};
  return {Span{at, at + pattern.size()}, std::nullopt};
""",
    ),
}


class Starters(CommandTest):
    def setUp(self):
        super().setUp()
        self.checkout = ROOT
        self.enter(".")

    def test_each_language(self):
        for name, language in LANGUAGES.items():
            with self.subTest(name):
                self.expect(0, f"start {name} 1.2 --language {name}", language.source)
                self.expect(1, f"check {name}", "Case 1.1-1 fails", "found:    none")
                self.edit(f"{name}/{language.source}", *SEARCHES[name])
                self.expect(0, f"check {name}", "Next: 1.3")
                with program_in(Folder(name)) as program:
                    for request, answer in [
                        (Request("find", "", "%0A\r", "\n😀%0A\r", 1), "5..9 -"),
                        (Request("find", "", "a", " \x0b\u2028a "), "5..6 -"),
                        (Request("find", "", "b", "b" * 70_000), "0..1 -"),
                        (Request("full", "", "!", ""), "error"),
                        (Request("machine", "", "a"), "skip"),
                    ]:
                        self.assertEqual(program.ask(request), answer)

    def test_code_that_does_not_build_is_the_readers_fault(self):
        self.expect(0, "start mine --language cpp")
        self.edit("mine/engine.cpp", "return {};", "mistake")
        self.expect(1, "check mine", "mine does not build", "mistake")
        self.expect(2, "start mine --language go", "has files in it")
        self.expect(2, "start other 0.1 --language go", "has no task")

    def test_a_missing_toolchain_is_named_and_googletest_is_not_needed(self):
        self.expect(0, "start mine --language go")
        for name in "dirname", "grep", "sed":
            self.program(name, f'exec {shutil.which(name)} "$@"')
        self.program("c++", "case $* in *-P*) echo clang 17 0 0 ;; *) exit 1 ;; esac")
        self.program("python3", "")
        self.program("brew", "")
        self.program("id", "echo 1000")
        for command, packages in [
            ("start new --language rust", "rust"),
            ("start new --language=javascript", "node"),
            ("check mine", "go"),
            ("try mine a a", "go"),
            ("check typed", "googletest pkgconf"),
        ]:
            with self.subTest(command):
                line = [ROOT / "run", *command.split()]
                path = {"PATH": str(self.root / "bin")}
                done = subprocess.run(line, env=path, capture_output=True, text=True)
                self.assertEqual(done.returncode, 2)
                self.assertIn(f"  brew install {packages}\n", done.stderr)
