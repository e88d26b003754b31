version: 1
kind: correction
title: Let the second generation RT objects have the Modality that their IODs fix
evidence: >-
  Section C.36.3.1.1 leaves Modality to each IOD, and then enumerates four values. Annex A fixes
  a fifth for the two images that use the module, and none for the RT Radiation Record Set. The rule
  iod-value holds each other IOD to its own, so the list is only advice here.
changes:
  - table: enhanced_rt_series
    keyword: Modality
    old: {enumerated: [RTINTENT, RTRAD, RTSEGANN, PLAN]}
    new: {defined: [RTINTENT, RTRAD, RTSEGANN, PLAN, RTIMAGE, RTRECORD]}
