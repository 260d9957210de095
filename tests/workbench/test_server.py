import html
import io
import re
import shutil
import socket
import zipfile

import pytest

from deckrules.app.workbench.server import REQUEST_BYTES, create_app
from deckrules.app.workbench.workspace import stamp_of
from deckrules.engine import evaluate, load_job
from deckrules.engine.load.folders import EXAMPLES, SHIPPED
from deckrules.reports.summary import summarise

OVERRIDE = "provisions:\n  deck.top_cover: {override: replace, cite: Ours, formula: 4 in}\n"


@pytest.fixture
def folder(tmp_path, mndot_job):
    (tmp_path / "served").mkdir()
    shutil.copy(mndot_job, tmp_path / "served" / "bridge.yaml")
    shutil.copy(mndot_job, tmp_path / "outside.yaml")
    (tmp_path / "theirs").mkdir()
    (tmp_path / "theirs" / "pack.yaml").write_text("format: 1\nname: theirs\nextends: mndot")
    return tmp_path / "served"


@pytest.fixture
def client(folder):
    return create_app(folder).test_client()


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def save(client, folder, **values):
    opened = {
        "job": "bridge.yaml",
        "name": "bridge.yaml",
        "stamp": stamp_of(folder / "bridge.yaml"),
    }
    return client.post("/save", data=opened | values)


def author(client, **values):
    edit = {"job": "bridge.yaml", "into": "ours", "file": "cover.yaml", "text": OVERRIDE}
    return client.post("/author", data=edit | values)


@pytest.mark.parametrize("example", sorted(path.name for path in EXAMPLES.glob("*.yaml")))
def test_each_example_opens_and_its_untouched_form_is_no_edit(client, example):
    page = client.get("/check", query_string={"example": example}).text
    typed = re.findall(r'<input id="(v\.[^"]+)"[^>]* value="([^"]*)"', page)
    typed += re.findall(r'<textarea id="(v\.[^"]+)"[^>]*>([^<]*)', page)
    typed += re.findall(r'<select id="(v\.[^"]+)".*<option selected>([^<]*)', page)
    typed += re.findall(r'name="(calculation)" value="([^"]*)" checked', page)
    form = [("example", example), *((name, html.unescape(text)) for name, text in typed)]
    answer = client.get("/check/live", query_string=form).json
    assert answer["address"] == f"/check?example={example}"
    assert summarise(evaluate(load_job(EXAMPLES / example))).tally in answer["parts"]["verdict"]


@pytest.mark.parametrize(
    "path", ["/", "/audit", "/compare", "/inventory", "/rules", "/coverage", "/author"]
)
def test_each_page_opens_for_a_new_job(client, path):
    assert client.get(path, query_string={"rules": "aashto-8"}).status_code == 200


def test_a_users_own_pack_gets_its_form_and_its_text_stays_text(client, folder):
    (folder / "own").mkdir()
    (folder / "own" / "pack.yaml").write_text("format: 1\nname: own\ntitle: <script>a</script>")
    (folder / "own" / "a.yaml").write_text(
        "provisions:\n"
        "  site.soil: {title: '<script>{{ 7 * 7 }}', cite: <script>, input: [clay, <script>]}\n"
        """  site.firm: {title: <script>, cite: <script>, require: 'soil == "clay"'}\n"""
    )
    query = {"rules": "./own", "v.site.soil": "<script>", "v.title": '"><script>', "q": "<script>"}
    pages = [client.get(path, query_string=query) for path in ("/check", "/", "/audit", "/rules")]
    assert all(page.status_code == 200 and "<script>" not in page.text for page in pages)
    assert "&lt;script&gt;{{ 7 * 7 }}" in pages[0].text


def test_a_misspelt_id_in_the_file_is_shown_at_a_field_that_can_be_cleared(client, folder):
    with (folder / "bridge.yaml").open("a") as job:
        job.write("deck.skw: 5 deg\n")
    fields = client.get("/check/live?job=bridge.yaml").json["fields"]
    assert [each["id"] for each in fields if each["state"] == "error"] == ["deck.skw"]
    assert "PASS" in client.get("/check/live?job=bridge.yaml&v.deck.skw=").json["parts"]["verdict"]


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "localhost.other.example"},
        {"Origin": "http://other.example"},
        {"Origin": "http://localhost:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers):
    assert client.get("/", headers=headers).status_code == 403
    assert client.post("/save", headers=headers).status_code == 403


def test_a_request_too_large_is_refused(client):
    assert author(client, text="#" * REQUEST_BYTES).status_code == 413


@pytest.mark.parametrize(
    "address",
    [
        "/check?job=../outside.yaml",
        "/check?job={parent}/outside.yaml",
        "/check?example=../provisions/aashto-8/pack.yaml",
        "/check?rules=../theirs",
        "/check?job=borrows.yaml",
        "/check?rules=./leans",
        "/author?rules=mndot&into=leans&file=../../outside.yaml",
        "/author?rules=mndot&into=../theirs&file=pack.yaml",
    ],
)
def test_nothing_outside_the_folder_is_read(client, folder, address):
    (folder / "borrows.yaml").write_text("rules: ../theirs")
    (folder / "leans").mkdir()
    (folder / "leans" / "pack.yaml").write_text("format: 1\nname: leans\nextends: ../../theirs")
    answer = client.get(address.format(parent=folder.parent))
    assert answer.status_code == 422
    assert re.search("is outside|no example", answer.text)


def test_a_link_out_of_the_folder_is_not_followed(client, folder):
    try:
        (folder / "link.yaml").symlink_to(folder.parent / "outside.yaml")
    except OSError:
        pytest.skip("this account cannot make links")
    assert client.get("/check?job=link.yaml").status_code == 422


def test_a_refused_save_writes_nothing(client, folder):
    (folder / "other.yaml").write_text("rules: indot")
    before = files_in(folder.parent)
    answers = [
        *(save(client, folder, name=name) for name in ("../new.yaml", "other.yaml", "run.py", "")),
        save(client, folder, **{"v.deck.fc": "4000 ksi"}),
        author(client, into="../theirs"),
        author(client, file="../bridge.yaml"),
        author(client, file="pack.yaml"),
        author(client, file="cover.py"),
        author(client, text="provisions: {a: {formula: b}}"),
    ]
    assert [answer.status_code for answer in answers] == [409] * len(answers)
    assert files_in(folder.parent) == before


def test_shipped_packs_are_read_only_even_inside_the_folder():
    client = create_app(SHIPPED.parent).test_client()
    answer = author(client, job="", rules="mndot", into="provisions/mndot-2017")
    assert (answer.status_code, "read-only" in answer.text) == (409, True)


def test_saving_changes_only_what_was_edited(client, folder):
    before = (folder / "bridge.yaml").read_text("utf-8")
    assert save(client, folder, **{"v.girders.spacing": "9'-6\""}).status_code == 303
    assert (folder / "bridge.yaml").read_text("utf-8") == before.replace("9'-0\"", "9'-6\"")


def test_a_new_job_is_saved_whole(client, folder):
    typed = {"v.bars.top": "#4 @ 6", "v.project.bridge": "007", "calculation": "interior"}
    assert client.post("/save", data={"rules": "indot", "name": "new", **typed}).status_code == 303
    job = load_job(folder / "new.yaml")
    trace = evaluate(job)
    assert (trace.rules.name, trace.calculations) == ("indot-2008", ("interior",))
    assert (job.project, trace["bars.top"].typed) == ({"bridge": "007"}, "#4 @ 6")


def test_a_file_that_changed_on_disk_is_not_overwritten(client, folder):
    stamp = stamp_of(folder / "bridge.yaml")
    assert author(client).status_code == 303
    with (folder / "bridge.yaml").open("a") as job:
        job.write("# checked on site\n")
    before = files_in(folder)
    job = save(client, folder, stamp=stamp, **{"v.deck.fc": "4.5 ksi"})
    pack = author(client, file_stamp="0" * 16, text=OVERRIDE.replace("4 in", "5 in"))
    assert all("changed on disk" in answer.text for answer in (job, pack))
    assert 'value="4.5"' in job.text and "5 in" in pack.text, "the edits are still there"
    assert files_in(folder) == before


def test_a_pack_broken_on_disk_can_be_mended_in_the_editor(client, folder):
    author(client)
    (folder / "ours" / "cover.yaml").write_text(OVERRIDE.replace("4 in", "4 ksi"))
    page = client.get("/check?job=bridge.yaml&rules=./ours").text
    editor = client.get(html.unescape(re.search(r'href="([^"]+)">Edit this file', page)[1]))
    assert (editor.status_code, "4 ksi" in editor.text) == (200, True)


def test_a_taken_port_gets_a_clear_message(run, folder):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run("serve", folder, "--port", taken.getsockname()[1], "--no-browser")
    assert (result.exit_code, "choose another with --port" in result.stderr) == (2, True)


@pytest.mark.parametrize(
    ("path", "kind"),
    [
        ("/static/live.js", "text/javascript"),
        ("/static/workbench.css", "text/css"),
        ("/report.css", "text/css"),
    ],
)
def test_types_do_not_come_from_the_registry(client, monkeypatch, path, kind):
    monkeypatch.setattr("mimetypes.guess_type", lambda *_, **__: ("text/plain", None))
    with client.get(path) as answer:
        assert answer.mimetype == kind


@pytest.mark.sweep_but("CON", "a:b")
@pytest.mark.parametrize("name", ["CON", "nul.yaml", "Com1.x.yaml", "aux/a", "a:b", "a?", "b./c"])
def test_a_name_that_windows_reserves_is_refused(client, folder, name):
    before = files_in(folder)
    answers = save(client, folder, name=name), author(client, file=f"{name}.yaml")
    assert all("Windows does not allow" in answer.text for answer in answers)
    assert files_in(folder) == before


def test_a_download_takes_its_length_and_units(client):
    page = client.get("/report.md?job=bridge.yaml&length=summary&units=si").text
    assert "kN" in page
    assert len(page) < len(client.get("/report.md?job=bridge.yaml").text) / 2
    assert client.get("/report.md?job=bridge.yaml&paper=scroll").status_code == 422


def test_an_override_keeps_the_edition_that_the_job_is_layered_on(client, folder):
    author(client, rules="aashto-9,mndot-2017")
    assert "aashto-9,mndot-2017" in (folder / "ours" / "pack.yaml").read_text("utf-8")


def test_a_form_that_sends_what_it_was_drawn_with_undoes_no_outside_edit(client, folder):
    """The first release's form sent every field, and beside each `was.ID`."""
    path = folder / "bridge.yaml"
    drawn = {"job": "bridge.yaml", "stamp": stamp_of(path), "v.deck.skew": "5 deg"}
    drawn |= {"v.deck.fc": "4 ksi", "was.deck.fc": "4 ksi", "was.deck.skew": "0 deg"}
    drawn |= {"rules": "mndot-2017", "was.rules": "mndot-2017"}
    text = path.read_text("utf-8").replace("fc: 4 ksi", "fc: 5 ksi", 1)
    path.write_text(text.replace("rules: mndot-2017", "rules: aashto-8"), "utf-8")
    address = client.get("/check/live", query_string=drawn).json["address"]
    assert "deck.skew" in address and "deck.fc" not in address and "rules" not in address


def test_a_comparison_is_downloaded_on_the_paper_chosen(client):
    query = "job=bridge.yaml&with=aashto-8&only=deck.top_cover"
    assert '<option value="a4"' in client.get(f"/compare?{query}").text
    with zipfile.ZipFile(io.BytesIO(client.get(f"/comparison.docx?{query}&paper=a4").data)) as file:
        assert b'w:w="11906"' in file.read("word/document.xml")  # 210 mm, in twentieths of a point
    assert client.get(f"/comparison.html?{query}&paper=b5").status_code == 422


def test_a_preview_adds_nothing_to_the_cache(client, monkeypatch):
    def preview(cover):
        edit = {"job": "bridge.yaml", "into": "ours", "file": "cover.yaml"}
        return client.post("/author/live", data=edit | {"text": OVERRIDE.replace("4 in", cover)})

    preview("3.25 in")
    written = []
    monkeypatch.setattr("deckrules.grammar.cache.write_atomically", lambda *to: written.append(to))
    assert "3.75" in preview("3.75 in").json["parts"]["preview"]
    assert written == []
