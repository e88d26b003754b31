# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy
table: C.8-102
section: C.8.14.1
attributes:
  - include: mr_image_and_spectroscopy_instance
  - keyword: ImageType
    type: 1
    value_sets:
      - enumerated:
          - ORIGINAL
          - DERIVED
          - MIXED
        position: 1
      - enumerated:
          - PRIMARY
        position: 2
      - defined:
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
          - PRE_CONTRAST
          - POST_CONTRAST
          - RESP_GATED
          - REST
          - STATIC
          - STRESS
          - VOLUME
          - NON_PARALLEL
          - PARALLEL
          - WHOLE_BODY
        position: 3
      - defined:
          - ADDITION
          - DIVISION
          - MASKED
          - MAXIMUM
          - MEAN
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - SUBTRACTION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
  - include: mr_spectroscopy_description
  - keyword: TransmitterFrequency
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
  - keyword: SpectralWidth
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - keyword: ChemicalShiftReference
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - keyword: VolumeLocalizationTechnique
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - ILOPS
      - ISIS
      - PRIME
      - PRESS
      - SLIM
      - SLOOP
      - STEAM
      - NONE
  - keyword: VolumeLocalizationSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and VolumeLocalizationTechnique != "NONE"
    otherwise: VolumeLocalizationTechnique != "NONE"
    sentence: 556a22e6293b
    items: 1-n
    attributes:
      - keyword: SlabThickness
        type: 1
      - keyword: SlabOrientation
        type: 1
      - keyword: MidSlabPosition
        type: 1
  - keyword: Decoupling
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: DecoupledNucleus
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
    defined:
      - 1H
      - 3HE
      - 7LI
      - 13C
      - 19F
      - 23NA
      - 31P
      - 129XE
  - keyword: DecouplingFrequency
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
  - keyword: DecouplingMethod
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
    defined:
      - MLEV
      - WALTZ
      - NARROWBAND
  - keyword: DecouplingChemicalShiftReference
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
  - keyword: TimeDomainFiltering
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - COSINE
      - COSINE_SQUARED
      - EXPONENTIAL
      - GAUSSIAN
      - HAMMING
      - HANNING
      - LORENTZIAN
      - LRNTZ_GSS_TRNSFM
      - NONE
  - keyword: NumberOfZeroFills
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
  - keyword: BaselineCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    defined:
      - LINEAR_TILT
      - LOCAL_LINEAR_FIT
      - POLYNOMIAL_FIT
      - SINC_DECONVOLUTN
      - TIME_DOMAIN_FIT
      - SPLINE
      - NONE
  - keyword: FrequencyCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: FirstOrderPhaseCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: WaterReferencedPhaseCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
  - keyword: WaterReferenceAcquisition
    type: 3
    enumerated:
      - WATER_REFERENCE
      - USED_DISCARDED
      - REFERENCED
      - NONE
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: WaterReferenceAcquisition == "REFERENCED"
    otherwise: allowed
    sentence: a2bb23941ebe
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        attributes:
          - include: code_sequence
