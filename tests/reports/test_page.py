import shutil

import pytest

from iodc.reports import page_groups, tally
from tests.reports.rendering import FAULT, HOSTILE, fault, hostile_report, render, report

RETIRED = fault(rule="retired", severity="warning", tag=0x00080010, keyword="RecognitionCode")
ARCHIVE = [
    report("a.dcm", FAULT, fault(tag=0x00100020, keyword="PatientID"), RETIRED),
    report("b.dcm", FAULT),
    report("c.dcm", RETIRED, iod="MR Image"),
    report("d.dcm", iod="MR Image"),
]
MANUFACTURERS = ["Acme", "__proto__", "Acme", "Acme"]


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="needs playwright")
    found = filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"]))
    if (path := next(found, None)) is None:
        pytest.skip("needs Chromium or Chrome on the PATH")
    with api.sync_playwright() as playwright:
        offline = ["--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server"]
        started = playwright.chromium.launch(executable_path=path, args=offline)
        yield started
        started.close()


@pytest.fixture
def show(browser, tmp_path):
    """Opens a page, and fails if it raises, complains, alerts or loads anything but itself."""
    page = browser.new_page(offline=True)
    file = tmp_path / "report.html"
    trouble = []
    for event in ("pageerror", "console", "dialog"):
        page.on(event, lambda what: trouble.append(what))
    page.on("request", lambda r: r.url == file.as_uri() or trouble.append(r.url))

    def open_page(reports, manufacturers=(), **more):
        file.write_text(render("html", reports, manufacturers, **more), encoding="utf-8")
        page.goto(file.as_uri())
        return page

    yield open_page
    page.close()
    assert trouble == []


def chart(page, name):
    names = page.locator(f"#by-{name} .name").all_text_contents()
    return dict(zip(names, page.locator(f"#by-{name} .number").all_text_contents(), strict=True))


def causes(page):
    return page.locator("#causes td:nth-child(2)").all_text_contents()


def test_the_page_counts_files_by_rule_iod_and_manufacturer(show):
    page = show(ARCHIVE, MANUFACTURERS)
    assert page.locator("#verdicts b").all_text_contents() == ["2", "1", "0", "1"]
    assert chart(page, "rule") == {"missing": "2", "retired": "2"}
    assert chart(page, "iod") == {"CT Image": "2", "MR Image": "2"}
    assert chart(page, "maker") == {"Acme": "3", "__proto__": "1"}
    long, short = (bar.bounding_box()["width"] for bar in page.locator("#by-maker .bar").all())
    assert long == short
    assert page.locator("#by-maker .bar span").last.bounding_box()["width"] == pytest.approx(
        long / 3, abs=2
    )
    assert page.locator("#causes a").first.get_attribute("href").endswith("#table_C.7-1")


def test_filters_bars_and_search_narrow_the_page(show):
    page = show(ARCHIVE, MANUFACTURERS)
    page.select_option("#iod", "MR Image")
    assert (causes(page), chart(page, "rule")) == (
        ["RecognitionCode (0008,0010)"],
        {"retired": "1"},
    )
    page.click("#clear")
    page.locator("#by-rule button", has_text="missing").click()
    assert chart(page, "maker") == {"Acme": "1", "__proto__": "1"}
    page.fill("#search", "B.DCM")
    assert causes(page) == ["PatientName (0010,0010)"]
    page.click("#clear")
    page.select_option("#severity", "warning")
    page.click("#causes summary")
    page.wait_for_selector("#causes li")
    assert page.locator("#causes li").all_inner_texts() == ["a.dcm", "c.dcm"]


def test_text_from_files_stays_text(show):
    page = show([hostile_report()], [HOSTILE])
    page.click("#by-maker button")
    page.click("#causes summary")
    assert page.inner_text("#causes li").startswith("</script><img src=x onerror=alert(1)>")
    assert (page.locator("img").count(), page.locator("#causes a").count()) == (0, 0)
    page.select_option("#group-by", "folder")
    page.click("#groups summary")
    assert "<img src=x" in page.inner_text("#groups li")
    assert page.locator("img").count() == 0


def test_many_causes_come_a_page_at_a_time(show):
    page = show([report("a", fault(tag=tag)) for tag in range(150)])
    assert (len(causes(page)), page.inner_text("#cause-count")) == (100, "150 causes")
    page.click("#more")
    assert (len(causes(page)), page.is_visible("#more")) == (150, False)


def test_a_run_without_findings_has_a_page_too(show):
    assert show([report("a")]).inner_text("#cause-count") == "0 causes"


def test_the_page_stops_growing_with_files_causes_and_manufacturers(monkeypatch):
    for limit in ("MOST_MANUFACTURERS", "MOST_CELLS", "MOST_EXAMPLES"):
        monkeypatch.setattr(tally, limit, 20)

    def size(count):
        reports = (report(f"{number}.dcm", fault(tag=number)) for number in range(count))
        return len(render("html", reports, map(str, range(count)), series=range(1, count + 1)))

    monkeypatch.setattr(page_groups, "MOST_GROUPS", 20)
    assert size(2000) - size(200) < 50


def test_a_file_that_was_not_checked_is_never_counted_as_clean(show):
    others = [report(name, iod=None, status=name) for name in ("without-iod", "not-checked")]
    assert show([*ARCHIVE, *others]).locator("#verdicts > div").all_text_contents()[3:] == [
        "2files with no findings",
        "1file checked without an IOD",
        "1file not checked",
    ]


MIXED = [
    report("x/1", fault(rule="type2-missing", remedy="add-empty")),
    report("x/2", fault(rule="type2-missing", remedy="add-empty"), RETIRED),
    report("y/3", FAULT),
    report("y/4", fault(rule="truncated", tag=None), iod=None, status="not-checked"),
]


def test_the_page_opens_with_the_overview_which_leads_to_the_causes(show):
    page = show(MIXED, paths=("x", "y"), skipped=("Pixel values",))
    lost, wrong, formal, fixable, unchecked = page.locator("#overview section").all_inner_texts()
    assert "y/4" in lost and "2 files, 2 causes" in wrong and "2 files, 1 cause" in formal
    assert "iodc fix x y -o FOLDER" in fixable and "Pixel values" in unchecked
    assert page.locator("#causes .title").all_text_contents() == [
        "Cannot be read or decoded",
        "Wrong in meaning",
        "Formalities",
    ]
    page.locator("#overview button", has_text="type2-missing").click()
    assert (causes(page), page.inner_text("#causes .badge")) == (
        ["PatientName (0010,0010)"],
        "fixable",
    )


def test_the_page_groups_by_series_study_or_folder_under_its_filters(show):
    page = show(MIXED, series=[1, 1, 2, 0], group_by="series")
    names = page.locator("#groups summary b")
    assert names.first.inner_text().startswith("Files in no series")
    assert names.all_text_contents()[1:] == ["series-2", "series-1"]
    page.select_option("#category", "formality")
    page.click("#groups summary")
    assert "2 files, such as x/1" in page.inner_text("#groups li")
    assert page.inner_text("#cause-count") == "1 of 2 series"
    page.click("#clear")
    page.select_option("#group-by", "folder")
    assert (names.all_text_contents(), page.is_visible("#causes")) == (
        ["folder-2", "folder-1"],
        False,
    )


def test_the_page_folds_foreign_attributes_and_counts_each_file_once(show):
    foreign = [fault(rule="foreign-attribute", tag=n, keyword=f"K{n}") for n in range(9)]
    page = show([report("a", *foreign), report("b", *foreign[7:])])
    assert causes(page)[0].startswith("9 attributesK7, K8, K0")
    assert page.locator("#causes .number").all_text_contents() == ["2"]
    page.click("#causes button")
    assert len(causes(page)) == 9


@pytest.mark.parametrize("group_by", ["cause", "series"])
def test_a_narrow_window_needs_no_scrolling_sideways(show, group_by):
    long = report("d" * 300, fault(rule="truncated", message="m" * 300, path="S" * 300))
    page = show([*MIXED, long], series=[1, 1, 2, 0, 3], group_by=group_by)
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") == 360
