# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Echo
table: C.8-91
section: C.8.13.5.4
attributes:
  - keyword: MREchoSequence
    type: 1
    items: 1
    paragraph: para_c037c770-26c2-49f3-b9cc-e58327e4febe
    attributes:
      - keyword: EffectiveEchoTime
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_a8480a05-3fc8-404c-bb3d-c8f5a40c7a66
