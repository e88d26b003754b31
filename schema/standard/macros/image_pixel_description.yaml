# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Image Pixel Description
table: C.7-11c
section: C.7.6.3.3
attributes:
  - keyword: SamplesPerPixel
    type: 1
    paragraph: para_7b60f64f-e6f3-426c-8197-cebcf8752c5e
  - keyword: PhotometricInterpretation
    type: 1
    defined:
      - MONOCHROME1
      - MONOCHROME2
      - PALETTE COLOR
      - RGB
      - HSV
      - ARGB
      - CMYK
      - YBR_FULL
      - YBR_FULL_422
      - YBR_PARTIAL_422
      - YBR_PARTIAL_420
      - YBR_ICT
      - YBR_RCT
    paragraph: para_09ff4c11-8bd6-4fca-a646-d8a632369d1a
  - keyword: Rows
    type: 1
    paragraph: para_ce407029-c083-45c4-a755-a53b7ffcb8e1
  - keyword: Columns
    type: 1
    paragraph: para_4c4538de-13d4-4aca-b675-1163a8e72924
  - keyword: BitsAllocated
    type: 1
    paragraph: para_aa7643f9-8b02-41ab-8d77-ef88769760d6
  - keyword: BitsStored
    type: 1
    paragraph: para_c968d09c-7c7e-422b-a59d-c5107f22714f
  - keyword: HighBit
    type: 1
    checks:
      - require: this == BitsStored - 1
        sentence: 0110e74be3a5
    paragraph: para_8d1cda25-70af-468a-b492-56d715a45e5c
  - keyword: PixelRepresentation
    type: 1
    enumerated:
      - 0
      - 1
    paragraph: para_3c42c86a-7ba6-4fd4-9724-ac16585edaa0
  - keyword: PlanarConfiguration
    type: 1C
    required_if: SamplesPerPixel > 1
    sentence: 33c416f48e9e
    enumerated:
      - 0
      - 1
    paragraph: para_ee7ce3ac-5667-4430-9070-501e82cee7cd
  - keyword: PixelAspectRatio
    type: 1C
    required_if: fact(pixels_not_square) and absent(top.PixelSpacing) and absent(top.ImagerPixelSpacing) and absent(top.NominalScannedPixelSpacing) and absent(frame.PixelSpacing) and absent(frame.ImagerPixelSpacing)
    otherwise: unknown
    forbidden_if: not iod(basic_directory, corneal_topography_map, ophthalmic_thickness_map) and ((count(this) == 2 and this[1] == this[2]) or (present(item.SOPClassUID) and (has_value(top.PixelSpacing) or has_value(top.ImagerPixelSpacing) or has_value(frame.PixelSpacing) or has_value(frame.ImagerPixelSpacing))))
    sentence: 17dc9d5f2eda
    origin: reading
    paragraph: para_ea8fed14-81a7-4faa-a3ee-810aad8dd497
  - keyword: SmallestImagePixelValue
    type: 3
    paragraph: para_a9977326-4954-4f96-b919-6266a449191e
  - keyword: LargestImagePixelValue
    type: 3
    paragraph: para_fb7afd63-03b0-4e1c-9686-6a5bb841a2e3
  - keyword: RedPaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_fd6f2526-afae-498d-b2c1-ec9a980ecfb9
  - keyword: GreenPaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_85d92819-3351-4f23-bfe7-c959fadfc8a3
  - keyword: BluePaletteColorLookupTableDescriptor
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_a6d5d47d-6227-4a3a-9c3f-9dfb6ba91c3d
  - keyword: RedPaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_daf33894-4c82-48d5-952c-0f331cd57a54
  - keyword: GreenPaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_88fcd7cb-46c9-45ef-b346-fd796094cf94
  - keyword: BluePaletteColorLookupTableData
    type: 1C
    required_if: (PhotometricInterpretation == "PALETTE COLOR" and absent(item.SegmentedRedPaletteColorLookupTableData)) or (present(item.SOPClassUID) and top.PixelPresentation in ("COLOR", "MIXED"))
    otherwise: PhotometricInterpretation == "PALETTE COLOR" or top.PixelPresentation in ("COLOR", "MIXED")
    sentence: c9d22c49a80d
    origin: reading
    paragraph: para_24fcbf88-25ce-405e-9b0a-1a7544b8b5d8
  - keyword: ICCProfile
    type: 3
    paragraph: para_bf9aa22a-8899-437f-af4d-b0d896cb51c9
  - keyword: ColorSpace
    type: 3
    defined:
      - SRGB
      - ADOBERGB
      - ROMMRGB
    paragraph: para_e5f83504-71b7-4baf-9386-7cf6bfe1141b
