# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Spectroscopy FOV/Geometry
table: C.8-105
section: C.8.14.3.2
attributes:
  - keyword: MRSpectroscopyFOVGeometrySequence
    type: 1
    items: 1
    paragraph: para_0375ab63-ad4c-47dd-9a22-6eafc10c7fac
    attributes:
      - keyword: SpectroscopyAcquisitionDataColumns
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_59d5cdff-1e00-423d-b2f1-45e9b1559d40
      - keyword: SpectroscopyAcquisitionPhaseRows
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_42ce3ceb-2ce0-4f63-9c5d-829ffd78f7bc
      - keyword: SpectroscopyAcquisitionPhaseColumns
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_9cd0f118-6773-4e59-a97d-446e580994fb
      - keyword: SpectroscopyAcquisitionOutOfPlanePhaseSteps
        type: 1C
        required_if: MRSpectroscopyAcquisitionType == "PLANE" and FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 68afcd2dee8b
        paragraph: para_e9fe092d-590f-456c-86d4-c7ebf87297de
      - keyword: PercentSampling
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_70a62c8c-1033-4d21-a13b-1a1fe3992785
      - keyword: PercentPhaseFieldOfView
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_f5db6c4d-dc79-4ef6-9b1d-7c6eba8de996
