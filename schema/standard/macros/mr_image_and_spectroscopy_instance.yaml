# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Image and Spectroscopy Instance
table: C.8-83
section: C.8.13.2
attributes:
  - keyword: AcquisitionNumber
    type: 3
  - keyword: AcquisitionDateTime
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 6e9cd3e93af3
  - keyword: AcquisitionDuration
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 1a1e4a648739
  - include: hierarchical_evidence_reference
  - keyword: ContentQualification
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 07737e6a5fc6
    value_sets:
      - enumerated:
          - PRODUCT
          - RESEARCH
          - SERVICE
        origin: grammar
  - keyword: ResonantNucleus
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: "0be73703ebdf"
    value_sets:
      - defined:
          - 1H
          - 3HE
          - 7LI
          - 13C
          - 19F
          - 23NA
          - 31P
          - 129XE
        origin: grammar
  - keyword: KSpaceFiltering
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 47a48f77481d
    value_sets:
      - defined:
          - COSINE
          - COSINE_SQUARED
          - FERMI
          - GAUSSIAN
          - HAMMING
          - HANNING
          - LORENTZIAN
          - LRNTZ_GSS_TRNSFM
          - RIESZ
          - TUKEY
          - NONE
        origin: grammar
  - keyword: MagneticFieldStrength
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: bcafd6853e7c
  - keyword: ApplicableSafetyStandardAgency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 99e35b8245a6
    value_sets:
      - defined:
          - IEC
          - FDA
          - MHW
        origin: grammar
  - keyword: ApplicableSafetyStandardDescription
    type: 3
  - keyword: ImageComments
    type: 3
  - keyword: IsocenterPosition
    type: 3
  - keyword: B1rms
    type: 3
