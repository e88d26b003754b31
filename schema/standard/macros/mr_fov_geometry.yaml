# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR FOV/Geometry
table: C.8-90
section: C.8.13.5.3
attributes:
  - keyword: MRFOVGeometrySequence
    type: 1
    items: 1
    paragraph: para_0a2c52e9-a769-4da6-9760-05b322c4e102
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
        paragraph: para_32e80680-c2da-41ca-b313-0df12697938d
      - keyword: MRAcquisitionFrequencyEncodingSteps
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_273669e7-fc48-47c2-b87b-43d6474efce0
      - keyword: MRAcquisitionPhaseEncodingStepsInPlane
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_c9a2304f-0bb4-4d8e-8ccf-a14ea0396551
      - keyword: MRAcquisitionPhaseEncodingStepsOutOfPlane
        type: 1C
        required_if: MRAcquisitionType == "3D" and FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: bc6baa4162c7
        paragraph: para_7c5fcac4-ea99-48ed-a44c-dacaff67e598
      - keyword: PercentSampling
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_0d62a557-bfe8-4cea-a923-bd2ab31a0dd5
      - keyword: PercentPhaseFieldOfView
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_82fabe98-bb28-4ab6-ab4b-1589f12c2eb7
