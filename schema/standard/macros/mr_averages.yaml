# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: MR Averages
table: C.8-97
section: C.8.13.5.10
attributes:
  - keyword: MRAveragesSequence
    type: 1
    items: 1
    paragraph: para_623e112e-232f-428c-ba94-2ff8ea99e03c
    attributes:
      - keyword: NumberOfAverages
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 2de5a648e2aa
        paragraph: para_5bcfb802-e110-408a-8c8f-b3d53ec9c21b
