# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Waveform Identification
table: C.10-8
section: C.10.8
attributes:
  - keyword: InstanceNumber
    type: 1
  - keyword: ContentDate
    type: 1
  - keyword: ContentTime
    type: 1
  - keyword: AcquisitionDateTime
    type: 1
  - keyword: ReferencedInstanceSequence
    type: 3
    items: 1-n
    attributes:
      - include: sop_instance_reference
      - keyword: PurposeOfReferenceCodeSequence
        type: 3
        items: 1
        attributes:
          - include: code_sequence
