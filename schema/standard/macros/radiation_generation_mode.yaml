# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Radiation Generation Mode
table: C.36.2.2.7-1
section: C.36.2.2.7
attributes:
  - keyword: NumberOfRadiationGenerationModes
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d10aac78de93
  - keyword: RadiationGenerationModeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5921e0f07737
    attributes:
      - keyword: RadiationGenerationModeIndex
        type: 1
      - keyword: RadiationGenerationModeLabel
        type: 1
      - keyword: RadiationGenerationModeDescription
        type: 2
      - keyword: RadiationGenerationModeMachineCodeSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 2aa5ecb332e7
        attributes:
          - include: code_sequence
      - keyword: RadiationTypeCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: EnergyUnitCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: NominalEnergy
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 9e7516a123ea
      - keyword: MinimumNominalEnergy
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ed47031b4478
      - keyword: MaximumNominalEnergy
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 98c763bf3de2
      - keyword: RadiationFluenceModifierCodeSequence
        type: 1
        attributes:
          - include: code_sequence
      - keyword: RadiationDeviceConfigurationAndCommissioningKeySequence
        type: 2
        attributes:
          - include: content_item
