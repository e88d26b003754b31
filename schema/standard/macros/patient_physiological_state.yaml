# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Patient Physiological State
table: C.7.6.16.2-21
section: C.7.6.16.2.20
attributes:
  - keyword: PatientPhysiologicalStateSequence
    type: 1
    items: 1
    paragraph: para_45b61116-cd1d-4a7a-8f9b-8f4c8fa034cf
    attributes:
      - keyword: PatientPhysiologicalStateCodeSequence
        type: 1
        items: 1
        paragraph: para_8a5278c4-6173-45e0-bce6-9418110de4af
        attributes:
          - include: code_sequence
            paragraph: para_56fcced9-a0d6-434b-90f4-6f023656eeed
