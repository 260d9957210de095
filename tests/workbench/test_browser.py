"""The workbench in a real headless browser, served by the real command."""

import json
import os
import re
import shutil
import subprocess
import sys
from io import BytesIO

import pytest
from playwright.sync_api import Error, expect, sync_playwright
from pypdf import PdfReader

expect.set_options(timeout=60_000)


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
def page(browser, address, folder, mndot_job):
    shutil.copy(mndot_job, folder / "bridge.yaml")
    page = browser.new_page(viewport={"width": 1366, "height": 700})
    page.set_default_timeout(60_000)
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda sent: sent.url.startswith(address) or faults.append(sent.url))
    page.goto(address)
    page.get_by_role("link", name="bridge.yaml", exact=True).click()
    yield page
    page.close()
    assert faults == []


def field(page, id):
    return page.locator(f'[id="v.{id}"]')


def tab(page, name):
    page.locator("#nav").get_by_role("link", name=name, exact=True).click()


def test_change_the_spacing_see_a_failure_design_and_download(page):
    verdict, flexure = (
        page.locator("#verdict strong"),
        page.locator("[data-check='positive.flexure']"),
    )
    expect(verdict).to_have_text("PASS")

    field(page, "girders.spacing").fill("9 in")
    expect(page.locator('[id="note.girders.spacing"]')).to_contain_text("did you mean 9 ft?")
    expect(verdict).to_have_text("NOT CHECKED")
    expect(flexure.locator(".status")).to_be_hidden()

    field(page, "girders.spacing").fill("10'-6\"")
    expect(flexure.locator(".status")).to_have_text("FAIL")
    expect(page.locator("#results figure")).to_contain_text("5 spaces at 10.5 ft")
    page.reload()
    expect(verdict).to_have_text("FAIL")

    page.get_by_role("button", name="Design the bars").click()
    expect(verdict).to_have_text("PASS")
    assert field(page, "bars.bottom").input_value() != "#5 @ 7 in"

    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    sheets = PdfReader(BytesIO(download.value.path().read_bytes())).pages
    assert download.value.suggested_filename == "bridge.pdf"
    assert "10'-6\"" in "".join(sheet.extract_text() for sheet in sheets[:8])


def test_follow_a_result_to_its_governing_clause(page):
    page.locator("[data-check='negative.flexure']").get_by_text("8.056").click()
    expect(page.locator("#content > p").first).to_contain_text("negative.M_u")
    page.locator('math a[title="negative.M_LL"]').last.click()
    page.get_by_role("link", name="negative.design_section").first.click()
    expect(page.locator("#content")).to_contain_text("Set by AASHTO 4.6.2.1.6")
    expect(page.locator("#content")).to_contain_text('"a third of the flange" governs')
    page.get_by_role("link", name="girders.flange_width").first.click()
    expect(page.locator("#content")).to_contain_text("The job gives it")


def test_compare_two_agencies(page):
    tab(page, "Compare")
    page.get_by_label("indot-2008").check()
    page.get_by_label("Only these results").fill("negative.d")
    page.keyboard.press("Enter")
    result = page.locator("tr", has_text="negative.d").first
    # 9 in, less half a #4, less 3 in of cover (MnDOT) or 2.5 in (INDOT).
    expect(result).to_contain_text(re.compile(r"5\.75\sin.*6\.25\sin", re.DOTALL))
    expect(page.locator("#content")).to_contain_text("deck.top_cover")


def test_an_override_moves_the_result_and_the_command_line_agrees(page, folder, run):
    tab(page, "Rules")
    page.get_by_label("Search").fill("deck.top_cover")
    page.keyboard.press("Enter")
    page.get_by_role("navigation").get_by_text("deck.top_cover", exact=True).click()
    page.get_by_role("link", name="Override in my pack").click()
    editor, preview = page.get_by_role("textbox", name="as YAML"), page.locator("#preview")
    expect(preview).to_contain_text("No result of this job changes")

    text = editor.input_value().replace("formula: inherited", "formula: inherited + 0.5")
    editor.fill(text)
    expect(preview).to_contain_text("mixes a length with a pure number")
    editor.fill(text.replace("0.5", "0.5 in  # for salt"))
    expect(preview.locator("tr", has_text="negative.phi_M_n").first).to_contain_text("8.921")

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


def test_it_works_by_keyboard(page):
    field(page, "deck.thickness").focus()
    page.keyboard.press("Control+A")
    page.keyboard.type("8 in\n")
    expect(page.locator("#verdict strong")).to_have_text("FAIL")
    page.wait_for_load_state()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # Skip to the content.
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")  # The governing check.
    expect(page.locator("#nav [aria-current]")).to_have_text("Audit")
    expect(page.locator("#content > p").first).to_contain_text("FAIL")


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
    expect(field(page, "deck.fc")).to_have_value("5 ksi")
    save.click()
    expect(page.get_by_text("Saved.", exact=True)).to_be_visible()
    assert all(line in job.read_text("utf-8") for line in ("fc: 5 ksi", "thickness: 9.5 in"))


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
