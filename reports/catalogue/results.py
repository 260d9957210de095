"""The catalogue as JSON. Fields may be added here, but never renamed or removed."""

from typing import Any

from ...engine.catalogue.coverage import Article
from ...engine.catalogue.finding import role_of
from ...engine.model.rules import Provision, RuleSet
from .source import source_lines


def pack_json(rules: RuleSet) -> dict[str, Any]:
    return {
        "name": rules.name,
        "title": rules.title,
        "extends": rules.packs[-2].name if len(rules.packs) > 1 else None,
        "calculations": dict(rules.calculations),
        "usual": list(rules.usual),
        "on_request": list(rules.on_request),
        "notices": rules.notices,
    }


def provision_json(provision: Provision) -> dict[str, Any]:
    role = role_of(provision)
    return {
        "id": provision.id,
        "title": provision.full_title,
        "role": role,
        "cite": provision.cite,
        "via": provision.via or None,
        "standing": provision.standing,
        "note": provision.note or None,
        "pack": provision.wordings[-1].pack,
        "topic": provision.topic,
        "calculations": list(provision.calculations),
        "unit": str(provision.kind.unit) or None,
        "choices": list(provision.kind.choices) or None,
        "columns": [
            {"name": name, "unit": str(kind.unit) or None, "choices": list(kind.choices) or None}
            for name, kind in provision.kind.columns
        ]
        or None,
        "severity": provision.severity if role == "check" else None,
        "definition": list(source_lines(provision)),
        "file": provision.place.file,
        "line": provision.place.line,
    }


def article_json(article: Article) -> dict[str, Any]:
    return {
        "article": article.name,
        "title": article.title,
        "extent": article.extent,
        "provisions": list(article.ids),
        "standings": dict(article.standings),
        "note": article.note or None,
        "not_encoded": article.not_encoded or None,
    }
