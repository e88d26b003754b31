from tests.tiny import brief, compiled, module, row, use

EXTRA = module("extra", row("Rows", "1"), row("Columns", "1"), row("Modality"))


def test_an_optional_module_is_checked_only_when_it_shows():
    check = compiled(EXTRA, uses=[use("extra", "U")])
    assert check() == []
    assert brief(check(Rows=1)) == ["type1-missing Columns"]


def test_an_attribute_of_a_mandatory_module_does_not_show_an_optional_one():
    check = compiled(module("main", row("Rows")), EXTRA, uses=[use("extra", "U")])
    assert check(Rows=1) == []


def test_an_attribute_that_two_optional_modules_share_shows_neither():
    other = module("other", row("Rows"), row("StudyID", "1"))
    asks = module("main", row("PatientName", "2C", required_if="module_present(extra)"))
    check = compiled(asks, EXTRA, other, uses=[use("extra", "U"), use("other", "U")])
    assert brief(check(Rows=1, list_unknown=True)) == ["undecided PatientName"]


def test_a_required_module_that_is_wholly_absent_is_one_finding():
    main = module("main", row("StudyID"))
    check = compiled(main, EXTRA, uses=[use("extra", "C", "present(StudyID)")])
    (finding,) = check(StudyID="1")
    assert finding.rule == "module-missing"
    assert "Rows, Columns: required if StudyID is present" in finding.message


def test_a_module_whose_condition_is_false_is_a_warning():
    (finding,) = compiled(EXTRA, uses=[use("extra", "C", "False")])(Modality="CT")
    assert (finding.rule, finding.severity) == ("module-not-allowed", "warning")


def test_a_module_that_nothing_can_show_still_makes_its_attributes_at_home():
    main = module("main", row("IconImageSequence", "3", row("Rows")))
    extra = module("extra", row("IconImageSequence", "3", row("Columns")))
    assert compiled(main, extra, uses=[use("extra", "U")])(IconImageSequence={"Columns": 1}) == []


def test_a_module_whose_condition_is_false_makes_nothing_at_home():
    main = module("main", row("Modality"), row("IconImageSequence", "3", row("Rows")))
    extra = module("extra", row("IconImageSequence", "3", row("Columns")))
    check = compiled(main, extra, uses=[use("extra", "C", 'Modality == "MR"')])
    assert check(Modality="MR", IconImageSequence={"Columns": 1}) == []
    found = check(Modality="CT", IconImageSequence={"Columns": 1})
    assert brief(found) == ["foreign-attribute Columns"]
