"""What a folder is told when its edition cannot be read. ../promises/ has the rest."""

from miniature import MiniatureTest


class Unreadable(MiniatureTest):
    def setUp(self):
        super().setUp()
        self.mine = self.root / "mine"
        self.expect(0, f"start {self.mine} 2.1")

    def test_missing_history_is_named(self):
        self.edit("mine/.rx-given", "# edition 3\n", "")
        self.expect(2, f"check {self.mine} 1.1", "edition 1", "git fetch --unshallow")

    def test_the_six_stages_of_edition_2_need_no_history(self):
        before = (self.mine / ".rx-given").read_text()
        self.edit("mine/.rx-given", "# edition 3", "# edition 2")
        self.expect(0, f"status {self.mine}", "on page 2.1")
        self.assertEqual((self.mine / ".rx-given").read_text(), before)

    def test_its_encore_does(self):
        self.edit("mine/.rx-given", "# edition 3", "# edition 2")
        self.edit("mine/.rx-given", "# page 2.1", "# page 7.2")
        self.expect(2, f"status {self.mine}", "edition 2", "git fetch --unshallow")

    def test_a_later_edition_is_named(self):
        self.edit("mine/.rx-given", "# edition 3", "# edition 99")
        self.expect(2, f"compare {self.mine} 1.1", "edition 99", "git pull")
