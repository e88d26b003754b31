# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient to Equipment Relationship
table: 10.39-1
section: "10.39"
attributes:
  - keyword: ImageToEquipmentMappingMatrix
    type: 1
  - keyword: FrameOfReferenceTransformationComment
    type: 3
  - keyword: PatientLocationCoordinatesSequence
    type: 2
    items: 0-n
    attributes:
      - keyword: ThreeDPointCoordinates
        type: 1
      - keyword: PatientLocationCoordinatesCodeSequence
        type: 1
        items: 1-n
        attributes:
          - include: code_sequence
  - keyword: PatientSupportPositionSequence
    type: 2
    items: 0-1
    attributes:
      - include: patient_support_position
