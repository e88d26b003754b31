version: 1
kind: correction
title: Let the later second generation RT objects have their own Modality
evidence: >-
  The assembled Section C.36.3.1.1 is that of 2020b, and lists the modalities of the IODs of that
  time only. The section leaves Modality to each IOD, and the records, images and instructions that
  have taken up the module since are of none of the three kinds. Their own constraints are not in
  the assembled text, and dciodvfy does not know these IODs, so the list is only advice here.
editions: [2023e, 2025e]
changes:
  - table: enhanced_rt_series
    keyword: Modality
    old: {enumerated: [RTINTENT, RTRAD, RTSEGANN]}
    new: {defined: [RTINTENT, RTRAD, RTSEGANN, RTRECORD, RTIMAGE, PLAN]}
