# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Intervention
table: C.7-19
section: C.7.6.13
attributes:
  - keyword: InterventionSequence
    type: 3
    items: 1-n
    paragraph: para_b4cc35f0-59d9-4c49-bbcd-fc3685aa3e87
    attributes:
      - include: code_sequence
        paragraph: para_65b803e8-5313-41fc-a3e1-c4d64ec689c2
      - keyword: InterventionStatus
        type: 2
        enumerated:
          - PRE
          - INTERMEDIATE
          - POST
          - NONE
        paragraph: para_2d865337-e4ea-4a41-8545-f73c5e17baf4
      - keyword: InterventionDrugCodeSequence
        type: 3
        items: 1
        paragraph: para_e56f2338-84dc-4c9e-82a7-23c328a3781e
        attributes:
          - include: code_sequence
            paragraph: para_a8dde3db-0986-4f0a-8425-5d4975b6fbf2
      - keyword: InterventionDrugStartTime
        type: 3
        paragraph: para_ebf7af60-1d1a-4281-86f9-013d12cd7cd2
      - keyword: InterventionDrugStopTime
        type: 3
        paragraph: para_f6e02739-ebe9-46e0-8b22-f79a88dccedc
      - keyword: AdministrationRouteCodeSequence
        type: 3
        items: 1
        paragraph: para_e66452c2-fe58-45d6-90a7-6628e1f58ac3
        attributes:
          - include: code_sequence
            paragraph: para_2b3180bf-6664-44cf-9627-e0e4e3f8042e
      - keyword: InterventionDescription
        type: 3
        paragraph: para_552bb1ae-b4ed-4c8e-91ca-355dd124ad72
