# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: PET Reconstruction
table: C.8.22-17
section: C.8.22.5.6
attributes:
  - keyword: PETReconstructionSequence
    type: 1
    items: 1
    paragraph: para_5b5d2536-37e9-44d6-8e38-db0157eeb07e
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
        paragraph: para_6134b4f6-eeac-423a-b2e8-27a93c3d0167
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
        paragraph: para_e9ef34cb-4eb3-42b7-8b54-bc98021a108b
      - keyword: IterativeReconstructionMethod
        type: 1
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_eef89afa-ac93-487f-b7ea-eac9d856e67f
      - keyword: NumberOfIterations
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and IterativeReconstructionMethod == "YES"
        otherwise: allowed
        sentence: 07cf8a987eb4
        paragraph: para_a996d319-f317-4e49-ad3a-bd43ed03ff35
      - keyword: NumberOfSubsets
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and IterativeReconstructionMethod == "YES"
        otherwise: allowed
        sentence: 07cf8a987eb4
        paragraph: para_043eb05d-8816-483c-8431-b56ebfcda2d6
      - keyword: ReconstructionDiameter
        type: 1C
        required_if: FrameType[1] == "ORIGINAL" and absent(ReconstructionFieldOfView)
        otherwise: FrameType[1] == "DERIVED" and absent(ReconstructionFieldOfView)
        sentence: 7ba1538a43f9
        paragraph: para_9ab6f141-55cf-463a-b862-61ccc6a3445e
      - keyword: ReconstructionFieldOfView
        type: 1C
        required_if: ImageType[1] == "ORIGINAL" and absent(ReconstructionDiameter)
        otherwise: FrameType[1] == "DERIVED" and absent(ReconstructionDiameter)
        sentence: 2b2e9925589f
        paragraph: para_863d7eab-5a49-471d-b398-ebfd7aa7a7b5
