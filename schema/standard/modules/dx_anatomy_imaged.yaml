# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: DX Anatomy Imaged
table: C.8-69
section: C.8.11.2
attributes:
  - keyword: ImageLaterality
    type: 1
    enumerated:
      - R
      - L
      - U
      - B
    paragraph: para_47cce44a-0dc2-4c08-8cb9-0005f817dcc0
  - include: general_anatomy_required
    paragraph: para_256621e0-ae20-4741-bb04-2af5ea7d62e8
