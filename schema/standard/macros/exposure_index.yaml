# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Exposure Index
table: 10-23
section: "10.19"
attributes:
  - keyword: ExposureIndex
    type: 3
    paragraph: para_f814b7b6-fa90-4c80-8f99-33e79ab4609f
  - keyword: TargetExposureIndex
    type: 3
    paragraph: para_04a16277-8761-42d6-a1cb-a70001841a72
  - keyword: DeviationIndex
    type: 3
    paragraph: para_bb424349-10fa-4b4b-8cec-8efa7b67a6ab
