# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Patient Group
table: C.7.1.4-1
section: C.7.1.4
attributes:
  - keyword: SourcePatientGroupIdentificationSequence
    type: 3
    items: 1
    attributes:
      - keyword: PatientID
        type: 1
      - include: issuer_of_patient_id
  - keyword: GroupOfPatientsIdentificationSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: PatientID
        type: 1
      - include: issuer_of_patient_id
      - keyword: SubjectRelativePositionInImage
        type: 3
      - keyword: PatientPosition
        type: 3
        defined:
          - HFP
          - HFS
          - HFDR
          - HFDL
          - FFDR
          - FFDL
          - FFP
          - FFS
          - LFP
          - LFS
          - RFP
          - RFS
          - AFDR
          - AFDL
          - PFDR
          - PFDL
