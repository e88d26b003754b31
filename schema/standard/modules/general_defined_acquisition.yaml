# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: General Defined Acquisition
table: C.34.9-1
section: C.34.9
attributes:
  - keyword: AcquisitionProtocolElementSpecificationSequence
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
            sentence: beb083901b93
            value_sets:
              - enumerated:
                  - "YES"
                  - "NO"
                origin: grammar
