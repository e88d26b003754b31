version: 1
kind: correction
title: Give an Enhanced RT Image's Image Type the terms of its Frame Type
evidence: >-
  The row leads to the general terms of Section C.8.16.1 alone. By Section C.36.27.1.1 the Image
  Type repeats what the frames agree on, and the frames have terms of their own.
changes:
  - table: enhanced_rt_image
    keyword: ImageType
    values: defined
    position: 3
    old: []
    new: [PLANNED, TREATMENT, SIMULATION]
  - table: enhanced_rt_image
    keyword: ImageType
    values: defined
    position: 4
    old: []
    new: [IMAGE, PORTFILM, DOSE, FLUENCE]
