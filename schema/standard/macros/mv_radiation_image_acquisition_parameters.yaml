# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MV Radiation Image Acquisition Parameters
table: C.36.2.4.7-1
section: C.36.2.4.7
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2ce026f36d3d
    attributes:
      - include: code_sequence
  - keyword: RadiationGenerationModeSequence
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: dca81cb2b31c
    attributes:
      - include: radiation_generation_mode
  - keyword: MaximumCumulativeMetersetExposure
    type: 3
  - keyword: RadiationDosimeterUnitSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d969794a65b0
    attributes:
      - include: code_sequence
  - keyword: DeliveryRate
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 2e840c2f35c8
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: e8fd500af345
    attributes:
      - include: code_sequence
