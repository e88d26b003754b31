# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Original Attributes
table: C.12.1.1.9-1
section: C.12.1.1.9
attributes:
  - keyword: OriginalAttributesSequence
    type: 3
    items: 1-n
    attributes:
      - keyword: SourceOfPreviousValues
        type: 2
      - keyword: AttributeModificationDateTime
        type: 1
      - keyword: ModifyingSystem
        type: 1
      - keyword: ReasonForTheAttributeModification
        type: 1
        defined:
          - COERCE
          - CORRECT
      - keyword: ModifiedAttributesSequence
        type: 1
        items: 1
        attributes:
          - wildcard: any
      - keyword: NonconformingModifiedAttributesSequence
        type: 3
        attributes:
          - include: selector_attribute
          - keyword: NonconformingDataElementValue
            type: 1
