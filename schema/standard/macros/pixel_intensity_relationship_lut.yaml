# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Pixel Intensity Relationship LUT
table: C.7.6.16-14
section: C.7.6.16.2.13
attributes:
  - keyword: PixelIntensityRelationshipLUTSequence
    type: 1
    items: 1-n
    paragraph: para_48e48e90-f1c9-4b21-9d32-352507af4c1c
    attributes:
      - keyword: LUTDescriptor
        type: 1
        paragraph: para_c36d6e1d-2814-4695-88bb-9974c8cf746e
      - keyword: LUTData
        type: 1
        paragraph: para_f121f096-9d12-47c5-8aec-668fd09c1989
      - keyword: LUTFunction
        type: 1
        defined:
          - TO_LOG
          - TO_LINEAR
        paragraph: para_db39daab-037f-44e8-a993-d6656d3cd352
