# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT General Treatment Record
table: C.8-53
section: C.8.8.17
attributes:
  - keyword: InstanceNumber
    type: 1
    paragraph: para_b0fdeb97-cc7e-4580-be24-ec94ee1a2ff9
  - keyword: TreatmentDate
    type: 2
    paragraph: para_c596c1af-8f44-4bc8-96a6-83200ae27ce9
  - keyword: TreatmentTime
    type: 2
    paragraph: para_d449da24-ea95-4b41-b294-e4cac69ea0b4
  - keyword: ReferencedRTPlanSequence
    type: 2
    items: 0-1
    paragraph: para_4b193707-4478-4574-94ea-2c64482973dd
    attributes:
      - include: sop_instance_reference
        paragraph: para_e7a78911-0620-438d-ba78-1018939cb66e
  - keyword: ReferencedTreatmentRecordSequence
    type: 3
    items: 1-n
    paragraph: para_46cc20b9-ed8c-4bd2-bf51-927555fee441
    attributes:
      - include: sop_instance_reference
        paragraph: para_3f57ea3c-3bda-4a1f-87ff-bfe46d95a27a
