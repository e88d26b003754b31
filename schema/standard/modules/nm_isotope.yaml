# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Isotope
table: C.8-10
section: C.8.4.10
attributes:
  - keyword: EnergyWindowInformationSequence
    type: 2
    items: 0-n
    checks:
      - require: count(this) == NumberOfEnergyWindows
        sentence: 86d3958dbf25
    attributes:
      - keyword: EnergyWindowName
        type: 3
      - keyword: EnergyWindowRangeSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: EnergyWindowLowerLimit
            type: 3
          - keyword: EnergyWindowUpperLimit
            type: 3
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
      - keyword: RadiopharmaceuticalStopTime
        type: 3
      - keyword: RadionuclideTotalDose
        type: 3
      - keyword: RadiopharmaceuticalAdministrationEventUID
        type: 3
      - keyword: CalibrationDataSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: EnergyWindowNumber
            type: 1
          - keyword: SyringeCounts
            type: 3
          - keyword: ResidualSyringeCounts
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
      - keyword: AdministrationRouteCodeSequence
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
