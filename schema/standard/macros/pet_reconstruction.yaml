# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: PET Reconstruction
table: C.8.22-17
section: C.8.22.5.6
attributes:
  - keyword: PETReconstructionSequence
    type: 1
    items: 1
    attributes:
      - keyword: ReconstructionType
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 300362808fe5
        defined:
          - 2D
          - 3D
          - 3D_REBINNED
      - keyword: ReconstructionAlgorithm
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        defined:
          - FILTER_BACK_PROJ
          - REPROJECTION
          - RAMLA
          - MLEM
      - keyword: IterativeReconstructionMethod
        type: 1
        enumerated:
          - "YES"
          - "NO"
      - keyword: NumberOfIterations
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and IterativeReconstructionMethod == "YES"
        otherwise: allowed
        sentence: 07cf8a987eb4
      - keyword: NumberOfSubsets
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and IterativeReconstructionMethod == "YES"
        otherwise: allowed
        sentence: 07cf8a987eb4
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and absent(ReconstructionFieldOfView)
        otherwise: FrameType[1] == "DERIVED" and absent(ReconstructionFieldOfView)
        sentence: 7ba1538a43f9
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: ImageType[1] == "ORIGINAL" and absent(ReconstructionDiameter)
        otherwise: FrameType[1] == "DERIVED" and absent(ReconstructionDiameter)
        sentence: 2b2e9925589f
