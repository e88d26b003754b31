# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Enhanced US Series
table: C.8.24.1-1
section: C.8.24.1
attributes:
  - keyword: Modality
    type: 1
    enumerated:
      - US
      - IVUS
    paragraph: para_f6a5f204-371a-471c-9bb6-bb827dbb93b1
  - keyword: ReferencedPerformedProcedureStepSequence
    type: 1C
    required_if: fact(procedure_step_used)
    sentence: d99395ea454e
    items: 1
    paragraph: para_26084ebd-7b09-4a75-a57f-4cc39d537631
    attributes:
      - include: sop_instance_reference
        paragraph: para_50a4a416-033e-479e-8451-ca554d4d11ab
  - keyword: PerformedProtocolCodeSequence
    type: 1C
    required_if: fact(protocol_followed)
    otherwise: allowed
    sentence: fd0a97ef9e57
    items: 1
    paragraph: para_57a37006-7b87-4272-93cb-a498be14ba4f
    attributes:
      - include: code_sequence
        paragraph: para_d9e42ff1-4a56-4d72-a116-f7b4c50f7c59
      - keyword: ProtocolContextSequence
        type: 3
        items: 1-n
        paragraph: para_e72d23dd-c09e-49ed-b1ae-46f69bde6c5b
        attributes:
          - include: content_item
            paragraph: para_f3237dec-a41a-4282-af91-241aef406d1c
          - keyword: ContentItemModifierSequence
            type: 3
            items: 1-n
            paragraph: para_3e8067f5-a498-4f29-b6a1-e2d6c56ec106
            attributes:
              - include: content_item
                paragraph: para_60dfbbaa-404b-4f18-9e9e-924c438fc5dc
  - keyword: PerformedProtocolType
    type: 1C
    required_if: present(PerformedProtocolCodeSequence)
    sentence: 6ea26a8f8aeb
    enumerated:
      - STAGED
      - NON_STAGED
    paragraph: para_912ac661-8f5e-47ed-bf41-8b4ead81a376
