# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Corneal Topography Map Series
table: C.8.30.1-1
section: C.8.30.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - OPM
    paragraph: para_3af48bff-713a-4b13-ae84-5c60e717bc6e
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_supported)
    sentence: 527fd2ac6bb1
    items: 1
    paragraph: para_d64285f7-83a7-4d17-a676-f76a0252642f
    attributes:
      - include: sop_instance_reference
        paragraph: para_6bc22cd6-3f50-4090-882b-a49bfe38f725
  - keyword: BodyPartExamined
    type: 1
    enumerated:
      - EYE
    paragraph: para_fb9f04d7-fc83-41a7-b386-a5fe32201d14
