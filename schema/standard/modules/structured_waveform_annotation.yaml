# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structured Waveform Annotation
table: C.39.2-1
section: C.39.2
attributes:
  - keyword: StructuredWaveformAnnotationSequence
    type: 1
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: WaveformAnnotationDisplaySelectionSequence
        type: 3
        items: 1-n
        attributes:
          - keyword: AnnotationGroupNumber
            type: 1
          - keyword: ReferencedMontageIndex
            type: 3
          - keyword: TextColorCIELabValue
            type: 3
