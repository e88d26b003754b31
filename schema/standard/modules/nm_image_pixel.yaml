# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: NM Image Pixel
table: C.8-6
section: C.8.4.7
attributes:
  - keyword: SamplesPerPixel
    type: 1
    checks:
      - require: this == 1
        sentence: a0b5e7a7dc5e
    paragraph: para_37aa1ce0-8b02-4388-b559-d3eee4b664bf
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - PALETTE COLOR
    paragraph: para_d28ff61f-1bd5-4e91-961c-c377c6473f5a
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
    paragraph: para_a4ce3c25-d3d6-4b95-8ca8-046771f4745d
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: 4466fcc0c710
    paragraph: para_1fdb6098-4076-48da-ae27-07c5a115b149
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
    paragraph: para_f1669316-fe99-4944-816c-292ba844a8fe
  - keyword: PixelSpacing
    type: 2
    paragraph: para_af9e8a5a-a565-4beb-b5a8-f13695545f1e
