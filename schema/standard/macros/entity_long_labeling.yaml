# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Entity Long Labeling
table: 10.32-1
section: "10.32"
attributes:
  - keyword: EntityLongLabel
    type: 1
    paragraph: para_132aef9d-fe8f-41aa-88a6-fad30a45ac67
  - keyword: EntityDescription
    type: 3
    paragraph: para_ad219135-458c-4a72-b578-2af71ac5e1bf
