"""What a finding means for the use of its file. Every rule gets its category here."""

from __future__ import annotations

from typing import Literal, TypeAlias

from iodc.findings import Finding

Category: TypeAlias = Literal["unreadable", "meaning", "formality", "unchecked"]

TITLES: dict[Category, str] = {
    "unreadable": "Cannot be read or decoded",
    "meaning": "Wrong in meaning",
    "formality": "Formalities",
    "unchecked": "Not checked",
}
CATEGORIES = tuple(TITLES)
"""The gravest first."""

RULES: dict[Category, str] = {
    # A reader fails on the file, its text or its pixels, or has to guess.
    "unreadable": """
        bits-allocated broken-link character-set crashed delimiter dicomdir-loop
        dicomdir-missing-file dicomdir-offset encapsulation fragments frame-count-positive
        frame-decoding json-model limit-exceeded not-a-file not-dicom overlay-data-length
        pixel-data-length spectroscopy-data-length stream-format stream-malformed stream-mismatch
        stream-process truncated unreadable unwritable-value waveform-data-length wrong-encoding
        wrong-length
    """,
    # A fact is absent, impossible or contradicted.
    "meaning": """
        attribute-barred attribute-demanded bits-stored character-set-terms code-fixed code-form
        code-meaning code-outside-group concatenation-incomplete concatenation-mismatch
        concatenation-number-range concatenation-number-repeated concatenation-offset
        concatenation-start concatenation-total concatenation-value-missing dicomdir-entity
        dicomdir-file dicomdir-hierarchy dicomdir-instance dicomdir-key dicomdir-key-missing
        dicomdir-outside dicomdir-shared-record dicomdir-unlisted-file dicomdir-unreached
        dimension-group-pointer-implied dimension-index-across-instances dimension-index-ambiguous
        dimension-index-count dimension-index-gap dimension-index-without-value
        dimension-index-zero dimension-organization-unlisted dimension-pointer-circular
        dimension-pointer-target direction-cosines document-number-repeated duplicate-tag
        enumerated-value equipment-mismatch file-meta-mismatch frame-content-shared
        frame-map-coverage frame-number-range frame-pointer-target frame-type-mixed
        frame-vector-count geometry graphic-points group-in-both group-missing group-uneven
        group-wrong-side image-type-values implied-count implied-frame-of-reference
        implied-geometry implied-presence implied-reference implied-reference-study
        implied-reference-value implied-value instance-unlisted invalid-vr iod-value item-count
        item-key-repeated item-number item-reference lossy-pixel-range lut-bits lut-data-length
        map-point-count module-incomplete module-missing native-photometric-interpretation
        nm-context-frames nm-frame-order optical-path-count palette-descriptors patient-mismatch
        per-frame-groups-missing per-frame-item-count pet-gated-time-mismatch
        pet-orientation-mismatch pet-series-mismatch pixel-range pixel-spacing
        planar-configuration presentation-sequence-mismatch pseudonym-mismatch pyramid-mismatch
        reference-absent reference-beam reference-bounds reference-class reference-demands
        reference-fraction-group reference-frame reference-frame-of-reference reference-number
        reference-patient reference-roi reference-segment reference-series reference-study
        reference-target reference-value references-disagree references-unlisted roi-reference
        samples-per-pixel segment-fraction segment-label segment-number segment-reference
        segmentation-derivation-code segmentation-geometry series-mismatch several-pyramids
        single-frame slide-position-reference sop-class-value sop-instance-uid-duplicate
        sop-instance-uid-reused sr-content sr-root stream-color stream-precision study-mismatch
        subsampled-columns synchronization-mismatch targets-differ template-code template-count
        template-doubt template-item template-missing template-rule tiled-full-frame-count
        tiled-full-incomplete tiled-full-order transfer-syntax-value type1-empty type1-missing
        type1c-empty type1c-missing uid-kind uid-reserved uid-shared unknown-character-set
        unknown-code unknown-referenced-class unknown-transfer-syntax unused-bits value-count
        value-fixed value-form value-format value-order value-range value-rule values-disagree
        waveform-bits waveform-channel-count window-count window-width wrong-vm wrong-vr
    """,
    # Every fact is there and is clear, though a strict receiver may refuse the file.
    "formality": """
        alphabetic-name code-extends-group code-extension defined-term dicomdir-retired-type
        dicomdir-transfer-syntax dimension-value-repeated file-meta foreign-attribute
        frame-dimension-term group-length group-not-allowed json-form json-order line-end
        missing-header module-not-allowed not-allowed odd-length private-bulk-data private-creator
        reserved-tag retired-attribute retired-code series-value-missing stream-extensions
        stream-padding stream-subsampling study-value-missing tag-order template-extended
        template-not-allowed template-order template-remark trailing-bytes type2-missing
        type2c-missing uid-root unknown-attribute value-length
    """,
    # It tells of a limit of the check, and of no fault.
    "unchecked": """
        deid-limits deid-review dicomdir-link empty-archive no-data-set no-template
        pixels-not-checked retired-sop-class undecided unknown-sop-class unknown-template
    """,
}
_OF_RULE = {rule: category for category, rules in RULES.items() for rule in rules.split()}

LOSSES = frozenset(
    {"crashed", "limit-exceeded", "not-a-file", "not-dicom", "truncated", "unreadable"}
)
"""Nothing of the file is of use, which is graver than a broken part."""
_SPELLING = frozenset({"invalid-vr", "value-format", "wrong-vr"})
"""If `iodc fix` can mend such a value, what it means was never in doubt."""
LACKING = frozenset({"type1-empty", "type1-missing", "type1c-empty", "type1c-missing"})
_NEEDED_TO_DECODE = frozenset(
    {"BitsAllocated", "Columns", "PhotometricInterpretation", "Rows", "SamplesPerPixel"}
    | {"DoubleFloatPixelData", "FloatPixelData", "PixelData", "PixelRepresentation"}
)


def category_of(finding: Finding) -> Category:
    """A rule that is not listed, such as a profile's, is about meaning unless it gives a note."""
    rule = finding.rule
    listed = _OF_RULE.get(rule, "meaning")
    if is_misplaced(finding):
        return "meaning"
    if finding.severity == "note":
        # A README among the files is not DICOM either, and is no loss.
        return "unchecked" if listed in ("unreadable", "unchecked") else "formality"
    if finding.remedy and rule in _SPELLING:
        return "formality"
    if rule in LACKING and not finding.path and finding.keyword in _NEEDED_TO_DECODE:
        return "unreadable"
    if rule == "stream-mismatch" and (finding.keyword or "").startswith("LossyImageCompression"):
        return "meaning"  # No decoder reads these.
    return listed


def is_misplaced(finding: Finding) -> bool:
    """Readers look for the attribute elsewhere, so its fact is lost to them."""
    return finding.expected is not None and finding.expected.kind == "place"
