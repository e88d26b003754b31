# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Table Content Item
table: C.18.10-1
section: C.18.10
attributes:
  - keyword: TabulatedValuesSequence
    type: 1
    items: 1
    paragraph: para_fe5aaadb-e084-489a-bd63-1e5e15a3d368
    attributes:
      - keyword: NumberOfTableRows
        type: 1
        paragraph: para_a6a5c176-cf85-49e9-b309-a52c0c28955c
      - keyword: NumberOfTableColumns
        type: 1
        paragraph: para_36478014-ec11-4fb5-8005-9b615f06bd24
      - keyword: TableRowDefinitionSequence
        type: 3
        items: 1-n
        paragraph: para_cc26ba05-546b-4ebd-90e6-76af357be960
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: fact(concept_for_one_row)
            sentence: f0ebac6fa971
            paragraph: para_661cfa86-b928-4477-beb5-117a9a65f5f3
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            paragraph: para_6487c7e6-2317-4bc0-8570-6eeb34cffd18
            attributes:
              - include: code_sequence
                paragraph: para_c6bf2ca0-13b0-4092-b97c-09a93a375d2c
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: fact(cells_share_unit)
            sentence: 5ef920da116a
            origin: reading
            items: 1
            paragraph: para_2bae8ade-21f8-43a4-a74b-0c05aa35a186
            attributes:
              - include: code_sequence
                paragraph: para_c3b53f28-1fd8-4e7f-8cc4-1534b52e5097
      - keyword: TableColumnDefinitionSequence
        type: 3
        items: 1-n
        paragraph: para_fd0b6a29-bf62-4f45-aecb-0f206e835d76
        attributes:
          - keyword: TableColumnNumber
            type: 1C
            required_if: fact(concept_for_one_column)
            sentence: 42f6de8d1366
            paragraph: para_97729b93-073b-413e-805f-32bed26c4733
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            paragraph: para_17efcb49-f679-4022-a299-5be994b4c2de
            attributes:
              - include: code_sequence
                paragraph: para_41d7c609-5653-4470-bd0a-5ab52a9ad633
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: fact(cells_share_unit)
            sentence: edcee8ef4f3c
            origin: reading
            items: 1
            paragraph: para_b299eade-77c2-4dd8-80ce-73428eea37a2
            attributes:
              - include: code_sequence
                paragraph: para_0d6be555-47d8-4cdd-a567-4beeb8f1aee2
      - keyword: CellValuesSequence
        type: 1
        items: 1-n
        paragraph: para_df730b48-3a97-424a-b888-a8c6820973d1
        attributes:
          - keyword: TableRowNumber
            type: 1C
            required_if: absent(item.TableColumnNumber) or fact(item_not_whole_column)
            sentence: 6ebd79aeffb9
            origin: reading
            paragraph: para_c5df141b-3aad-427f-801a-0c4a803eba40
          - keyword: TableColumnNumber
            type: 1C
            required_if: absent(item.TableRowNumber) or fact(item_not_whole_row)
            sentence: 675c1f89b5d1
            origin: reading
            paragraph: para_bdcab9a4-ff89-4ad5-8d80-3fa08c2e5049
          - keyword: ReferencedContentItemIdentifier
            type: 1C
            required_if: absent(SelectorAttributeVR)
            sentence: 10bbd33ca785
            paragraph: para_403f117f-765d-4b25-bc69-10c898ce1007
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
            paragraph: para_a4bc317f-835a-48c5-807d-f7d349c75cb8
          - keyword: SelectorDSValue
            type: 1C
            required_if: SelectorAttributeVR == "DS" and absent(NumericValueQualifierCodeSequence)
            sentence: e25eaff25b32
            paragraph: para_83a04648-00c3-413a-99c0-fc04dac30887
          - keyword: SelectorDTValue
            type: 1C
            required_if: SelectorAttributeVR == "DT"
            sentence: e09053140e3f
            paragraph: para_41b56a30-d2f9-46bd-8b86-2eca2b391889
          - keyword: SelectorFDValue
            type: 1C
            required_if: SelectorAttributeVR == "FD" and absent(NumericValueQualifierCodeSequence)
            sentence: 8bad3893d680
            paragraph: para_37deacf8-b6c1-4e5c-9ae5-20b2093d09fc
          - keyword: SelectorFLValue
            type: 1C
            required_if: SelectorAttributeVR == "FL" and absent(NumericValueQualifierCodeSequence)
            sentence: 7e588d3f2c7a
            paragraph: para_b1b44b1e-dfdd-4f68-98c8-87180b61dfe2
          - keyword: SelectorISValue
            type: 1C
            required_if: SelectorAttributeVR == "IS" and absent(NumericValueQualifierCodeSequence)
            sentence: 858f75929c04
            paragraph: para_de90b59a-60b7-4e28-9e7c-83f12a515545
          - keyword: SelectorSLValue
            type: 1C
            required_if: SelectorAttributeVR == "SL" and absent(NumericValueQualifierCodeSequence)
            sentence: 5c26b4d13c83
            paragraph: para_36407f3b-bfe5-46a2-9c4c-8dd964845524
          - keyword: SelectorSSValue
            type: 1C
            required_if: SelectorAttributeVR == "SS" and absent(NumericValueQualifierCodeSequence)
            sentence: 88adbd18c636
            paragraph: para_9681da88-4dbd-47c4-85b8-485e0d64a806
          - keyword: SelectorSVValue
            type: 1C
            required_if: SelectorAttributeVR == "SV" and absent(NumericValueQualifierCodeSequence)
            sentence: fc912a1a07c1
            paragraph: para_b57ee117-af33-4a7c-a8a2-0495f583816a
          - keyword: SelectorUCValue
            type: 1C
            required_if: SelectorAttributeVR == "UC"
            sentence: ae086563069f
            paragraph: para_86dae2ba-f2ed-4dbb-bbd2-5da527d98537
          - keyword: SelectorULValue
            type: 1C
            required_if: SelectorAttributeVR == "UL" and absent(NumericValueQualifierCodeSequence)
            sentence: d1c9fba1e0aa
            paragraph: para_914afdf5-cda8-45b9-9ee4-88096ad8f88a
          - keyword: SelectorUSValue
            type: 1C
            required_if: SelectorAttributeVR == "US" and absent(NumericValueQualifierCodeSequence)
            sentence: b4d207285839
            paragraph: para_5cf90889-35c3-442c-a281-bbee35aed526
          - keyword: SelectorUVValue
            type: 1C
            required_if: SelectorAttributeVR == "UV" and absent(NumericValueQualifierCodeSequence)
            sentence: cc49b4b0dafd
            paragraph: para_2d06f6ae-93b7-432f-9e86-bcc2068c6839
          - keyword: ConceptCodeSequence
            type: 1C
            required_if: SelectorAttributeVR == "SQ"
            sentence: 0f97141c1bde
            items: 1-n
            paragraph: para_fd4046b3-5fa9-44ff-9d08-f20531eb1eaf
            attributes:
              - include: code_sequence
                paragraph: para_d08ffd05-fdcf-4f21-900e-63455aa2d95b
          - keyword: MeasurementUnitsCodeSequence
            type: 1C
            required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_has_own_unit)
            sentence: a39c705a7921
            origin: reading
            items: 1
            paragraph: para_dfcae9a4-bbec-4cb2-a4e0-c284489c2a92
            attributes:
              - include: code_sequence
                paragraph: para_603dddd5-88fe-4aaa-af8e-18349d65e9be
          - keyword: NumericValueQualifierCodeSequence
            type: 1C
            required_if: (absent(item.SelectorAttributeVR) or item.SelectorAttributeVR in ("DS", "FD", "FL", "IS", "SL", "SS", "SV", "UL", "US", "UV")) and fact(cell_number_missing)
            sentence: 1f8db87d6e00
            origin: reading
            items: 1
            paragraph: para_e545784e-753a-4538-b86b-763086cd43de
            attributes:
              - include: code_sequence
                paragraph: para_94805b23-864f-4cb7-aa1b-7a0a8fcac346
