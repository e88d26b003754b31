# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: KV Radiation Image Acquisition Parameters
table: C.36.2.4.6-1
section: C.36.2.4.6
attributes:
  - keyword: EnergyDerivationCodeSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 5748a9f23cb0
    attributes:
      - include: code_sequence
  - keyword: KVP
    type: 2C
    required_if: unread
    otherwise: unknown
    sentence: 253de283e458
  - keyword: XRayTubeCurrentInuA
    type: 3
  - keyword: ExposureTimeInuS
    type: 3
  - keyword: AveragePulseWidth
    type: 3
  - keyword: RadiationMode
    type: 3
    value_sets:
      - defined:
          - CONTINUOUS
          - PULSED
        origin: grammar
  - keyword: XRayFilterSequence
    type: 3
    attributes:
      - include: device_identification
