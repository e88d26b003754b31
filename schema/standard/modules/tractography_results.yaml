# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Tractography Results
table: C.8.33-2
section: C.8.33.2
attributes:
  - include: content_identification
    paragraph: para_284a97aa-a471-4357-83c8-f8a2fdf26917
  - keyword: ContentDate
    type: 1
    paragraph: para_f101a48d-8d6b-4e6e-9103-a22f5a10472f
  - keyword: ContentTime
    type: 1
    paragraph: para_10779f84-ca0f-442a-b554-76da39f012e7
  - keyword: TrackSetSequence
    type: 1
    items: 1-n
    paragraph: para_bb6a4432-d52b-4807-bbc0-d8afb2188b4d
    attributes:
      - keyword: TrackSetNumber
        type: 1
        checks:
          - require: this == item_number()
            sentence: dcab520d9c4e
        paragraph: para_e49f15ee-bd80-4053-9a1b-dfb538895883
      - keyword: TrackSetLabel
        type: 1
        paragraph: para_86a60d5d-a943-4ff9-a8e3-a291dcf711e5
      - keyword: TrackSetDescription
        type: 3
        paragraph: para_f29b4c6c-c185-4f7e-98b4-c6fd3715ae90
      - keyword: TrackSetAnatomicalTypeCodeSequence
        type: 1
        items: 1
        paragraph: para_e597505a-e5dc-49c5-9389-950719405f64
        attributes:
          - include: code_sequence
            paragraph: para_f069a7e9-604c-438a-a60b-2b2448309e24
          - keyword: ModifierCodeSequence
            type: 3
            items: 1-n
            paragraph: para_562a425d-ef28-4feb-be33-6ab54f8a2e98
            attributes:
              - include: code_sequence
                paragraph: para_9c95ac9f-d484-49e7-802d-042c1e13c045
      - keyword: TrackSequence
        type: 1
        items: 1-n
        paragraph: para_39bd502b-17ef-4df2-88ec-5c8ba3d45598
        attributes:
          - keyword: PointCoordinatesData
            type: 1
            paragraph: para_07f1e2c2-de56-4fee-92b8-7a1613c33182
          - keyword: RecommendedDisplayCIELabValueList
            type: 1C
            required_if: absent(item.RecommendedDisplayCIELabValue) and absent(parent.RecommendedDisplayCIELabValue)
            sentence: 934828b77d5d
            paragraph: para_0925359c-3515-4712-9d72-0e8db3f2665b
          - keyword: RecommendedDisplayCIELabValue
            type: 1C
            required_if: absent(item.RecommendedDisplayCIELabValueList) and absent(parent.RecommendedDisplayCIELabValue)
            sentence: ac7d45cf269e
            paragraph: para_8db4fa04-d993-45ad-8974-515007d9af71
      - keyword: RecommendedDisplayCIELabValue
        type: 1C
        required_if: any(absent(x.RecommendedDisplayCIELabValue) and absent(x.RecommendedDisplayCIELabValueList) for x in TrackSequence)
        sentence: 1172c11f123d
        origin: reading
        paragraph: para_5f4f744a-2495-4039-9230-7f99a4507bb5
      - keyword: RecommendedLineThickness
        type: 3
        paragraph: para_0ea77410-bcd4-4d4a-80cf-cf2e099bd0cd
      - keyword: MeasurementsSequence
        type: 3
        items: 1-n
        paragraph: para_554ca292-4e23-4fd4-a86f-5d41c9bd0ea7
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            paragraph: para_e76adf87-4dc2-4783-99ca-14e29f0a96dc
            attributes:
              - include: code_sequence
                paragraph: para_6a83f444-97ad-432c-ad96-72330e343fa6
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            paragraph: para_4385195c-0257-45db-8308-5eb19913cb58
            attributes:
              - include: code_sequence
                paragraph: para_9d582847-8cdf-4dcc-b6f5-ce074a965151
          - keyword: MeasurementValuesSequence
            type: 1
            checks:
              - require: not has_value(TrackSequence) or count(this) == count(TrackSequence)
                sentence: 577e75344e33
            paragraph: para_660b92e6-1ea9-4fec-b3f3-d0b61430f0fc
            attributes:
              - keyword: FloatingPointValues
                type: 1
                paragraph: para_99622e81-8e00-49d7-a3ec-8a7f234d02a2
              - keyword: TrackPointIndexList
                type: 1C
                required_if: (has_value(FloatingPointValues) and any(number_of(t) == item_number() and 3 * length(FloatingPointValues) < length(t.PointCoordinatesData) for t in parent.parent.TrackSequence)) or fact(measured_for_subset)
                sentence: 8b09d27616a1
                origin: reading
                paragraph: para_ecca17bd-549a-4658-a254-33216794f945
      - keyword: TrackStatisticsSequence
        type: 3
        items: 1-n
        paragraph: para_25020f0c-de34-4877-a716-1b93b55ae431
        attributes:
          - keyword: ConceptNameCodeSequence
            type: 1
            items: 1
            paragraph: para_d28afdba-1648-4b95-92a8-3a9f5b88d79b
            attributes:
              - include: code_sequence
                paragraph: para_dc514ae5-6676-4cb0-8b1d-17c2a4cf9869
          - keyword: ModifierCodeSequence
            type: 1
            items: 1
            paragraph: para_43e8df22-d295-48c7-9e18-87a5aac9f2e5
            attributes:
              - include: code_sequence
                paragraph: para_aa69aee5-6148-4a8a-ac71-6462017c9c6e
          - keyword: MeasurementUnitsCodeSequence
            type: 1
            items: 1
            paragraph: para_16afbdd9-c0ee-4dae-8d3a-95b90400d81d
            attributes:
              - include: code_sequence
                paragraph: para_c2bd5db4-51fe-4b85-987a-7585bbf8eb95
          - keyword: FloatingPointValues
            type: 1
            checks:
              - require: not has_value(TrackSequence) or length(this) // 4 == count(TrackSequence)
                sentence: a96172008cc7
            paragraph: para_8033ed05-f84e-4a5d-a487-982ec6b0caa8
      - keyword: TrackSetStatisticsSequence
        type: 3
        items: 1-n
        paragraph: para_884b45d5-a8b4-46de-9700-45d250e8c000
        attributes:
          - include: table_summary_statistics
            paragraph: para_5d1efb00-efd0-41bc-8554-02a2dac2ab1d
      - keyword: DiffusionAcquisitionCodeSequence
        type: 3
        items: 1
        paragraph: para_1f55ba24-b400-4d81-bee0-0e7e472dd6fe
        attributes:
          - include: code_sequence
            paragraph: para_1590e300-a874-4fb7-9fb3-9594d3d92a20
      - keyword: DiffusionModelCodeSequence
        type: 1
        items: 1
        paragraph: para_7b692156-445e-4fba-900f-e28c62f7bd52
        attributes:
          - include: code_sequence
            paragraph: para_469e3a22-a48f-4707-9ba5-f075a7219ef2
      - keyword: TrackingAlgorithmIdentificationSequence
        type: 1
        items: 1-n
        paragraph: para_ac9a4870-a9b8-4f7f-ad95-1b4471585e65
        attributes:
          - include: algorithm_identification
            paragraph: para_f5ea2a66-6c73-4b6b-990b-282e627eef21
  - keyword: ReferencedInstanceSequence
    type: 1C
    required_if: fact(derived_from_instances)
    sentence: b35f9bf0b1fb
    items: 1-n
    paragraph: para_d8cc30b7-a9cb-4b5a-9687-f8501593b266
    attributes:
      - include: image_sop_instance_reference
        paragraph: para_1a2f3a84-00d5-4f12-ab9f-bb5322066d45
