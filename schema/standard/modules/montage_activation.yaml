# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Montage Activation
table: C.39.5-1
section: C.39.5
attributes:
  - keyword: MontageActivationSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: ReferencedMontageIndex
        type: 1
      - keyword: MontageActivationTimeOffset
        type: 1
