import json

import pytest


@pytest.fixture(scope="session")
def diff(run):
    def diff(*arguments):
        result = run("diff", *arguments, "--json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)

    return diff


@pytest.fixture(scope="session")
def small_pack(make_pack):
    """From {id: its fields, or its formula}. It has the input `n`."""

    def pack(provisions):
        fields = {
            id: text if ":" in text else f"formula: '{text}'" for id, text in provisions.items()
        }
        lines = [f"  {id}: {{cite: Code {id}, {text}}}" for id, text in fields.items()]
        return make_pack("\n".join(["provisions:", "  n: {cite: Data, input: number}", *lines]))

    return pack


@pytest.fixture(scope="session")
def effect_on_y(diff, small_pack):
    """The effect on `y` of going from one small pack to another."""

    def effect(before, changes):
        packs = small_pack(before), small_pack(before | changes)
        return next(iter(diff(*packs, "--set", "n=10", "--only", "y")["effects"]), None)

    return effect
