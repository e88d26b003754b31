# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Group
table: C.7.1.4-1
section: C.7.1.4
attributes:
  - keyword: SourcePatientGroupIdentificationSequence
    type: 3
    items: 1
    paragraph: para_ac463e7a-7a49-4df0-9563-925879fa192f
    attributes:
      - keyword: PatientID
        type: 1
        paragraph: para_4e2c78f4-121c-446d-b4f9-00922e4b2116
      - include: issuer_of_patient_id
        paragraph: para_176f5141-c45d-44f1-8195-fc9dd6317035
  - keyword: GroupOfPatientsIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_b208469e-5d8c-46a2-9cf0-341bbf126814
    attributes:
      - keyword: PatientID
        type: 1
        paragraph: para_647e5ca7-b0e0-4284-a4bd-240186b63810
      - include: issuer_of_patient_id
        paragraph: para_53ced2c3-7a7e-4c9e-b372-2da23c48cb40
      - keyword: SubjectRelativePositionInImage
        type: 3
        paragraph: para_b5abdd92-26c3-4db9-b909-fbf4d02602ff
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
        paragraph: para_2f1fbbb0-5079-4c82-945d-8f5f3f00c749
