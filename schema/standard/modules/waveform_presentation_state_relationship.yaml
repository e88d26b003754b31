# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Presentation State Relationship
table: C.39.1-1
section: C.39.1
attributes:
  - keyword: ReferencedSeriesSequence
    type: 1
    attributes:
      - keyword: SeriesInstanceUID
        type: 1
      - keyword: ReferencedInstanceSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 497aa6ece576
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedWaveformSequence
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a84a49c2925b
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1C
            required_if: unread
            otherwise: unknown
            sentence: 6fee9689678f
