# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MV Radiation Image Acquisition Parameters
table: C.36.2.4.7-1
section: C.36.2.4.7
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: absent(RadiationGenerationModeSequence)
    sentence: 6f628aff9d70
    items: 1
    attributes:
      - include: code_sequence
  - keyword: RadiationGenerationModeSequence
    type: 2C
    required_if: absent(EnergyDerivationCodeSequence)
    sentence: db7c993df648
    items: 0-1
    attributes:
      - include: radiation_generation_mode
  - keyword: MaximumCumulativeMetersetExposure
    type: 3
  - keyword: RadiationDosimeterUnitSequence
    type: 1C
    required_if: present(MaximumCumulativeMetersetExposure)
    sentence: 6ae36edc2e15
    items: 1
    attributes:
      - include: code_sequence
  - keyword: DeliveryRate
    type: 2C
    required_if: fact(acquired_outside_treatment)
    sentence: 8e5fe9e4c7c4
  - keyword: DeliveryRateUnitSequence
    type: 1C
    required_if: has_value(DeliveryRate)
    sentence: 74372c6da08d
    items: 1
    attributes:
      - include: code_sequence
