import runpy


def test_the_coverage_and_errata_pages_are_current(root):
    docs = root / "docs"
    pages = runpy.run_path(str(docs / "generate.py"))["pages"]()
    stale = [name for name, text in pages.items() if (docs / name).read_text("utf-8") != text]
    assert set(pages) == {"coverage.md", "errata.md"}
    assert stale == [], "run `python docs/generate.py`"
