# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Reconstruction
table: C.8.22-17
section: C.8.22.5.6
attributes:
  - keyword: PETReconstructionSequence
    type: 1
    attributes:
      - keyword: ReconstructionType
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 234124a69329
        value_sets:
          - defined:
              - 2D
              - 3D
              - 3D_REBINNED
            origin: grammar
      - keyword: ReconstructionAlgorithm
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 485085f01345
        value_sets:
          - defined:
              - FILTER_BACK_PROJ
              - REPROJECTION
              - RAMLA
              - MLEM
            origin: grammar
      - keyword: IterativeReconstructionMethod
        type: 1
        value_sets:
          - enumerated:
              - "YES"
              - "NO"
            origin: grammar
      - keyword: NumberOfIterations
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cc01efb094af
      - keyword: NumberOfSubsets
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 0a1561d79d4e
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ea870f4cbdab
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 7b649e5c203e
