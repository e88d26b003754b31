# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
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
    paragraph: para_4d5aad93-0511-44f7-87fa-87914289e16a
  - keyword: ViewCodeSequence
    type: 1
    items: 1
    paragraph: para_0ab2cd90-025e-4612-adb1-3458572925b6
    attributes:
      - include: code_sequence
        paragraph: para_bdd73974-fcbc-4ce5-959b-e1565b350e3c
      - keyword: ViewModifierCodeSequence
        type: 2
        items: 0-n
        paragraph: para_d4a313ea-772c-4af0-b5d1-5e38ba32f3a0
        attributes:
          - include: code_sequence
            paragraph: para_ce2b87a1-5e2c-48c4-90b2-7ab7d635b53f
  - keyword: BreastImplantPresent
    type: 1C
    required_if: Modality == "MG"
    otherwise: allowed
    sentence: b0d083e0c2d9
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_a374dce8-89f1-464e-bc64-2c71382aa88c
  - keyword: PartialView
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_7f35787c-9168-4ba5-9054-c00f7386c6a1
  - keyword: PartialViewCodeSequence
    type: 1C
    required_if: PartialView == "YES"
    sentence: 019860d48198
    items: 1-2
    paragraph: para_042212fc-3384-46a2-bbdf-884659b9d60f
    attributes:
      - include: code_sequence
        paragraph: para_7bfccef2-53a5-4b5e-b8ec-68bb3fc0f71b
