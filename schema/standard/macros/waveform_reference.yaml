# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Reference
table: C.18.5-1
section: C.18.5
attributes:
  - keyword: ReferencedSOPSequence
    type: 1
    items: 1
    attributes:
      - include: sop_instance_reference
      - keyword: ReferencedWaveformChannels
        type: 1C
        required_if: fact(some_channels_referenced)
        sentence: 466ec1916116
        origin: reading
