# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy FOV/Geometry
table: C.8-105
section: C.8.14.3.2
attributes:
  - keyword: MRSpectroscopyFOVGeometrySequence
    type: 1
    items: 1
    attributes:
      - keyword: SpectroscopyAcquisitionDataColumns
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: SpectroscopyAcquisitionPhaseRows
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: SpectroscopyAcquisitionPhaseColumns
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
      - keyword: SpectroscopyAcquisitionOutOfPlanePhaseSteps
        type: 1C
        required_if: MRSpectroscopyAcquisitionType == "PLANE" and FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 68afcd2dee8b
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
