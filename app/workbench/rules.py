"""The Rules pages: search, one provision in full, and coverage."""

from typing import Any

from flask import Blueprint, render_template, request

from ...engine.catalogue.coverage import read_coverage
from ...engine.catalogue.finding import find_articles, find_provisions, role_of, users_of, uses_of
from ...engine.model.rules import Provision, RuleSet
from ...engine.run.givens import find_id
from ...engine.run.spelling import at_a_place
from ...reports.catalogue.listings import EXTENTS, coverage_tally
from ...reports.catalogue.page import provision_blocks
from .drafts import open_draft

pages = Blueprint("rules", __name__)


def as_written(rules: RuleSet, id: str) -> Provision:
    """A result at one place has no clause of its own."""
    found = at_a_place(rules, id)
    return rules.provisions[found[1] if found else find_id(rules, id)]


@pages.get("/rules")
def page() -> str:
    rules, query = open_draft().rules, request.args.get("q", "")
    found = find_provisions(rules, query)
    shown: dict[str, Any] = {"provision": None}
    if id := request.args.get("id") or (found[0].id if found else ""):
        provision = as_written(rules, id)
        shown = {
            "provision": provision,
            "wording": provision_blocks(provision, rules),
            "uses": [rules.provisions[id] for id in uses_of(rules, provision.id)],
            "users": [rules.provisions[id] for id in users_of(rules, provision.id)],
        }
    return render_template(
        "rules.html", tab="rules", query=query, found=found, role_of=role_of, **shown
    )


@pages.get("/coverage")
def coverage() -> str:
    query = request.args.get("q", "")
    articles = find_articles(read_coverage(open_draft().rules), query)
    return render_template(
        "coverage.html",
        tab="rules",
        query=query,
        articles=articles,
        tally=coverage_tally(articles),
        extents=EXTENTS,
    )
