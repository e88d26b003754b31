# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame Context
table: C.36.2.4.11-1
section: C.36.2.4.11
attributes:
  - keyword: RTImageFrameContextSequence
    type: 1
    attributes:
      - keyword: RTImageScopeSequence
        type: 1
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
      - keyword: RTRadiationSetDeliveryNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 88ad805e0aee
      - keyword: ClinicalFractionNumber
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 534049cfd81a
