# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Scope of Inventory
table: C.38.2-1
section: C.38.2.1
attributes:
  - keyword: ScopeOfInventorySequence
    type: 2
    items: 0-1
    paragraph: para_1c2e08e1-0897-4807-892b-f7efd1cda171
    attributes:
      - keyword: ExtendedMatchingMechanisms
        type: 1C
        required_if: fact(extended_matching)
        sentence: 2fb06a415934
        enumerated:
          - RELATIONAL
          - COMBINED_DT
          - FUZZY_SEMANTIC
          - TIMEZONE_ADJUST
          - EMPTY_VALUE
          - MULTIPLE_VALUE
        paragraph: para_51e26bb2-5404-4a70-8407-7628d3237809
      - keyword: SpecificCharacterSet
        type: 1C
        required_if: fact(own_character_set)
        sentence: 9a941071f343
        paragraph: para_41a2daee-1b6c-4fa4-bba7-b2cbf246ed70
      - keyword: TimezoneOffsetFromUTC
        type: 1C
        required_if: ExtendedMatchingMechanisms == "TIMEZONE_ADJUST"
        sentence: e1d7ebb06f4e
        paragraph: para_d8e6b640-c356-4e71-a009-176b307e9706
      - keyword: QueryRetrieveLevel
        type: 1C
        required_if: ExtendedMatchingMechanisms == "RELATIONAL"
        sentence: 3dee6b79ee46
        enumerated:
          - STUDY
          - SERIES
          - IMAGE
        paragraph: para_b586c803-5635-4d26-8671-228f4a56725a
      - keyword: RangeMatchingSequence
        type: 1C
        required_if: fact(range_matching)
        sentence: 279fecae0728
        items: 2
        paragraph: para_fd0d9d66-34d0-4301-92a9-83dc1835dbaf
        attributes:
          - wildcard: any
      - keyword: ListOfUIDMatchingSequence
        type: 1C
        required_if: fact(uid_list_matching)
        sentence: 456b87ea1137
        items: 1-n
        paragraph: para_c0a21201-51b8-4f83-9a63-27b86af89620
        attributes:
          - wildcard: any
      - keyword: EmptyValueMatchingSequence
        type: 1C
        required_if: ExtendedMatchingMechanisms == "EMPTY_VALUE" and fact(empty_value_matching)
        sentence: 46a1385493f9
        items: 1
        paragraph: para_da4cea6a-9834-46c4-9563-2559b4c728af
        attributes:
          - wildcard: any
      - keyword: GeneralMatchingSequence
        type: 1C
        required_if: fact(general_matching)
        sentence: 24c7d0000cde
        items: 1
        paragraph: para_7b68c436-bf35-4562-8718-dc817016d43b
        attributes:
          - wildcard: any
