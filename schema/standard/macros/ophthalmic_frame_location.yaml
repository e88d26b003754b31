# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ophthalmic Frame Location
table: C.8.17.10-1
section: C.8.17.10.1
attributes:
  - keyword: OphthalmicFrameLocationSequence
    type: 1
    items: 1-n
    attributes:
      - include: image_sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
      - keyword: ReferenceCoordinates
        type: 1
      - keyword: DepthOfTransverseImage
        type: 2C
        required_if: OphthalmicImageOrientation == "TRANSVERSE"
        sentence: 808ae5c0fdf8
      - keyword: OphthalmicImageOrientation
        type: 1
        enumerated:
          - LINEAR
          - NONLINEAR
          - TRANSVERSE
