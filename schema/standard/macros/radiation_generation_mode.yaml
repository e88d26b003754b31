# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Generation Mode
table: C.36.2.2.7-1
section: C.36.2.2.7
attributes:
  - keyword: NumberOfRadiationGenerationModes
    type: 1C
    required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
    otherwise: allowed
    sentence: ac58d496903c
    checks:
      - require: this > 0
        sentence: 01ed39e31ede
  - keyword: RadiationGenerationModeSequence
    type: 1C
    required_if: present(NumberOfRadiationGenerationModes)
    sentence: 1562553a92d4
    checks:
      - require: count(this) == NumberOfRadiationGenerationModes
        sentence: 23d10579d4fa
    attributes:
      - keyword: RadiationGenerationModeIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
      - keyword: RadiationGenerationModeLabel
        type: 1
      - keyword: RadiationGenerationModeDescription
        type: 2
      - keyword: RadiationGenerationModeMachineCodeSequence
        type: 1C
        required_if: RTRadiationPhysicalAndGeometricContentDetailFlag == "FULL"
        otherwise: allowed
        sentence: ac58d496903c
        items: 1
        attributes:
          - include: code_sequence
      - keyword: RadiationTypeCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: EnergyUnitCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
      - keyword: NominalEnergy
        type: 1C
        required_if: absent(MinimumNominalEnergy) and absent(MaximumNominalEnergy)
        sentence: f4fa634ca7db
      - keyword: MinimumNominalEnergy
        type: 1C
        required_if: absent(NominalEnergy)
        sentence: 0cc42f6cd12f
      - keyword: MaximumNominalEnergy
        type: 1C
        required_if: absent(NominalEnergy)
        sentence: 0cc42f6cd12f
      - keyword: RadiationFluenceModifierCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
      - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
        type: 2
        items: 0-n
        attributes:
          - include: content_item
