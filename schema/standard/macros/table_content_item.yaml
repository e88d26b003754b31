# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Table Content Item
table: C.18.10-1
section: C.18.10
attributes:
  - keyword: TabulatedValuesSequence
    type: 1
    attributes:
      - keyword: NumberOfTableRows
        type: 1
      - keyword: NumberOfTableColumns
        type: 1
      - keyword: TableRowDefinitionSequence
        type: 3
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 7ec95a8482f9
          - keyword: ConceptNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 85bd649011e9
            attributes:
              - include: code_sequence
      - keyword: TableColumnDefinitionSequence
        type: 3
        attributes:
          - keyword: TableColumnNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 21f60c8622a1
          - keyword: ConceptNameCodeSequence
            type: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: faa5df23b0c9
            attributes:
              - include: code_sequence
      - keyword: CellValuesSequence
        type: 1
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3c0fef401f9f
          - keyword: TableColumnNumber
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e89eeb3b6485
          - keyword: ReferencedContentItemIdentifier
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: fa205a26480a
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f2ea90f0096f
            value_sets:
              - enumerated:
                  - DS
                  - DT
                  - FD
                  - FL
                  - IS
                  - SL
                  - SQ
                  - SS
                  - SV
                  - UC
                  - UL
                  - US
                  - UV
                origin: grammar
          - keyword: SelectorDSValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3b2e5ed47a7c
          - keyword: SelectorDTValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 937e082c00a0
          - keyword: SelectorFDValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3861184d0dde
          - keyword: SelectorFLValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 862fe2af643d
          - keyword: SelectorISValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 3f967d6b9730
          - keyword: SelectorSLValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f7cef0a38a22
          - keyword: SelectorSSValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 09609c932b9e
          - keyword: SelectorSVValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: e94d556231ef
          - keyword: SelectorUCValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 2256b0f49ae3
          - keyword: SelectorULValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 0fe521a674ff
          - keyword: SelectorUSValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 15d4778199d7
          - keyword: SelectorUVValue
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: f76070afb160
          - keyword: ConceptCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: b9e1a439dde7
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 01538c2a22c8
            attributes:
              - include: code_sequence
          - keyword: NumericValueQualifierCodeSequence
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: d448387793fc
            attributes:
              - include: code_sequence
