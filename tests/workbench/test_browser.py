"""End to end, in Chromium. For the office in X, V = 3800 kip × S_D1 / (0.9 × 8), and on this site S_D1 = S_1."""

import json
import re
import shutil

import pytest

from browsing import button, drop, expect, field, paste, saved, shows
from roof import roof
from support import EXAMPLES, write
from tablefiles import workbook

S_1 = "Mapped one-second spectral acceleration"
MARKUP = '<img src=x onerror="alert(1)">'


@pytest.fixture
def office(page, serve, folder):
    page.goto(serve(folder / "office.yaml"))
    page.get_by_role("tab", name="Results").click()
    shows(page, "V", "316.7 kip")
    return page


def test_an_error_is_shown_at_its_field_and_the_old_results_are_not_current(office):
    field(office, S_1).fill("0.6 ft")
    expect(office.locator(".field:has([aria-invalid=true]) .error")).to_contain_text("wrong dimension")
    expect(office.locator("#status")).to_have_text("No results")
    expect(office.locator("#view")).to_have_attribute("inert", "")
    expect(button(office, "Download PDF")).to_be_disabled()
    field(office, S_1).fill("0.72")
    shows(office, "V", "380.0 kip")
    office.get_by_label("Seismic weight at the level, L3").fill("-1")
    office.locator("#problems button").click()
    expect(office.get_by_label("Seismic weight at the level, L3")).to_be_focused()


def test_a_wrong_unit_does_not_outlive_the_text_that_held_it(office):
    box = field(office, S_1)
    box.fill("0.5 ft")
    expect(box).to_have_attribute("aria-invalid", "true")
    office.reload()
    expect(box).to_have_attribute("aria-invalid", "true")
    box.fill("0.54")
    shows(office, "V", "285.0 kip")


def test_a_mapped_value_stays_marked_until_its_own_edition_is_back(office):
    marks = office.get_by_text("This is from the maps of another edition")
    for code, count in (("asce7-16", 3), ("asce7-16-s3", 3), ("asce7-10", 0)):
        with office.expect_response("**/api/calculate"):
            office.get_by_role("combobox", name="Code").first.select_option(code)
        expect(marks).to_have_count(count)


def test_a_pasted_total_is_no_level(office):
    cells = "Roof\t54\t920\nL4\t41\t1000\nL3\t28\t1000\nL2\t15\t1000\nTotal\t138\t3920"
    paste(office.get_by_label("name, Roof"), cells)
    shows(office, "V", "326.7 kip")


def test_a_late_answer_to_an_earlier_edit_is_never_shown(office):
    held = []
    office.route("**/api/calculate", lambda route: held.append(route))

    def wait_for(count):
        while len(held) < count:
            office.wait_for_timeout(10)

    field(office, S_1).fill("0.72")
    wait_for(1)
    field(office, S_1).fill("0.54")
    held[0].continue_()
    wait_for(2)
    assert office.locator("#status").inner_text() == "Updating…"
    assert "380.0" not in office.locator("#view").inner_text()
    held[1].continue_()
    shows(office, "V", "285.0 kip")


def test_a_late_view_of_an_earlier_calculation_is_never_shown(office):
    held = []
    office.route("**/api/view", lambda route: held.append(route))
    office.get_by_role("tab", name="Package").click()
    while not held:
        office.wait_for_timeout(10)
    assert office.locator("#status").inner_text() == "Updating…"
    field(office, S_1).fill("0.72")
    expect(office.locator("#headline:not(.stale)")).to_contain_text("380.0")
    expect(office.locator("[data-state=current] #view")).to_contain_text("380.0")
    with office.expect_response("**/api/view") as late:
        held[0].continue_()
    late.value.finished()
    office.evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))")
    assert "316.7" not in office.locator("#view").inner_text()


def test_a_server_that_has_stopped_is_said_to_have(office):
    office.route("**/api/calculate", lambda route: route.abort())
    field(office, S_1).fill("0.72")
    expect(office.locator("#problems")).to_contain_text("not answering")
    expect(office.locator("#status")).to_have_text("No results")


def test_unsaved_edits_outlive_a_reload_and_the_tab_and_saving_changes_only_them(office, folder):
    before = (folder / "office.yaml").read_text()
    field(office, S_1).fill("0.72")
    office.reload()
    shows(office, "V", "380.0 kip")
    other = office.context.new_page()
    other.goto(office.url)
    shows(other, "V", "380.0 kip")
    saved(other, folder / "office.yaml")
    assert (folder / "office.yaml").read_text() == before.replace("{value: 0.6,", "{value: 0.72,")


def test_a_change_on_disk_is_taken_up_or_else_kept_from_harm(office, folder):
    path = folder / "office.yaml"
    theirs = write(path, path.read_text().replace("{value: 0.6,", "{value: 0.54,")).read_text()
    office.evaluate("dispatchEvent(new Event('focus'))")
    shows(office, "V", "285.0 kip")
    field(office, S_1).fill("0.72")
    write(path, theirs + "# later\n")
    button(office, "Save").click()
    expect(office.locator("#banner")).to_contain_text("changed on disk")
    button(office, "Save mine under another name").click()
    office.get_by_label("File name").fill("mine")
    office.keyboard.press("Enter")
    expect(office.locator("#saved")).to_have_text("mine.yaml: saved")
    assert path.read_text() == theirs + "# later\n"
    assert "{value: 0.72," in (folder / "mine.yaml").read_text()


def test_changing_the_units_of_results_reinterprets_no_input(office, folder):
    office.get_by_label("Results in").select_option("SI")
    shows(office, "V", "1409 kN")  # 316.67 × 4.4482
    office.get_by_label("Seismic weight at the level, Roof").fill("2000")
    shows(office, "W", "22241 kN")  # 5000 kip: the column is still in kip
    assert saved(office, folder / "office.yaml")["levels"][3]["w"] == "2000 kip"


def test_pasted_cells_fill_the_table_and_a_pasted_table_replaces_it(office):
    paste(office.get_by_label("Seismic weight at the level, Roof"), "1200\r\n1200\r\n1200\r\n1200\r\n")
    shows(office, "V", "400.0 kip")
    table = "Story\tStory Height (ft)\tWeight (kips)\nRoof\t13\t600\nL4\t13\t1,000\nL3\t13\t1,000\nL2\t15\t1,000\n"
    paste(office.get_by_label("name, L2"), table)
    shows(office, "V", "300.0 kip")
    button(office, "Undo").click()
    shows(office, "V", "400.0 kip")


def test_a_pasted_table_that_lacks_units_asks_for_them(office):
    paste(office.get_by_label("name, L2"), "Level\th\tw\nL2\t15\t900\nL3\t28\t900\nL4\t41\t900\nRoof\t54\t900")
    expect(office.locator("#dialog-error")).to_contain_text("needs its unit")
    office.get_by_label("Units that the headings lack").fill("h: ft, w: kip")
    office.keyboard.press("Enter")
    shows(office, "V", "300.0 kip")


def test_pasted_names_do_not_carry_another_level_s_values_with_them(office):
    paste(office.get_by_label("name, Roof"), "Top\t54\nC\t41\nB\t28\nA\t15\n")
    expect(office.locator("#problems")).to_contain_text('No level is named "L2"')


def test_a_level_s_new_name_or_deletion_reaches_the_directions(office, folder):
    office.get_by_label("name, L2").fill("")
    office.keyboard.type("L3 mezzanine")  # on the way, it is the name of another level
    button(office, "Delete Roof").click()
    shows(office, "W", "3000 kip")
    rows = saved(office, folder / "office.yaml")["directions"]["Y"]["levels"]
    assert [(row["name"], row["delta_e"]) for row in rows] == [
        ("L3 mezzanine", "0.13 in"),
        ("L3", "0.26 in"),
        ("L4", "0.38 in"),
    ]


def test_directions_overrides_sources_elections_and_the_title_block_are_edited(office, folder):
    button(office, "+ Direction").click()
    office.keyboard.press("Enter")
    card = office.get_by_role("region", name="More for direction Z")
    first = office.get_by_role("region", name="Direction Z", exact=True)
    field(first, "Seismic force-resisting system").fill("C1")
    office.keyboard.press("Enter")
    card.get_by_label("Add a value for Z alone").fill("C_s")
    office.keyboard.press("Enter")
    office.keyboard.type("0.2")
    expect(office.locator("[data-state=current] [data-symbol=V][data-direction=Z]").first).to_have_text("760.0 kip")
    button(office, "Sources of values").click()
    first.get_by_label("Source of Seismic response coefficient").fill(MARKUP)
    card.get_by_text("Permitted alternatives").click()
    card.locator(".election", has_text="§12.8.1.3").get_by_role("checkbox").check()
    expect(card.locator(".election .tag.pass").first).to_be_visible()
    office.get_by_text("Title block").click()
    office.get_by_label("Prepared by").fill(MARKUP)
    office.get_by_role("tab", name="Package").click()
    office.get_by_role("link", name="Inputs").click()
    expect(office.locator("#view")).to_contain_text(MARKUP)
    assert office.locator("img").count() == 0
    document = saved(office, folder / "office.yaml")
    assert document["project"]["by"] == MARKUP
    assert document["directions"]["Z"] == {
        "inputs": {"system": "steel-special-moment-frame", "C_s": {"value": "0.2", "source": MARKUP}},
        "elect": ["12.8.1.3"],
    }


def test_a_table_in_a_file_is_shown_and_stays_in_its_file_until_it_is_edited(page, serve, folder):
    for name in ("story-table.yaml", "story-table.csv"):
        shutil.copy(EXAMPLES / name, folder)
    page.goto(serve(folder / "story-table.yaml"))
    expect(page.get_by_role("region", name="Levels")).to_contain_text("54 ft")
    field(page, S_1).fill("0.72")
    assert saved(page, folder / "story-table.yaml")["levels"] == "story-table.csv"
    button(page, "Edit the rows here instead").click()
    page.get_by_label("Seismic weight at the level, Roof").fill("1000")
    shows(page, "V", "400.0 kip")


def test_a_dropped_table_usgs_response_and_etabs_workbook_are_used(office, folder):
    form = office.locator("#form")
    drop(
        form,
        "weights.csv",
        (EXAMPLES / "story-table.csv").read_bytes().replace(b"800\n", b"600\n").replace(b"3,800", b"3,600"),
    )
    shows(office, "V", "300.0 kip")
    request = {
        "referenceDocument": "ASCE7-10",
        "status": "success",
        "parameters": {"riskCategory": "II", "siteClass": "D"},
    }
    reply = {"request": request, "response": {"data": {"ss": 1.5, "s1": 0.72, "tl": 8}}}
    drop(form, "site.json", json.dumps(reply).encode())
    shows(office, "V", "360.0 kip")
    expect(field(office, S_1)).to_have_attribute("placeholder", re.compile("^0.72"))
    names = ("Roof", "L4", "L3", "L2")
    stories = [["TABLE:  Story Definitions"], ["Tower", "Name", "Height"], [None, None, "ft"]]
    masses = [["TABLE:  Mass Summary by Story"], ["Story", "UX", "UY"], [None, "kip-s²/ft", "kip-s²/ft"]]
    model = workbook(
        stories=stories + [["T1", name, 13] for name in names], masses=masses + [[name, 25, 25] for name in names]
    )
    drop(form, "model.xlsx", model)
    shows(office, "V", "321.7 kip")  # 0.1 × 100 × 32.174
    document = saved(office, folder / "office.yaml")
    assert (document["usgs"], document["etabs"], "levels" in document) == ("site.json", {"file": "model.xlsx"}, False)


def test_a_third_party_pack_gets_a_form_results_and_a_rule_book(page, serve, folder):
    roof(folder)
    page.goto(serve(folder))
    page.get_by_role("button", name="Roof code (fictional)").click()
    field(page, "Ground snow load").fill("40")
    field(page, "Span").fill("10")
    field(page, "Exposure").select_option("open")
    shows(page, "p_f", "25.2 psf")  # 0.7 × 0.9 × 40
    page.get_by_text("Inputs for checks not yet made").click()
    field(page, "Roof drained").select_option("No")
    expect(page.locator(".tally")).to_contain_text("1 failed")
    page.get_by_role("tab", name="Results").click()
    page.locator("#view button[data-symbol=p_f]").first.click()
    button(page, "Roof Code §7.1, Eq. 7-1").click()
    button(page, "Find it in the rule book").click()
    expect(page.locator("#book :focus")).to_contain_text("Most of the ground snow")
    page.get_by_label("Find").fill("7.9")
    expect(page.locator("#book").get_by_text("Most of the ground snow")).to_be_hidden()
    expect(page.locator("#book .step:visible").first).to_contain_text("7.9")


def test_downloaded_packages_are_verified_and_compared(office, tmp_path):
    for name, value in (("a.pdf", "0.6"), ("b.pdf", "0.72")):
        field(office, S_1).fill(value)
        with office.expect_download() as download:
            button(office, "Download PDF").click()
        download.value.save_as(tmp_path / name)
    button(office, "More").click()
    with office.expect_download() as download:
        button(office, "Download the project file").click()
    assert download.value.path().read_text() == (EXAMPLES / "office.yaml").read_text().replace("0.6,", "0.72,")
    button(office, "Verify or compare").click()
    office.get_by_label("Package to verify").set_input_files(tmp_path / "a.pdf")
    expect(office.locator("#finding p.good").first).to_contain_text(re.compile("verified", re.I))
    office.get_by_label("Later package").set_input_files(tmp_path / "b.pdf")
    expect(office.locator("#finding")).to_contain_text("380.0")
    expect(office.locator("#finding")).not_to_contain_text("clausewise verify")


def test_a_file_that_is_not_valid_yaml_can_be_mended(page, serve, folder):
    text = (folder / "office.yaml").read_text()
    page.goto(serve(write(folder / "broken.yaml", text + "oops: [")))
    expect(page.locator("#dialog-error")).to_contain_text("not valid YAML")
    page.get_by_role("textbox", name="The project file").fill(text + "oops: 1\n")
    button(page, "Use this text").click()
    button(page, "Remove it").click()
    shows(page, "V", "316.7 kip")


def test_every_view_fits_a_laptop_s_screen_and_every_control_has_a_name(office):
    for name in ("Checks", "Figures", "Package", "Results"):
        office.get_by_role("tab", name=name).click()
        expect(office.locator("#status")).to_have_text("Up to date")
        for box in ("html", "#form", "#view"):
            assert office.locator(box).evaluate("box => box.scrollWidth <= box.clientWidth"), (name, box)
    unnamed = "all => all.filter(control => !control.labels.length && !control.ariaLabel).map(control => control.id)"
    assert office.locator("input, select").evaluate_all(unnamed) == []
