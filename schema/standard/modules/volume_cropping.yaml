# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Cropping
table: C.11.24-1
section: C.11.24
attributes:
  - keyword: VolumeCroppingSequence
    type: 1
    attributes:
      - keyword: CroppingSpecificationNumber
        type: 1
      - keyword: VolumeCroppingMethod
        type: 1
        value_sets:
          - enumerated:
              - BOUNDING_BOX
              - OBLIQUE_PLANES
              - INCLUDE_SEG
              - EXCLUDE_SEG
            origin: grammar
      - keyword: BoundingBoxCrop
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: c3f32f4d3f29
      - keyword: ObliqueCroppingPlaneSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 330d80e20d82
        attributes:
          - keyword: Plane
            type: 1
          - keyword: PlaneNormal
            type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: d546b0e00be6
        attributes:
          - include: image_sop_instance_reference
