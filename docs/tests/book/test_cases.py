"""The cases of each page, held to our code there, and to the book's wrong ways."""

import unittest

from miniature import real_book

from book.pages.wrong_ways import trees
from book.practice.cases import lessons, settings_at, sheet_of
from book.practice.judging import Judge, our_engine, speaking
from book.practice.patterns import Generator
from book.repository import engine_of
from book.running.cache import in_parallel


class Cases(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.book = real_book()
        cls.pages = lessons(cls.book)

    def judged(self, page, engine):
        """The first failure of some version of our engine, and what it skipped."""
        stage = self.book.walk(page.stage).with_command
        with speaking(self.book.builder, stage, engine) as program:
            judge = Judge(self.book, page, program)
            return judge.verdict(), judge.skipped

    def test_every_lesson_of_the_six_stages_has_them(self):
        self.assertEqual(self.pages, [p for p in self.book.tutorial if 1 <= p.stage <= 6])
        self.assertEqual([p.number for p in self.pages if not sheet_of(p).cases], ["1.4"])

    def test_our_code_at_each_page_passes_all_of_its_cases(self):
        def faults(page):
            walk = self.book.walk(page.stage)
            engine = walk.after[page].engine
            with speaking(self.book.builder, walk.with_command, engine) as program:
                judge = Judge(self.book, page, program)
                failure = judge.verdict() or judge.first_failure(judge.cases(True))
                return failure, judge.skipped

        for page, found in zip(self.pages, in_parallel(faults, self.pages)):
            with self.subTest(page.number):
                self.assertEqual(found, (None, set()))

    def test_the_finished_engine_passes_them_too(self):
        with our_engine(self.book) as program:
            for page in self.pages:
                with self.subTest(page.number):
                    judge = Judge(self.book, page, program)
                    cases = judge.cases(False) + judge.cases(True)
                    self.assertIsNone(judge.first_failure(cases))

    def test_no_task_is_passed_by_our_code_from_before_it(self):
        pages = [page for page in self.pages[1:] if sheet_of(page).cases]

        def before(page):
            return self.judged(page, self.book.walk(page.stage).before[page].engine)

        for page, (failure, skipped) in zip(pages, in_parallel(before, pages)):
            with self.subTest(page.number):
                needs = sheet_of(page).settings.get("needs", [])
                self.assertTrue(failure or skipped.intersection(needs))

    def test_every_wrong_way_fails_a_listed_case_by_its_page(self):
        ways = [way for page in self.pages for way in page.of_kind("wrong-way")]
        self.assertGreaterEqual(len(ways), len(self.pages))

        def failure_of(way):
            return self.judged(way.page, engine_of(trees(self.book, way)[2]))[0]

        for way, failure in zip(ways, in_parallel(failure_of, ways)):
            with self.subTest(way.place):
                self.assertIsNotNone(failure)
                self.assertNotEqual(failure.case.name, "random")

    def test_random_cases_often_match_and_often_do_not(self):
        with our_engine(self.book) as ours:
            for page in self.pages:
                trials = Generator(settings_at(self.book, page), page.number).trials(100)
                answers = [ours.ask(trial.request) for trial in trials]
                with self.subTest(page.number):
                    self.assertIn(answers.count("none"), range(15, 270))
