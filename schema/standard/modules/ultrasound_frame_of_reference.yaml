# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Frame of Reference
table: C.8.24.2-1
section: C.8.24.2
attributes:
  - keyword: VolumeFrameOfReferenceUID
    type: 1
  - keyword: UltrasoundAcquisitionGeometry
    type: 1
    defined:
      - APEX
      - PATIENT
  - keyword: ApexPosition
    type: 1C
    required_if: UltrasoundAcquisitionGeometry == "APEX"
    sentence: 17a796e76c4b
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
  - keyword: VolumeToTransducerMappingMatrix
    type: 1
  - keyword: PatientFrameOfReferenceSource
    type: 1C
    required_if: present(ImagePositionPatient) or present(ImageOrientationPatient)
    sentence: a967687eb1e2
    enumerated:
      - TABLE
      - ESTIMATED
      - REGISTRATION
  - keyword: TableFrameOfReferenceUID
    type: 1C
    required_if: PatientFrameOfReferenceSource == "TABLE"
    sentence: 88bfac77073d
  - keyword: VolumeToTableMappingMatrix
    type: 1C
    required_if: PatientFrameOfReferenceSource == "TABLE"
    sentence: 88bfac77073d
