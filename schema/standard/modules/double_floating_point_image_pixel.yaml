# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Double Floating Point Image Pixel
table: C.7.6.25-1
section: C.7.6.25
attributes:
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_b1231b94-d2fc-4c97-a2f4-50217b21ef01
  - keyword: PhotometricInterpretation
    type: 1
    enumerated:
      - MONOCHROME2
    paragraph: para_b1957df7-e0b4-468f-a6c3-81f586301750
  - keyword: Rows
    type: 1
    paragraph: para_7247c0ec-d8cf-43c0-8962-cb68ec06737e
  - keyword: Columns
    type: 1
    paragraph: para_c70df3d6-9786-4d45-b9ed-184403353891
  - keyword: BitsAllocated
    type: 1
    enumerated:
      - 64
    paragraph: para_1a968e81-c73f-4724-8b05-33d31335fd9e
  - keyword: DoubleFloatPixelData
    type: 1
    paragraph: para_2e723ae5-56db-4e91-b508-dda31ae68db1
  - keyword: PixelAspectRatio
    type: 1C
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    forbidden_if: not iod(basic_directory, corneal_topography_map, ophthalmic_thickness_map) and ((count(this) == 2 and this[1] == this[2]) or (present(item.SOPClassUID) and (has_value(top.PixelSpacing) or has_value(top.ImagerPixelSpacing) or has_value(frame.PixelSpacing) or has_value(frame.ImagerPixelSpacing))))
    sentence: 17dc9d5f2eda
    origin: reading
    paragraph: para_3290fdba-c064-4b75-a843-8078fd39fce2
  - keyword: DoubleFloatPixelPaddingValue
    type: 3
    paragraph: para_5c00b3cb-ff9a-4fc3-9a29-e22d13b34e2c
  - keyword: DoubleFloatPixelPaddingRangeLimit
    type: 1C
    required_if: present(DoubleFloatPixelPaddingValue)
    sentence: ea13abe41ea7
    paragraph: para_a3e65827-7355-47ea-a063-68fc6846a132
