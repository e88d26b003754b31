# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Defined Storage
table: C.34.13-1
section: C.34.13
attributes:
  - keyword: StorageProtocolElementSpecificationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ProtocolElementNumber
        type: 1
      - keyword: ParametersSpecificationSequence
        type: 3
        items: 1-n
        attributes:
          - include: attribute_value_constraint
          - keyword: ModifiableConstraintFlag
            type: 1C
            required_if: fact(constraint_fixed)
            otherwise: allowed
            sentence: a57dda3e520a
            enumerated:
              - "YES"
              - "NO"
