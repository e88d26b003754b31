from iodc_codegen.analysis import Analysis
from iodc_codegen.analysis.formulas import Site
from iodc_codegen.conditions.nodes import Scope
from iodc_codegen.schema.model import Include
from tests.tiny import group, macro, module, row, schema

ICON, CONTENT = "IconImageSequence", "ContentSequence"


def test_the_own_item_comes_before_the_top_level():
    resolver = Analysis(schema(module("main", row("Rows"), row(ICON, "3", row("Rows"))))).resolver
    assert resolver.scope_of("Rows", Site("main", (ICON,))) == Scope("item")


def test_a_keyword_of_another_module_is_at_the_top_level():
    resolver = Analysis(
        schema(module("main", row(ICON, "3")), module("other", row("Rows")))
    ).resolver
    assert resolver.scope_of("Rows", Site("main", (ICON,))) == Scope("top")


def test_a_macro_sees_the_items_around_its_include():
    outer = row(CONTENT, "3", row("Rows"), row(ICON, "3", Include("inner")))
    resolver = Analysis(schema(module("main", outer), macro("inner"))).resolver
    assert resolver.scope_of("Rows", Site("inner")) == Scope("item", 1)
    assert not resolver.ambiguities


def test_a_functional_group_sees_the_other_groups_before_the_top_level():
    kind = macro("kind", row("MRImageFrameTypeSequence", "1", row("FrameType")))
    tables = module("main", row("FrameType")), kind, macro("other", row(ICON, "1"))
    resolver = Analysis(schema(*tables, groups=[group("kind"), group("other")])).resolver
    assert resolver.scope_of("FrameType", Site("other", (ICON,))) == Scope("frame")


def test_uses_that_disagree_are_reported():
    beside = row(CONTENT, "3", row("Rows"), Include("inner"))
    main = module("main", row("Rows"), beside, row(ICON, "3", Include("inner")))
    resolver = Analysis(schema(main, macro("inner"))).resolver
    assert resolver.scope_of("Rows", Site("inner")) == Scope("nearest")
    assert [str(each) for each in resolver.ambiguities] == [
        "inner: Rows is in item or top, depending on the use"
    ]


def test_a_recursive_include_ends():
    tree = macro("tree", row(CONTENT, "3", Include("tree")))
    resolver = Analysis(schema(module("main", row("Rows"), Include("tree")), tree)).resolver
    assert resolver.scope_of("Rows", Site("tree", (CONTENT,))) == Scope("top")
