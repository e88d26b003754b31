# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Metabolite Map
table: C.8-99
section: C.8.13.5.12
attributes:
  - keyword: MRMetaboliteMapSequence
    type: 1
    attributes:
      - keyword: MetaboliteMapDescription
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 214299f68da8
      - keyword: MetaboliteMapCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ChemicalShiftSequence
        type: 3
        attributes:
          - keyword: ChemicalShiftMinimumIntegrationLimitInppm
            type: 1
          - keyword: ChemicalShiftMaximumIntegrationLimitInppm
            type: 1
