# The proposal's other tables and sections are context, and its note demands nothing.
version: 1
kind: proposal
title: "CP-1822: a TILED_FULL image needs no list of dimensions"
against: 2018e
adopted: true
changes:
  - table: multi_frame_dimension
    keyword: DimensionIndexSequence
    old:
      type: 1
    new:
      type: 1C
      required_if: absent(DimensionOrganizationType) or DimensionOrganizationType != "TILED_FULL"
      otherwise: allowed
