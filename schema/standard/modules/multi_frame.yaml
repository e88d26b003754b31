# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Multi-frame
table: C.7-14
section: C.7.6.6
attributes:
  - keyword: NumberOfFrames
    type: 1
    paragraph: para_c6798678-5f49-4bf5-8b42-465ea686c28c
  - keyword: FrameIncrementPointer
    type: 1
    paragraph: para_ca4b7856-dda6-414a-a2aa-bd0d8dfe2ff8
  - keyword: StereoPairsPresent
    type: 3
    enumerated:
      - "YES"
      - "NO"
    paragraph: para_ac40fcff-904c-495f-aff1-8b93e50f0b9e
  - keyword: EncapsulatedPixelDataValueTotalLength
    type: 3
    paragraph: para_a42c5caf-0873-42f4-b915-d8eef63dab70
