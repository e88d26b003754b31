# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-energy CT Characteristics
table: C.8.15.3.12-1
section: C.8.15.3.12
attributes:
  - keyword: MultienergyCTCharacteristicsSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 74f26f1adc5a
    attributes:
      - keyword: MonoenergeticEnergyEquivalent
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 1892995a2ecd
      - keyword: DerivationAlgorithmSequence
        type: 3
        attributes:
          - include: algorithm_identification
      - keyword: PerformedProcessingParametersSequence
        type: 3
        attributes:
          - include: content_item_with_modifiers
