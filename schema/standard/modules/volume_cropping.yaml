# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Volume Cropping
table: C.11.24-1
section: C.11.24
attributes:
  - keyword: VolumeCroppingSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: CroppingSpecificationNumber
        type: 1
      - keyword: VolumeCroppingMethod
        type: 1
        enumerated:
          - BOUNDING_BOX
          - OBLIQUE_PLANES
          - INCLUDE_SEG
          - EXCLUDE_SEG
      - keyword: BoundingBoxCrop
        type: 1C
        required_if: VolumeCroppingMethod == "BOUNDING_BOX"
        sentence: d726e5699b09
      - keyword: ObliqueCroppingPlaneSequence
        type: 1C
        required_if: VolumeCroppingMethod == "OBLIQUE_PLANES"
        otherwise: VolumeCroppingMethod == "OBLIQUE"
        sentence: c8528fd4500f
        origin: reading
        items: 1-n
        attributes:
          - keyword: Plane
            type: 1
          - keyword: PlaneNormal
            type: 1
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: VolumeCroppingMethod in ("INCLUDE_SEG", "EXCLUDE_SEG")
        sentence: 97076b0c49fe
        items: 1-n
        attributes:
          - include: image_sop_instance_reference
