# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Presentation State Relationship
table: C.39.1-1
section: C.39.1
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedInstanceSequence
        type: 1C
        required_if: present(StructuredWaveformAnnotationSequence)
        sentence: 87fe3f97d252
        items: 1-n
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedWaveformSequence
        type: 1C
        required_if: absent(ReferencedInstanceSequence)
        sentence: 6f231911ed7a
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1C
            required_if: fact(some_channels_referenced)
            sentence: 7b4523d954f9
