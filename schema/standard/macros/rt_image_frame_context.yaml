# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Image Frame Context
table: C.36.2.4.11-1
section: C.36.2.4.11
attributes:
  - keyword: RTImageFrameContextSequence
    type: 1
    items: 1
    attributes:
      - keyword: RTImageScopeSequence
        type: 1
        items: 1
        attributes:
          - include: rt_patient_position_scope_with_legacy_support
      - keyword: RTRadiationSetDeliveryNumber
        type: 1C
        required_if: fact(frame_of_one_fraction)
        sentence: 3cb3265b22d1
      - keyword: ClinicalFractionNumber
        type: 1C
        required_if: fact(frame_of_one_fraction)
        sentence: 3cb3265b22d1
