# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Defined Storage
table: C.34.13-1
section: C.34.13
attributes:
  - keyword: StorageProtocolElementSpecificationSequence
    type: 1
    attributes:
      - keyword: ProtocolElementNumber
        type: 1
      - keyword: ParametersSpecificationSequence
        type: 3
        attributes:
          - include: attribute_value_constraint
          - keyword: ModifiableConstraintFlag
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: af4b6c448c8f
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
