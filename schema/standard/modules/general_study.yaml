# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: General Study
table: C.7-3
section: C.7.2.1
attributes:
  - keyword: StudyInstanceUID
    type: 1
    paragraph: para_a73c2743-6150-4a31-9da7-0d50edb8cd67
  - keyword: StudyDate
    type: 2
    paragraph: para_14b21647-d8d7-4cad-ac46-5c1faddc4d4c
  - keyword: StudyTime
    type: 2
    paragraph: para_644fd111-baf7-48b6-8ac3-0c14965d35b9
  - keyword: ReferringPhysicianName
    type: 2
    paragraph: para_677b7a1c-e217-476a-804c-591457f1a126
  - keyword: ReferringPhysicianIdentificationSequence
    type: 3
    items: 1
    paragraph: para_4fa308d2-2ff5-4b13-8d7c-8634ad6188a9
    attributes:
      - include: person_identification
        paragraph: para_889bf9cd-b1f3-4ed6-aec7-a1b7dec69052
  - keyword: ConsultingPhysicianName
    type: 3
    paragraph: para_0d5e4a60-87bb-45fa-8258-5a17d9a83954
  - keyword: ConsultingPhysicianIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_c72cdeee-08dd-4bb2-9d0c-0f2680ab7c91
    attributes:
      - include: person_identification
        paragraph: para_ef59d095-9c7c-4727-8e0d-4860c7fefcdd
  - keyword: StudyID
    type: 2
    paragraph: para_4c144998-9457-4917-8162-beb17565579a
  - keyword: AccessionNumber
    type: 2
    paragraph: para_b49773a5-2af6-4fb9-95c1-2d55e839e3a7
  - keyword: IssuerOfAccessionNumberSequence
    type: 3
    items: 1
    paragraph: para_33c53d97-aba1-44e9-a5d0-0a9dd7f450f1
    attributes:
      - include: hl7v2_hierarchic_designator
        paragraph: para_fcc9d0a7-4280-4397-a901-cc49b45ec941
  - keyword: StudyDescription
    type: 3
    paragraph: para_13f2b006-5fbb-4129-9a7c-6aff5178dece
  - keyword: PhysiciansOfRecord
    type: 3
    paragraph: para_eef60831-ff60-4eaa-a22b-e3c5029a9f6c
  - keyword: PhysiciansOfRecordIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_99af75b3-6314-4b2c-94e8-60acbb5bc388
    attributes:
      - include: person_identification
        paragraph: para_4628af0b-b409-495d-bdbf-dc303ebe4739
  - keyword: NameOfPhysiciansReadingStudy
    type: 3
    paragraph: para_2b81749b-0af7-4ef8-b16e-f37c2d2b8088
  - keyword: PhysiciansReadingStudyIdentificationSequence
    type: 3
    items: 1-n
    paragraph: para_17b2dd46-d1bc-4d47-81ce-33a75933bfe1
    attributes:
      - include: person_identification
        paragraph: para_248020ce-8dc3-449c-a5a2-c2aedd9540fd
  - keyword: RequestingService
    type: 3
    paragraph: para_e208e1f0-e9ac-47e8-9478-3a684181ea6f
  - keyword: RequestingServiceCodeSequence
    type: 3
    items: 1
    paragraph: para_30f8fdf5-e1c9-41b7-aed2-134b44d9151b
    attributes:
      - include: code_sequence
        paragraph: para_034554d4-90ac-49ef-8f83-c2ade3de8ebc
  - keyword: ReferencedStudySequence
    type: 3
    items: 1-n
    paragraph: para_ac32f759-60dc-4448-9992-4bd47f16b2d7
    attributes:
      - include: sop_instance_reference
        paragraph: para_d8f487df-b7a0-41f1-9722-3ce9240e4ff1
  - keyword: ProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_f88ba395-2d16-4258-805d-cf1b5146016a
    attributes:
      - include: code_sequence
        paragraph: para_b73d1380-832a-4545-8919-53969ecd5436
  - keyword: ReasonForPerformedProcedureCodeSequence
    type: 3
    items: 1-n
    paragraph: para_598416af-b646-4a0c-acef-7e4d67a12b69
    attributes:
      - include: code_sequence
        paragraph: para_d04f7c03-c9fa-48c6-92f8-9087b6d49772
