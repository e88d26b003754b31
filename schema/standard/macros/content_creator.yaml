# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Content Creator
table: 10.9.3-1
section: 10.9.3
attributes:
  - keyword: ContentCreatorName
    type: 3
    paragraph: para_c2bc91c0-adef-46fe-9aa7-b8ed5f4a58ee
  - keyword: ContentCreatorIdentificationCodeSequence
    type: 3
    items: 1
    paragraph: para_e49ef05c-e8dc-4158-90d7-af7a1d33ed56
    attributes:
      - include: person_identification
        paragraph: para_2d76c260-fccb-46c2-85a1-59176183a8a6
