# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Metabolite Map
table: C.8-99
section: C.8.13.5.12
attributes:
  - keyword: MRMetaboliteMapSequence
    type: 1
    items: 1
    attributes:
      - keyword: MetaboliteMapDescription
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: MetaboliteMapCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ChemicalShiftSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: ChemicalShiftMinimumIntegrationLimitInppm
            type: 1
          - keyword: ChemicalShiftMaximumIntegrationLimitInppm
            type: 1
