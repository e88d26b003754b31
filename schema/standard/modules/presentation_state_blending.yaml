# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Presentation State Blending
table: C.11.14-1
section: C.11.14
attributes:
  - keyword: BlendingSequence
    type: 1
    items: 2
    attributes:
      - keyword: BlendingPosition
        type: 1
        enumerated:
          - SUPERIMPOSED
          - UNDERLYING
      - keyword: StudyInstanceUID
        type: 1
      - include: presentation_state_relationship_macro
      - include: modality_lut_macro
      - keyword: SoftcopyVOILUTSequence
        type: 1C
        required_if: fact(voi_lut_applied)
        sentence: d620c5b72d65
        items: 1-n
        attributes:
          - keyword: ReferencedImageSequence
            type: 1C
            required_if: fact(applies_to_subset)
            sentence: 52a8e8ad0ec4
            items: 1-n
            attributes:
              - include: image_sop_instance_reference
          - include: voi_lut_macro
  - keyword: RelativeOpacity
    type: 1
  - keyword: ReferencedSpatialRegistrationSequence
    type: 3
    items: 1-n
    attributes:
      - include: hierarchical_sop_instance_reference
