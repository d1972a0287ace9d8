"""Installing rx, and using it from a program outside the repository.

A copy of the repository is packed and installed, then moved away before any test runs.
"""
import json
import os
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
USER = Path(__file__).with_name("user.cpp")
# File by file, as a user builds it, but without the wait for optimisation.
QUICK = "-DCMAKE_CXX_FLAGS_RELEASE=-O0"
UNITY = "-DCMAKE_UNITY_BUILD=ON", "-DCMAKE_UNITY_BUILD_BATCH_SIZE=0"
STRICT = """-Wall -Wextra -Wpedantic -Wconversion -Wsign-conversion -Wshadow -Werror
    -Wold-style-cast -Wcast-qual -Wdouble-promotion -Wnon-virtual-dtor""".split()
# A library that links ours, and can be found in its build folder and once installed.
EXPORTS = """
add_library(dates STATIC user.cpp)
target_link_libraries(dates PUBLIC rx::rx)
install(TARGETS dates EXPORT dates)
install(EXPORT dates DESTINATION lib/cmake/dates)
export(EXPORT dates FILE dates.cmake)
"""


def run(*command, cwd=None, **environment):
    variables = {**os.environ, **environment}
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, text=True)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def pkg_config(prefix, *words):
    return run("pkg-config", *words, PKG_CONFIG_PATH=next(prefix.rglob("pkgconfig")))


def copy_repository(copy):
    for name in run("git", "ls-files", "-z", cwd=ROOT).split("\0")[:-1]:
        (copy / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / name, copy / name)
    identity = ["-c", "user.name=rx", "-c", "user.email=", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "A copy"]):
        run("git", *command, cwd=copy)


class Packages(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.folder = Path(scratch.name)
        copy = cls.folder / "my checkout"
        copy_repository(copy)
        (copy / "build/book").mkdir(parents=True)
        (copy / "build/book/index.html").write_text("the book")

        packed = run(copy / "run", "package", RX_CMAKE_FLAGS=QUICK).splitlines()
        packages = {Path(file).suffix: file for file in packed}
        first = cls.folder / "first"
        run("cmake", "--install", copy / "build/package", "--prefix", first)
        first.rename(cls.folder / "installed")
        run("tar", "-xf", packages[".gz"], cwd=cls.folder)
        cls.prefixes = [cls.folder / "installed", *cls.folder.glob("rx-6.*")]
        cls.deb = ".deb" in packages and shutil.copy(packages[".deb"], cls.folder)
        if cls.deb:
            run("dpkg-deb", "--extract", cls.deb, cls.folder / "deb")
            cls.prefixes.append(cls.folder / "deb/usr")
        cls.pack_shared(copy / "build/package")
        cls.repository = copy.rename(cls.folder / "moved")

    @classmethod
    def pack_shared(cls, build):
        """The same build again, for a project that hides its symbols."""
        hidden = "-DCMAKE_CXX_VISIBILITY_PRESET=hidden"
        run("cmake", build, "-DBUILD_SHARED_LIBS=ON", hidden, *UNITY)
        run("cmake", "--build", build, "-j", "2")
        run("cpack", "-G", "TGZ", "-B", cls.folder / "shared", cwd=build)
        run("tar", "-xf", *cls.folder.glob("shared/*.gz"), cwd=cls.folder / "shared")
        cls.shared = next(cls.folder.glob("shared/rx-6.*/bin")).parent

    def assert_has_the_encore(self, program):
        self.assertIn("rx::Dfa::", run("nm", "--demangle", program))

    def configure_user(self, how, *flags):
        """A project for user.cpp that gets rx::rx by `how`. Returns its build folder."""
        project = Path(tempfile.mkdtemp(dir=self.folder))
        shutil.copy(USER, project)
        (project / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\ninclude(CTest)\n"
            f"{how}\nadd_executable(user user.cpp)\n"
            "target_link_libraries(user PRIVATE rx::rx)\n")
        listed = "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON"
        run("cmake", "-S", project, "-B", project / "b", listed, *flags)
        return project / "b"

    def build_user(self, how, *flags):
        build = self.configure_user(how, *flags)
        run("cmake", "--build", build, "-j", "2")
        self.assertEqual(run(build / "user"), "due 07/2031\n")
        return build

    def build_with_pkg_config(self, prefix):
        flags = shlex.split(pkg_config(prefix, "--cflags", "--libs", "rx"))
        program = self.folder / "user"
        run("c++", "-std=c++20", "-fno-exceptions", USER, *flags, "-o", program)
        libraries = next(prefix.rglob("pkgconfig")).parent
        self.assertEqual(run(program, LD_LIBRARY_PATH=libraries), "due 07/2031\n")
        return program

    def add(self, folder):
        return f'add_subdirectory("{self.repository / folder}" rx)'

    def test_each_package_holds_the_encore_and_the_book_alone(self):
        self.assertEqual(len(self.prefixes), 3 if shutil.which("dpkg") else 2)
        for prefix in self.prefixes:
            files = sorted(file.name for file in prefix.rglob("*") if file.is_file())
            self.assertEqual(files, [
                "README.md", "index.html", "librx.a", "regex.hpp", "rx", "rx.pc",
                "rxConfig-release.cmake", "rxConfig.cmake", "rxConfigVersion.cmake",
                "unicode-notice.txt"])
            self.assertIn("with the encore", run(prefix / "bin/rx", "--version"))

    def test_the_deb_names_what_it_depends_on(self):
        if not self.deb:
            self.skipTest("this system has no dpkg")
        self.assertIn("libstdc++6", run("dpkg-deb", "--field", self.deb, "Depends"))

    def test_draw_needs_no_checkout(self):
        script = (ROOT / "tool/draw/page/stepper.js").read_text(encoding="utf-8")
        for prefix in self.prefixes:
            page = run(prefix / "bin/rx", "draw", "--format", "html", "a|b", "b", cwd="/")
            self.assertIn("<svg", page)
            self.assertIn(script, page)

    def test_find_package(self):
        for prefix in self.prefixes:
            build = self.build_user(
                "find_package(rx 6 REQUIRED)", f"-DCMAKE_PREFIX_PATH={prefix}")
            self.assert_has_the_encore(build / "user")
            cache = (build / "CMakeCache.txt").read_text()
            self.assertIn(f"rx_DIR:PATH={prefix}/", cache)

    def test_pkg_config(self):
        for prefix in self.prefixes:
            self.assert_has_the_encore(self.build_with_pkg_config(prefix))
        version = pkg_config(self.prefixes[1], "--modversion", "rx").strip()
        self.assertEqual(self.prefixes[1].name.split("-")[1], version)

    def test_a_shared_library(self):
        libraries = sorted(file.name for file in self.shared.rglob("librx*"))
        self.assertEqual(libraries, ["librx.so", "librx.so.6.0", "librx.so.6.0.0"])
        self.assertEqual(run(self.shared / "bin/rx", "match", "b", "abc"), '1..2 "b"\n')
        build = self.build_user(
            "find_package(rx 6 REQUIRED)", f"-DCMAKE_PREFIX_PATH={self.shared}")
        for program in build / "user", self.build_with_pkg_config(self.shared):
            self.assertIn("[librx.so.6.0]", run("readelf", "--dynamic", program))

    @unittest.skipUnless(shutil.which("clang++"), "needs clang++ and libc++")
    def test_a_program_that_hides_its_symbols_catches_a_shared_librarys_error(self):
        sources = {
            "throws.cpp": 'void fail() { throw rx::SyntaxError("", 0); }',
            "catches.cpp": "void fail(); int main() { try { fail(); }"
                           " catch (rx::SyntaxError&) { return 0; } return 1; }"}
        for name, code in sources.items():
            (self.folder / name).write_text(f"#include <rx/regex.hpp>\n{code}")
        compiler = "clang++", "-std=c++20", "-stdlib=libc++", f"-I{self.shared}/include"
        library, program = self.folder / "throws.so", self.folder / "catches"
        run(*compiler, "-shared", "-fPIC", "throws.cpp", "-o", library, cwd=self.folder)
        run(*compiler, "-fvisibility=hidden", f"{program}.cpp", library, "-o", program)
        self.assertEqual(subprocess.run(program).returncode, 0)

    def test_a_parent_exports_its_library_and_installs_debug_beside_release(self):
        build = self.build_user(
            f"set(RX_INSTALL ON)\n{self.add('encore')}{EXPORTS}",
            "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_CXX_FLAGS_DEBUG=", *UNITY)
        alone = self.folder / "debug"
        both = shutil.copytree(self.prefixes[0], self.folder / "both")
        for prefix, plain in (alone, "-lrxd"), (both, "-lrx"):
            run("cmake", "--install", build, "--prefix", prefix)
            self.assertIn("-lrxd", pkg_config(prefix, "--libs", "rxd").split())
            self.assertIn(plain, pkg_config(prefix, "--libs", "rx").split())
        self.build_with_pkg_config(alone)
        for kind, library in ("Debug", "librxd.a"), ("Release", "librx.a"):
            user = self.build_user(
                "find_package(rx 6 REQUIRED)\n"
                f'include("{both}/lib/cmake/dates/dates.cmake")\nlink_libraries(dates)\n'
                "file(GENERATE OUTPUT linked CONTENT $<TARGET_FILE_NAME:rx::rx>)",
                f"-DCMAKE_PREFIX_PATH={both}", f"-DCMAKE_BUILD_TYPE={kind}", QUICK)
            self.assertEqual((user / "linked").read_text(), library)

    def test_a_parent_that_adds_the_root_can_export_too(self):
        for flag in "-DRX_INSTALL=ON", "-DBUILD_SHARED_LIBS=ON":
            build = self.configure_user(self.add(".") + EXPORTS, flag)
            self.assertIn("rx::rx", (build / "dates.cmake").read_text())

    def test_a_parent_gets_a_system_header(self):
        for folder, stage in (".", "v6"), ("v1", "v1"):
            build = self.configure_user(self.add(folder))
            commands = json.loads((build / "compile_commands.json").read_text())
            [user] = [c["command"] for c in commands if c["file"].endswith("user.cpp")]
            self.assertIn(f"-isystem {self.repository / stage}/include", user)

    def test_a_stage_says_that_it_is_neither_shared_nor_installed(self):
        build = self.configure_user(self.add("v1"))
        for shared, installed in ("ON", "OFF"), ("OFF", "ON"), ("OFF", "OFF"):
            flags = f"-DBUILD_SHARED_LIBS={shared}", f"-DRX_INSTALL={installed}"
            done = subprocess.run(["cmake", build, *flags], capture_output=True)
            self.assertEqual(done.returncode, 0)
            self.assertEqual(b"always static" in done.stderr, "ON" in (shared, installed))

    def test_fetch_content_builds_the_library_alone_even_without_exceptions(self):
        commit = run("git", "rev-parse", "HEAD", cwd=self.repository).strip()
        build = self.build_user(
            "include(FetchContent)\n"
            f"FetchContent_Declare(rx GIT_REPOSITORY {self.repository.as_uri()}"
            f" GIT_TAG {commit})\nFetchContent_MakeAvailable(rx)",
            "-DCMAKE_CXX_FLAGS=-fno-exceptions")
        self.assert_has_the_encore(build / "user")
        run("cmake", "--install", build, "--prefix", build / "prefix")
        self.assertFalse((build / "prefix").exists())
        built = build / "_deps/rx-build"
        self.assertEqual([file.name for file in built.rglob("*.a")], ["librx.a"])
        self.assertEqual(list(built.glob("v?")), [])
        self.assertNotIn("gtest", (build / "CMakeCache.txt").read_text().lower())


class Warnings(unittest.TestCase):
    """Another project's flags reach our sources. Each engine is read as one file."""

    def test_each_engine_is_clean_under_the_usual_strict_ones(self):
        for stages in [*([f"v{number}"] for number in range(1, 7)), ["v6", "encore"]]:
            folders = [ROOT / stage / "src" for stage in stages]
            sources = {
                file.relative_to(folder): file
                for folder in folders for file in sorted(folder.rglob("*.cpp"))}
            flags = [f"-I{path}" for path in [*folders, ROOT / stages[0] / "include"]]
            flags += [f"-include{file}" for file in sources.values()]
            for compiler in "g++", "clang++":
                with self.subTest(stage=stages[-1], compiler=compiler):
                    if not shutil.which(compiler):
                        self.skipTest(f"needs {compiler}")
                    run(compiler, "-std=c++20", "-fsyntax-only", *STRICT, *flags,
                        "-xc++", os.devnull)


if __name__ == "__main__":
    unittest.main()
