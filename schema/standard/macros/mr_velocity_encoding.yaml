# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Velocity Encoding
table: C.8-100
section: C.8.13.5.13
attributes:
  - keyword: MRVelocityEncodingSequence
    type: 1
    items: 1-n
    paragraph: para_93961ff3-f5de-4042-9511-d19802785d2b
    attributes:
      - keyword: VelocityEncodingDirection
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_ee9b5f48-5c6f-4a4a-92d0-904ffc885623
      - keyword: VelocityEncodingMinimumValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_c7e47b03-42ac-461a-ba0d-f67b43c789f5
      - keyword: VelocityEncodingMaximumValue
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_02c64371-b20b-48bc-9e55-46e97992e9be
