"""The workbench in a real headless browser, served by the real command."""

import json
import os
import re
import shutil
import subprocess
import sys
from io import BytesIO

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import Error, expect, sync_playwright
from pypdf import PdfReader

from deckrules.engine import evaluate, load_job

expect.set_options(timeout=60_000)

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""
DROP = """(text) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], "bridges.csv"));
  document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
}"""


@pytest.fixture(scope="module")
def browser():
    quiet = ["--disable-background-networking", "--disable-component-update"]
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        try:
            yield playwright.chromium.launch(executable_path=path, args=quiet)
        except Error:
            if os.environ.get("DECKRULES_NEED_BROWSER"):
                raise
            pytest.skip("no Chromium: put one on PATH, or run `playwright install chromium`")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("bridges")


@pytest.fixture(scope="module")
def address(browser, folder):
    command = [sys.executable, "-m", "deckrules.app", "serve", folder, "--port=0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        yield re.search(r"http://\S+", server.stdout.readline())[0]
        server.terminate()


@pytest.fixture
def start(browser, address, folder):
    """The first page, on an empty folder."""
    for each in folder.iterdir():
        shutil.rmtree(each) if each.is_dir() else each.unlink()
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.set_default_timeout(120_000)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
    page.goto(address)
    yield page
    page.close()
    assert faults == []


@pytest.fixture
def page(start, folder, mndot_job):
    shutil.copy(mndot_job, folder / "bridge.yaml")
    start.reload()
    start.get_by_role("link", name="bridge.yaml", exact=True).click()
    return start


def field(page, id):
    return page.locator(f'[id="v.{id}"]')


def tab(page, name):
    page.locator("#nav").get_by_role("link", name=name, exact=True).click()


def settle(page):
    page.wait_for_load_state()
    expect(page.locator("body")).not_to_have_attribute("aria-busy", "true")


def assert_accessible(page):
    settle(page)
    found = Axe().run(page).response["violations"]
    assert [each["id"] for each in found if each["impact"] in ("serious", "critical")] == []
    assert page.evaluate("document.documentElement.scrollWidth") <= 1366


def tab_to(page, target, key="Tab"):
    """Only what is shown can be reached so."""
    element = target.element_handle()
    for _ in range(200):
        if element.evaluate("each => each === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError(f"{key} does not reach {target}")


def press(page, role, name, key="Tab"):
    settle(page)
    tab_to(page, page.get_by_role(role, name=name, exact=True).first, key)
    page.keyboard.press("Enter")


def pdf_text(download):
    sheets = PdfReader(BytesIO(download.value.path().read_bytes())).pages
    return " ".join(" ".join(sheet.extract_text() for sheet in sheets).split())


def test_from_an_empty_folder_to_a_passing_design_by_keyboard_alone(start, folder):
    page, back = start, "Shift+Tab"
    verdict = page.locator("#verdict strong")
    assert_accessible(page)
    press(page, "link", "mndot-2017")
    expect(verdict).to_have_text("PASS")
    expect(page.locator("#drawings figure").first).to_be_in_viewport()
    assert_accessible(page)

    typed = {
        "girders.type": "steel",
        "girders.count": "5",
        "girders.spacing": "10'-3\"",
        "deck.overhang": "3'-4\"",
        "deck.skew": "25",
    }
    for id, text in typed.items():
        expect(field(page, id)).to_be_in_viewport()
        tab_to(page, field(page, id))
        page.keyboard.type(text)
    expect(verdict).to_have_text("FAIL")
    expect(field(page, "girders.web_width")).to_have_value("0.5")
    press(page, "button", "Design the bars", back)
    expect(page.locator("#schedule")).to_contain_text("Top transverse bars")
    expect(verdict).to_have_text("PASS")

    press(page, "button", "Download report…", back)
    with page.expect_download() as download:
        press(page, "button", "PDF")
    assert all(said in pdf_text(download) for said in ("10'-3\"", "PASS", "not confirmed"))
    page.keyboard.press("Escape")

    tab_to(page, page.get_by_label("Rule set"), back)
    page.keyboard.press("i")
    page.wait_for_url("**rules=indot-2008*")
    press(page, "button", "Design the bars")
    thicker = page.locator(".remedies tr", has_text="Deck thickness")
    expect(thicker).to_be_in_viewport(timeout=180_000)
    assert_accessible(page)
    press(page, "link", "Apply")
    expect(page.locator("#schedule")).to_be_visible()
    expect(verdict).to_have_text("PASS")
    press(page, "button", "Save job", back)
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()

    trace = evaluate(load_job(folder / "deck.yaml"))
    assert (trace.rules.name, trace.verdict) == ("indot-2008", "pass")
    assert (trace["girders.spacing"].value("in"), trace["deck.overhang"].value("in")) == (123, 40)
    assert "skew: 25 deg" in (folder / "deck.yaml").read_text("utf-8")
    assert "deck.fc" in trace.unconfirmed
    assert not {*typed, "deck.thickness", "bars.top"} & {*trace.unconfirmed}


@pytest.mark.sweep
def test_the_form_works_as_a_sheet_does(start, address, folder):
    page, verdict = start, start.locator("#verdict strong")
    page.goto(f"{address}check?rules=mndot-2017")
    marked = page.locator("[data-state=starting]")
    at_first = marked.count()
    field(page, "girders.stool").focus()
    expect(page.locator("#drawings .lit:visible")).to_have_attribute("data-input", "girders.stool")
    page.keyboard.press("Enter")
    expect(field(page, "deck.overhang")).to_be_focused()
    expect(marked).to_have_count(at_first - 1)

    field(page, "girders.spacing").fill("900")
    expect(page.locator('[id="note.girders.spacing"]')).to_contain_text("not plausible")
    expect(verdict).to_have_text("NOT CHECKED")
    expect(page.locator("#results .status").first).to_be_hidden()
    expect(marked).to_have_count(at_first - 2)
    field(page, "girders.spacing").fill("34 ft/4")
    page.get_by_label("Standard girder").select_option("WSDOT WF58G")

    cell = page.locator('[data-id="deck.line_loads"] [data-column]').first
    cell.evaluate(PASTE, 'name\tx\tweight\r\npipe\t"17\'-6"""\t0.1\r\nduct\t900\t0.05\r\n')
    page.locator("[data-column=x][aria-invalid=true]").fill("9")
    settle(page)
    page.get_by_label("A value that differs").select_option("deck.overhang")
    page.get_by_role("button", name="Add").click()
    expect(field(page, "left.deck.overhang")).to_be_focused()
    page.keyboard.type("3")
    page.wait_for_url("**v.left.deck.overhang=3*")
    settle(page)
    page.get_by_role("link", name=re.compile("Close with a note.*Connections")).click()
    page.keyboard.type("Studs, sheet #4. ABC")
    assert_accessible(page)
    page.get_by_role("button", name="Keep this note").click()
    expect(page.locator("#verdict")).to_contain_text("1 item accepted")
    page.get_by_role("button", name="Save job").click()
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()

    trace = evaluate(load_job(folder / "deck.yaml"))
    ids = ("girders.spacing", "girders.flange_width", "left.deck.overhang")
    assert [trace[id].typed for id in ids] == ["8.5 ft", "49 in", "3 ft"]
    loads = trace["deck.line_loads"].value().cells
    assert [*loads[0], *loads[1]] == pytest.approx([17.5, 0.1, 9, 0.05])
    assert trace.accepted == {"deck.connections": "Studs, sheet #4. ABC"}


def test_a_check_opens_in_place_and_leads_to_its_clause(page):
    field(page, "bars.bottom").fill("5 @ 9")
    row = page.locator("[data-check='positive.flexure']")
    expect(row.locator(".status")).to_have_text("FAIL")
    row.get_by_role("button").click()
    working = page.locator("tr.working")
    expect(working.locator("math").first).to_be_visible()
    assert_accessible(page)
    # The manual's #5 at 7 in. has a ratio of 0.975, so 7.25 in. is too wide.
    working.get_by_role("link", name="#5 @ 7 in or closer").click()
    expect(row.locator(".status")).to_have_text("PASS")
    expect(working).to_contain_text("Demand")

    page.locator("[data-check='negative.flexure']").get_by_text("8.056").click()
    expect(page.locator("#content > p").first).not_to_contain_text("negative.M_u")
    expect(page.locator("#content math").first).to_be_in_viewport()
    assert_accessible(page)
    page.locator('math a[title="negative.M_LL"]').last.click()
    page.get_by_role("link", name="negative.design_section").first.click()
    expect(page.locator("#content")).to_contain_text("Set by AASHTO 4.6.2.1.6")


@pytest.mark.sweep
def test_compare_two_agencies_and_download_the_sheet(page):
    tab(page, "Compare")
    page.get_by_label("indot-2008").check()
    page.get_by_label("Only these results").fill("negative.d")
    page.keyboard.press("Enter")
    # 9 in, less half a #4, less 3 in of cover (MnDOT) or 2.5 in (INDOT).
    expect(page.locator("#content")).to_contain_text(re.compile(r"5\.75\sin.*6\.25\sin", re.DOTALL))
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    assert "mndot-2017 against indot-2008" in pdf_text(download)


@pytest.mark.sweep
def test_drop_an_inventory_and_match_its_columns(page):
    tab(page, "Inventory")
    settle(page)
    page.evaluate(DROP, "County bridges\nBridge,Skew (deg),SLAB_T\n00417,0,9\n00418,10,7.5\n")
    expect(page.get_by_label("The input that Skew (deg) gives")).to_have_value("deck.skew")
    page.get_by_label("The input that SLAB_T gives").fill("deck.thickness")
    page.get_by_label("The unit of SLAB_T").fill("in")
    page.keyboard.press("Enter")
    expect(page.locator("#tally")).to_contain_text("2 rows: 1 pass, 1 fail")
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV", exact=True).click()
    assert "00418,10,7.5,fail," in download.value.path().read_text("utf-8-sig")
    page.get_by_label("The unit of SLAB_T").fill("ft")
    expect(page.locator("#tally")).to_be_empty()


@pytest.mark.sweep
def test_an_override_moves_the_result_and_the_command_line_agrees(page, folder, run):
    tab(page, "Rules")
    page.get_by_label("Search").fill("deck.top_cover")
    page.keyboard.press("Enter")
    page.get_by_role("navigation").get_by_text("deck.top_cover", exact=True).click()
    page.get_by_role("link", name="Override in my pack").click()
    editor, preview = page.get_by_role("textbox", name="as YAML"), page.locator("#preview")
    expect(preview).to_contain_text("No result of this job differs")

    text = editor.input_value().replace("formula: inherited", "formula: inherited + 0.5")
    editor.fill(text)
    line = text[: text.index("formula:")].count("\n") + 1
    expect(page.locator("#gutter .error")).to_have_text(str(line))
    expect(page.locator("#marks .error")).to_contain_text("mixes a length with a pure number")
    editor.fill(text.replace("0.5", "0.5 * ").rstrip("\n"))
    page.keyboard.type("bottom_cov")
    expect(page.get_by_role("option").first).to_have_text(
        re.compile("deck.bottom_cover.*Clear.*in")
    )
    assert_accessible(page)
    page.keyboard.press("Tab")
    with page.expect_popup() as popup:
        page.keyboard.press("F12")
    expect(popup.value.locator("h1")).to_contain_text("deck.bottom_cover")
    assert_accessible(popup.value)
    popup.value.close()
    page.keyboard.type("  # for salt")
    expect(preview).to_contain_text("Flexural strength, top bars")

    page.get_by_role("button", name="Save in my pack").click()
    expect(page.get_by_role("alert").filter(has_text="Saved.")).to_be_visible()
    tab(page, "Check")
    expect(page.locator("[data-check='negative.flexure']")).to_contain_text("8.921")
    page.get_by_role("button", name="Save job").click()
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()

    assert "# for salt" in (folder / "our-rules" / "deck.top_cover.yaml").read_text("utf-8")
    printed = run("eval", "--job", folder / "bridge.yaml", "negative.phi_M_n", "--json").stdout
    resistance = json.loads(printed)["results"]["negative.phi_M_n"]["value"]
    assert resistance == pytest.approx(0.9 * 24 * (5.25 - 12 / 40.8) / 12)


def test_a_page_without_its_script_never_shows_a_verdict(page):
    page.route("**/live.js", lambda route: route.fulfill(content_type="text/plain", body=""))
    page.reload()
    expect(page.locator("#lost")).to_be_visible()
    expect(page.locator("#verdict strong")).to_be_hidden()
    expect(page.locator("#results .status").first).to_be_hidden()


def test_a_page_notices_that_its_server_is_gone_and_back(page):
    verdict = page.locator("#verdict strong")
    expect(verdict).to_be_visible()
    page.context.set_offline(True)
    expect(verdict).to_be_hidden()
    field(page, "deck.thickness").fill("8 in")
    expect(page.locator("#lost")).to_be_visible()
    page.context.set_offline(False)
    expect(verdict).to_be_visible()
    expect(verdict).to_have_text("FAIL")


@pytest.mark.sweep
@pytest.mark.parametrize("tries_first", [True, False])
def test_after_an_outside_edit_reload_keeps_both_and_saves(page, folder, tries_first):
    job, save = folder / "bridge.yaml", page.get_by_role("button", name="Save job")
    job.write_text(job.read_text("utf-8").replace("fc: 4 ksi", "fc: 5 ksi"), "utf-8")
    field(page, "deck.thickness").fill("9.5 in")
    expect(page.locator("#nav")).to_contain_text("not saved")
    if tries_first:
        save.click()
        expect(page.get_by_text("has changed on disk since")).to_be_visible()
        page.wait_for_url("**/check?*")
    page.reload()
    expect(field(page, "deck.fc")).to_have_value("5")
    save.click()
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()
    assert all(line in job.read_text("utf-8") for line in ("fc: 5 ksi", "thickness: 9.5 in"))


@pytest.mark.sweep
def test_after_an_outside_edit_reload_lets_a_pack_be_saved(page, address, folder):
    (folder / "edited").mkdir()
    (folder / "edited" / "pack.yaml").write_text("format: 1\nname: edited\nextends: mndot", "utf-8")
    (file := folder / "edited" / "a.yaml").write_text("# first\n", "utf-8")
    page.goto(f"{address}author?job=bridge.yaml&into=edited&file=a.yaml")
    file.write_text("# second\n", "utf-8")
    save = page.get_by_role("button", name="Save in my pack")
    save.click()
    expect(page.get_by_text("has changed on disk since")).to_be_visible()
    page.wait_for_url("**/author?*")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.get_by_role("textbox", name="as YAML")).to_have_value("# second\n")
    save.click()
    expect(page.get_by_role("alert").filter(has_text="Saved.")).to_be_visible()
