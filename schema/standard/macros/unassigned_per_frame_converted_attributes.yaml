# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Unassigned Per-Frame Converted Attributes
table: C.7.6.16.2.25.2-1
section: C.7.6.16.2.25.2
attributes:
  - keyword: UnassignedPerFrameConvertedAttributesSequence
    type: 1C
    required_if: fact(unassigned_frame_attributes)
    sentence: a47f541ce145
    items: 1
    paragraph: para_7262e8a0-f1d4-40a9-9d9b-15b2ee1c5aa1
    attributes:
      - wildcard: any
