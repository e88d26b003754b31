# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Volume Cropping
table: C.11.24-1
section: C.11.24
attributes:
  - keyword: VolumeCroppingSequence
    type: 1
    items: 1-n
    paragraph: para_205a15b8-cc54-40d6-b85c-16c56e937560
    attributes:
      - keyword: CroppingSpecificationNumber
        type: 1
        paragraph: para_eed901a5-ce48-4e31-80a1-0edea4443b81
      - keyword: VolumeCroppingMethod
        type: 1
        enumerated:
          - BOUNDING_BOX
          - OBLIQUE_PLANES
          - INCLUDE_SEG
          - EXCLUDE_SEG
        paragraph: para_a1b2682c-ef33-4a13-b32e-ad3ee7fa0064
      - keyword: BoundingBoxCrop
        type: 1C
        required_if: VolumeCroppingMethod == "BOUNDING_BOX"
        sentence: d726e5699b09
        paragraph: para_d83c0c08-0673-4d3c-96ea-fd558dd2b9cc
      - keyword: ObliqueCroppingPlaneSequence
        type: 1C
        required_if: VolumeCroppingMethod == "OBLIQUE_PLANES"
        otherwise: VolumeCroppingMethod == "OBLIQUE"
        sentence: c8528fd4500f
        origin: reading
        items: 1-n
        paragraph: para_e0540e08-e3f8-4300-afd5-c2da3f77c3a6
        attributes:
          - keyword: Plane
            type: 1
            paragraph: para_f91ba5f8-d09a-409d-b513-178dae8d8dab
          - keyword: PlaneNormal
            type: 1
            paragraph: para_e28d9633-dc75-45e5-8c25-0ce7f0239d68
      - keyword: ReferencedImageSequence
        type: 1C
        required_if: VolumeCroppingMethod in ("INCLUDE_SEG", "EXCLUDE_SEG")
        sentence: 97076b0c49fe
        items: 1-n
        paragraph: para_cac923c8-2eab-456c-ae4c-67b290f3f868
        attributes:
          - include: image_sop_instance_reference
            paragraph: para_000bc264-aca7-4acb-89a0-8007948bd569
