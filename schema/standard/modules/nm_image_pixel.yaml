# Imported from the standard. To correct it, write a reading or a patch.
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
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
      - PALETTE COLOR
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 8
      - 16
  - keyword: BitsStored
    type: 1
    checks:
      - require: this == BitsAllocated
        sentence: 4466fcc0c710
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: f9cc883cea9e
  - keyword: PixelSpacing
    type: 2
