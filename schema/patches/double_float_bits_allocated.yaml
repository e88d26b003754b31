version: 1
kind: correction
title: Allow only 64 bits for double floating point pixels
evidence: >-
  The assembled row has two lists. The one with 32 is that of the Floating Point Image Pixel Module,
  whose row has the same words. Double Float Pixel Data has the VR OD, whose values have 64 bits.
editions: [2023e, 2025e]
changes:
  - table: double_floating_point_image_pixel
    keyword: BitsAllocated
    old: {enumerated: [32, 64]}
    new: {enumerated: [64]}
