# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Original Attributes
table: C.12.1.1.9-1
section: C.12.1.1.9
attributes:
  - keyword: OriginalAttributesSequence
    type: 3
    items: 1-n
    paragraph: para_b259ba52-c498-430a-807c-3652df33f733
    attributes:
      - keyword: SourceOfPreviousValues
        type: 2
        paragraph: para_3f564e31-ae7a-4423-a893-dd524389cb33
      - keyword: AttributeModificationDateTime
        type: 1
        paragraph: para_2f1301b8-d36a-44cf-97a6-883e5a240e73
      - keyword: ModifyingSystem
        type: 1
        paragraph: para_d5e1f423-4229-4d01-adfd-ba8b246f98a1
      - keyword: ReasonForTheAttributeModification
        type: 1
        defined:
          - COERCE
          - CORRECT
          - CONVERT
        paragraph: para_694a7103-c0eb-469a-8c4f-5650ded7f2eb
      - keyword: ModifiedAttributesSequence
        type: 1
        items: 1
        paragraph: para_5f7e7db9-24cd-4401-9020-415ac2265994
        attributes:
          - wildcard: any
      - keyword: NonconformingModifiedAttributesSequence
        type: 3
        paragraph: para_3c52f793-63e8-4e8c-85cc-4d82688c1e96
        attributes:
          - include: selector_attribute
            paragraph: para_ebf7ef8b-f887-4de9-b672-f80adc5dd277
          - keyword: NonconformingDataElementValue
            type: 1
            paragraph: para_a490a3e2-3bdd-4e32-a0e5-c27a166a5f44
