# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR FOV/Geometry
table: C.8-90
section: C.8.13.5.3
attributes:
  - keyword: MRFOVGeometrySequence
    type: 1
    attributes:
      - keyword: InPlanePhaseEncodingDirection
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 69327b0890c1
        value_sets:
          - enumerated:
              - COLUMN
              - ROW
              - OTHER
            origin: grammar
      - keyword: MRAcquisitionFrequencyEncodingSteps
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: a03f49582ceb
      - keyword: MRAcquisitionPhaseEncodingStepsInPlane
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3653c5a4a7bc
      - keyword: MRAcquisitionPhaseEncodingStepsOutOfPlane
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: cbb26781ba4e
      - keyword: PercentSampling
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 46d4c91fa233
      - keyword: PercentPhaseFieldOfView
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: dae73bb6f69f
