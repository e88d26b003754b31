# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Enhanced PET Isotope
table: C.8.22-9
section: C.8.22.4
attributes:
  - keyword: RadiopharmaceuticalInformationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: RadiopharmaceuticalAgentNumber
        type: 1
      - keyword: RadionuclideCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: AdministrationRouteCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: RadiopharmaceuticalVolume
        type: 3
      - keyword: RadiopharmaceuticalStartDateTime
        type: 1
      - keyword: RadiopharmaceuticalStopDateTime
        type: 3
      - keyword: RadionuclideTotalDose
        type: 2
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
      - keyword: RadionuclideHalfLife
        type: 1
      - keyword: RadionuclidePositronFraction
        type: 1
      - keyword: RadiopharmaceuticalSpecificActivity
        type: 3
      - keyword: RadiopharmaceuticalCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
