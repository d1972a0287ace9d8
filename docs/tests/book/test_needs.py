"""What ./run does about tools that are missing or too old, with stand-ins for them."""

import shutil
import subprocess

from miniature import ROOT, ScratchTest

BOOK = "g++ cmake make python3 graphviz doxygen --and-if-possible doxygen-awesome-css"


class Needs(ScratchTest):
    shell = "sh"

    def need(self, packages, environment=(), **programs):
        """Calls `need` on a machine that has only these programs, each a line of sh."""
        shutil.rmtree(self.root / "bin", ignore_errors=True)
        programs = {"id": "echo 1000", "env": f'{shutil.which("env")} "$@"', **programs}
        for name, script in programs.items():
            self.program(name.replace("_", "-").replace("xx", "++"), script)
        script = f'set -eu; root=$0; . "$root/docs/tools/need.sh"; need {packages}'
        result = subprocess.run(
            [shutil.which(self.shell), "-c", script, ROOT],
            env={"PATH": str(self.root / "bin"), **dict(environment)},
            capture_output=True,
            text=True,
        )
        self.assertEqual(result.stdout, "")
        return result.returncode, result.stderr

    def test_only_what_is_lacking_is_installed_and_announced(self):
        status, said = self.need(
            "cmake graphviz doxygen",
            cmake="",
            sudo='echo sudo; "$@"',
            apt_get='echo "apt-get $*"',
        )
        self.assertEqual(status, 0)
        self.assertRegex(
            said,
            r"(?s)^run: installing with apt: graphviz doxygen\n"
            r".*sudo\napt-get install \S+ \S+ graphviz doxygen\n$",
        )

    def test_an_extra_that_apt_lacks_stops_nothing(self):
        machine = {"id": "echo 0", "apt_get": "exit 100"}
        status, said = self.need("--and-if-possible graphviz", **machine)
        self.assertEqual((status, said.splitlines()[-1]), (0, "run: going on without"))
        self.assertEqual(self.need("graphviz", **machine)[0], 2)

    def test_nothing_is_said_when_nothing_is_lacking(self):
        self.assertEqual(self.need("graphviz", dot=""), (0, ""))

    def test_without_apt_one_command_is_printed(self):
        packages = "python3 graphviz libgtest-dev --and-if-possible pkg-config libre2-dev"
        for manager, command in [
            ("brew", "brew install python graphviz googletest pkgconf re2"),
            ("pacman", "sudo pacman -S --needed python graphviz gtest pkgconf re2"),
            ("dnf", "sudo dnf install python3 graphviz gtest-devel "
                    "pkgconf-pkg-config re2-devel"),
            # There is no sudo here to install with.
            ("apt_get", "sudo apt-get install python3 graphviz libgtest-dev "
                        "pkg-config libre2-dev"),
        ]:
            with self.subTest(manager):
                status, said = self.need(packages, **{manager: "echo it was run >&2"})
                self.assertEqual((status, said.splitlines()[1:]), (2, [f"  {command}"]))

    def test_the_pdf_needs_chromium_or_chrome(self):
        status, said = self.need("chromium poppler-utils", pacman="", pdfinfo="")
        self.assertEqual((status, said.split()[-2:]), (2, ["--needed", "chromium"]))
        self.assertEqual(self.need("chromium", google_chrome=""), (0, ""))
        self.assertEqual(self.need("chromium", {"CHROMIUM": "/none"}, chromium="")[0], 2)

    def test_with_no_manager_that_we_know_the_packages_are_named(self):
        status, said = self.need("doxygen")
        self.assertEqual(status, 2)
        self.assertIn("what Debian calls: doxygen", said)

    def test_a_package_that_the_manager_lacks_is_not_put_in_its_command(self):
        status, said = self.need("emscripten npm", dnf="", id="echo 0")
        self.assertEqual(status, 2)
        self.assertIn("\n  dnf install npm\nrun: emscripten is needed", said)

    def test_without_apt_the_book_does_not_wait_for_the_theme(self):
        tools = dict.fromkeys(["cmake", "make", "python3", "dot", "doxygen", "brew"], "")
        self.assertEqual(self.need(BOOK, cxx="echo clang 17 0 0", **tools), (0, ""))

    def test_a_tool_that_is_too_old_is_named_with_both_versions(self):
        for package, program, words, old, needed, newer in [
            ("cmake", "cmake", "cmake version %s", "3.9.6", "3.21", "4.0.0-rc1"),
            ("python3", "python3", "Python %s", "3.8.18", "3.9", "3.10.0"),
            ("doxygen", "doxygen", "%s (c2fe5c3e*)", "1.8.17", "1.9.1", "1.18.0"),
            ("emscripten", "emxx", "emcc (gcc-like) %s-git", "2.0.8", "3.1", "4.0.9"),
            ("npm", "npm", "%s", "6.14.4", "7", "10.2.0"),
        ]:
            with self.subTest(package):
                status, said = self.need(package, **{program: f"echo '{words % old}'"})
                self.assertEqual(status, 2)
                self.assertRegex(said, f"too old: found {old} .* {needed} or later")
                for version in needed, newer:
                    tool = {program: f"echo '{words % version}'"}
                    self.assertEqual(self.need(package, **tool), (0, ""))

    def test_too_old_is_said_before_anything_is_installed(self):
        status, said = self.need(
            "doxygen g++", cxx="echo g++ 9 5 0", id="echo 0", apt_get="echo it was run"
        )
        self.assertEqual(status, 2)
        self.assertRegex(said, r"^run: g.. is too old: found 9.5.0 .* 10 or later .*\n$")

    def test_cxx_may_be_several_words_or_a_path_with_a_space(self):
        real = {"cxx": f'PATH=/usr/bin:/bin exec {shutil.which("c++")} "$@"'}
        real |= {"ccache": '"$@"', "my cxx": 'c++ "$@"'}
        for value in "c++ -O1", "ccache c++", f"{self.root}/bin/my c++":
            with self.subTest(value):
                self.assertEqual(self.need("g++", {"CXX": value}, **real), (0, ""))

    def test_homebrews_clang_is_found_off_the_path(self):
        mac = {"brew": f"echo {self.root}/llvm", "clangxx": ""}
        line = '; choose_clang; echo "$CXX" >&2'
        self.assertEqual(self.need(line, **mac), (0, "clang++\n"))
        keg = self.root / "llvm/bin/clang++"
        keg.parent.mkdir(parents=True)
        keg.touch(0o755)
        self.assertEqual(self.need(line, **mac), (0, f"{keg}\n"))
        self.assertEqual(self.need(line, {"CXX": "clang++-9"}, **mac), (0, "clang++-9\n"))

    def test_a_compiler_that_is_not_there_is_named(self):
        status, said = self.need("g++", {"CXX": "clang++-99"}, apt_get="", id="echo 0")
        self.assertEqual(status, 2)
        self.assertIn("'clang++-99' does not work", said)


class NeedsInBash(Needs):
    shell = "bash"
