# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Algorithm Identification
table: 10-19
section: "10.16"
attributes:
  - keyword: AlgorithmFamilyCodeSequence
    type: 1
    items: 1
    paragraph: para_3d91b073-6d6f-4989-821e-bbd6340c3550
    attributes:
      - include: code_sequence
        paragraph: para_40091418-69f2-43a2-b08b-a7be3ca5f757
  - keyword: AlgorithmNameCodeSequence
    type: 3
    items: 1
    paragraph: para_13ec0213-4568-4ed3-9305-bcf902c8fdc9
    attributes:
      - include: code_sequence
        paragraph: para_84b00de4-e01c-460f-96c5-16af89b4fb5c
  - keyword: AlgorithmName
    type: 1
    paragraph: para_d8f2d00d-867e-443f-a234-74b8c7f3979d
  - keyword: AlgorithmVersion
    type: 1
    paragraph: para_22db30f7-7841-40ec-ba79-dd9474bbf80b
  - keyword: AlgorithmParameters
    type: 3
    paragraph: para_3cc19596-e308-4dac-b15f-333b39926719
  - keyword: AlgorithmSource
    type: 3
    paragraph: para_d2c8f2c6-e025-4d0b-b422-b6e0db3e0978
