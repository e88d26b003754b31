# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: KV Radiation Image Acquisition Parameters
table: C.36.2.4.6-1
section: C.36.2.4.6
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: absent(KVP)
    sentence: 9ee2f3f16003
    items: 1
    attributes:
      - include: code_sequence
  - keyword: KVP
    type: 2C
    required_if: absent(EnergyDerivationCodeSequence)
    sentence: 0710017eaaa0
    origin: reading
  - keyword: XRayTubeCurrentInuA
    type: 3
  - keyword: ExposureTimeInuS
    type: 3
  - keyword: AveragePulseWidth
    type: 3
  - keyword: RadiationMode
    type: 3
    defined:
      - CONTINUOUS
      - PULSED
  - keyword: XRayFilterSequence
    type: 3
    items: 1-n
    attributes:
      - include: device_identification
