# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: MR Spectroscopy FOV/Geometry
table: C.8-105
section: C.8.14.3.2
attributes:
  - keyword: MRSpectroscopyFOVGeometrySequence
    type: 1
    attributes:
      - keyword: SpectroscopyAcquisitionDataColumns
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: 3b9620a62552
      - keyword: SpectroscopyAcquisitionPhaseRows
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: ef5d4948f456
      - keyword: SpectroscopyAcquisitionPhaseColumns
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: f41121435c8d
      - keyword: SpectroscopyAcquisitionOutOfPlanePhaseSteps
        type: 1C
        required_if: unread
        otherwise: unknown
        sentence: e4580d9512d0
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
