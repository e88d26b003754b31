version: 1
kind: correction
title: Take the coil, signal intensity and plane of an MR library entry as codes
evidence: >-
  TID 1606 gives these rows the value type NUM, but no units. Their value sets are context groups of
  coils, kinds of image and planes, which only a CODE can hold.
changes:
  - template: 1606
    row: 3
    old: {type: NUM}
    new: {type: CODE, values: DCID 6349}
  - template: 1606
    row: 4
    old: {type: NUM}
    new: {type: CODE, values: BCID 6311}
  - template: 1606
    row: 5
    old: {type: NUM}
    new: {type: CODE, values: BCID 6312}
