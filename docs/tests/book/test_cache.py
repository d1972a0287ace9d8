"""The cache's bound, and where it goes when the checkout cannot be written."""

import os

from miniature import ReaderTest, ScratchTest

from book.running.cache import Cache


class Bound(ScratchTest):
    def setUp(self):
        super().setUp()
        self.cache = Cache(self.root, megabytes=1)

    def use(self, *names):
        """Products of 400 kB. Those of earlier calls are a minute older."""
        for entry in self.root.iterdir():
            os.utime(entry, (0, entry.stat().st_mtime - 60))
        with self.cache.in_use():
            for name in names:
                self.cache.get(name, [], lambda p: p.write_bytes(os.urandom(400_000)))
        return "".join(name for name in "abcd" if self.cache.find(name, []))

    def test_the_longest_unused_go_first(self):
        (self.root / "mine").mkdir()
        self.assertEqual([self.use(name) for name in "abac"], ["a", "ab", "ab", "ac"])
        self.assertTrue((self.root / "mine").exists())

    def test_what_one_run_needs_stays(self):
        self.assertEqual(self.use("a", "b", "c", "d"), "abcd")

    def test_nothing_goes_while_another_run_is_under_way(self):
        with Cache(self.root).in_use():
            self.assertEqual([self.use(name) for name in "abc"][-1], "abc")
        self.assertEqual(self.use("d"), "cd")


class ReadOnly(ReaderTest):
    """A file stands in the way of build/, since permissions would not stop root."""

    def test_the_users_cache_is_used(self):
        (self.root / "build").touch()
        self.set_environment(RX_CACHE="", XDG_CACHE_HOME=self.root / "home")
        phrases = "home/rx/cache is used", "RX_CACHE", "next: 1 test passed"
        self.expect(0, f"check {self.mine} 1.1", *phrases)

    def test_with_nowhere_to_write_the_setting_is_named(self):
        (self.root / "build").touch()
        self.set_environment(RX_CACHE="", XDG_CACHE_HOME=self.root / "build")
        self.expect(2, f"check {self.mine} 1.1", "cannot be written", "Set RX_CACHE")
