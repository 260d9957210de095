"""The cache may save time, and may do nothing else."""

import os

import pytest

from deckrules.engine import Job, evaluate, load_rules
from deckrules.engine.load import loading
from deckrules.grammar import cache as store

RULES = "provisions: {x: {cite: x, formula: 2 * 21}}"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("DECKRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def x_in_a_new_run(pack):
    loading._loaded.clear()
    return evaluate(Job(), load_rules(pack), ["x"])["x"].value()


def test_a_repeat_run_compiles_nothing_and_leaves_the_pack_alone(cache, make_pack, monkeypatch):
    pack = make_pack(RULES)
    assert x_in_a_new_run(pack) == 42
    monkeypatch.delattr("deckrules.engine.load.pipeline.compile_whole")
    assert x_in_a_new_run(pack) == 42
    assert sorted(path.name for path in pack.iterdir()) == ["pack.yaml", "rules.yaml"]


def test_an_edit_to_a_pack_below_is_seen(cache, make_pack):
    base = make_pack(RULES)
    pack = make_pack("provisions: {}", extends=base)
    assert x_in_a_new_run(pack) == 42
    (base / "rules.yaml").write_text(RULES.replace("21", "22"), "utf-8")
    assert x_in_a_new_run(pack) == 44


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"21.0", b"22.0")],
)
def test_a_damaged_entry_is_rebuilt(cache, make_pack, damage):
    pack = make_pack(RULES)
    x_in_a_new_run(pack)
    entries = {path: path.read_bytes() for path in cache.iterdir()}
    assert any(damage(data) != data for data in entries.values())
    for path, data in entries.items():
        path.write_bytes(damage(data))
    assert x_in_a_new_run(pack) == 42


def test_a_cache_that_cannot_be_written_is_done_without(cache, make_pack):
    cache.write_text("a file, where the folder should be", "utf-8")
    assert x_in_a_new_run(make_pack(RULES)) == 42


def test_the_entries_longest_unused_go_when_the_cache_is_too_large(cache, monkeypatch):
    monkeypatch.setattr(store, "_KEPT_BYTES", 2500)
    for age, key in enumerate(["first", "second"]):
        store.keep(key, bytes(1000))
        os.utime(store._entry(key, store._HERE)[1], (age, age))
    store.recall("first")
    store.keep("third", bytes(1000))
    assert [bool(store.recall(key)) for key in ("first", "second", "third")] == [True, False, True]
