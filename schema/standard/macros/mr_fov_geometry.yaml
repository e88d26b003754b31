# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR FOV/Geometry
table: C.8-90
section: C.8.13.5.3
attributes:
  - keyword: MRFOVGeometrySequence
    type: 1
    items: 1
    attributes:
      - keyword: InPlanePhaseEncodingDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        enumerated:
          - COLUMN
          - ROW
          - OTHER
      - keyword: MRAcquisitionFrequencyEncodingSteps
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: MRAcquisitionPhaseEncodingStepsInPlane
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: MRAcquisitionPhaseEncodingStepsOutOfPlane
        type: 1C
        required_if: MRAcquisitionType == "3D" and FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: bc6baa4162c7
      - keyword: PercentSampling
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
      - keyword: PercentPhaseFieldOfView
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
