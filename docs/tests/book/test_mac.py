"""What differs on a Mac, as far as Linux can show it."""

import sys
import unittest
from pathlib import Path
from unittest import mock

from miniature import TYPED, ReaderTest, real_book

from book.reader.crashes import calls_in
from book.running import process

# In the form that AddressSanitizer prints when atos names the frames.
TRACE = """\
==501==ERROR: AddressSanitizer: SEGV on unknown address 0x000000000000
    #0 0x1029a4c10 in std::__1::vector<int>::operator[][abi:ne180100](unsigned long) \
vector:1393
    #1 0x1029a3f58 in rx::read_forward(rx::Dfa&, rx::Search const&) search.hpp:12
    #2 0x1029a2e04 in rx::Runner<rx::NoObserver>::visit(unsigned int) runner.hpp:40
    #3 0x1029a1b30 in Dfa_Works_Test::TestBody() dfa_test.cpp:20
    #4 0x18f2d60dc  (<unknown module>)
"""


class Frames(unittest.TestCase):
    def test_a_file_with_no_folder_is_found(self):
        engine = real_book().repository.stage(7)
        self.assertIn("src/match/search.hpp", engine)
        places = [place for place, _ in calls_in(TRACE, engine)]
        self.assertEqual(places, ["src/dfa/search.hpp:12", "src/match/runner.hpp:40"])


class Memory(unittest.TestCase):
    def test_it_is_bounded_without_ulimit(self):
        grow = "import time; held = b'x' * 200_000_000; time.sleep(60)"
        with mock.patch.multiple(process, CAN_LIMIT_MEMORY=False, MEMORY_KB=100_000):
            result = process.run([sys.executable, "-c", grow], Path.cwd(), seconds=60)
        self.assertTrue(result.was_stopped, result)


class Library(ReaderTest):
    """CI runs this with libstdc++, and again with the newest libc++."""

    def test_a_bad_index_is_a_crash_with_its_line(self):
        self.edit(TYPED, "namespace rx", "#include <vector>\nnamespace rx")
        self.type_twice("std::vector<int> all; all.reserve(9); return 6 + 0 * all[n];")
        cause = "It crashed at src/small.cpp:6 (an index is out of range)"
        self.expect(1, f"check {self.mine}", cause)
