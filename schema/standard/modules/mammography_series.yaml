# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Mammography Series
table: C.8-73
section: C.8.11.6
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - MG
    paragraph: para_c89d6540-3086-4591-9007-7dd0257aa62b
  - keyword: RequestAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_8e095a40-e981-455d-a3b4-b6c5ff40809e
    attributes:
      - include: request_attributes
        paragraph: para_61786132-469f-4d00-b392-d6f331a0d719
