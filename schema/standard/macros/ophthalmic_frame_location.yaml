# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Frame Location
table: C.8.17.10-1
section: C.8.17.10.1
attributes:
  - keyword: OphthalmicFrameLocationSequence
    type: 1
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        attributes:
          - include: code_sequence
      - keyword: ReferenceCoordinates
        type: 1
      - keyword: DepthOfTransverseImage
        type: 2C
        required_if: unread
        otherwise: unknown
        sentence: ef8cf2e7a77a
      - keyword: OphthalmicImageOrientation
        type: 1
        value_sets:
          - enumerated:
              - LINEAR
              - NONLINEAR
              - TRANSVERSE
            origin: grammar
