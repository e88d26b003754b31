version: 1
kind: proposal
title: "CP-1842: frame numbers beyond 16 bits in Acquisition Context and ophthalmic 3D maps"
against: 2019a
adopted: true
changes:
  - dictionary: ReferencedFrameNumbers
    old: {retired: false}
    new: {retired: true, replaced_by: ReferencedFrameNumber}
