"""The schema as the stages of the compiler pass it to each other.

A formula is the text of an expression in the condition language (docs/conditions.md).
An id is a table's name in snake case, such as `general_study`: a Python identifier, and the name
of its YAML file and of its generated module. Modules and macros share one space of ids.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from iodc_codegen.schema.basics import Check as Check
from iodc_codegen.schema.basics import ItemCount as ItemCount
from iodc_codegen.schema.basics import Origin as Origin
from iodc_codegen.schema.basics import Place as Place
from iodc_codegen.schema.basics import Severity as Severity
from iodc_codegen.schema.basics import Use as Use
from iodc_codegen.schema.confidentiality import Confidentiality
from iodc_codegen.schema.dcmr.model import Dcmr

AttributeType: TypeAlias = Literal["1", "1C", "2", "2C", "3"]
Usage: TypeAlias = Literal["M", "C", "U"]
Key: TypeAlias = tuple[str, str]
"""The place and the fingerprint of a sentence."""
Terms: TypeAlias = Mapping[str, Mapping[str, tuple[str, ...]]]
"""The lists of values that rows take from other parts, by the part and then by their name."""


@dataclass(frozen=True)
class Condition:
    """When something must, may and must not be present."""

    required_if: str = "False"
    allowed_if: str = "False"
    """Applies where `required_if` is false. In YAML, `otherwise: allowed` is "True"."""
    forbidden_if: str = "False"
    sentence: str = ""
    """The fingerprint of all the sentences that state the condition."""
    origin: Origin = "written"
    gap: bool = False
    """The source text has a gap, so what it allows otherwise is unknown, whatever the reading."""


@dataclass(frozen=True)
class ValueSet:
    """Enumerated Values or Defined Terms. A tag is its keyword; a number is a number."""

    kind: Literal["enumerated", "defined"]
    values: tuple[str | int | float, ...]
    position: int | None = None
    """The one Value that the set is for, from 1; None for every Value."""
    when: str = "True"
    sentence: str = ""
    origin: Origin = "written"


@dataclass(frozen=True)
class Attribute:
    keyword: str
    type: AttributeType
    condition: Condition | None = None
    """Always there for 1C and 2C; for other Types only to say `forbidden_if`."""
    items: ItemCount | None = None
    value_sets: tuple[ValueSet, ...] = ()
    checks: tuple[Check, ...] = ()
    overrides: tuple[str, ...] = ()
    """The ids of the modules or macros whose Type for this attribute gives way to this one."""
    rows: tuple[Row, ...] = ()
    place: Place | None = field(default=None, compare=False)
    source: str = ""
    """The profile that added this, which findings then name in place of a table."""
    paragraph: str = field(default="", compare=False)
    """NEMA's id of the paragraph that states the row's condition, or else names the row."""


@dataclass(frozen=True)
class Include:
    table: str
    condition: Condition | None = None
    """The rows apply only when `required_if` is known true."""
    place: Place | None = field(default=None, compare=False)
    paragraph: str = field(default="", compare=False)


@dataclass(frozen=True)
class Wildcard:
    """A row that stands for the IOD's functional groups, or for attributes of any kind."""

    kind: Literal["functional_groups", "any"]
    place: Place | None = field(default=None, compare=False)


Row: TypeAlias = Attribute | Include | Wildcard


@dataclass(frozen=True)
class Table:
    """A module or a macro."""

    id: str
    kind: Literal["module", "macro"]
    name: str
    number: str
    """Such as "C.7-3"."""
    rows: tuple[Row, ...]
    section: str = ""
    place: Place | None = field(default=None, compare=False)
    source: str = ""


@dataclass(frozen=True)
class ModuleUse:
    module: str
    entity: str
    usage: Usage
    condition: Condition | None = None
    place: Place | None = field(default=None, compare=False)
    source: str = ""
    paragraph: str = field(default="", compare=False)


@dataclass(frozen=True)
class GroupUse:
    macro: str
    usage: Usage
    condition: Condition | None = None
    side: Literal["either", "shared", "per_frame"] = "either"
    place: Place | None = field(default=None, compare=False)
    paragraph: str = field(default="", compare=False)


@dataclass(frozen=True)
class Iod:
    id: str
    name: str
    number: str
    modules: tuple[ModuleUse, ...]
    groups: tuple[GroupUse, ...] = ()
    groups_number: str = ""
    """The number of the functional group table."""
    section: str = ""
    place: Place | None = field(default=None, compare=False)
    source: str = ""


@dataclass(frozen=True)
class DataElement:
    """A line of the data dictionary."""

    tag: str
    """Eight upper-case hex digits, with x for a repeating digit: "60xx0010"."""
    keyword: str
    name: str
    vr: str
    vm: str
    retired: bool = False
    replaced_by: str = ""
    creator: str = ""
    """The private creator of a private attribute, whose tag is like "0029xx10"."""

    @property
    def is_file_meta(self) -> bool:
        return self.tag.startswith("0002")


AT_HAND = DataElement("FFFFFFFF", "the attribute", "", "UN", "1")
"""What `this` stands for in a rule on a class of attributes. No formula can name it otherwise."""


@dataclass(frozen=True)
class SopClass:
    uid: str
    name: str
    iod: str


@dataclass(frozen=True)
class Uid:
    """A line of PS3.6 Table A-1."""

    uid: str
    name: str
    type: str
    """Such as "SOP Class" or "Transfer Syntax"."""
    retired: bool = False


@dataclass(frozen=True)
class Fact:
    """Something that a data set need not show."""

    name: str
    meaning: str
    """A clause in our own words that follows "if": "the patient is an animal"."""
    asserted: bool | None = None
    """Set by a profile."""
    clauses: tuple[str, ...] = ()
    """The fingerprints of the standard's clauses that state the fact, for the grammar."""
    shown_if: str = "False"
    refuted_if: str = "False"
    """Where one of these is known true, the data set decides, whatever is asserted."""
    place: Place | None = field(default=None, compare=False)

    @property
    def has_evidence(self) -> bool:
        return (self.shown_if, self.refuted_if) != ("False", "False")


@dataclass(frozen=True)
class Reading:
    """A person's formulas for one sentence. Its use decides which of the fields applies."""

    sentence: str
    condition: Condition | None = None
    when: str | None = None
    require: str | None = None
    place: Place | None = field(default=None, compare=False)
    same_as: str = ""
    """The fingerprint of another wording, from whose reading the loader takes the formulas."""
    edition: str = ""
    """The edition that has this wording. No other is expected to."""
    successor: str = ""
    """For one of `Schema.former`, the sentence that took this one's place."""


@dataclass(frozen=True)
class Rule:
    """A demand that the standard makes in prose. It is broken when `when` is known true and
    `require` is known false."""

    id: str
    message: str
    section: str
    require: str
    keyword: str
    """The attribute that the finding is about. It need not be present."""
    tables: tuple[str, ...] = ()
    """The modules or macros in which the rule is checked."""
    iods: tuple[str, ...] = ()
    """With `tables`, only these IODs; without, the rule is checked at their top level."""
    within: tuple[str, ...] = ()
    """The sequences that lead to the items which are checked."""
    when: str = "True"
    severity: Severity = "error"
    place: Place | None = field(default=None, compare=False)
    source: str = ""
    summary: str = ""
    """One line for lists of rules, where `message` has placeholders."""
    sentence: Key | None = field(default=None, compare=False)
    """The sentence from which the grammar made it."""
    definitions: tuple[tuple[str, str], ...] = field(default=(), compare=False)
    """Each name of its `let`, with the text that stands for it in the formulas."""


@dataclass(frozen=True)
class GeneralRule:
    """A profile's rule that belongs to no table, and so holds for a data set without an IOD too."""

    rule: Rule
    """Its keyword may be that of `AT_HAND`, or empty if it is about the whole data set."""
    tags: tuple[str, ...] = ()
    """It is checked at each of these, at any depth; without any, at the top level. A tag has eight
    digits, with x for any, or is "private"."""
    once: bool = False
    """It is reported once for a run and an attribute."""
    hides_values: bool = False
    """Not even a harmless value is shown unless the user asks."""


@dataclass(frozen=True)
class CodeUse:
    """The context groups that PS3.3 names for a code sequence, at a site such as a rule has."""

    keyword: str
    kind: str
    """One of defined, baseline and conditional: Defined only in some cases, or by default."""
    groups: tuple[str, ...]
    section: str
    table: str
    iod: str = ""
    within: tuple[str, ...] = ()
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Sentence:
    """A normative sentence, for the ledger."""

    place: str
    """A section's number, or the id of a row."""
    fingerprint: str
    owners: tuple[str, ...] = ()
    """The tables and IODs that it is about; none if it is about all."""
    use: Use = ""

    @property
    def key(self) -> Key:
        return self.place, self.fingerprint

    @property
    def is_in_row(self) -> bool:
        return "/" in self.place


@dataclass(frozen=True)
class RuleHeading:
    """What a finding is reported as."""

    id: str
    severity: Severity
    summary: str


@dataclass(frozen=True)
class Stacks:
    """The fields are those of `iodc.instances.Stacks`, with keywords for tags."""

    reports: tuple[tuple[str, RuleHeading], ...]
    limits: tuple[tuple[str, float], ...]
    leave_out: tuple[tuple[str, tuple[str, ...]], ...]
    dividers: tuple[tuple[str, tuple[str, ...]], ...]
    """`stack_by` and the like, each with its keywords."""


@dataclass(frozen=True)
class InstanceRule:
    """The fields are those of `iodc.instances.InstanceRule`, with keywords for tags."""

    heading: RuleHeading
    section: str
    demand: str
    group: str
    group_by: tuple[str, ...]
    keyword: str = ""
    within: str = ""
    """A top-level sequence, each of whose items joins a group of its own."""
    when: str = "True"
    collect: tuple[tuple[str, str], ...] = ()
    """The formulas that the demand needs, by name."""
    entities: tuple[str, ...] = ()
    attributes: tuple[str, ...] = ()
    excepted: tuple[str, ...] = ()
    lesser: RuleHeading | None = None
    unless: tuple[str, ...] = ()
    place: Place | None = field(default=None, compare=False)
    if_complete: Severity | None = None
    per: tuple[str, ...] = ()
    owner: str = ""
    stacks: Stacks | None = None
    source: str = ""
    """The profile that it comes from."""

    @property
    def headings(self) -> tuple[RuleHeading, ...]:
        """Its own, and those of what else it reports."""
        reports = dict(self.stacks.reports).values() if self.stacks else ()
        return (self.heading, *filter(None, [self.lesser]), *reports)


@dataclass(frozen=True)
class Join:
    """A demand on the instance that a reference leads to. docs/instances.md has the keys."""

    heading: RuleHeading
    section: str
    keyword: str
    message: str
    demand: str
    target: str
    key: str = "SOPInstanceUID"
    when: str = "True"
    says: tuple[str, ...] = ()
    target_when: str = "True"
    has: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()
    iods: tuple[str, ...] = ()
    within: tuple[str, ...] = ()
    anywhere: bool = False
    excepted: tuple[str, ...] = ()
    unless: tuple[str, ...] = ()
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class VrTie:
    """The VR that an attribute with a choice of them must have, where `when` is known true."""

    keyword: str
    vr: str
    when: str
    section: str
    place: Place | None = field(default=None, compare=False)
    severity: Literal["error", "warning"] = "error"


@dataclass(frozen=True)
class TransferSyntax:
    uid: str
    name: str
    pixels: Literal["native", "encapsulated", "none"]
    deflated: bool = False


@dataclass(frozen=True)
class PixelFormat:
    """One way in which pixels may be described under some transfer syntaxes."""

    source: str
    """The table or section of PS3.5."""
    syntaxes: tuple[str, ...]
    allows: Mapping[str, tuple[str, ...]]
    """By keyword: terms, numbers, ranges such as "1-16", or "absent"."""
    place: Place | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Encoding:
    """What holds of a data set whatever its IOD. The file meta is one of the schema's tables."""

    vr_ties: tuple[VrTie, ...]
    transfer_syntaxes: tuple[TransferSyntax, ...]
    retired_schemes: Mapping[str, tuple[str, ...]]
    """For a coding scheme, the retired designators under which its concepts have other codes."""


@dataclass(frozen=True)
class Schema:
    edition: str
    dictionary: Mapping[str, DataElement]
    """By keyword."""
    tables: Mapping[str, Table]
    iods: Mapping[str, Iod]
    sop_classes: tuple[SopClass, ...]
    facts: Mapping[str, Fact] = field(default_factory=dict)
    rules: tuple[Rule, ...] = ()
    instance_rules: tuple[InstanceRule, ...] = ()
    encoding: Encoding | None = None
    parts: Mapping[str, str] = field(default_factory=dict)
    """The edition of each imported part, by its name: "PS3.3"."""
    uids: Mapping[str, Uid] = field(default_factory=dict)
    terms: Terms = field(default_factory=dict)
    former: tuple[Reading, ...] = ()
    """What the grammar made of sentences that are gone, while `same_as` may need it."""
    descriptions: frozenset[str] = frozenset()
    """The fingerprints of sentences that seem to bear on presence, and do not."""
    sentences: tuple[Sentence, ...] = ()
    dcmr: Dcmr = field(default_factory=Dcmr)
    code_uses: tuple[CodeUse, ...] = ()
    pixel_formats: tuple[PixelFormat, ...] = ()
    joins: tuple[Join, ...] = ()
    general_rules: tuple[GeneralRule, ...] = ()
    confidentiality: Confidentiality = field(default_factory=Confidentiality)

    @property
    def lists(self) -> Mapping[str, tuple[str, ...]]:
        """Those of `terms`, whatever their part."""
        return {name: each for lists in self.terms.values() for name, each in lists.items()}

    @property
    def retired_classes(self) -> tuple[str, ...]:
        return tuple(e.uid for e in self.uids.values() if e.retired and e.type == "SOP Class")
