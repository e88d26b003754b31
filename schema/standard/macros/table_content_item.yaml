# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Table Content Item
table: C.18.10-1
section: C.18.10
attributes:
  - keyword: TabulatedValuesSequence
    type: 1
    items: 1
    attributes:
      - keyword: NumberOfTableRows
        type: 1
      - keyword: NumberOfTableColumns
        type: 1
      - keyword: TableRowDefinitionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: fact(concept_for_one_row)
            sentence: f0ebac6fa971
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: fact(cells_share_unit)
            sentence: 5ef920da116a
            origin: reading
            items: 1
            attributes:
              - include: code_sequence
      - keyword: TableColumnDefinitionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: TableColumnNumber
            type: 1C
            required_if: fact(concept_for_one_column)
            sentence: 42f6de8d1366
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: fact(cells_share_unit)
            sentence: edcee8ef4f3c
            origin: reading
            items: 1
            attributes:
              - include: code_sequence
      - keyword: CellValuesSequence
        type: 1
        items: 1-n
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: absent(item.TableColumnNumber) or fact(item_not_whole_column)
            sentence: 6ebd79aeffb9
            origin: reading
          - keyword: TableColumnNumber
            type: 1C
            required_if: absent(item.TableRowNumber) or fact(item_not_whole_row)
            sentence: 675c1f89b5d1
            origin: reading
          - keyword: ReferencedContentItemIdentifier
            type: 1C
            required_if: absent(SelectorAttributeVR)
            sentence: 10bbd33ca785
          - keyword: SelectorAttributeVR
            type: 1C
            required_if: absent(ReferencedContentItemIdentifier)
            sentence: dbb917b4bb85
            enumerated:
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
          - keyword: SelectorDSValue
            type: 1C
            required_if: SelectorAttributeVR == "DS" and absent(NumericValueQualifierCodeSequence)
            sentence: e25eaff25b32
          - keyword: SelectorDTValue
            type: 1C
            required_if: SelectorAttributeVR == "DT"
            sentence: e09053140e3f
          - keyword: SelectorFDValue
            type: 1C
            required_if: SelectorAttributeVR == "FD" and absent(NumericValueQualifierCodeSequence)
            sentence: 8bad3893d680
          - keyword: SelectorFLValue
            type: 1C
            required_if: SelectorAttributeVR == "FL" and absent(NumericValueQualifierCodeSequence)
            sentence: 7e588d3f2c7a
          - keyword: SelectorISValue
            type: 1C
            required_if: SelectorAttributeVR == "IS" and absent(NumericValueQualifierCodeSequence)
            sentence: 858f75929c04
          - keyword: SelectorSLValue
            type: 1C
            required_if: SelectorAttributeVR == "SL" and absent(NumericValueQualifierCodeSequence)
            sentence: 5c26b4d13c83
          - keyword: SelectorSSValue
            type: 1C
            required_if: SelectorAttributeVR == "SS" and absent(NumericValueQualifierCodeSequence)
            sentence: 88adbd18c636
          - keyword: SelectorSVValue
            type: 1C
            required_if: SelectorAttributeVR == "SV" and absent(NumericValueQualifierCodeSequence)
            sentence: fc912a1a07c1
          - keyword: SelectorUCValue
            type: 1C
            required_if: SelectorAttributeVR == "UC"
            sentence: ae086563069f
          - keyword: SelectorULValue
            type: 1C
            required_if: SelectorAttributeVR == "UL" and absent(NumericValueQualifierCodeSequence)
            sentence: d1c9fba1e0aa
          - keyword: SelectorUSValue
            type: 1C
            required_if: SelectorAttributeVR == "US" and absent(NumericValueQualifierCodeSequence)
            sentence: b4d207285839
          - keyword: SelectorUVValue
            type: 1C
            required_if: SelectorAttributeVR == "UV" and absent(NumericValueQualifierCodeSequence)
            sentence: cc49b4b0dafd
          - keyword: ConceptCodeSequence
            type: 1C
            required_if: SelectorAttributeVR == "SQ"
            sentence: 0f97141c1bde
            items: 1-n
            attributes:
              - include: code_sequence
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_has_own_unit)
            sentence: a39c705a7921
            origin: reading
            items: 1
            attributes:
              - include: code_sequence
          - keyword: NumericValueQualifierCodeSequence
            type: 1C
            required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_number_missing)
            sentence: 1f8db87d6e00
            origin: reading
            items: 1
            attributes:
              - include: code_sequence
