# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Waveform Annotation
table: C.10-11
section: C.10.10
attributes:
  - keyword: WaveformAnnotationSequence
    type: 1
    items: 1-n
    paragraph: para_6886a06c-8de3-4fe7-a19d-7a55f6f66a8f
    attributes:
      - keyword: UnformattedTextValue
        type: 1C
        required_if: absent(ConceptNameCodeSequence)
        sentence: cb7d75c869ac
        origin: reading
        paragraph: para_07616cc0-11b5-4ef6-8dac-1ae767153405
      - keyword: ConceptNameCodeSequence
        type: 1C
        required_if: false
        otherwise: allowed
        sentence: f5995c4ad308
        origin: reading
        items: 1
        paragraph: para_435ecd83-54ca-423a-829e-d7c8392cf1d0
        attributes:
          - include: code_sequence
            paragraph: para_50a43ef2-5a11-4920-9b78-54058b786397
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: fact(concept_needs_modifier)
            sentence: 8211f0441957
            origin: reading
            items: 1-n
            paragraph: para_bcd38fdb-a61f-4b21-a939-4c673b654857
            attributes:
              - include: code_sequence
                paragraph: para_476139ac-53b8-4d85-ba60-ab3434c77740
      - keyword: ConceptCodeSequence
        type: 3
        items: 1
        paragraph: para_e6599107-9000-4adc-8266-13cd6a9d6a69
        attributes:
          - include: code_sequence
            paragraph: para_62196c33-3d54-41c6-afc3-ac0f8c56c01f
          - keyword: ModifierCodeSequence
            type: 1C
            required_if: fact(concept_needs_modifier)
            sentence: 2fa3469966be
            origin: reading
            items: 1-n
            paragraph: para_acd662fe-e8ad-463b-8bf5-e23187a04e9d
            attributes:
              - include: code_sequence
                paragraph: para_f862ca00-ccc6-4cf8-9ca9-bd00b853f91d
      - keyword: NumericValue
        type: 3
        paragraph: para_b8cd91a4-63d7-4752-8d91-362fd9949a45
      - keyword: MeasurementUnitsCodeSequence
        type: 3
        items: 1
        paragraph: para_902ac5ca-dacd-412f-9046-44435010572e
        attributes:
          - include: code_sequence
            paragraph: para_e8be222c-ab6e-4a04-9495-660c3adb7f84
      - keyword: ReferencedWaveformChannels
        type: 1
        paragraph: para_8a0353c2-beef-4ce2-820a-32d91ef86dd7
      - keyword: TemporalRangeType
        type: 1C
        required_if: fact(annotation_for_part_of_duration)
        otherwise: unknown
        forbidden_if: fact(annotation_for_whole_duration)
        sentence: 5d954f63c9f5
        origin: reading
        enumerated:
          - POINT
          - MULTIPOINT
          - SEGMENT
          - MULTISEGMENT
          - BEGIN
          - END
        paragraph: para_007199cb-cf92-47db-a306-97c7173bee4d
      - keyword: ReferencedSamplePositions
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedTimeOffsets) and absent(ReferencedDateTime)
        sentence: 33fe9dd09c62
        paragraph: para_bfdbd6f0-d695-43d3-a843-a2ce8d8ace77
      - keyword: ReferencedTimeOffsets
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedSamplePositions) and absent(ReferencedDateTime)
        sentence: ba893061e6e4
        paragraph: para_4ee8423c-63f1-4df1-a3a9-84f5326e644d
      - keyword: ReferencedDateTime
        type: 1C
        required_if: present(TemporalRangeType) and absent(ReferencedSamplePositions) and absent(ReferencedTimeOffsets)
        sentence: eccc751e80d6
        paragraph: para_4fbb5b9b-77e6-442a-a600-46dc77af92c3
      - keyword: AnnotationGroupNumber
        type: 3
        paragraph: para_d9c54e72-5dec-4fc8-a8c8-42236a736edb
