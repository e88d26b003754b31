# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient to Equipment Relationship
table: 10.39-1
section: "10.39"
attributes:
  - keyword: ImageToEquipmentMappingMatrix
    type: 1
    paragraph: para_0696dbd0-ef40-4d58-8231-7e6c8a5db8e4
  - keyword: FrameOfReferenceTransformationComment
    type: 3
    paragraph: para_5d086cde-5575-46a8-8782-b47257673393
  - keyword: PatientLocationCoordinatesSequence
    type: 2
    items: 0-n
    paragraph: para_87a29404-a223-4f4e-b8f2-0d2aac1586cc
    attributes:
      - keyword: ThreeDPointCoordinates
        type: 1
        paragraph: para_3636af72-8833-4085-8ffb-1904d65b09bd
      - keyword: PatientLocationCoordinatesCodeSequence
        type: 1
        items: 1-n
        paragraph: para_0ef333ab-b322-460a-a364-691ca03f7420
        attributes:
          - include: code_sequence
            paragraph: para_4dd0d5ff-1e82-42cc-986a-c49006f05339
  - keyword: PatientSupportPositionSequence
    type: 2
    items: 0-1
    paragraph: para_ff32265f-990f-42b2-b73d-f8147521b33b
    attributes:
      - include: patient_support_position
        paragraph: para_8cad0f7d-b130-4ff1-a776-b70677aeceec
