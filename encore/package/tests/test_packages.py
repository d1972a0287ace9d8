"""Installing rx, and using it from a program outside the repository.

A copy of the repository is packed and installed, then moved away before any test runs.
"""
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


def run(*command, cwd=None, **environment):
    variables = {**os.environ, **environment}
    done = subprocess.run(command, cwd=cwd, env=variables, capture_output=True, text=True)
    if done.returncode:
        raise AssertionError(f"{command} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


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
        cls.repository = copy.rename(cls.folder / "moved")

    def assert_has_the_encore(self, program):
        self.assertIn("rx::Dfa::", run("nm", "--demangle", program))

    def build_user(self, how, *flags):
        """Builds and runs user.cpp, in a project that gets rx::rx by `how`."""
        project = Path(tempfile.mkdtemp(dir=self.folder))
        shutil.copy(USER, project)
        (project / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.21)\nproject(user CXX)\ninclude(CTest)\n"
            f"{how}\nadd_executable(user user.cpp)\n"
            "target_link_libraries(user PRIVATE rx::rx)\n")
        run("cmake", "-S", project, "-B", project / "b", *flags)
        run("cmake", "--build", project / "b", "-j", "2")
        self.assertEqual(run(project / "b/user"), "due 07/2031\n")
        self.assert_has_the_encore(project / "b/user")
        return project / "b"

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
            cache = (build / "CMakeCache.txt").read_text()
            self.assertIn(f"rx_DIR:PATH={prefix}/", cache)

    def test_pkg_config(self):
        for prefix in self.prefixes:
            folder = next(prefix.rglob("pkgconfig"))
            flags = run("pkg-config", "--cflags", "--libs", "rx", PKG_CONFIG_PATH=folder)
            program = self.folder / "user"
            compiler = "c++", "-std=c++20", "-fno-exceptions"
            run(*compiler, USER, *shlex.split(flags), "-o", program)
            self.assertEqual(run(program), "due 07/2031\n")
            self.assert_has_the_encore(program)

    def test_fetch_content_builds_the_library_alone_even_without_exceptions(self):
        commit = run("git", "rev-parse", "HEAD", cwd=self.repository).strip()
        build = self.build_user(
            "include(FetchContent)\n"
            f"FetchContent_Declare(rx GIT_REPOSITORY {self.repository.as_uri()}"
            f" GIT_TAG {commit})\nFetchContent_MakeAvailable(rx)",
            "-DCMAKE_CXX_FLAGS=-fno-exceptions")
        built = build / "_deps/rx-build"
        self.assertEqual([file.name for file in built.rglob("*.a")], ["librx.a"])
        self.assertEqual(list(built.glob("v?")), [])
        self.assertNotIn("gtest", (build / "CMakeCache.txt").read_text().lower())


if __name__ == "__main__":
    unittest.main()
