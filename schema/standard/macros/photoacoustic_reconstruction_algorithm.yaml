# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Photoacoustic Reconstruction Algorithm
table: C.8.34.5.4-1
section: C.8.34.5.4
attributes:
  - keyword: ReconstructionAlgorithmSequence
    type: 3
    items: 1-n
    attributes:
      - include: algorithm_identification
