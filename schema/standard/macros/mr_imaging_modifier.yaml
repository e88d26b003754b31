# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Imaging Modifier
table: C.8-93
section: C.8.13.5.6
attributes:
  - keyword: MRImagingModifierSequence
    type: 1
    items: 1
    paragraph: para_0218be64-673a-4deb-a07d-50416ef91ab1
    attributes:
      - keyword: MagnetizationTransfer
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        enumerated:
          - ON_RESONANCE
          - OFF_RESONANCE
          - NONE
        paragraph: para_31f6d879-e026-4416-8d0b-31f1b6ecfeae
      - keyword: BloodSignalNulling
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        enumerated:
          - "YES"
          - "NO"
        paragraph: para_950c9e83-029f-4837-b748-3910972a3c27
      - keyword: Tagging
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        defined:
          - GRID
          - LINE
          - NONE
        paragraph: para_1e71ab84-0400-4ba7-83ee-f38eaa9d5d30
      - keyword: TagSpacingFirstDimension
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
        paragraph: para_f0de735b-ce9b-40a1-8235-bc2c251f2105
      - keyword: TagSpacingSecondDimension
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging == "GRID"
        otherwise: FrameType[1] == "DERIVED" and Tagging == "GRID"
        sentence: 12de28c02832
        paragraph: para_b7b8725e-aa73-4e6d-adad-c3be56a9dfe0
      - keyword: TagAngleFirstAxis
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
        paragraph: para_896fba10-49c9-49b9-9d53-ea2d30654845
      - keyword: TagAngleSecondAxis
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging == "GRID"
        otherwise: FrameType[1] == "DERIVED" and Tagging == "GRID"
        sentence: 12de28c02832
        paragraph: para_1dee14cf-adda-44b4-a2c4-ea252c181c47
      - keyword: TagThickness
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" and Tagging in ("GRID", "LINE")
        otherwise: FrameType[1] == "DERIVED" and Tagging in ("GRID", "LINE")
        sentence: 773a058d9ec0
        paragraph: para_c5f893e1-96e0-4f1c-b8a4-4659117e66c6
      - keyword: TaggingDelay
        type: 3
        paragraph: para_d54878a4-a279-4549-bdfc-d90854c5b13b
      - keyword: TransmitterFrequency
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_7838dc50-ea0b-4b68-a3e9-ed43a93ab5cb
      - keyword: PixelBandwidth
        type: 1C
        required_if: FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: c837bf10452b
        paragraph: para_ecf7cbf0-cff5-479d-91b5-e700d3880b36
