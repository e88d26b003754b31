# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Isotope
table: C.8-61
section: C.8.9.2
attributes:
  - keyword: RadiopharmaceuticalInformationSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: RadionuclideCodeSequence
        type: 2
        items: 0-1
        attributes:
          - include: code_sequence
      - keyword: RadiopharmaceuticalRoute
        type: 3
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: RadiopharmaceuticalVolume
        type: 3
      - keyword: RadiopharmaceuticalStartTime
        type: 3
      - keyword: RadiopharmaceuticalStartDateTime
        type: 3
      - keyword: RadiopharmaceuticalStopTime
        type: 3
      - keyword: RadiopharmaceuticalStopDateTime
        type: 3
      - keyword: RadionuclideTotalDose
        type: 3
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
      - keyword: RadionuclideHalfLife
        type: 3
      - keyword: RadionuclidePositronFraction
        type: 3
      - keyword: RadiopharmaceuticalSpecificActivity
        type: 3
      - keyword: Radiopharmaceutical
        type: 3
      - keyword: RadiopharmaceuticalCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
  - keyword: InterventionDrugInformationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: InterventionDrugName
        type: 3
      - keyword: InterventionDrugCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: InterventionDrugStartTime
        type: 3
      - keyword: InterventionDrugStopTime
        type: 3
      - keyword: InterventionDrugDose
        type: 3
