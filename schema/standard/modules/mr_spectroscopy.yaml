# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy
table: C.8-102
section: C.8.14.1
attributes:
  - include: mr_image_and_spectroscopy_instance
  - keyword: ImageType
    type: 1
  - include: mr_spectroscopy_description
  - keyword: TransmitterFrequency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2a72e40b6b42
  - keyword: SpectralWidth
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 2509c4e0cd3e
  - keyword: ChemicalShiftReference
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c0d9c55a65fc
  - keyword: VolumeLocalizationTechnique
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 84e9b26de037
    value_sets:
      - defined:
          - ILOPS
          - ISIS
          - PRIME
          - PRESS
          - SLIM
          - SLOOP
          - STEAM
          - NONE
        origin: grammar
  - keyword: VolumeLocalizationSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 298ba46c6dd4
    attributes:
      - keyword: SlabThickness
        type: 1
      - keyword: SlabOrientation
        type: 1
      - keyword: MidSlabPosition
        type: 1
  - keyword: Decoupling
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3a3abf4961e9
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: DecoupledNucleus
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 11f993921ee1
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
  - keyword: DecouplingFrequency
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: d86fc9950753
  - keyword: DecouplingMethod
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 7487485780a3
    value_sets:
      - defined:
          - MLEV
          - WALTZ
          - NARROWBAND
        origin: grammar
  - keyword: DecouplingChemicalShiftReference
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: cb8cfc5b8761
  - keyword: TimeDomainFiltering
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: b238c6f261f3
    value_sets:
      - defined:
          - COSINE
          - COSINE_SQUARED
          - EXPONENTIAL
          - GAUSSIAN
          - HAMMING
          - HANNING
          - LORENTZIAN
          - LRNTZ_GSS_TRNSFM
          - NONE
        origin: grammar
  - keyword: NumberOfZeroFills
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 472bb5cdfd91
  - keyword: BaselineCorrection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3a17a6b7b5a6
    value_sets:
      - defined:
          - LINEAR_TILT
          - LOCAL_LINEAR_FIT
          - POLYNOMIAL_FIT
          - SINC_DECONVOLUTN
          - TIME_DOMAIN_FIT
          - SPLINE
          - NONE
        origin: grammar
  - keyword: FrequencyCorrection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 89e4a04f3653
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: FirstOrderPhaseCorrection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 3c8442c9fe70
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: WaterReferencedPhaseCorrection
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: c1afc42ae47e
    value_sets:
      - enumerated:
          - "YES"
          - "NO"
        origin: grammar
  - keyword: WaterReferenceAcquisition
    type: 3
    value_sets:
      - enumerated:
          - WATER_REFERENCE
          - USED_DISCARDED
          - REFERENCED
          - NONE
        origin: grammar
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: unread
    otherwise: unknown
    sentence: 633e402f9d4d
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        attributes:
          - include: code_sequence
