# The common image modules (PS3.3 C.7.6.1 to C.7.6.15).
cases:
  - of: general_image/PresentationLUTShape/values-disagree
    keeps: {PresentationLUTShape: IDENTITY, PhotometricInterpretation: MONOCHROME2}
    breaks: {PresentationLUTShape: INVERSE, PhotometricInterpretation: MONOCHROME2}

  - of: general_image/PresentationLUTShape/values-disagree.2
    given: {PhotometricInterpretation: MONOCHROME1}
    keeps: {PresentationLUTShape: INVERSE}
    breaks: {PresentationLUTShape: IDENTITY}

  - of: general_image/ImageLaterality/values-disagree
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: L}

  - of: general_image/ImageLaterality/implied-value
    given: {Laterality: R}
    keeps: {ImageLaterality: R}
    breaks: {ImageLaterality: U}

  - of: general_image/ImageLaterality/values-disagree.2
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {ImageLaterality: L}
    breaks: {ImageLaterality: R}

  - of: general_image/ImageLaterality/implied-value.2
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {ImageLaterality: L}
    breaks: {ImageLaterality: B}

  - of:
      - enhanced_mammography_image/PatientOrientation/value-form
      - general_image/PatientOrientation/value-form
    keeps: {PatientOrientation: [A, FR]}
    breaks: {PatientOrientation: [A, I]}

  - of:
      - enhanced_mammography_image/PatientOrientation/value-form.2
      - general_image/PatientOrientation/value-form.2
    keeps: {PatientOrientation: [LEV, CD], top.AnatomicalOrientationType: QUADRUPED}
    breaks: {PatientOrientation: [L, F], top.AnatomicalOrientationType: QUADRUPED}

  - of:
      - enhanced_mammography_image/PatientOrientation/value-count
      - general_image/PatientOrientation/value-count
    keeps: {PatientOrientation: [A, F]}
    breaks: {PatientOrientation: [A, ~]}

  - of:
      - enhanced_mammography_image/PatientOrientation/implied-geometry
      - general_image/PatientOrientation/implied-geometry
    keeps: {PatientOrientation: [A, F]}
    breaks: {PatientOrientation: [A, P]}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form
    keeps: {PatientOrientation: [A, FR]}
    breaks: {PatientOrientation: [A, I]}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-form.2
    keeps: {PatientOrientation: [LEV, CD], top.AnatomicalOrientationType: QUADRUPED}
    breaks: {PatientOrientation: [L, F], top.AnatomicalOrientationType: QUADRUPED}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/value-count
    keeps: {PatientOrientation: [A, F]}
    breaks: {PatientOrientation: [A, ~]}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/implied-geometry
    keeps: {PatientOrientation: [A, F]}
    breaks: {PatientOrientation: [A, P]}

  - of: general_reference/SourceImageSequence/PatientOrientation/value-form
    given: {SpatialLocationsPreserved: REORIENTED_ONLY}
    keeps: {PatientOrientation: [A, FR]}
    breaks: {PatientOrientation: [A, I]}

  - of: general_reference/SourceImageSequence/PatientOrientation/value-form.2
    given: {SpatialLocationsPreserved: REORIENTED_ONLY}
    keeps: {PatientOrientation: [LEV, CD], top.AnatomicalOrientationType: QUADRUPED}
    breaks: {PatientOrientation: [L, F], top.AnatomicalOrientationType: QUADRUPED}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form
    given: {SpatialLocationsPreserved: REORIENTED_ONLY}
    keeps: {PatientOrientation: [A, FR]}
    breaks: {PatientOrientation: [A, I]}

  - of: derivation_image/DerivationImageSequence/SourceImageSequence/PatientOrientation/value-form.2
    given: {SpatialLocationsPreserved: REORIENTED_ONLY}
    keeps: {PatientOrientation: [LEV, CD], top.AnatomicalOrientationType: QUADRUPED}
    breaks: {PatientOrientation: [L, F], top.AnatomicalOrientationType: QUADRUPED}

  - of: general_image/PatientOrientation/values-disagree
    iod: ct_image
    given: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {PatientOrientation: [L, P]}
    breaks: {PatientOrientation: [R, P]}

  - of: general_image/PatientOrientation/values-disagree.2
    iod: ct_image
    given: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0], AnatomicalOrientationType: QUADRUPED}
    keeps: {PatientOrientation: [LE, D]}
    breaks: {PatientOrientation: [RT, D]}

  - of: general_image/PatientOrientation/values-disagree.3
    iod: ct_image
    given: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {PatientOrientation: [L, P]}
    breaks: {PatientOrientation: [L, FP]}

  - of: general_image/PatientOrientation/values-disagree.4
    iod: ct_image
    given: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0], AnatomicalOrientationType: QUADRUPED}
    keeps: {PatientOrientation: [LE, D]}
    breaks: {PatientOrientation: [LE, V]}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree
    iod: enhanced_us_volume
    given: {shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    keeps: {PatientOrientation: [L, P]}
    breaks: {PatientOrientation: [R, P]}

  - of: patient_orientation_in_frame/PatientOrientationInFrameSequence/PatientOrientation/values-disagree.2
    iod: enhanced_us_volume
    given: {shared.PlaneOrientationSequence: [{ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}]}
    keeps: {PatientOrientation: [L, P]}
    breaks: {PatientOrientation: [L, FP]}

  - of: general_reference/SourceImageSequence/ReferencedSOPInstanceUID/implied-reference
    given: {top.SOPInstanceUID: 1.2.3, top.ImageType: [DERIVED, PRIMARY]}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: image_pixel/LossyImageCompression/values-disagree
    iod: ct_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.50, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: general_image/LossyImageCompression/implied-value
    iod: ct_image
    given: {LossyImageCompressionMethod: ISO_10918_1}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: image_pixel/LossyImageCompression/implied-value
    iod: ct_image
    given: {top.TransferSyntaxUID: 1.2.840.10008.1.2.4.107, PixelData: encapsulated}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: general_reference/LossyImageCompression/values-disagree
    given: {DerivationCodeSequence: 113040^DCM}
    keeps: {LossyImageCompression: 01}
    breaks: {LossyImageCompression: 00}

  - of: general_reference/ImageType/values-disagree
    given: {LossyImageCompression: 01,
      SourceImageSequence: [{PurposeOfReferenceCodeSequence: 121320^DCM}]}
    keeps: {ImageType: [DERIVED, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, PRIMARY]}

  - of: general_reference/SourceImageSequence/ReferencedSOPInstanceUID/values-disagree
    given: {top.SOPInstanceUID: 1.2.3, top.LossyImageCompression: 01,
      PurposeOfReferenceCodeSequence: 121320^DCM}
    keeps: {ReferencedSOPInstanceUID: 1.2.4}
    breaks: {ReferencedSOPInstanceUID: 1.2.3}

  - of: image_pixel/LossyImageCompressionMethod/value-count
    given: {LossyImageCompression: 01, LossyImageCompressionRatio: [10, 5]}
    keeps: {LossyImageCompressionMethod: [ISO_10918_1, ISO_15444_1]}
    breaks: {LossyImageCompressionMethod: ISO_10918_1}

  - of: contributing_image_sources/LossyImageCompressionMethod/value-count
    given: {LossyImageCompression: 01, LossyImageCompressionRatio: [10, 5]}
    keeps: {LossyImageCompressionMethod: [ISO_10918_1, ISO_15444_1]}
    breaks: {LossyImageCompressionMethod: ISO_10918_1}

  - of: floating_point_image_pixel/LossyImageCompressionMethod/value-count
    given: {LossyImageCompression: 01, LossyImageCompressionRatio: [10, 5], FloatPixelData: [0]}
    keeps: {LossyImageCompressionMethod: [ISO_10918_1, ISO_15444_1]}
    breaks: {LossyImageCompressionMethod: ISO_10918_1}

  - of: double_floating_point_image_pixel/LossyImageCompressionMethod/value-count
    given: {LossyImageCompression: 01, LossyImageCompressionRatio: [10, 5],
      DoubleFloatPixelData: [0]}
    keeps: {LossyImageCompressionMethod: [ISO_10918_1, ISO_15444_1]}
    breaks: {LossyImageCompressionMethod: ISO_10918_1}

  - of: image_pixel_macro/PhotometricInterpretation/value-fixed
    keeps: {PhotometricInterpretation: MONOCHROME2}
    breaks: {PhotometricInterpretation: RGB}

  - of: image_pixel_macro/BitsAllocated/value-fixed
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 16}

  - of: image_pixel_macro/BitsStored/value-fixed
    given: {BitsAllocated: 8}
    keeps: {BitsStored: 8}
    breaks: {BitsStored: 6}

  - of: image_pixel_macro/PixelRepresentation/value-fixed
    keeps: {PixelRepresentation: 0}
    breaks: {PixelRepresentation: 1}

  - of: image_pixel_macro/PixelAspectRatio/attribute-barred
    keeps: {Rows: 1}
    breaks: {PixelAspectRatio: [2, 1]}

  - of: image_pixel_macro/BitsAllocated/value-fixed.2
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 1}

  - of: image_plane/SpacingBetweenSlices/value-range
    keeps: {SpacingBetweenSlices: 2.5}
    breaks: {SpacingBetweenSlices: -2.5}

  - of: image_plane/SliceThickness/implied-value
    keeps: {SliceThickness: 2.5}
    breaks: {SliceThickness: -2.5}

  - of: image_pixel/ExtendedOffsetTable/attribute-barred
    iod: enhanced_ct_image
    keeps: {ExtendedOffsetTable: [0], top.TransferSyntaxUID: 1.2.840.10008.1.2.4.70,
      PixelData: encapsulated}
    breaks: {ExtendedOffsetTable: [0], PixelData: [0]}

  - of: us_image/PlanarConfiguration/planar-configuration
    given: {PhotometricInterpretation: YBR_FULL, SamplesPerPixel: 3,
      top.TransferSyntaxUID: 1.2.840.10008.1.2.5}
    keeps: {PlanarConfiguration: 1}
    breaks: {PlanarConfiguration: 0}

  - of: image_pixel/Rows/implied-value
    iod: secondary_capture_image
    given: {PhotometricInterpretation: YBR_FULL_422, PixelData: [0]}
    keeps: {Rows: 2}
    breaks: {Rows: 3}

  - of: image_pixel_description/PixelAspectRatio/value-range
    keeps: {PixelAspectRatio: [4, 3]}
    breaks: {PixelAspectRatio: [0, 3]}

  - of: image_pixel_description/SmallestImagePixelValue/implied-value
    given: {LargestImagePixelValue: 100}
    keeps: {SmallestImagePixelValue: 0}
    breaks: {SmallestImagePixelValue: 200}

  - of: image_pixel_description/ColorSpace/implied-value
    given: {ICCProfile: [zeros=52, text=sRGB, zeros=76]}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: palette_color_lookup_table/RedPaletteColorLookupTableDescriptor/lut-bits
    iod: pseudo_color_softcopy_presentation_state
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}

  - of: supplemental_palette_color_lookup_table/RedPaletteColorLookupTableDescriptor/lut-bits.2
    given: {PixelPresentation: COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/lut-data-length
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 1, 2, 255], GreenPaletteColorLookupTableData: [0,
      1, 2, 255], BluePaletteColorLookupTableData: [0, 1, 2, 255]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/implied-value
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1, 2, 255], GreenPaletteColorLookupTableData: [0,
      1, 2, 255], BluePaletteColorLookupTableData: [0, 1, 2, 255]}

  - of: palette_color_lookup_table_macro/RedPaletteColorLookupTableDescriptor/lut-data-length
    iod: color_palette
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 1, 2, 255], GreenPaletteColorLookupTableData: [0,
      1, 2, 255], BluePaletteColorLookupTableData: [0, 1, 2, 255]}

  - of: palette_color_lookup_table_macro/RedPaletteColorLookupTableDescriptor/implied-value
    iod: pseudo_color_softcopy_presentation_state
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1, 2, 255], GreenPaletteColorLookupTableData: [0,
      1, 2, 255], BluePaletteColorLookupTableData: [0, 1, 2, 255]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/implied-value
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1, 2, 255], GreenPaletteColorLookupTableData: [0,
      1, 2, 255], BluePaletteColorLookupTableData: [0, 1, 2, 255]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 65535], BluePaletteColorLookupTableData: [0, 1000, 2000,
      65535]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [2, 0, 8]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 12],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 12], BluePaletteColorLookupTableDescriptor: [4,
      0, 12], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 16]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/RedPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=12]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/GreenPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=12]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/BluePaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=12]}

  - of: enhanced_palette_color_lookup_table/EnhancedPaletteColorLookupTableSequence/AlphaPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      parent.DataFrameAssignmentSequence: [{DataPathAssignment: PRIMARY_SINGLE}]}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=4]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=12]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 65535], BluePaletteColorLookupTableData: [0, 1000, 2000,
      65535]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [2, 0, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 12],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 12], BluePaletteColorLookupTableDescriptor: [4,
      0, 12], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 16]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=12]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=12]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=12]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=4]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=12]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 65535], BluePaletteColorLookupTableData: [0, 1000, 2000,
      65535]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/palette-descriptors
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], AlphaPaletteColorLookupTableDescriptor: [2, 0, 8]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 12],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 12], BluePaletteColorLookupTableDescriptor: [4,
      0, 12], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/lut-bits
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 16]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      RedPaletteColorLookupTableData: [zeros=12]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableData: [zeros=12]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [4, 0, 16],
      BluePaletteColorLookupTableData: [zeros=12]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableData/lut-data-length
    given: {RGBLUTTransferFunction: TABLE, AlphaLUTTransferFunction: TABLE,
      top.PixelPresentation: TRUE_COLOR}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=4]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [4, 0, 8],
      AlphaPaletteColorLookupTableData: [zeros=12]}

  - of: supplemental_palette_color_lookup_table/RedPaletteColorLookupTableData/attribute-barred
    iod: photoacoustic_image
    given: {PixelPresentation: COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], SamplesPerPixel: 1}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535], SamplesPerPixel: 3}

  - of: contrast_bolus/ContrastFlowDuration/value-count
    given: {ContrastBolusAgent: X}
    keeps: {ContrastFlowDuration: [5, 6], ContrastFlowRate: [1, 2]}
    breaks: {ContrastFlowDuration: [5, 6], ContrastFlowRate: 1}

  - of: contrast_bolus/ContrastFlowDuration/implied-count
    given: {ContrastBolusAgent: X}
    keeps: {ContrastFlowDuration: 5, ContrastFlowRate: 1}
    breaks: {ContrastFlowDuration: 5, ContrastFlowRate: [1, 2]}

  - of: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusAgentNumber/item-number
    keeps: [{ContrastBolusAgentNumber: 1}, {ContrastBolusAgentNumber: 2}]
    breaks: [{ContrastBolusAgentNumber: 1}, {ContrastBolusAgentNumber: 1}]

  - of: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastBolusIngredientPercentByVolume/value-range
    keeps: {ContrastBolusIngredientPercentByVolume: 50}
    breaks: {ContrastBolusIngredientPercentByVolume: 150}

  - of: cine/StartTrim/frame-number-range
    iod: ultrasound_multi_frame_image
    given: {NumberOfFrames: 10}
    keeps: {StartTrim: 1}
    breaks: {StartTrim: 11}

  - of: cine/StopTrim/frame-number-range
    iod: ultrasound_multi_frame_image
    given: {NumberOfFrames: 10}
    keeps: {StopTrim: 1}
    breaks: {StopTrim: 11}

  - of: cine/StartTrim/implied-value
    iod: ultrasound_multi_frame_image
    given: {NumberOfFrames: 10, StopTrim: 5}
    keeps: {StartTrim: 1}
    breaks: {StartTrim: 7}

  - of: cine/FrameTimeVector/value-fixed
    iod: ultrasound_multi_frame_image
    given: {FrameIncrementPointer: FrameTimeVector, NumberOfFrames: 2}
    keeps: {FrameTimeVector: [0, 33]}
    breaks: {FrameTimeVector: [33, 33]}

  - of: cine/FrameTimeVector/implied-value
    iod: ultrasound_multi_frame_image
    given: {FrameIncrementPointer: FrameTimeVector}
    keeps: {FrameTimeVector: [0, 33]}
    breaks: {FrameTimeVector: [0, -33]}

  - of: cine/FrameTime/implied-value
    iod: ultrasound_multi_frame_image
    given: {FrameIncrementPointer: FrameTime, NumberOfFrames: 2}
    keeps: {FrameTime: 33}
    breaks: {FrameTime: 0}

  - of: cine/CineRate/value-range
    iod: ultrasound_multi_frame_image
    keeps: {CineRate: 30}
    breaks: {CineRate: -30}

  - of: cine/MultiplexedAudioChannelsDescriptionCodeSequence/ChannelIdentificationCode/value-range
    iod: ultrasound_multi_frame_image
    keeps: {ChannelIdentificationCode: 1}
    breaks: {ChannelIdentificationCode: 0}

  - of:
      - multi_frame_functional_groups/StereoPairsPresent/implied-count
      - multi_frame/StereoPairsPresent/implied-count
      - sparse_multi_frame_functional_groups/StereoPairsPresent/implied-count
    keeps: {StereoPairsPresent: YES, NumberOfFrames: 2}
    breaks: {StereoPairsPresent: YES, NumberOfFrames: 3}

  - of: frame_pointers/FrameOfInterestDescription/value-count
    given: {FrameNumbersOfInterest: [1, 2]}
    keeps: {FrameOfInterestDescription: [A, A]}
    breaks: {FrameOfInterestDescription: A}

  - of: frame_pointers/FrameOfInterestType/value-count
    given: {FrameNumbersOfInterest: [1, 2]}
    keeps: {FrameOfInterestType: [RWAVE, RWAVE]}
    breaks: {FrameOfInterestType: RWAVE}

  - of: mask/MaskSubtractionSequence/ApplicableFrameRange/frame-number-range
    iod: x_ray_angiographic_image
    given: {top.NumberOfFrames: 5, MaskOperation: AVG_SUB}
    keeps: {ApplicableFrameRange: [1, 5]}
    breaks: {ApplicableFrameRange: [0, 5]}

  - of: mask/MaskSubtractionSequence/MaskFrameNumbers/frame-number-range
    iod: x_ray_angiographic_image
    given: {top.NumberOfFrames: 5, MaskOperation: AVG_SUB}
    keeps: {MaskFrameNumbers: [1, 5]}
    breaks: {MaskFrameNumbers: [0, 5]}

  - of: mask/MaskSubtractionSequence/ApplicableFrameRange/value-order
    iod: x_ray_angiographic_image
    keeps: {ApplicableFrameRange: [1, 5]}
    breaks: {ApplicableFrameRange: [5, 1]}

  - of: mask/MaskSubtractionSequence/ApplicableFrameRange/value-order.2
    iod: x_ray_angiographic_image
    given: {MaskOperation: REV_TID}
    keeps: {ApplicableFrameRange: [5, 6, 8, 9]}
    breaks: {ApplicableFrameRange: [8, 9, 5, 6]}

  - of: mask/MaskSubtractionSequence/TIDOffset/implied-reference
    iod: x_ray_angiographic_image
    given: {MaskOperation: TID, ApplicableFrameRange: [3, 5], top.NumberOfFrames: 5}
    keeps: {TIDOffset: 2}
    breaks: {TIDOffset: 3}

  - of: mask/MaskSubtractionSequence/TIDOffset/implied-reference.2
    iod: x_ray_angiographic_image
    given: {MaskOperation: REV_TID, ApplicableFrameRange: [20, 30]}
    keeps: {TIDOffset: 5}
    breaks: {TIDOffset: 15}

  - of: mask/MaskSubtractionSequence/item-key-repeated
    iod: x_ray_angiographic_image
    keeps: {MaskSubtractionSequence: [{SubtractionItemID: 1}, {SubtractionItemID: 2}]}
    breaks: {MaskSubtractionSequence: [{SubtractionItemID: 1}, {SubtractionItemID: 1}]}

  - of: display_shutter_macro/ShutterShape/value-form
    given: {RadiusOfCircularShutter: 9, CenterOfCircularShutter: [9, 9]}
    keeps: {ShutterShape: [CIRCULAR, RECTANGULAR]}
    breaks: {ShutterShape: [CIRCULAR, CIRCULAR]}

  - of: display_shutter_macro/ShutterLeftVerticalEdge/value-order
    given: {ShutterShape: RECTANGULAR, ShutterRightVerticalEdge: 50}
    keeps: {ShutterLeftVerticalEdge: 1}
    breaks: {ShutterLeftVerticalEdge: 90}

  - of: display_shutter_macro/ShutterUpperHorizontalEdge/value-order
    given: {ShutterShape: RECTANGULAR, ShutterLowerHorizontalEdge: 50}
    keeps: {ShutterUpperHorizontalEdge: 1}
    breaks: {ShutterUpperHorizontalEdge: 90}

  - of: display_shutter_macro/RadiusOfCircularShutter/value-range
    given: {ShutterShape: CIRCULAR}
    keeps: {RadiusOfCircularShutter: 9}
    breaks: {RadiusOfCircularShutter: -9}

  - of: display_shutter_macro/VerticesOfThePolygonalShutter/value-count
    given: {ShutterShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalShutter: [1, 1, 1, 9, 9, 9]}
    breaks: {VerticesOfThePolygonalShutter: [1, 1, 9, 9]}

  - of: display_shutter_macro/VerticesOfThePolygonalShutter/geometry
    given: {ShutterShape: POLYGONAL}
    keeps: {VerticesOfThePolygonalShutter: [1, 1, 1, 9, 5, 5, 9, 9, 9, 1, 5, 5, 1, 1]}
    breaks: {VerticesOfThePolygonalShutter: [1, 1, 9, 9, 1, 9, 9, 1]}

  - of: bitmap_display_shutter/OverlayType/value-fixed
    given: {ShutterShape: BITMAP, ShutterOverlayGroup: 24576}
    keeps: {OverlayType: G}
    breaks: {OverlayType: R}

  - of: bitmap_display_shutter/OverlayOrigin/value-fixed
    given: {ShutterShape: BITMAP, ShutterOverlayGroup: 24576}
    keeps: {OverlayOrigin: [1, 1]}
    breaks: {OverlayOrigin: [0, 0]}

  - of: bitmap_display_shutter/OverlayRows/values-disagree
    iod: ophthalmic_thickness_map
    given: {ShutterShape: BITMAP, ShutterOverlayGroup: 24576}
    keeps: {OverlayRows: 4, Rows: 4}
    breaks: {OverlayRows: 2, Rows: 4}

  - of: bitmap_display_shutter/OverlayActivationLayer/attribute-barred
    iod: xa_xrf_grayscale_softcopy_presentation_state
    given: {ShutterShape: BITMAP, ShutterOverlayGroup: 24576, OverlayRows: 4,
      GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {OverlayActivationLayer: ~}
    breaks: {OverlayActivationLayer: ONE}

  - of: bitmap_display_shutter/ShutterOverlayGroup/value-range
    given: {ShutterShape: BITMAP}
    keeps: {ShutterOverlayGroup: 24578}
    breaks: {ShutterOverlayGroup: 6000}

  - of: image_pixel_description/PixelAspectRatio/forbidden
    at: image_pixel_macro
    keeps: {Rows: 1}
    breaks: {PixelAspectRatio: [1, 1]}

  - of: general_image/ImageType/enumerated-1
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [PRIMARY, PRIMARY]}

  - of: general_image/ImageType/enumerated-2
    keeps: {ImageType: [ORIGINAL, PRIMARY]}
    breaks: {ImageType: [ORIGINAL, AXIAL]}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: general_image/IconImageSequence
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel_description/HighBit/check-BitsStored
    at: image_pixel
    iod: secondary_capture_image
    keeps: {BitsStored: 8, HighBit: 7}
    breaks: {BitsStored: 8, HighBit: 8}

  - of: image_plane/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationPatient: [2, 0, 0, 0, 1, 0]}

  - of: image_plane/ImageOrientationPatient/direction-cosines
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {ImageOrientationPatient: [1, 0, 0, 1, 0, 0]}

  - of: image_plane/ImagePositionPatient/required
    given: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    keeps: {ImagePositionPatient: [0, 0, 0]}
    breaks: {}

  - of: image_plane/ImageOrientationPatient/required
    given: {ImagePositionPatient: [0, 0, 0]}
    keeps: {ImageOrientationPatient: [1, 0, 0, 0, 1, 0]}
    breaks: {}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel
    at: image_pixel
    iod: secondary_capture_image
    given: {PhotometricInterpretation: MONOCHROME2}
    keeps: {SamplesPerPixel: 1}
    breaks: {SamplesPerPixel: 3}

  - of: image_pixel_description/SamplesPerPixel/samples-per-pixel.2
    given: {PhotometricInterpretation: RGB}
    keeps: {SamplesPerPixel: 3}
    breaks: {SamplesPerPixel: 1}

  - of:
      - image_pixel_description/RedPaletteColorLookupTableData/required
      - image_pixel_description/GreenPaletteColorLookupTableData/required
      - image_pixel_description/BluePaletteColorLookupTableData/required
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16]}

  - of: image_pixel_description/PlanarConfiguration/planar-configuration
    given: {PhotometricInterpretation: YBR_FULL_422, SamplesPerPixel: 3}
    keeps: {PlanarConfiguration: 0}
    breaks: {PlanarConfiguration: 1}

  - of: image_pixel/PhotometricInterpretation/native-photometric-interpretation
    iod: secondary_capture_image
    given: {PixelData: [0]}
    keeps: {PhotometricInterpretation: RGB}
    breaks: {PhotometricInterpretation: YBR_RCT}

  - of: image_pixel_description/PlanarConfiguration/required
    given: {SamplesPerPixel: 3}
    keeps: {PlanarConfiguration: 0}
    breaks: {}

  - of: image_pixel_description/PlanarConfiguration/allowed
    given: {SamplesPerPixel: 1}
    keeps: {}
    breaks: {PlanarConfiguration: 0}

  - of: image_pixel/Columns/subsampled-columns
    iod: secondary_capture_image
    given: {PhotometricInterpretation: YBR_FULL_422, PixelData: [0]}
    keeps: {Columns: 2}
    breaks: {Columns: 3}

  - of: image_pixel_description/BitsAllocated/bits-allocated
    at: image_pixel
    iod: secondary_capture_image
    keeps: {BitsAllocated: 8}
    breaks: {BitsAllocated: 12}

  - of: image_pixel_description/RedPaletteColorLookupTableData/lut-data-length
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [0, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [0, 0, 16], BluePaletteColorLookupTableDescriptor: [0,
      0, 16], RedPaletteColorLookupTableData: [zeros=131072],
      GreenPaletteColorLookupTableData: [zeros=131072],
      BluePaletteColorLookupTableData: [zeros=131072]}
    breaks: {RedPaletteColorLookupTableDescriptor: [65535, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [65535, 0, 16],
      BluePaletteColorLookupTableDescriptor: [65535, 0, 16],
      RedPaletteColorLookupTableData: [zeros=131072],
      GreenPaletteColorLookupTableData: [zeros=131072],
      BluePaletteColorLookupTableData: [zeros=131072]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [2, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 1, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/palette-descriptors
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: image_pixel_description/RedPaletteColorLookupTableDescriptor/lut-bits
    given: {PhotometricInterpretation: PALETTE COLOR}
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 12],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 12], BluePaletteColorLookupTableDescriptor: [4,
      0, 12], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: iod/color_palette/RedPaletteColorLookupTableDescriptor/lut-bits
    keeps: {RedPaletteColorLookupTableDescriptor: [4, 0, 8],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 8], BluePaletteColorLookupTableDescriptor: [4,
      0, 8], RedPaletteColorLookupTableData: [0, 0], GreenPaletteColorLookupTableData: [0, 0],
      BluePaletteColorLookupTableData: [0, 0]}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: image_pixel_description/RedPaletteColorLookupTableData/allowed
    at: image_pixel
    iod: secondary_capture_image
    given: {PhotometricInterpretation: RGB, SamplesPerPixel: 3}
    keeps: {}
    breaks: {RedPaletteColorLookupTableDescriptor: [4, 0, 16],
      GreenPaletteColorLookupTableDescriptor: [4, 0, 16], BluePaletteColorLookupTableDescriptor: [4,
      0, 16], RedPaletteColorLookupTableData: [0, 1000, 2000, 65535],
      GreenPaletteColorLookupTableData: [0, 1000, 2000, 65535], BluePaletteColorLookupTableData: [0,
      1000, 2000, 65535]}

  - of: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowRate/check
    keeps: {ContrastFlowRate: 1}
    breaks: {ContrastFlowRate: [1, 2]}

  - of: enhanced_contrast_bolus/ContrastBolusAgentSequence/ContrastAdministrationProfileSequence/ContrastFlowDuration/check
    keeps: {ContrastFlowDuration: 1}
    breaks: {ContrastFlowDuration: [1, 2]}

  - of: image_pixel/PixelData/pixel-data-length
    iod: ultrasound_multi_frame_image
    given: {Rows: 2, Columns: 2, SamplesPerPixel: 1, BitsAllocated: 8,
      PhotometricInterpretation: MONOCHROME2, PixelData: [zeros=8]}
    keeps: {NumberOfFrames: 2}
    breaks: {NumberOfFrames: 3}

  - of: multi_frame/NumberOfFrames/frame-count-positive
    iod: ultrasound_multi_frame_image
    keeps: {NumberOfFrames: 1}
    breaks: {NumberOfFrames: 0}

  - of: multi_frame/FrameIncrementPointer/frame-pointer-target
    iod: ultrasound_multi_frame_image
    given: {FrameIncrementPointer: FrameTime}
    keeps: {FrameTime: 33}
    breaks: {}

  - of: multi_frame/FrameIncrementPointer/required
    iod: video_endoscopic_image
    given: {NumberOfFrames: 1}
    keeps: {FrameIncrementPointer: FrameLabelVector, FrameLabelVector: A}
    breaks: {}

  - of: mask/MaskSubtractionSequence/ApplicableFrameRange/required
    iod: x_ray_angiographic_image
    given: {MaskOperation: REV_TID}
    keeps: {ApplicableFrameRange: [2, 3]}
    breaks: {}

  - of: overlay_plane/OverlayBitsAllocated/check
    keeps: {OverlayBitsAllocated: 1}
    breaks: {OverlayBitsAllocated: 16}

  - of: overlay_plane/OverlayBitPosition/check
    keeps: {OverlayBitPosition: 0}
    breaks: {OverlayBitPosition: 12}

  - of: bitmap_display_shutter/ShutterShape/check
    given: {ShutterOverlayGroup: 24576}
    keeps: {ShutterShape: BITMAP}
    breaks: {ShutterShape: [BITMAP, BITMAP]}
