version: 1
kind: correction
title: Ask for the side of a vascular section only where it has one
evidence: >-
  TID 5103 makes the laterality mandatory, but describes its parameter as one that a section may
  lack. TID 5100 row 29b, for the abdominal and pelvic vessels, gives none.
changes:
  - template: 5103
    row: 3
    old: {requirement: M}
    new: {requirement: MC, required_if: given("SectionLaterality")}
