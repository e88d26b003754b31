# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Ultrasound Frame of Reference
table: C.8.24.2-1
section: C.8.24.2
attributes:
  - keyword: VolumeFrameOfReferenceUID
    type: 1
    paragraph: para_0c1d7bf2-2e26-41c1-9f15-84bef06606b2
  - keyword: UltrasoundAcquisitionGeometry
    type: 1
    defined:
      - APEX
      - PATIENT
    paragraph: para_f9a1c4d4-d4a4-4c86-ba39-c081e276a8d8
  - keyword: ApexPosition
    type: 1C
    required_if: UltrasoundAcquisitionGeometry == "APEX"
    sentence: 17a796e76c4b
    paragraph: para_f4a0663d-e641-4365-ba4e-19032020b86c
  - keyword: VolumeToTransducerRelationship
    type: 1C
    required_if: fact(transducer_moves)
    otherwise: allowed
    sentence: 9de7a4d29049
    enumerated:
      - FIXED
      - POSITION_VAR
      - ORIENTATION_VAR
      - VARIABLE
    paragraph: para_f94fe76f-6725-498c-b03a-3dc8c36bf14a
  - keyword: VolumeToTransducerMappingMatrix
    type: 1
    paragraph: para_b77698bc-2112-487d-ae62-1c7367adcae0
  - keyword: PatientFrameOfReferenceSource
    type: 1C
    required_if: present(ImagePositionPatient) or present(ImageOrientationPatient)
    sentence: a967687eb1e2
    enumerated:
      - TABLE
      - ESTIMATED
      - REGISTRATION
    paragraph: para_d8b5a46b-8eb9-4c1f-a4e2-53bbff9454c1
  - keyword: TableFrameOfReferenceUID
    type: 1C
    required_if: PatientFrameOfReferenceSource == "TABLE"
    sentence: 88bfac77073d
    paragraph: para_d1671d38-0d3c-4a96-8e0d-cfdffef9d2a6
  - keyword: VolumeToTableMappingMatrix
    type: 1C
    required_if: PatientFrameOfReferenceSource == "TABLE"
    sentence: 88bfac77073d
    paragraph: para_08f7eadb-6dce-4da7-9863-f5c984a8a72a
