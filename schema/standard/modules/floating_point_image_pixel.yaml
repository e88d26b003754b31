# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Floating Point Image Pixel
table: C.7.6.24-1
section: C.7.6.24
attributes:
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_4ef584cd-0c7a-418a-a3db-fe39a9cc0167
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_9792587b-6976-4500-b530-4d1733874dfc
  - keyword: Rows
    type: 1
    paragraph: para_3765e82e-dc41-4c01-94eb-667fb35d943e
  - keyword: Columns
    type: 1
    paragraph: para_f491c1a9-a863-4357-9642-a3e8af4b23ac
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 32
    paragraph: para_ce56b309-5fc5-47ac-b09a-e1213aeca29c
  - keyword: FloatPixelData
    type: 1
    paragraph: para_c94562ca-be5e-4c0b-a488-7325c1b1106a
  - keyword: PixelAspectRatio
    type: 1C
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    forbidden_if: not iod(basic_directory, corneal_topography_map, ophthalmic_thickness_map) and ((count(this) == 2 and this[1] == this[2]) or (present(item.SOPClassUID) and (has_value(top.PixelSpacing) or has_value(top.ImagerPixelSpacing) or has_value(frame.PixelSpacing) or has_value(frame.ImagerPixelSpacing))))
    sentence: 17dc9d5f2eda
    origin: reading
    paragraph: para_d49366b8-51f8-4269-b45a-1e855959367e
  - keyword: FloatPixelPaddingValue
    type: 3
    paragraph: para_327aded5-c0f9-4cfe-ab10-76da20c0978d
  - keyword: FloatPixelPaddingRangeLimit
    type: 1C
    required_if: present(FloatPixelPaddingValue)
    sentence: dd9e71c59a98
    paragraph: para_ab4587ad-1e30-4a71-a3fa-3a720928ce8f
