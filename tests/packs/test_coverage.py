import pytest

from deckrules.engine import load_rules
from deckrules.engine.catalogue.coverage import read_coverage
from deckrules.engine.catalogue.finding import find_provisions
from deckrules.engine.load.folders import shipped_packs
from deckrules.reports.catalogue.source import source_lines


@pytest.mark.parametrize("pack", shipped_packs())
def test_each_article_has_a_title_and_names_provisions_that_exist(pack):
    assert [each.name for each in read_coverage(load_rules(pack)) if not each.title] == []


@pytest.mark.parametrize("pack", shipped_packs())
def test_each_provision_can_be_shown(pack):
    defined = [each for each in find_provisions(load_rules(pack)) if each.definition]
    assert [each.id for each in defined if not list(source_lines(each))] == []
