"""./run carry, in a git repository of three stages."""

import subprocess

from miniature import MiniatureTest, write_tree

LINES = "one\ntwo\nthree\nfour\nfive\n"
DRAFT = "docs/tutorial/2-two/drafts/1/notes"


class Carrying(MiniatureTest):
    def setUp(self):
        super().setUp()
        texts = {1: LINES, 2: LINES + "six\n", 3: LINES.replace("five", "5") + "six\n"}
        write_tree(self.root, {f"v{n}/notes": text for n, text in texts.items()})
        write_tree(self.root, {DRAFT: "one\ntwo\nplain\n"})
        author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
        for command in ["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Start"]:
            subprocess.run(
                ["git", *author, *command], cwd=self.root, check=True, capture_output=True
            )

    def test_a_fix_reaches_every_later_stage_once(self):
        self.edit("v1/notes", "one", "zero\none")
        self.expect(0, "carry v1", "v2/notes: updated", "v3/notes: updated")
        self.assertEqual(self.expect(0, "carry v1"), "")
        self.assertEqual(self.read("v3/notes"), "zero\none\ntwo\nthree\nfour\n5\nsix\n")

    def test_a_fix_reaches_a_draft_unless_the_draft_differs_there(self):
        self.edit("v1/notes", "one", "1")
        self.expect(0, "carry v1", f"{DRAFT}: updated")
        self.assertEqual(self.read(DRAFT), "1\ntwo\nplain\n")
        self.edit("v2/notes", "three", "3")
        self.expect(1, "carry v2", f"{DRAFT}: CONFLICT", "v3/notes: updated")
        self.assertEqual(self.read(DRAFT), "1\ntwo\nplain\n")

    def test_files_are_added_and_deleted(self):
        (self.root / "v1/new file").write_text("new\n")
        (self.root / "v1/tool/main.cpp").unlink()
        self.expect(0, "carry v1")
        self.assertEqual(self.read("v3/new file"), "new\n")
        self.assertFalse((self.root / "v2/tool/main.cpp").exists())

    def test_a_conflict_stops_that_file_and_loses_nothing(self):
        (self.root / DRAFT).unlink()
        self.edit("v1/notes", "five\n", "five\nend\n")
        before = self.read("v3/notes")
        self.expect(1, "carry v1", "v2/notes: CONFLICT", "./run carry v2 notes")
        self.assertRegex(self.read("v2/notes"), r"(?s)<<<<<<<.*six.*end.*>>>>>>>")
        self.assertEqual(self.read("v3/notes"), before)
        self.expect(2, "carry v2 notes", "conflict markers")
        (self.root / "v2/notes").write_text(LINES + "six\n" + "\n\nend\n")
        self.expect(0, "carry v2 notes")
        self.assertTrue(self.read("v3/notes").endswith("5\nsix\n\n\nend\n"))

    def test_nothing_to_carry(self):
        self.expect(2, "carry v1", "nothing to carry")
        self.expect(2, "carry v7", "no stage 'v7'")
