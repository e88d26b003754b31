# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Breast View
table: C.8.21.6-1
section: C.8.21.6
attributes:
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
          - PRE_CONTRAST
          - POST_CONTRAST
          - TOMO_PROJ
          - TOMOSYNTHESIS
          - TOMO_SCOUT
          - PREFIRE
          - POSTFIRE
          - POSTBIOPSY
          - POSTMARKER
          - ANGIO
          - CARDIAC
          - CARDIAC_GATED
          - CARDRESP_GATED
          - DYNAMIC
          - FLUOROSCOPY
          - LOCALIZER
          - MOTION
          - PERFUSION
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
          - GENERATED_2D
          - MAXIMUM
          - MEAN
          - ADDITION
          - SUBTRACTION
          - DIVISION
          - MASKED
          - MINIMUM
          - MULTIPLICATION
          - RESAMPLED
          - STD_DEVIATION
          - NONE
          - QUANTITY
          - MIXED
        position: 4
      - defined:
          - LOW_ENERGY
          - HIGH_ENERGY
        position: 5
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    attributes:
      - include: code_sequence
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
        attributes:
          - include: code_sequence
  - keyword: BreastImplantPresent
    type: 1C
    required_if: Modality == "MG"
    otherwise: allowed
    sentence: b0d083e0c2d9
    enumerated:
      - "YES"
      - "NO"
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
  - keyword: PartialViewCodeSequence
    type: 1C
    required_if: PartialView == "YES"
    sentence: 019860d48198
    items: 1-2
    attributes:
      - include: code_sequence
