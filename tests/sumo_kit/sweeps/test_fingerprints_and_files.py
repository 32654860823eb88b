import collections
import dataclasses
import itertools
import subprocess
import sys

import numpy as np

from sumo_kit.sweeps.fingerprints import fingerprint
from sumo_kit.sweeps.input_files import InputFiles


@dataclasses.dataclass
class Settings:
    value: object


class Plain:
    def __init__(self, value):
        self.value, self.itself = value, self


def test_different_inputs_have_different_fingerprints():
    big = np.zeros(5000)
    values = [None, "None", 1, "1", b"1", ["a", "b"], ["ab"], [["a"], "b"], {"a": "b"}, {"a"}]
    values += [big, big.reshape(2, -1), np.where(np.arange(5000) == 2500, 1, big)]
    values += [lambda: 1, lambda: 2, collections.deque([1]), collections.deque([2])]
    values += [np.random.default_rng(1), np.random.default_rng(2)]
    values += [kind(x) for kind in (Settings, Plain) for x in (1, 2)]
    for a, b in itertools.combinations(values, 2):
        assert fingerprint(a) != fingerprint(b)
    assert fingerprint(Plain({"a": big})) == fingerprint(Plain({"a": big.copy()}))


def test_a_scripts_own_class_has_one_fingerprint_until_the_script_changes(tmp_path):
    script = tmp_path / "study.py"
    text = (
        "from sumo_kit.sweeps.fingerprints import fingerprint\n"
        "class Own:\n"
        "    def __init__(self): self.names = {'a', 'b', 'c', 'd'}\n"
        "    def price(self): return PRICE\n"
        "print(fingerprint(Own()))\n"
    )
    seen = []
    for price in "112":
        script.write_text(text.replace("PRICE", price))
        seen.append(subprocess.check_output([sys.executable, script]))
    assert seen[0] == seen[1] != seen[2]


def test_input_files_is_unpacked_only_where_a_file_is_missing_or_changed(tmp_path):
    (tmp_path / "nets").mkdir()
    (tmp_path / "study").mkdir()
    config, net = tmp_path / "study/a.sumocfg", tmp_path / "study/../nets/a.net.xml"
    config.write_text("config")
    net.write_text("net")
    input_files = InputFiles.pack([config, net, None])
    assert input_files.unpack(tmp_path / "scratch")(config) == config
    net.write_text("edited during the study")
    moved = input_files.unpack(tmp_path / "scratch")(config)
    assert moved.is_relative_to(tmp_path / "scratch")
    assert (moved.parent / "../nets/a.net.xml").read_text() == "net"
