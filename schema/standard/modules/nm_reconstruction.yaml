# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: NM Reconstruction
table: C.8-15
section: C.8.4.15
attributes:
  - keyword: SpacingBetweenSlices
    type: 2
  - keyword: ReconstructionDiameter
    type: 3
  - keyword: ConvolutionKernel
    type: 3
  - keyword: SliceThickness
    type: 2
  - keyword: SliceLocation
    type: 3
  - keyword: SliceProgressionDirection
    type: 3
    value_sets:
      - enumerated:
          - APEX_TO_BASE
          - BASE_TO_APEX
        when: any(has_code(x.ViewCodeSequence, "103340004", "SCT") for x in top.DetectorInformationSequence)
        sentence: 808050ef82fd
        origin: reading
