# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Textual Waveform Annotation
table: C.39.3-1
section: C.39.3
attributes:
  - keyword: WaveformTextualAnnotationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: AnnotationDateTime
        type: 3
      - keyword: ReferencedWaveformSequence
        type: 1C
        required_if: fact(applies_to_subset)
        sentence: aabcb2b99f62
        items: 1-n
        attributes:
          - include: sop_instance_reference
          - keyword: ReferencedWaveformChannels
            type: 1
      - include: temporal_range
      - keyword: ReferencedMontageIndex
        type: 3
      - keyword: TextObjectSequence
        type: 1
        items: 1
        attributes:
          - keyword: UnformattedTextValue
            type: 1
          - keyword: TextColorCIELabValue
            type: 3
