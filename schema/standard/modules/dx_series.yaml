# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: DX Series
table: C.8-68
section: C.8.11.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - DX
      - PX
      - IO
      - MG
    paragraph: para_d5dfd65c-366f-4bc9-bc41-c371b527dda3
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_8dfcbaeb-ee1d-4577-885f-cdbb76e0473b
    attributes:
      - include: sop_instance_reference
        paragraph: para_988e0bf4-a28a-4971-8fcc-3e1d3fadadca
  - keyword: PresentationIntentType
    type: 1
    enumerated:
      - FOR PRESENTATION
      - FOR PROCESSING
    paragraph: para_8dd57011-feae-437b-a251-74bd6269e0fe
