# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy
table: C.8-102
section: C.8.14.1
attributes:
  - include: mr_image_and_spectroscopy_instance
    paragraph: para_4ae0f3bc-9d74-4988-abb8-92b187659d62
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
    paragraph: para_25e82aa8-6973-4c4d-b46b-dcac6cd4b881
  - include: mr_spectroscopy_description
    paragraph: para_c9cb3267-3f8d-4005-bd5b-a06266dacd84
  - keyword: TransmitterFrequency
    type: 1C
    required_if: ImageType[1] == "ORIGINAL"
    otherwise: allowed
    sentence: d61c8eb94555
    paragraph: para_65c0f370-efd6-4a82-a432-1ea1c159d602
  - keyword: SpectralWidth
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_9cb6c768-4dfa-459d-b158-160b7000d981
  - keyword: ChemicalShiftReference
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_337bd51b-2184-4b70-868e-6ac600d3e130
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
    paragraph: para_67eb9ae0-d9fd-4b23-a52c-215bab2ffcfa
  - keyword: VolumeLocalizationSequence
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED") and VolumeLocalizationTechnique != "NONE"
    otherwise: VolumeLocalizationTechnique != "NONE"
    sentence: 556a22e6293b
    items: 1-n
    paragraph: para_edfac69a-ec82-4901-ab74-e206ba9323f5
    attributes:
      - keyword: SlabThickness
        type: 1
        paragraph: para_5e795d35-d3eb-418a-89f6-ea7c68571ca0
      - keyword: SlabOrientation
        type: 1
        paragraph: para_f5e15ca6-4368-4f74-93d0-9ea6120ade73
      - keyword: MidSlabPosition
        type: 1
        paragraph: para_7e4d1107-2a41-45e2-8fb9-91df582113a7
  - keyword: Decoupling
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_6f256305-44f6-497f-b409-718c9f6540b6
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
    paragraph: para_ca2fdbf6-53bc-4162-b718-c88a5bf198c4
  - keyword: DecouplingFrequency
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
    paragraph: para_23d14058-cbc7-4c39-832c-c33e81ddead9
  - keyword: DecouplingMethod
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
    defined:
      - MLEV
      - WALTZ
      - NARROWBAND
    paragraph: para_465c9a12-9cfc-4e2b-8c86-2f482f9b51ae
  - keyword: DecouplingChemicalShiftReference
    type: 1C
    required_if: Decoupling == "YES"
    sentence: afde8e8af879
    paragraph: para_d66bd431-3448-48e7-9972-24f64fddec78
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
    paragraph: para_200f3e39-60e5-46e1-9fee-d298776dff67
  - keyword: NumberOfZeroFills
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    paragraph: para_47571cd5-752b-4358-a984-c7fdc46ffb1e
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
    paragraph: para_8b0bbaa5-28b9-4491-880b-13240ae4732c
  - keyword: FrequencyCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_0fb37eaa-ca60-47f2-a61b-e23a77c02f9b
  - keyword: FirstOrderPhaseCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_92d9fdfd-ebea-4ba0-a390-6a1cfdfc089c
  - keyword: WaterReferencedPhaseCorrection
    type: 1C
    required_if: ImageType[1] in ("ORIGINAL", "MIXED")
    otherwise: allowed
    sentence: 1f1ebe8e591b
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_1278caa9-5832-42dd-a42c-3507d09931d1
  - keyword: WaterReferenceAcquisition
    type: 3
    enumerated:
      - WATER_REFERENCE
      - USED_DISCARDED
      - REFERENCED
      - NONE
    paragraph: para_4ef53996-fd38-470b-aaa6-4acc59d55685
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: WaterReferenceAcquisition == "REFERENCED"
    otherwise: allowed
    sentence: a2bb23941ebe
    items: 1-n
    paragraph: para_735826b5-d1a2-4207-b9a7-94a2ea6db123
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_a3beac71-6502-473c-9236-0ae5cd2174de
      - keyword: PurposeOfReferenceCodeSequence
        type: 1
        items: 1
        paragraph: para_8194a984-7e56-46d7-9c21-a448f85902f5
        attributes:
          - include: code_sequence
            paragraph: para_812988d4-b19d-4129-b9ca-c6b9b59cef9b
