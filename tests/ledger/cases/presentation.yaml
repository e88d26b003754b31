# Lookup tables, presentation states and structured displays (PS3.3 C.11).
cases:
  - of: modality_lut_macro/ModalityLUTSequence/LUTData/value-range
    iod: computed_radiography_image
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 255]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 256]}

  - of: modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length.2
    iod: computed_radiography_image
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=00010203]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTData/value-range
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 4095]}
    breaks: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 4096]}

  - of: voi_lut_macro/VOILUTSequence/LUTData/lut-data-length.2
    iod: ct_image
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=00010203]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 3]}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTData/value-range
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 4095]}
    breaks: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 4096]}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length.2
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=00010203]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTDescriptor/lut-bits.2
    iod: ct_image
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 3]}

  - of: modality_lut_macro/ModalityLUTSequence/LUTDescriptor/value-range
    iod: computed_radiography_image
    given: {top.PixelRepresentation: 0}
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, -100, 16], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range
    iod: mr_image
    given: {top.PixelRepresentation: 0}
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, -100, 16], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.2
    iod: ct_image
    given: {top.PixelRepresentation: 0, top.BitsStored: 12, top.BitsAllocated: 16, top.HighBit: 11,
      top.RescaleSlope: 1, top.RescaleIntercept: -1024}
    keeps: {LUTDescriptor: [4, -1024, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 64512, 16], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTDescriptor/value-range.3
    iod: computed_radiography_image
    given: {top.PixelRepresentation: 0, top.BitsStored: 12, top.BitsAllocated: 16, top.HighBit: 11,
      top.RescaleSlope: 1, top.RescaleIntercept: 0}
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, -100, 16], LUTData: [0, 1, 2, 3]}

  - of: [vl_image/WindowCenter/implied-presence, voi_lut/WindowCenter/implied-presence]
    given: {WindowCenter: 128, WindowWidth: 256}
    keeps: {top.PhotometricInterpretation: MONOCHROME2}
    breaks: {top.PhotometricInterpretation: RGB}

  - of: frame_voi_lut/FrameVOILUTSequence/WindowWidth/window-count
    iod: enhanced_ct_image
    given: {WindowCenter: [0, 5]}
    keeps: {WindowWidth: [1, 2]}
    breaks: {WindowWidth: 1}

  - of: voi_lut_macro/WindowCenterWidthExplanation/implied-count
    iod: ct_image
    given: {WindowCenter: [1, 2], WindowWidth: [5, 6]}
    keeps: {WindowCenterWidthExplanation: [A, B]}
    breaks: {WindowCenterWidthExplanation: [A, B, C]}

  - of: image_histogram/HistogramSequence/HistogramData/value-count
    given: {HistogramNumberOfBins: 2}
    keeps: {HistogramData: [1, 2]}
    breaks: {HistogramData: [1, 2, 3]}

  - of: image_histogram/HistogramSequence/HistogramBinWidth/values-disagree
    given: {HistogramNumberOfBins: 32, HistogramBinWidth: 8, HistogramFirstBinValue: 0}
    keeps: {HistogramLastBinValue: 255}
    breaks: {HistogramLastBinValue: 248}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTDescriptor/value-fixed
    keeps: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 1, 12], LUTData: [0, 1, 2, 3]}

  - of: overlay_activation/OverlayActivationLayer/attribute-barred
    iod: grayscale_softcopy_presentation_state
    given: {ShutterShape: BITMAP, ShutterOverlayGroup: 24576, OverlayRows: 4,
      GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {OverlayActivationLayer: ~}
    breaks: {OverlayActivationLayer: ONE}

  - of: overlay_activation/OverlayActivationLayer/item-reference
    iod: grayscale_softcopy_presentation_state
    given: {top.GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {OverlayActivationLayer: ONE}
    breaks: {OverlayActivationLayer: TWO}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/WindowCenter/value-count
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: [1, 2], WindowWidth: [5, 6]}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/VOILUTSequence/value-count
    keeps: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}
    breaks: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]},
      {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: 1, WindowWidth: 5, VOILUTSequence: [{LUTDescriptor: [4, 0, 16],
      LUTData: [0, 1, 2, 3]}]}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/values-disagree
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1]}]}]}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/values-disagree.2
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [3]}]}]}
    breaks: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [2, 3]}]}]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/WindowCenter/value-count
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: [1, 2], WindowWidth: [5, 6]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/value-count
    keeps: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}
    breaks: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]},
      {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: 1, WindowWidth: 5, VOILUTSequence: [{LUTDescriptor: [4, 0, 16],
      LUTData: [0, 1, 2, 3]}]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/values-disagree
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1]}]}]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/values-disagree.2
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [3]}]}]}
    breaks: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [2, 3]}]}]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/WindowCenter/value-count
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: [1, 2], WindowWidth: [5, 6]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/value-count
    keeps: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}
    breaks: {VOILUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]},
      {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/VOILUTSequence/attribute-barred
    keeps: {WindowCenter: 1, WindowWidth: 5}
    breaks: {WindowCenter: 1, WindowWidth: 5, VOILUTSequence: [{LUTDescriptor: [4, 0, 16],
      LUTData: [0, 1, 2, 3]}]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/values-disagree
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1]}]}]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/values-disagree.2
    keeps: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [3]}]}]}
    breaks: {SoftcopyVOILUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [2, 3]}]}]}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {parent.parent.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      parent.parent.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given: {parent.parent.ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      parent.parent.ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: presentation_state_relationship_macro/ReferencedSeriesSequence/values-disagree
    iod: grayscale_softcopy_presentation_state
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.1,
      ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}, {SeriesInstanceUID: 1.2,
      ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.1,
      ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}, {SeriesInstanceUID: 1.2,
      ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}

  - of: presentation_state_relationship_macro/ReferencedSeriesSequence/ReferencedImageSequence/values-disagree
    iod: grayscale_softcopy_presentation_state
    keeps: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2},
      {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2},
      {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.4}]}

  - of: presentation_state_relationship_macro/ReferencedSeriesSequence/implied-value
    iod: grayscale_softcopy_presentation_state
    keeps: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.1,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]},
      {SeriesInstanceUID: 1.2,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}]}
    breaks: {ReferencedSeriesSequence: [{SeriesInstanceUID: 1.1,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]},
      {SeriesInstanceUID: 1.2,
      ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.4}]}]}

  - of: presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/attribute-barred
    keeps: {MaskOperation: TID}
    breaks: {MaskOperation: TID, ApplicableFrameRange: [2, 5]}

  - of: presentation_state_blending/BlendingSequence/item-key-repeated
    keeps: {BlendingSequence: [{BlendingPosition: UNDERLYING}, {BlendingPosition: SUPERIMPOSED}]}
    breaks: {BlendingSequence: [{BlendingPosition: UNDERLYING}, {BlendingPosition: UNDERLYING}]}

  - of: presentation_state_blending/RelativeOpacity/value-range
    keeps: {RelativeOpacity: 0.5}
    breaks: {RelativeOpacity: 50}

  - of:
      - image_pixel_description/ICCProfile/value-form
      - mpr_volumetric_presentation_state_display/ICCProfile/value-form
      - render_display/ICCProfile/value-form
      - icc_profile/ICCProfile/value-form
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=09080706]}

  - of:
      - image_pixel_description/ICCProfile/value-count
      - mpr_volumetric_presentation_state_display/ICCProfile/value-count
      - render_display/ICCProfile/value-count
      - icc_profile/ICCProfile/value-count
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000c48, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}

  - of:
      - image_pixel_description/ICCProfile/value-fixed
      - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed
      - render_display/ICCProfile/value-fixed
      - icc_profile/ICCProfile/value-fixed
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=6d6e74725247422058595a20, zeros=12, text=acsp,
      zeros=92]}

  - of:
      - image_pixel_description/ICCProfile/value-fixed.2
      - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.2
      - render_display/ICCProfile/value-fixed.2
      - icc_profile/ICCProfile/value-fixed.2
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=73636e724752415958595a20, zeros=12, text=acsp,
      zeros=92]}

  - of:
      - image_pixel_description/ICCProfile/value-fixed.3
      - mpr_volumetric_presentation_state_display/ICCProfile/value-fixed.3
      - render_display/ICCProfile/value-fixed.3
      - icc_profile/ICCProfile/value-fixed.3
    given: {PixelPresentation: TRUE_COLOR}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422052474220, zeros=12, text=acsp,
      zeros=92]}

  - of: parametric_map_image/ICCProfile/value-form
    given: {PixelPresentation: COLOR_RANGE, FloatPixelData: [0], BitsAllocated: 32}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=09080706]}

  - of: parametric_map_image/ICCProfile/value-count
    given: {PixelPresentation: COLOR_RANGE, FloatPixelData: [0], BitsAllocated: 32}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000c48, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}

  - of: parametric_map_image/ICCProfile/value-fixed
    given: {PixelPresentation: COLOR_RANGE, FloatPixelData: [0], BitsAllocated: 32}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=6d6e74725247422058595a20, zeros=12, text=acsp,
      zeros=92]}

  - of: parametric_map_image/ICCProfile/value-fixed.2
    given: {PixelPresentation: COLOR_RANGE, FloatPixelData: [0], BitsAllocated: 32}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=73636e724752415958595a20, zeros=12, text=acsp,
      zeros=92]}

  - of: parametric_map_image/ICCProfile/value-fixed.3
    given: {PixelPresentation: COLOR_RANGE, FloatPixelData: [0], BitsAllocated: 32}
    keeps: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=92]}
    breaks: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422052474220, zeros=12, text=acsp,
      zeros=92]}

  - of:
      - mpr_volumetric_presentation_state_display/ColorSpace/implied-value
      - render_display/ColorSpace/implied-value
      - icc_profile/ColorSpace/implied-value
    given: {ICCProfile: [hex=00000084, zeros=8, hex=73636e725247422058595a20, zeros=12, text=acsp,
      zeros=12, text=sRGB, zeros=76], PixelPresentation: TRUE_COLOR}
    keeps: {ColorSpace: SRGB}
    breaks: {ColorSpace: ADOBERGB}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition/value-range
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 1024, 512, 0]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/DisplayEnvironmentSpatialPosition/geometry
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 0, 0.5, 1]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/item-key-repeated
    keeps: {StructuredDisplayImageBoxSequence: [{ImageBoxNumber: 1}, {ImageBoxNumber: 2}]}
    breaks: {StructuredDisplayImageBoxSequence: [{ImageBoxNumber: 1}, {ImageBoxNumber: 1}]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileHorizontalDimension/value-range
    given: {ImageBoxLayoutType: TILED}
    keeps: {ImageBoxTileHorizontalDimension: 1}
    breaks: {ImageBoxTileHorizontalDimension: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxTileVerticalDimension/value-range
    given: {ImageBoxLayoutType: TILED}
    keeps: {ImageBoxTileVerticalDimension: 1}
    breaks: {ImageBoxTileVerticalDimension: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxOverlapPriority/value-range
    keeps: {ImageBoxOverlapPriority: 1}
    breaks: {ImageBoxOverlapPriority: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/CineRelativeToRealTime/value-range
    given: {ImageBoxLayoutType: CINE}
    keeps: {CineRelativeToRealTime: 0.5}
    breaks: {CineRelativeToRealTime: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/StartTrim/value-range
    given: {ImageBoxLayoutType: CINE}
    keeps: {StartTrim: 1}
    breaks: {StartTrim: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/StopTrim/value-order
    given: {ImageBoxLayoutType: CINE, StartTrim: 5}
    keeps: {StopTrim: 5}
    breaks: {StopTrim: 2}

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim/value-range
    keeps: {StartTrim: 1}
    breaks: {StartTrim: 0}

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StopTrim/value-order
    given: {StartTrim: 5}
    keeps: {StopTrim: 5}
    breaks: {StopTrim: 2}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedFirstFrameSequence/ReferencedSOPInstanceUID/item-reference
    given: {parent.ImageBoxLayoutType: STACK,
      parent.ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList/item-reference
    given: {top.StructuredDisplayImageBoxSequence: [{ImageBoxNumber: 1, ImageBoxLayoutType: CINE},
      {ImageBoxNumber: 2, ImageBoxLayoutType: CINE}, {ImageBoxNumber: 3,
      ImageBoxLayoutType: STACK}]}
    keeps: {SynchronizedImageBoxList: [1, 2]}
    breaks: {SynchronizedImageBoxList: [1, 9]}

  - of: structured_display_image_box/ImageBoxSynchronizationSequence/SynchronizedImageBoxList/values-disagree
    given: {top.StructuredDisplayImageBoxSequence: [{ImageBoxNumber: 1, ImageBoxLayoutType: CINE},
      {ImageBoxNumber: 2, ImageBoxLayoutType: CINE}, {ImageBoxNumber: 3,
      ImageBoxLayoutType: STACK}]}
    keeps: {SynchronizedImageBoxList: [1, 2]}
    breaks: {SynchronizedImageBoxList: [1, 3]}

  - of: structured_display_image_box/ImageBoxSynchronizationSequence/item-key-repeated
    keeps: {ImageBoxSynchronizationSequence: [{SynchronizedImageBoxList: [1, 2]},
      {SynchronizedImageBoxList: [3, 4]}]}
    breaks: {ImageBoxSynchronizationSequence: [{SynchronizedImageBoxList: [1, 2]},
      {SynchronizedImageBoxList: [2, 3]}]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count
    given: {ImageBoxLayoutType: SINGLE}
    keeps: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1]}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1,
      2]}]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/value-count.2
    given: {ImageBoxLayoutType: CINE}
    keeps: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3},
      {ReferencedSOPInstanceUID: 1.2.4}]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ImageBoxLayoutType/value-fixed
    given: {ReferencedInstanceSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}
    keeps: {ImageBoxLayoutType: SINGLE}
    breaks: {ImageBoxLayoutType: STACK}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.11.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedImageSequence/ReferencedPresentationStateSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.11.1}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedStereometricInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.77.1.5.3}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedInstanceSequence/ReferencedSOPClassUID/value-fixed
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.88.11}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}

  - of: structured_display_annotation/StructuredDisplayTextBoxSequence/UnformattedTextValue/value-form
    keeps: {UnformattedTextValue: "one\r\ntwo"}
    breaks: {UnformattedTextValue: "one\ftwo"}

  - of: structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition/value-range
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 1024, 512, 0]}

  - of: structured_display_annotation/StructuredDisplayTextBoxSequence/DisplayEnvironmentSpatialPosition/implied-geometry
    keeps: {DisplayEnvironmentSpatialPosition: [0, 1, 0.5, 0]}
    breaks: {DisplayEnvironmentSpatialPosition: [0, 0, 0.5, 1]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/value-range
    given: {MaskOperation: AVG_SUB}
    keeps: {ApplicableFrameRange: [1, 5]}
    breaks: {ApplicableFrameRange: [0, 5]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ApplicableFrameRange/value-order
    keeps: {ApplicableFrameRange: [2, 5, 8, 8]}
    breaks: {ApplicableFrameRange: [5, 2]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/MaskFrameNumbers/value-range
    given: {MaskOperation: AVG_SUB}
    keeps: {MaskFrameNumbers: [1, 5]}
    breaks: {MaskFrameNumbers: [0, 5]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/value-range
    keeps: {LUTFrameRange: [1, 5]}
    breaks: {LUTFrameRange: [0, 5]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/value-order
    keeps: {LUTFrameRange: [2, 5, 8, 8]}
    breaks: {LUTFrameRange: [5, 2]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTFrameRange/implied-value
    given: {parent.ApplicableFrameRange: [2, 5]}
    keeps: {LUTFrameRange: [2, 5]}
    breaks: {LUTFrameRange: [2, 9]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/value-range
    keeps: {PixelShiftFrameRange: [1, 5]}
    breaks: {PixelShiftFrameRange: [0, 5]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/value-order
    keeps: {PixelShiftFrameRange: [2, 5, 8, 8]}
    breaks: {PixelShiftFrameRange: [5, 2]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/PixelShiftFrameRange/implied-value
    given: {parent.ApplicableFrameRange: [2, 5]}
    keeps: {PixelShiftFrameRange: [2, 5]}
    breaks: {PixelShiftFrameRange: [2, 9]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/values-disagree
    keeps: {MaskSubtractionSequence: [{ApplicableFrameRange: [2, 5]}, {ApplicableFrameRange: [6,
      9]}]}
    breaks: {MaskSubtractionSequence: [{ApplicableFrameRange: [2, 5]}, {ApplicableFrameRange: [5,
      9]}]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/implied-value
    keeps: {MaskSubtractionSequence: [{ApplicableFrameRange: [2, 5]}, {ApplicableFrameRange: [6,
      9]}]}
    breaks: {MaskSubtractionSequence: [{ApplicableFrameRange: [2, 5]}, {MaskOperation: TID}]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/values-disagree
    keeps: {PixelShiftSequence: [{PixelShiftFrameRange: [2, 5, 10, 12]}, {PixelShiftFrameRange: [6,
      9]}]}
    breaks: {PixelShiftSequence: [{PixelShiftFrameRange: [2, 5]}, {PixelShiftFrameRange: [5, 9]}]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/value-count
    keeps: {RegionPixelShiftSequence: [{MaskSubPixelShift: [0, 0]}]}
    breaks: {RegionPixelShiftSequence: [{MaskSubPixelShift: [0, 0]}, {MaskSubPixelShift: [1, 1]}]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion/geometry
    keeps: {VerticesOfTheRegion: [1, 1, 1, 9, 9, 9, 9, 1]}
    breaks: {VerticesOfTheRegion: [1, 1, 9, 9, 1, 9, 9, 1]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelShiftSequence/RegionPixelShiftSequence/VerticesOfTheRegion/value-count
    keeps: {VerticesOfTheRegion: [1, 1, 1, 9, 9, 9]}
    breaks: {VerticesOfTheRegion: [1, 1, 9, 9]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTData/lut-data-length
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [zeros=4]}
    breaks: {LUTDescriptor: [16, 0, 8], LUTData: [zeros=4]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTData/value-range
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 255]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 256]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/PixelIntensityRelationshipLUTSequence/LUTDescriptor/lut-bits
    keeps: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 32], LUTData: [0, 1, 2, 3]}

  - of: xa_xrf_presentation_state_mask/MaskSubtractionSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: xa_xrf_presentation_state_shutter/FrameDisplayShutterSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/StartTrim/value-order
    keeps: [{StartTrim: 1, StopTrim: 5}, {StartTrim: 6, StopTrim: 9}]
    breaks: [{StartTrim: 1, StopTrim: 5}, {StartTrim: 5, StopTrim: 9}]

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/DisplayFilterPercentage/value-range
    keeps: {DisplayFilterPercentage: 50}
    breaks: {DisplayFilterPercentage: 150}

  - of: xa_xrf_presentation_state_presentation/MultiFramePresentationSequence/FrameDisplaySequence/MaskVisibilityPercentage/value-range
    given: {RecommendedViewingMode: SUB}
    keeps: {MaskVisibilityPercentage: 50}
    breaks: {MaskVisibilityPercentage: 150}

  - of: volumetric_presentation_state_identification/PresentationSequencePositionIndex/value-range
    given: {PresentationSequenceCollectionUID: 1.2.3}
    keeps: {PresentationSequencePositionIndex: 1}
    breaks: {PresentationSequencePositionIndex: 0}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputNumber/item-number
    keeps: [{VolumetricPresentationInputNumber: 1}, {VolumetricPresentationInputNumber: 2}]
    breaks: [{VolumetricPresentationInputNumber: 1}, {VolumetricPresentationInputNumber: 3}]

  - of: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/InputSequencePositionIndex/item-number
    given: {top.PresentationAnimationStyle: INPUT_SEQ}
    keeps: [{InputSequencePositionIndex: 1}, {InputSequencePositionIndex: 1},
      {InputSequencePositionIndex: 2}]
    breaks: [{InputSequencePositionIndex: 1}, {InputSequencePositionIndex: 3}]

  - of: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/item-key-repeated
    keeps: {VolumetricPresentationInputSetSequence: [{VolumetricPresentationInputSetUID: 1.2},
      {VolumetricPresentationInputSetUID: 1.3}]}
    breaks: {VolumetricPresentationInputSetSequence: [{VolumetricPresentationInputSetUID: 1.2},
      {VolumetricPresentationInputSetUID: 1.2}]}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/VolumetricPresentationInputSetUID/item-reference
    given: {top.VolumetricPresentationInputSetSequence: [{VolumetricPresentationInputSetUID: 1.2}]}
    keeps: {VolumetricPresentationInputSetUID: 1.2}
    breaks: {VolumetricPresentationInputSetUID: 1.3}

  - of: render_display/VolumeStreamSequence/VolumetricPresentationInputSetUID/item-reference
    given: {top.VolumetricPresentationInputSetSequence: [{VolumetricPresentationInputSetUID: 1.2}]}
    keeps: {VolumetricPresentationInputSetUID: 1.2}
    breaks: {VolumetricPresentationInputSetUID: 1.3}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationStateInputSequence/CroppingSpecificationIndex/item-reference
    given: {top.VolumeCroppingSequence: [{CroppingSpecificationNumber: 1}], Crop: YES}
    keeps: {CroppingSpecificationIndex: 1}
    breaks: {CroppingSpecificationIndex: 9}

  - of: volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex/item-reference
    given: {top.VolumeCroppingSequence: [{CroppingSpecificationNumber: 1}], GlobalCrop: YES}
    keeps: {GlobalCroppingSpecificationIndex: 1}
    breaks: {GlobalCroppingSpecificationIndex: 9}

  - of: volumetric_presentation_state_relationship/GlobalCroppingSpecificationIndex/value-fixed
    given: {GlobalCrop: YES, VolumeCroppingSequence: [{CroppingSpecificationNumber: 1,
      VolumeCroppingMethod: BOUNDING_BOX}, {CroppingSpecificationNumber: 2,
      VolumeCroppingMethod: INCLUDE_SEG}]}
    keeps: {GlobalCroppingSpecificationIndex: 1}
    breaks: {GlobalCroppingSpecificationIndex: [1, 2]}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/values-disagree
    given: {PresentationInputType: VOLUME}
    keeps: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2},
      {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.2},
      {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.4}]}

  - of: volumetric_presentation_state_relationship/VolumetricPresentationInputSetSequence/ReferencedImageSequence/value-count
    given: {PresentationInputType: VOLUME}
    keeps: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1,
      2]}]}
    breaks: {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1]}]}

  - of: volume_cropping/VolumeCroppingSequence/CroppingSpecificationNumber/item-number
    given: {top.GlobalCrop: YES}
    keeps: [{CroppingSpecificationNumber: 1}, {CroppingSpecificationNumber: 2}]
    breaks: [{CroppingSpecificationNumber: 1}, {CroppingSpecificationNumber: 3}]

  - of: volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal/direction-cosines
    given: {top.GlobalCrop: YES, parent.VolumeCroppingMethod: OBLIQUE_PLANES}
    keeps: {PlaneNormal: [0, 0.6, 0.8]}
    breaks: {PlaneNormal: [0, 1, 1]}

  - of: volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/PlaneNormal/geometry
    given: {top.GlobalCrop: YES, parent.VolumeCroppingMethod: OBLIQUE_PLANES, Plane: [0, 0, 2, 5]}
    keeps: {PlaneNormal: [0, 0, -1]}
    breaks: {PlaneNormal: [1, 0, 0]}

  - of: volume_cropping/VolumeCroppingSequence/ObliqueCroppingPlaneSequence/Plane/geometry
    given: {top.GlobalCrop: YES, parent.VolumeCroppingMethod: OBLIQUE_PLANES}
    keeps: {Plane: [0, 0, 1, 5]}
    breaks: {Plane: [0, 0, 0, 5]}

  - of: volume_cropping/VolumeCroppingSequence/ReferencedImageSequence/ReferencedSOPClassUID/value-fixed
    given: {top.GlobalCrop: YES, parent.VolumeCroppingMethod: INCLUDE_SEG}
    keeps: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.4}
    breaks: {ReferencedSOPClassUID: 1.2.840.10008.5.1.4.1.1.66.5}

  - of: presentation_view_description/ImageLaterality/values-disagree
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {ImageLaterality: L}
    breaks: {ImageLaterality: R}

  - of: presentation_view_description/ImageLaterality/implied-value
    given:
      {PrimaryAnatomicStructureSequence: [{PrimaryAnatomicStructureModifierSequence: 7771000^SCT}]}
    keeps: {ImageLaterality: L}
    breaks: {ImageLaterality: B}

  - of: multi_planar_reconstruction_geometry/MPRSlabThickness/value-range
    given: {MPRThicknessType: SLAB}
    keeps: {MPRSlabThickness: 1}
    breaks: {MPRSlabThickness: 0}

  - of: multi_planar_reconstruction_geometry/MPRViewWidthDirection/direction-cosines
    given: {MultiPlanarReconstructionStyle: PLANAR}
    keeps: {MPRViewWidthDirection: [0, 0.6, 0.8]}
    breaks: {MPRViewWidthDirection: [0, 1, 1]}

  - of: multi_planar_reconstruction_geometry/MPRViewHeightDirection/direction-cosines
    given: {MultiPlanarReconstructionStyle: PLANAR}
    keeps: {MPRViewHeightDirection: [0, 0.6, 0.8]}
    breaks: {MPRViewHeightDirection: [0, 1, 1]}

  - of: multi_planar_reconstruction_geometry/MPRViewWidth/value-range
    given: {MultiPlanarReconstructionStyle: PLANAR}
    keeps: {MPRViewWidth: 100}
    breaks: {MPRViewWidth: 0}

  - of: multi_planar_reconstruction_geometry/MPRViewHeight/value-range
    given: {MultiPlanarReconstructionStyle: PLANAR}
    keeps: {MPRViewHeight: 100}
    breaks: {MPRViewHeight: 0}

  - of: multi_planar_reconstruction_geometry/MPRViewHeightDirection/geometry
    given: {MultiPlanarReconstructionStyle: PLANAR, MPRViewWidthDirection: [1, 0, 0]}
    keeps: {MPRViewHeightDirection: [0, 1, 0]}
    breaks: {MPRViewHeightDirection: [1, 0, 0]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/value-count
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {PresentationStateClassificationComponentSequence: [{ComponentType: ONE_TO_RGBA}]}
    breaks: {PresentationStateClassificationComponentSequence: ~}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex/item-reference
    given: {top.VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1}],
      top.PixelPresentation: TRUE_COLOR}
    keeps: {VolumetricPresentationInputIndex: 1}
    breaks: {VolumetricPresentationInputIndex: 9}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {RedPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {GreenPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {BluePaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [256, 0, 8]}
    breaks: {LUTDescriptor: [512, 0, 8]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed.2
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [256, 0, 8]}
    breaks: {LUTDescriptor: [256, 0, 16]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [zeros=4]}
    breaks: {LUTDescriptor: [16, 0, 8], LUTData: [zeros=4]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/value-range
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=000102ff]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 256]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length.2
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=00010203]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 3]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/VolumetricPresentationInputIndex/item-reference
    given: {top.VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1}],
      top.PixelPresentation: TRUE_COLOR}
    keeps: {VolumetricPresentationInputIndex: 1}
    breaks: {VolumetricPresentationInputIndex: 9}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/RedPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {RedPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {RedPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/GreenPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {GreenPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {GreenPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/BluePaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {BluePaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {BluePaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/AlphaPaletteColorLookupTableDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR, RGBLUTTransferFunction: TABLE,
      AlphaLUTTransferFunction: TABLE}
    keeps: {AlphaPaletteColorLookupTableDescriptor: [256, 0, 8]}
    breaks: {AlphaPaletteColorLookupTableDescriptor: [256, 1, 8]}

  - of: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [256, 0, 8]}
    breaks: {LUTDescriptor: [512, 0, 8]}

  - of: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTDescriptor/value-fixed.2
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [256, 0, 8]}
    breaks: {LUTDescriptor: [256, 0, 16]}

  - of: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [zeros=4]}
    breaks: {LUTDescriptor: [16, 0, 8], LUTData: [zeros=4]}

  - of: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/value-range
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=000102ff]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 256]}

  - of: render_display/PresentationStateCompositorComponentSequence/WeightingTransferFunctionSequence/LUTData/lut-data-length.2
    given: {top.PixelPresentation: TRUE_COLOR}
    keeps: {LUTDescriptor: [4, 0, 8], LUTData: [hex=00010203]}
    breaks: {LUTDescriptor: [4, 0, 8], LUTData: [0, 1, 2, 3]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/graphic-points
    given: {GraphicType: POINT}
    keeps: {GraphicData: [1, 2, 3]}
    breaks: {GraphicData: [1, 2]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry
    given: {GraphicType: POLYGON}
    keeps: {GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0, 0, 0, 0]}
    breaks: {GraphicData: [0, 0, 0, 9, 0, 0, 9, 9, 0]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.2
    given: {GraphicType: POLYGON}
    keeps: {GraphicData: [0, 0, 0, 90, 0, 0, 90, 90, 0, 0, 90, 0, 0, 0, 0]}
    breaks: {GraphicData: [0, 0, 0, 90, 0, 0, 90, 90, 50, 0, 90, 0, 0, 0, 0]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/implied-geometry
    given: {GraphicType: POLYGON}
    keeps: {GraphicData: [0, 0, 0, 90, 0, 0, 90, 90, 0, 0, 90, 0, 0, 0, 0]}
    breaks: {GraphicData: [0, 0, 0, 90, 0, 0, 90, 90, 0.9, 0, 90, 0, 0, 0, 0]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/graphic-points.2
    keeps: {GraphicType: POLYLINE, GraphicData: [0, 1, 2, 3, 4, 5]}
    breaks: {GraphicType: POLYLINE, GraphicData: [0, 1, 2]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.3
    keeps: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0]}
    breaks: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 0, -2, 0, 4, 0, 0, 0, 2, 0]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.4
    keeps: {GraphicType: ELLIPSE, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0]}
    breaks: {GraphicType: ELLIPSE, GraphicData: [0, -2, 0, 0, 2, 0, -4, 0, 0, 4, 0, 0]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicData/geometry.5
    keeps: {GraphicType: ELLIPSOID, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0, 0, 0, -1, 0,
      0, 1]}
    breaks: {GraphicType: ELLIPSOID, GraphicData: [-4, 0, 0, 4, 0, 0, 0, -2, 0, 0, 2, 0, -1, 0, -1,
      1, 0, 1]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/GraphicLayer/item-reference
    given: {top.GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {GraphicLayer: ONE}
    breaks: {GraphicLayer: TWO}

  - of: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/GraphicLayer/item-reference
    given: {top.GraphicLayerSequence: [{GraphicLayer: ONE}]}
    keeps: {GraphicLayer: ONE}
    breaks: {GraphicLayer: TWO}

  - of: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/VolumetricPresentationInputIndex/item-reference
    given: {top.VolumetricPresentationStateInputSequence: [{VolumetricPresentationInputNumber: 1}]}
    keeps: {VolumetricPresentationInputIndex: 1}
    breaks: {VolumetricPresentationInputIndex: 9}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/value-count
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE,
      NumberOfVolumetricCurvePoints: 2}
    keeps: {VolumetricCurvePoints: [0, 1, 0, 0, 1, 0]}
    breaks: {VolumetricCurvePoints: [0, 1, 0]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/value-count
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE,
      NumberOfVolumetricCurvePoints: 2}
    keeps: {VolumetricCurveUpDirections: [0, 1, 0, 0, 1, 0]}
    breaks: {VolumetricCurveUpDirections: [0, 1, 0]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/direction-cosines
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE}
    keeps: {VolumetricCurveUpDirections: [0, 1, 0, 0, 1, 0]}
    breaks: {VolumetricCurveUpDirections: [0, 1, 0, 0, 2, 0]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/geometry
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE}
    keeps: {VolumetricCurveUpDirections: [0, 1, 0, 0, 1, 0]}
    breaks: {VolumetricCurveUpDirections: [0, 1, 0, 0, -1, 0]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE,
      top.ViewpointLookAtPoint: [0, 0, 0], top.ViewpointPosition: [0, 0, -10],
      top.ViewpointUpDirection: [0, 2, 0]}
    keeps: {VolumetricCurvePoints: [0, 0, 0, 0, 0, 5]}
    breaks: {VolumetricCurvePoints: [0, 0, 3, 0, 0, 5]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry.2
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE,
      top.ViewpointLookAtPoint: [0, 0, 0], top.ViewpointPosition: [0, 0, -10],
      top.ViewpointUpDirection: [0, 2, 0]}
    keeps: {VolumetricCurvePoints: [0, 0, 0, 0, 1, 5]}
    breaks: {VolumetricCurvePoints: [0, 0, 0, 5, 0, 0]}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurveUpDirections/geometry.2
    iod: volume_rendering_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: FLYTHROUGH, top.RenderProjection: PERSPECTIVE,
      top.ViewpointLookAtPoint: [0, 0, 0], top.ViewpointPosition: [0, 0, -10],
      top.ViewpointUpDirection: [0, 2, 0]}
    keeps: {VolumetricCurveUpDirections: [0, 1, 0]}
    breaks: {VolumetricCurveUpDirections: [1, 0, 0]}

  - of: presentation_animation/PresentationAnimationStyle/value-fixed
    iod: planar_mpr_volumetric_presentation_state
    keeps: {PresentationAnimationStyle: INPUT_SEQ}
    breaks: {PresentationAnimationStyle: FLYTHROUGH}

  - of: presentation_animation/PresentationAnimationStyle/value-fixed.2
    iod: planar_mpr_volumetric_presentation_state
    keeps: {PresentationAnimationStyle: INPUT_SEQ}
    breaks: {PresentationAnimationStyle: SWIVEL}

  - of: presentation_animation/PresentationAnimationStyle/value-fixed.3
    iod: volume_rendering_volumetric_presentation_state
    keeps: {PresentationAnimationStyle: SWIVEL}
    breaks: {PresentationAnimationStyle: CROSSCURVE}

  - of: presentation_animation/AnimationCurveSequence/VolumetricCurvePoints/geometry.3
    iod: planar_mpr_volumetric_presentation_state
    given: {top.PresentationAnimationStyle: CROSSCURVE, top.MultiPlanarReconstructionStyle: PLANAR,
      top.MPRViewWidthDirection: [1, 0, 0], top.MPRViewHeightDirection: [0, 1, 0],
      top.MPRTopLeftHandCorner: [0, 0, 0]}
    keeps: {VolumetricCurvePoints: [5, 5, 0, 5, 5, 9]}
    breaks: {VolumetricCurvePoints: [5, 5, 20, 5, 5, 30]}

  - of: volume_render_geometry/RenderFieldOfView/value-range
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [-5, 5, 5, -5, 0, 100]}

  - of: volume_render_geometry/RenderFieldOfView/value-order
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [5, -5, 5, -5, 1, 100]}

  - of: volume_render_geometry/RenderFieldOfView/implied-value
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [-5, 5, -5, 5, 1, 100]}

  - of: camera_position/CameraPositionGroupSequence/RenderFieldOfView/value-range
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [-5, 5, 5, -5, 0, 100]}

  - of: camera_position/CameraPositionGroupSequence/RenderFieldOfView/value-order
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [5, -5, 5, -5, 1, 100]}

  - of: camera_position/CameraPositionGroupSequence/RenderFieldOfView/implied-value
    keeps: {RenderFieldOfView: [-5, 5, 5, -5, 1, 100]}
    breaks: {RenderFieldOfView: [-5, 5, -5, 5, 1, 100]}

  - of: volume_render_geometry/ViewpointUpDirection/geometry
    given: {ViewpointPosition: [0, 0, -10], ViewpointLookAtPoint: [0, 0, 0]}
    keeps: {ViewpointUpDirection: [0, 1, 0]}
    breaks: {ViewpointUpDirection: [0, 0, 1]}

  - of: render_shading/AmbientReflectionIntensity/value-range
    given: {ShadingStyle: SINGLESIDED}
    keeps: {AmbientReflectionIntensity: 0.5}
    breaks: {AmbientReflectionIntensity: 50}

  - of: render_shading/DiffuseReflectionIntensity/value-range
    given: {ShadingStyle: SINGLESIDED}
    keeps: {DiffuseReflectionIntensity: 0.5}
    breaks: {DiffuseReflectionIntensity: 50}

  - of: render_shading/SpecularReflectionIntensity/value-range
    given: {ShadingStyle: SINGLESIDED}
    keeps: {SpecularReflectionIntensity: 0.5}
    breaks: {SpecularReflectionIntensity: 50}

  - of: render_shading/Shininess/value-range
    given: {ShadingStyle: SINGLESIDED}
    keeps: {Shininess: 0.5}
    breaks: {Shininess: 50}

  - of: render_shading/LightDirection/direction-cosines
    given: {ShadingStyle: SINGLESIDED, DiffuseReflectionIntensity: 0.5}
    keeps: {LightDirection: [0, 0.6, 0.8]}
    breaks: {LightDirection: [0, 1, 1]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/BlendingInputNumber/item-number
    keeps: [{BlendingInputNumber: 1}, {BlendingInputNumber: 2}]
    breaks: [{BlendingInputNumber: 1}, {BlendingInputNumber: 3}]

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/value-count
    keeps: {ReferencedOpticalPathIdentifier: A}
    breaks: {ReferencedOpticalPathIdentifier: [A, B]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/ReferencedOpticalPathIdentifier/value-count
    keeps: {ReferencedOpticalPathIdentifier: A}
    breaks: {ReferencedOpticalPathIdentifier: [A, B]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/values-disagree
    keeps: {AdvancedBlendingSequence: [{TimeSeriesBlending: TRUE}, {TimeSeriesBlending: FALSE}]}
    breaks: {AdvancedBlendingSequence: [{TimeSeriesBlending: TRUE}, {TimeSeriesBlending: TRUE}]}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/values-disagree.2
    keeps: {AdvancedBlendingSequence: [{GeometryForDisplay: TRUE}, {GeometryForDisplay: FALSE}]}
    breaks: {AdvancedBlendingSequence: [{GeometryForDisplay: TRUE}, {GeometryForDisplay: TRUE}]}

  - of: threshold_sequence/ThresholdSequence/ThresholdValueSequence/value-count
    given: {ThresholdType: RANGE_INCL}
    keeps: {ThresholdValueSequence: [{ThresholdValue: 1}, {ThresholdValue: 2}]}
    breaks: {ThresholdValueSequence: [{ThresholdValue: 1}]}

  - of: threshold_sequence/ThresholdSequence/ThresholdValueSequence/value-order
    given: {ThresholdType: RANGE_INCL}
    keeps: {ThresholdValueSequence: [{ThresholdValue: 1}, {ThresholdValue: 2}]}
    breaks: {ThresholdValueSequence: [{ThresholdValue: 2}, {ThresholdValue: 1}]}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/value-count
    given: {BlendingMode: FOREGROUND}
    keeps: {BlendingDisplayInputSequence: [{}, {}]}
    breaks: {BlendingDisplayInputSequence: [{BlendingInputNumber: 1}]}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/BlendingInputNumber/item-reference
    given: {top.AdvancedBlendingSequence: [{BlendingInputNumber: 1}]}
    keeps: {BlendingInputNumber: 1}
    breaks: {BlendingInputNumber: 9}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/item-key-repeated
    given: {AdvancedBlendingSequence: [{BlendingInputNumber: 1}]}
    keeps: {BlendingDisplaySequence: [{BlendingInputNumber: 2}, {}]}
    breaks: {BlendingDisplaySequence: [{BlendingInputNumber: 1}, {}]}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/implied-count
    keeps: {BlendingDisplaySequence: [{BlendingInputNumber: 2}, {}]}
    breaks: {BlendingDisplaySequence: [{BlendingInputNumber: 2}]}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/RelativeOpacity/implied-value
    given: {BlendingMode: FOREGROUND}
    keeps: {RelativeOpacity: 0.5}
    breaks: {RelativeOpacity: 50}

  - of: variable_modality_lut/VariableModalityLUTSequence/values-disagree
    keeps:
      {VariableModalityLUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]}
    breaks:
      {VariableModalityLUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3, ReferencedFrameNumber: [1]}]}]}

  - of: variable_modality_lut/VariableModalityLUTSequence/values-disagree.2
    keeps:
      {VariableModalityLUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [3]}]}]}
    breaks:
      {VariableModalityLUTSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}, {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [2, 3]}]}]}

  - of: variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence/ReferencedSOPInstanceUID/item-reference
    given:
      {top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]}]}
    keeps: {ReferencedSOPInstanceUID: 1.2.3}
    breaks: {ReferencedSOPInstanceUID: 1.2.4}

  - of: variable_modality_lut/VariableModalityLUTSequence/ReferencedImageSequence/ReferencedFrameNumber/item-reference
    given: {ReferencedSOPInstanceUID: 1.2.3,
      top.ReferencedSeriesSequence: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3,
      ReferencedFrameNumber: [1, 2]}]}]}
    keeps: {ReferencedFrameNumber: [2]}
    breaks: {ReferencedFrameNumber: [2, 5]}

  - of: iod/grayscale_softcopy_presentation_state/graphic_layer/required
    given: {OverlayRows: 4, OverlayActivationLayer: ONE}
    keeps: {GraphicLayerSequence: [{GraphicLayer: ONE}]}
    breaks: {}

  - of: advanced_blending_presentation_state/AdvancedBlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]

  - of: presentation_state_blending/BlendingSequence/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]

  - of: softcopy_voi_lut/SoftcopyVOILUTSequence/ReferencedImageSequence/required
    keeps: [{ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.3}]},
      {ReferencedImageSequence: [{ReferencedSOPInstanceUID: 1.2.4}]}]
    breaks: [{WindowCenter: 1}, {WindowCenter: 2}]

  - of: modality_lut_macro/ModalityLUTSequence/forbidden
    iod: computed_radiography_image
    keeps: {ModalityLUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}],
      RescaleIntercept: 0, RescaleSlope: 1}

  - of: modality_lut_macro/ModalityLUTSequence/items
    iod: computed_radiography_image
    keeps: {ModalityLUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}
    breaks: {ModalityLUTSequence: [{LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]},
      {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}]}

  - of: modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length
    iod: computed_radiography_image
    keeps: {LUTDescriptor: [0, 0, 16], LUTData: [zeros=131072]}
    breaks: {LUTDescriptor: [65535, 0, 16], LUTData: [zeros=131072]}

  - of: modality_lut_macro/ModalityLUTSequence/LUTData/lut-data-length
    iod: computed_radiography_image
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 16], LUTData: [zeros=4]}

  - of: voi_lut_macro/VOILUTSequence/LUTData/lut-data-length
    iod: ct_image
    keeps: {LUTDescriptor: [0, 0, 16], LUTData: [zeros=131072]}
    breaks: {LUTDescriptor: [65535, 0, 16], LUTData: [zeros=131072]}

  - of: voi_lut_macro/VOILUTSequence/LUTData/lut-data-length
    iod: ct_image
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 16], LUTData: [zeros=4]}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [0, 0, 16], LUTData: [zeros=131072]}
    breaks: {LUTDescriptor: [65535, 0, 16], LUTData: [zeros=131072]}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTData/lut-data-length
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 16], LUTData: [zeros=4]}

  - of: modality_lut_macro/ModalityLUTSequence/LUTDescriptor/lut-bits
    iod: computed_radiography_image
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/VOILUTSequence/LUTDescriptor/lut-bits
    iod: grayscale_softcopy_presentation_state
    keeps: {LUTDescriptor: [4, 0, 16], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 17], LUTData: [0, 1, 2, 3]}

  - of: softcopy_presentation_lut/PresentationLUTSequence/LUTDescriptor/lut-bits
    keeps: {LUTDescriptor: [4, 0, 12], LUTData: [0, 1, 2, 3]}
    breaks: {LUTDescriptor: [4, 0, 17], LUTData: [0, 1, 2, 3]}

  - of: voi_lut_macro/WindowWidth/window-width
    iod: ct_image
    given: {WindowCenter: 0}
    keeps: {WindowWidth: 1}
    breaks: {WindowWidth: 0.5}

  - of: voi_lut_macro/WindowWidth/window-width
    iod: ct_image
    given: {WindowCenter: 0, VOILUTFunction: SIGMOID}
    keeps: {WindowWidth: 0.5}
    breaks: {WindowWidth: 0}

  - of: voi_lut_macro/WindowWidth/window-width
    iod: ct_image
    given: {WindowCenter: 0, VOILUTFunction: LINEAR_EXACT}
    keeps: {WindowWidth: 0.5}
    breaks: {WindowWidth: 0}

  - of: voi_lut_macro/WindowWidth/window-count
    iod: ct_image
    given: {WindowCenter: [0, 5]}
    keeps: {WindowWidth: [1, 2]}
    breaks: {WindowWidth: 1}

  - of: structured_display/NumberOfScreens/check-SOPClassUID
    keeps: {NumberOfScreens: 1}
    breaks: {NumberOfScreens: 2}

  - of: structured_display/NominalScreenDefinitionSequence/check-NumberOfScreens
    given: {NumberOfScreens: 1}
    keeps: {NominalScreenDefinitionSequence: [{}]}
    breaks: {NominalScreenDefinitionSequence: [{}, {}]}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/RecommendedDisplayFrameRate/check
    given: {ImageBoxLayoutType: CINE}
    keeps: {RecommendedDisplayFrameRate: 1}
    breaks: {RecommendedDisplayFrameRate: 0}

  - of: structured_display_image_box/StructuredDisplayImageBoxSequence/ReferencedPresentationStateSequence/check-ImageBoxLayoutType
    given: {ImageBoxLayoutType: STACK}
    keeps: {ReferencedPresentationStateSequence: [{}]}
    breaks: {ReferencedPresentationStateSequence: [{}, {}]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType
    given: {top.PixelPresentation: TRUE_COLOR, ComponentType: ONE_TO_RGBA}
    keeps: {ComponentInputSequence: [{}]}
    breaks: {ComponentInputSequence: [{}, {}]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType.2
    given: {top.PixelPresentation: TRUE_COLOR, ComponentType: TWO_TO_RGBA}
    keeps: {ComponentInputSequence: [{}, {}]}
    breaks: {ComponentInputSequence: [{}]}

  - of: mpr_volumetric_presentation_state_display/PresentationStateCompositorComponentSequence/check-PresentationStateClassificationComponentSequence
    given: {top.PixelPresentation: TRUE_COLOR,
      PresentationStateClassificationComponentSequence: [{}, {}]}
    keeps: {PresentationStateCompositorComponentSequence: [{}]}
    breaks: {PresentationStateCompositorComponentSequence: [{}, {}]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType
    given: {top.PixelPresentation: TRUE_COLOR, ComponentType: ONE_TO_RGBA}
    keeps: {ComponentInputSequence: [{}]}
    breaks: {ComponentInputSequence: [{}, {}]}

  - of: render_display/VolumeStreamSequence/PresentationStateClassificationComponentSequence/ComponentInputSequence/check-ComponentType.2
    given: {top.PixelPresentation: TRUE_COLOR, ComponentType: TWO_TO_RGBA}
    keeps: {ComponentInputSequence: [{}, {}]}
    breaks: {ComponentInputSequence: [{}]}

  - of: render_display/PresentationStateCompositorComponentSequence/check-VolumeStreamSequence
    given: {top.PixelPresentation: TRUE_COLOR, VolumeStreamSequence: [{}, {}]}
    keeps: {PresentationStateCompositorComponentSequence: [{}]}
    breaks: {PresentationStateCompositorComponentSequence: [{}, {}]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/check
    given: {BoundingBoxTopLeftHandCorner: [0, 0]}
    keeps: {BoundingBoxTopLeftHandCorner: [0, 1]}
    breaks: {BoundingBoxTopLeftHandCorner: [0, 20]}

  - of: volumetric_graphic_annotation/VolumetricAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/check
    given: {BoundingBoxTopLeftHandCorner: [0, 0]}
    keeps: {BoundingBoxBottomRightHandCorner: [0, 1]}
    breaks: {BoundingBoxBottomRightHandCorner: [0, 20]}

  - of: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxTopLeftHandCorner/check
    given: {BoundingBoxTopLeftHandCorner: [0, 0]}
    keeps: {BoundingBoxTopLeftHandCorner: [0, 1]}
    breaks: {BoundingBoxTopLeftHandCorner: [0, 20]}

  - of: volumetric_graphic_annotation/VolumetricPresentationInputAnnotationSequence/TextObjectSequence/BoundingBoxBottomRightHandCorner/check
    given: {BoundingBoxTopLeftHandCorner: [0, 0]}
    keeps: {BoundingBoxBottomRightHandCorner: [0, 1]}
    breaks: {BoundingBoxBottomRightHandCorner: [0, 20]}

  - of: presentation_animation/RecommendedAnimationRate/check
    given: {PresentationAnimationStyle: INPUT_SEQ}
    keeps: {RecommendedAnimationRate: 1}
    breaks: {RecommendedAnimationRate: 0}

  - of: threshold_sequence/ThresholdSequence/ThresholdValueSequence/check-ThresholdType
    given: {ThresholdType: LESS_THAN}
    keeps: {ThresholdValueSequence: [{ThresholdValue: 1}]}
    breaks: {ThresholdValueSequence: [{ThresholdValue: 1}, {ThresholdValue: 2}]}

  - of: advanced_blending_presentation_state_display/BlendingDisplaySequence/BlendingDisplayInputSequence/not-empty
    given: {BlendingMode: EQUAL}
    keeps: {BlendingDisplayInputSequence: [{BlendingInputNumber: 1}]}
    breaks: {BlendingDisplayInputSequence: ~}
