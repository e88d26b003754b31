# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: RT Patient Treatment Preparation
table: C.36.2.3.4-1
section: C.36.2.3.4
attributes:
  - keyword: PatientTreatmentPreparationMethodCodeSequence
    type: 1
    items: 1
    paragraph: para_06049425-8e72-4114-aa0f-c0f8d533eb85
    attributes:
      - include: code_sequence
        paragraph: para_cfdb9147-f8c2-495d-a20e-6dbd9d33606f
  - keyword: PatientTreatmentPreparationMethodDescription
    type: 3
    paragraph: para_54c78614-fc61-4474-b7ed-7f2a8e934898
  - keyword: ReferencedPatientSetupPhotoSequence
    type: 3
    items: 1-n
    paragraph: para_b31b01c3-c2be-479a-a934-7d882e5cfb1c
    attributes:
      - include: sop_instance_reference
        paragraph: para_eb75a3bb-f517-4cf1-9a3f-3c92fda77f3a
      - keyword: PatientSetupPhotoDescription
        type: 2
        paragraph: para_72f21e9a-f97b-4f69-a4da-5e8ec433e091
      - keyword: ReferencedPatientSetupProcedureIndex
        type: 1C
        required_if: fact(photo_of_preparation)
        sentence: 07ff609dc165
        paragraph: para_0ee6ef9e-e38a-4c7b-bb24-593497b1c7dd
  - keyword: PatientTreatmentPreparationProcedureSequence
    type: 2
    items: 0-n
    paragraph: para_68f76844-9361-4e2b-9e36-19838edcf8b3
    attributes:
      - keyword: PatientTreatmentPreparationProcedureIndex
        type: 1
        checks:
          - require: this == item_number()
            sentence: a052c0555587
        paragraph: para_0ff18b30-6b03-4ec0-81ca-9e4dba1d6171
      - keyword: PatientTreatmentPreparationProcedureCodeSequence
        type: 1
        items: 1
        paragraph: para_0474fc10-b903-4c76-a8ab-72f3e3ac2271
        attributes:
          - include: code_sequence
            paragraph: para_66539ce3-6bd0-4084-8c5e-2167fa17e823
      - keyword: PatientTreatmentPreparationDeviceSequence
        type: 3
        items: 1
        paragraph: para_9b12a8da-3e4b-4578-81ac-3659315efe9f
        attributes:
          - include: rt_accessory_device_identification
            paragraph: para_8c919495-c74a-4c99-a5cf-9bbdd368a586
      - keyword: PatientTreatmentPreparationProcedureParameterDescription
        type: 2
        paragraph: para_c2ff389d-5b67-468b-8d31-b7d0e324f4d3
      - keyword: PatientTreatmentPreparationProcedureParameterSequence
        type: 2
        items: 0-n
        paragraph: para_7e60ddab-d5a8-48d6-9828-9388dbaa6bb2
        attributes:
          - include: content_item_with_modifiers
            paragraph: para_d4efe996-e29a-401a-a1d0-c55007d12615
